//! The export to Lean, as far as it can be tested without Lean.

use crate::support::*;
use serde_json::json;
use std::fs;
use std::path::Path;
use tempfile::TempDir;

/// A folder whose `proofs` holds these certificates.
fn folder_with(certificates: &[(&str, &[&str])]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("proofs")).unwrap();
    for (name, command) in certificates {
        fs::write(
            folder.path().join("proofs").join(name),
            certificate(command),
        )
        .unwrap();
    }
    folder
}

fn export(folder: &Path) -> Run {
    run_in(
        folder,
        &["export", "proofs", "--to", "lean", "-o", "lean", "--json"],
    )
}

fn read(folder: &TempDir, file: &str) -> String {
    fs::read_to_string(folder.path().join("lean").join(file)).unwrap()
}

#[test]
fn a_model_is_stated_once_with_the_fractions_and_the_digest_of_each_claim() {
    let folder = folder_with(&[
        ("a.json", &["decouple", "kreweras"]),
        ("b.json", &["orbit", "kreweras"]),
        ("c.json", &["invariants", "kreweras"]),
    ]);
    let run = export(folder.path());
    assert_eq!(run.code, 0, "{}", run.err);
    let answer: serde_json::Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(answer["theorems"][1]["name"], "Model1.Claim2.statement");
    assert_eq!(
        answer["theorems"][1]["proposition"],
        "IsInvariantPair S I J"
    );
    assert_eq!(
        answer["skipped"][0]["reason"],
        "Lean does not judge the claim orbit"
    );

    let statement = read(&folder, "Statement.lean");
    assert_eq!(
        statement
            .matches("def S : Fraction := X*Y + 1/Y + 1/X\n")
            .count(),
        1
    );
    assert!(statement.contains("def F : Fraction := (2*X - 3*t) / (3*X*t)\n"));
    assert!(statement.contains(text(&answer["theorems"][0]["digest"])));
}

#[test]
#[cfg(unix)]
fn the_names_of_files_and_of_parameters_cannot_become_code() {
    let model = "fun*X + H/X + lambda*Y + 1/Y";
    let folder = folder_with(&[("a\naxiom b : False.json", &["invariants", model])]);
    assert_eq!(export(folder.path()).code, 0);
    let statement = read(&folder, "Statement.lean");
    assert!(!statement.lines().any(|line| line.starts_with("axiom")));
    for name in ["H'", "fun'", "lambda"] {
        assert!(statement.contains(&format!("def {name} : Fraction := parameter")));
    }
}

#[test]
fn a_witness_that_lean_does_not_judge_gives_way_to_another() {
    let folder = folder_with(&[]);
    let sample = root().join("checker/tests/valid/infinite-by-jet.json");
    fs::copy(sample, folder.path().join("proofs/jet.json")).unwrap();
    assert_eq!(export(folder.path()).code, 0);
    assert!(read(&folder, "Statement.lean").contains("HasNoInvariants S"));
}

#[test]
fn without_a_theorem_nothing_is_written() {
    let folder = folder_with(&[("a.json", &["decouple", "N,E,S,SW,W"])]);
    let run = export(folder.path());
    assert_eq!(run.code, 3);
    assert!(
        run.out
            .contains("does not judge the claim no_decoupling_by_reduction")
    );
    assert!(!folder.path().join("lean").exists());
}

#[test]
fn other_json_is_skipped_but_a_damaged_certificate_is_an_error() {
    let folder = folder_with(&[("a.json", &["decouple", "kreweras"])]);
    let other = folder.path().join("proofs/b.json");
    fs::write(&other, json!({"title": "notes"}).to_string()).unwrap();
    fs::write(folder.path().join("proofs/._a.json"), [0, 5, 22]).unwrap();
    let run = export(folder.path());
    assert_eq!(run.code, 0);
    assert!(run.out.contains("it is not a certificate"));

    fs::write(&other, &certificate(&["decouple", "gessel"])[..200]).unwrap();
    let run = export(folder.path());
    assert_eq!(run.code, 2);
    assert!(
        run.err.contains("b.json: the checker rejects it"),
        "{}",
        run.err
    );
}

#[test]
fn another_lean_project_is_left_alone() {
    let folder = folder_with(&[("a.json", &["decouple", "kreweras"])]);
    let lakefile = folder.path().join("lean/lakefile.toml");
    galwalk::files::write(&lakefile, "name = \"mine\"").unwrap();
    let run = export(folder.path());
    assert_eq!(run.code, 2);
    assert!(run.err.contains("would be lost"));
    assert_eq!(fs::read_dir(folder.path().join("lean")).unwrap().count(), 1);

    fs::rename(&lakefile, lakefile.with_extension("lean")).unwrap();
    assert!(export(folder.path()).err.contains("skip the audit"));
}

#[test]
fn a_second_export_removes_the_old_proofs_and_spares_those_of_the_user() {
    let folder = folder_with(&[
        ("a.json", &["decouple", "kreweras"]),
        ("b.json", &["decouple", "gessel"]),
    ]);
    let path = |name: &str| folder.path().join(name);
    assert_eq!(export(folder.path()).code, 0);
    fs::copy(
        path("lean/Proofs/Claim2.lean"),
        path("lean/Proofs/Mine.lean"),
    )
    .unwrap();
    fs::rename(path("proofs/b.json"), path("b.json")).unwrap();
    assert_eq!(export(folder.path()).code, 0);
    assert!(!path("lean/Proofs/Claim2.lean").exists());
    assert!(path("lean/Proofs/Mine.lean").exists());

    fs::write(path("lean/Proofs/Claim2.lean"), "-- mine").unwrap();
    fs::rename(path("b.json"), path("proofs/b.json")).unwrap();
    assert_eq!(export(folder.path()).code, 2);
    assert_eq!(read(&folder, "Proofs/Claim2.lean"), "-- mine");
}

#[test]
fn the_two_copies_of_a_certificate_that_prove_writes_give_one_theorem() {
    let folder = folder_with(&[]);
    run_in(folder.path(), &["prove", "N,E,S,SW,W", "-o", "proofs"]);
    assert!(export(folder.path()).out.contains("it is a copy of"));
    assert_eq!(
        read(&folder, "Statement.lean")
            .matches("HasNoInvariants")
            .count(),
        1
    );
}

#[test]
fn only_lean_takes_a_folder_for_its_output_and_it_needs_one() {
    let cases: [(&[&str], &str); 3] = [
        (&["a.json", "--to", "lean"], "name its folder with -o"),
        (
            &["a.json", "b.json", "--to", "coq"],
            "takes one certificate",
        ),
        (&["a.json", "--to", "coq", "-o", "c"], "standard output"),
    ];
    for (arguments, complaint) in cases {
        let run = run(&[&["export"], arguments].concat());
        assert_eq!(run.code, 2);
        assert!(run.err.contains(complaint), "{}", run.err);
    }
}
