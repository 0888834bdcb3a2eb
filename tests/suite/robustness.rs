//! Oversized input, and output that cannot be written.
#![cfg(unix)]

use crate::support::*;
use std::fs;
use std::path::Path;

fn run_restricted(folder: &Path, restriction: &str, arguments: &[&str]) -> Run {
    let mut shell = restricted(restriction, arguments);
    shell.current_dir(folder).output().unwrap().into()
}

#[test]
fn oversized_input_is_refused_in_little_memory_and_names_its_limit() {
    let folder = tempfile::tempdir().unwrap();
    let many: String = (0..65).map(|k| format!("a{k}*X + ")).collect();
    for (name, text) in [
        ("brackets", "(".repeat(100_000)),
        ("digits", "9".repeat(20_001) + "*X + Y"),
        ("many", many + "Y"),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let cases: [(&[&str], &str); 14] = [
        (
            &["decouple", "kreweras", "(1+X+Y)^100000"],
            "--max-exponent",
        ),
        (
            &["decouple", "kreweras", "1/(1 + X^1000000000)"],
            "--max-exponent",
        ),
        (
            &["decouple", "kreweras", "((X^1000)^1000)^1000"],
            "--max-exponent",
        ),
        (&["decouple", "kreweras", "(1+X+Y+t)^1000"], "--max-work"),
        (
            &["decouple", "kreweras", "((9^1000)^1000)^1000"],
            "--max-digits",
        ),
        (
            &["decouple", "kreweras", "(1+X+Y)^9", "--max-terms=50"],
            "--max-terms",
        ),
        (&["invariants", "brackets"], "--max-nesting"),
        (&["invariants", "digits"], "--max-digits"),
        (&["invariants", "many"], "--max-parameters"),
        (
            &["invariants", "many", "--max-file-size=99"],
            "--max-file-size",
        ),
        (&["invariants", "h1000"], "--max-orbit"),
        (&["invariants", "h8", "--max-work=1"], "--max-work"),
        (&["count", "gessel", "--terms=900000"], "--max-"),
        (
            &[
                "count",
                "gessel",
                "--start=4000000000,4000000000",
                "--terms=9000",
                "--end=any",
            ],
            "--max-terms",
        ),
    ];
    for (arguments, flag) in cases {
        let run = run_restricted(folder.path(), "ulimit -v 1048576 2>/dev/null", arguments);
        assert!(
            run.code == 3 && run.out.contains(flag),
            "{arguments:?}: {}{}",
            run.out,
            run.err
        );
    }
    assert_eq!(
        run_in(
            folder.path(),
            &["count", "many", "--terms=2", "--max-parameters=65"]
        )
        .code,
        0
    );
}

#[test]
fn a_write_that_fails_or_is_killed_damages_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let target = folder.path().join("out.json");
    let job = ["invariants", "h5", "-o", "out.json"];
    fs::write(&target, "the old certificate").unwrap();
    // A limit on file size stands in for a full disk.
    let run = run_restricted(folder.path(), "trap '' XFSZ; ulimit -f 1", &job);
    assert!(
        run.code == 2 && run.err.contains("cannot write out.json"),
        "{}",
        run.err
    );
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    // Without the trap, the same limit kills the program in the middle of the write.
    let mut killed = restricted("ulimit -c 0; ulimit -f 1", &job);
    assert_eq!(
        killed.current_dir(&folder).output().unwrap().status.code(),
        None
    );
    assert_eq!(fs::read_to_string(&target).unwrap(), "the old certificate");

    let run = run_in(
        folder.path(),
        &["invariants", "h5", "-o", "out.json/below-a-file.json"],
    );
    assert!(run.code == 2 && run.err.contains("cannot write"));
    assert_eq!(run_in(folder.path(), &job).code, 0);
    verify(&fs::read_to_string(&target).unwrap()).unwrap();
}

#[test]
fn control_characters_from_a_file_never_reach_the_terminal() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("noisy.txt"),
        "F = \u{1B}]0;title\u{7}\u{9B}2J x\nG = y\n",
    )
    .unwrap();
    let cases: [&[&str]; 4] = [
        &["invariants", "noisy.txt"],
        &["census", "noisy.txt"],
        &["audit", "kreweras", "--claims", "noisy.txt"],
        &["export", "noisy.txt", "--to", "coq"],
    ];
    for arguments in cases {
        // Forcing colour turns off the filter that would strip escapes from a pipe.
        let run: Run = command(arguments)
            .current_dir(&folder)
            .env("CLICOLOR_FORCE", "1")
            .output()
            .unwrap()
            .into();
        let shown = (run.out + &run.err).replace("\u{1B}[", "");
        assert!(
            run.code == 2 && !shown.contains(|c: char| c.is_control() && c != '\n'),
            "{shown:?}"
        );
    }
}

#[test]
#[ignore = "slow"]
fn a_job_that_would_not_fit_in_a_gib_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let jobs = [
        "audit kreweras --H (X*Y)^900 --F 1/(X+t)^90 --G 1/(Y-t)^90",
        "count 1000*X*Y --terms 20000 --end any",
        "count X*Y/1000 --terms 20000 --end any",
        "count a*X+b*Y+c/X+d/Y+e*X*Y+f/(X*Y)+g*X/Y+h*Y/X --terms 60 --end any",
    ];
    for job in jobs {
        let arguments: Vec<&str> = job.split(' ').collect();
        let run = run_restricted(folder.path(), "ulimit -v 1048576 2>/dev/null", &arguments);
        assert!(
            run.code == 3 && run.out.contains("MB of memory"),
            "{job}: {}{}",
            run.out,
            run.err
        );
    }
}
