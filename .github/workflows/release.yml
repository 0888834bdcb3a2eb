# Builds the wheels, the programs and the source archive for a tag, and drafts a release with them.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-24.04, target: x86_64-unknown-linux-musl, system: linux-x86_64 }
          - { runner: ubuntu-24.04-arm, target: aarch64-unknown-linux-musl, system: linux-arm64 }
          - { runner: macos-15-intel, target: x86_64-apple-darwin, system: macos-x86_64 }
          - { runner: macos-15, target: aarch64-apple-darwin, system: macos-arm64 }
          - { runner: windows-2025, target: x86_64-pc-windows-msvc, system: windows-x86_64 }
    runs-on: ${{ matrix.runner }}
    env:
      TARGET: ${{ matrix.target }}
      FOLDER: galwalk-${{ matrix.system }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Gather the notices
        run: python .ci/notices
      - name: Build the programs
        run: |
          rustup target add "$TARGET"
          cargo install --locked --target "$TARGET" --root built --path .
          cargo install --locked --target "$TARGET" --root built --path checker
          built/bin/galwalk decouple kreweras -o xy.json
          built/bin/galwalk-check xy.json
          mkdir -p dist "$FOLDER"
          cp -r built/bin/* README.md LICENSE-* notices "$FOLDER"
          tar -czf "dist/$FOLDER.tar.gz" "$FOLDER"
      - name: Build the wheel
        uses: PyO3/maturin-action@v1
        with:
          args: --release --locked --out dist
          manylinux: auto
      - name: Test the wheel
        run: |
          python -m pip install dist/*.whl pytest sympy pandas nbclient ipykernel
          pytest python/tests
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.system }}
          path: dist

  source:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - name: Pack the source with that of every library
        run: |
          mkdir dist
          git archive --prefix=galwalk-source/ HEAD | tar -x
          cd galwalk-source
          cargo vendor --locked > ../config.toml
          mv ../config.toml .cargo/config.toml
          cd ..
          tar -czf dist/galwalk-source.tar.gz galwalk-source
      - uses: actions/upload-artifact@v6
        with:
          name: source
          path: dist

  draft:
    needs: [build, source]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          path: dist
          merge-multiple: true
      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" dist/* --draft --repo "$GITHUB_REPOSITORY"
