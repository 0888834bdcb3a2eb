//! What `--help` prints.

use crate::Limits;

pub const USAGE: &str = "Usage: galwalk-check [OPTIONS] <FILE>...";

pub fn text() -> String {
    let Limits {
        file_size,
        digits,
        exponent,
        terms,
        parameters,
        orbit,
        work,
        ..
    } = Limits::default();
    format!(
        "\
Verify galwalk certificates by exact arithmetic, and print what each one proves

The assumptions that a statement rests on go to standard error.

{USAGE}

Arguments:
  <FILE>...  Certificates; `-` is standard input

Options:
      --expect <DIGEST>  Fail unless each statement has this SHA-256 digest
      --refuse <NAME>    Do not judge what rests on this assumption, such as `gluing`; may be repeated
      --json             Print one JSON object on a line for each file
      --stream           Read each file as a stream, one certificate to a line; implied by the name *.jsonl
  -q, --quiet            Print only the verdict on each file, and no statement or assumption
  -h, --help             Print help
  -V, --version          Print version

Limits:
      --max-file-size <N>   Bytes in one certificate [default: {file_size}]
      --max-digits <N>      Digits in one number [default: {digits}]
      --max-exponent <N>    Size of one written exponent [default: {exponent}]
      --max-terms <N>       Terms in one polynomial [default: {terms}]
      --max-parameters <N>  Declared names [default: {parameters}]
      --max-orbit <N>       Vertices in an orbit or a loop [default: {orbit}]
      --max-work <N>        Arithmetic operations for one certificate, beyond 100 for each of its bytes [default: {work}]

Examples:
  galwalk-check proofs/*.json
  galwalk-check decoupling.json --expect DIGEST

Exit codes: 0 all verified, 1 rejected, 2 bad usage or unreadable file,
3 not judged: a limit, a newer format, an unknown claim or a refused assumption.
With several files the least non-zero code wins.
"
    )
}
