use crate::support::*;
use std::process::Command;

const VALID: &str = "valid/kreweras-invariants.json";
const FORGED: &str = "forged/one-coefficient-off.json";

/// The exit code, standard output and standard error.
pub fn run(arguments: &[&str]) -> (i32, String, String) {
    let program = env!("CARGO_BIN_EXE_galwalk-check");
    let output = Command::new(program).args(arguments).current_dir(path("")).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[test]
fn exit_codes_follow_the_contract() {
    let cases: [(&[&str], i32); 8] = [
        (&[VALID], 0),
        (&[FORGED], 1),
        (&[FORGED, VALID], 1),
        (&[VALID, "forged/future-version.json", FORGED], 1),
        (&[], 2),
        (&[VALID, "missing.json"], 2),
        (&["forged/future-version.json"], 3),
        (&["forged/exponent-wraps-at-32-bits.json"], 3),
    ];
    for (arguments, code) in cases {
        assert_eq!(run(arguments).0, code, "{arguments:?}");
    }
}

#[test]
fn a_rejection_names_the_field_and_the_condition() {
    let (_, out, err) = run(&["forged/f-contains-y.json"]);
    assert_eq!(out, "");
    assert!(err.contains("REJECTED: decoupling.F: contains a variable"), "{err}");
}

#[test]
fn expect_fails_on_any_other_statement() {
    let statement = verify(&text(VALID)).unwrap();
    let digest = statement.digest();
    let (code, out, _) = run(&[VALID, "--expect", &digest.to_uppercase()]);
    assert_eq!((code, out), (0, format!("{VALID}: VERIFIED\n{statement}Digest: {digest}\n\n")));
    let (code, out, _) = run(&["valid/o18-invariants.json", "--expect", &digest]);
    assert_eq!((code, out.as_str()), (1, ""));
    assert_eq!(run(&[VALID, "--expect", &digest[..8]]).0, 2);
    assert_eq!(run(&[VALID, "--expect", &"g".repeat(64)]).0, 2);
}
