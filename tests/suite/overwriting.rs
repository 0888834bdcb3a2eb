//! No command writes over its input, or writes two things to one file.

use crate::support::*;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

const MODEL: &str = "1/X + 1/Y + X*Y\n";

fn assert_spared(folder: &Path, input: &str, line: &str) {
    let before = fs::read(folder.join(input)).unwrap();
    let run = run_in(folder, &line.split(' ').collect::<Vec<_>>());
    assert_eq!(run.code, 2, "{line}: {}", run.out);
    assert!(run.err.contains("it is an input"), "{line}: {}", run.err);
    assert_eq!(fs::read(folder.join(input)).unwrap(), before, "{line}");
}

#[test]
fn an_output_that_is_an_input_is_refused() {
    let claim = "model = kreweras\nH = xy\nF = 1/t - 1/x\nG = -1/y";
    for (input, contents, line) in [
        ("m.csv", MODEL, "census m.csv --table m.csv"),
        ("m.jsonl", MODEL, "census m.jsonl -o ./m.jsonl"),
        ("m.csv.partial", MODEL, "census m.csv.partial --table m.csv"),
        (
            "m.csv.manifest",
            MODEL,
            "census m.csv.manifest --table m.csv",
        ),
        ("k.txt", MODEL, "decouple k.txt -o k.txt"),
        ("k.txt", MODEL, "invariants k.txt -o new/../k.txt"),
        ("k.txt", MODEL, "algebraic k.txt -o k.txt"),
        ("h.txt", "X*Y", "decouple kreweras h.txt -o h.txt"),
        (
            "h.txt",
            "X+Y",
            "decouple kreweras h.txt --multiplicative -o h.txt",
        ),
        (
            "f.txt",
            "1/t - 1/x",
            "audit kreweras --F f.txt --G -1/y -o f.txt",
        ),
        (
            "steps.tex",
            MODEL,
            "orbit steps.tex --step-picture steps.tex",
        ),
        ("steps.tex", MODEL, "prove steps.tex -o ."),
        ("x1-y1.json", MODEL, "scan x1-y1.json --up-to 1 -o ."),
        ("claim-1.json", claim, "audit --claims claim-1.json -o ."),
    ] {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join(input), contents).unwrap();
        assert_spared(folder.path(), input, line);
    }
}

#[test]
fn a_merge_does_not_replace_a_shard() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["1.csv", "1.csv.manifest", "2.csv", "2.csv.manifest"] {
        fs::copy(
            root().join("tests/data/census-v1").join(name),
            folder.path().join(name),
        )
        .unwrap();
    }
    assert_spared(folder.path(), "2.csv", "merge 1.csv 2.csv --table 2.csv");
}

#[cfg(unix)]
#[test]
fn links_and_standard_input_are_seen_through() {
    let folder = tempfile::tempdir().unwrap();
    let input = folder.path().join("k.txt");
    fs::write(&input, MODEL).unwrap();
    std::os::unix::fs::symlink(&input, folder.path().join("soft")).unwrap();
    fs::hard_link(&input, folder.path().join("hard")).unwrap();
    assert_spared(folder.path(), "k.txt", "decouple k.txt -o soft");
    assert_spared(folder.path(), "k.txt", "decouple hard -o k.txt");

    let mut piped = command(&["decouple", "-", "-o", "k.txt"]);
    piped
        .current_dir(folder.path())
        .stdin(fs::File::open(&input).unwrap());
    assert_eq!(Run::from(piped.output().unwrap()).code, 2);
    assert_eq!(fs::read_to_string(&input).unwrap(), MODEL);
}

#[test]
fn two_outputs_cannot_share_a_file() {
    let folder = tempfile::tempdir().unwrap();
    for line in [
        "orbit kreweras --picture a.svg --step-picture ./a.svg",
        "census --steps=-1..1 --table a.jsonl -o ./a.jsonl",
    ] {
        let run = run_in(folder.path(), &line.split(' ').collect::<Vec<_>>());
        assert_eq!(run.code, 2, "{line}");
        assert!(run.err.contains("different files"), "{}", run.err);
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn an_output_that_the_shell_has_opened_is_added_to() {
    let folder = tempfile::tempdir().unwrap();
    let log = folder.path().join("log.txt");
    let written = certificate(&["decouple", "kreweras"]);
    let cases = [
        ("exec >> log.txt", "/dev/stdout", "earlier\n"),
        ("exec 3>> log.txt", "/dev/fd/3", "earlier\n"),
        ("exec > log.txt", "/dev/stdout", ""),
    ];
    for (redirection, output, kept) in cases {
        fs::write(&log, "earlier\n").unwrap();
        let mut shell = restricted(redirection, &["decouple", "kreweras", "-o", output]);
        assert!(
            shell
                .current_dir(&folder)
                .output()
                .unwrap()
                .status
                .success()
        );
        let after = fs::read_to_string(&log).unwrap();
        assert!(after.starts_with(&format!("{kept}{written}")), "{after}");
        assert_eq!(after.contains("certified: "), output == "/dev/stdout");
    }
}

#[test]
fn a_census_keeps_a_link_and_the_mode_of_its_table() {
    let folder = tempfile::tempdir().unwrap();
    let [table, link] = ["table.csv", "link.csv"].map(|name| folder.path().join(name));
    fs::write(&table, "old").unwrap();
    fs::set_permissions(&table, fs::Permissions::from_mode(0o600)).unwrap();
    std::os::unix::fs::symlink("table.csv", &link).unwrap();
    let census = ["census", "--steps=-1..1", "--table", "link.csv"];
    assert_eq!(run_in(folder.path(), &census).code, 0);
    assert!(link.is_symlink());
    assert_eq!(fs::read_to_string(&table).unwrap().lines().count(), 80);
    assert_eq!(
        table.metadata().unwrap().permissions().mode() & 0o777,
        0o600
    );
}

#[test]
fn the_files_that_an_earlier_run_left_in_a_folder_are_named_and_kept() {
    let weighted = "X + Y + 1/X + 1/Y + z*(X*Y + 1/(X*Y))";
    let cases: [(&[&str], &[&str], &str); 5] = [
        (
            &["prove", "kreweras"],
            &["prove", "N,E,S,SW,W"],
            "algebraicity.json, exponent.json, orbit.dot, orbit.svg, orbit.tex",
        ),
        (
            &["nature", "kreweras"],
            &["nature", "simple"],
            "algebraic.json",
        ),
        (
            &["scan", "gessel", "--up-to", "2"],
            &["scan", "simple", "--up-to", "1"],
            "x1-y2.json, x2-y1.json, x2-y2.json",
        ),
        (
            &["audit", "--claims", "two"],
            &["audit", "--claims", "one"],
            "claim-2.json",
        ),
        (
            &["audit", "--claims", "one"],
            &["weights", weighted],
            "claim-1.json",
        ),
    ];
    for (earlier, later, stale) in cases {
        let folder = tempfile::tempdir().unwrap();
        let claim = "model = kreweras\nF = 1/t - 1/x\nG = -1/y\n";
        fs::write(folder.path().join("one"), claim).unwrap();
        fs::write(folder.path().join("two"), claim.repeat(2)).unwrap();
        let fill =
            |command: &[&str]| run_in(folder.path(), &[command, &["-o", "d", "--json"]].concat());
        fill(earlier);
        fs::write(folder.path().join("d/notes.json"), "mine").unwrap();
        assert_eq!(fill(earlier).err, "");
        let Run { out, err, .. } = fill(later);
        assert!(err.ends_with(&format!(": {stale}\n")), "{err}");
        assert!(out.contains(stale));
        assert!(
            stale
                .split(", ")
                .all(|name| folder.path().join("d").join(name).exists())
        );
    }
}
