//! What can be tested without the other systems. `.ci/exports` runs the exports in them.

use crate::support::*;
use std::fs;

const IDENTITIES: [&str; 4] = [
    "invariants",
    "decoupling",
    "t_decoupling",
    "multiplicative_decoupling",
];
const SCRIPTS: [&str; 4] = ["sage", "maple", "pari", "coq"];

fn export(certificate: &str, target: &str) -> Run {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("in.json"), certificate).unwrap();
    run_in(folder.path(), &["export", "in.json", "--to", target])
}

#[test]
fn identities_go_to_every_target_and_every_claim_goes_to_latex() {
    for entry in fs::read_dir(root().join("checker/tests/valid")).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().unwrap() != "json" {
            continue;
        }
        let certificate = fs::read_to_string(&path).unwrap();
        let statement = verify(&certificate).unwrap();
        let document: serde_json::Value = serde_json::from_str(&certificate).unwrap();
        let specialised = document.pointer("/claim/specialisation/identity");
        let claim = specialised.unwrap_or(&document["claim"]);
        let is_identity = IDENTITIES.iter().any(|key| claim.get(key).is_some());
        assert!(
            export(&certificate, "latex")
                .out
                .contains(&statement.digest()),
            "{path:?}"
        );
        for target in SCRIPTS {
            let run = export(&certificate, target);
            assert_eq!(
                run.code,
                if is_identity { 0 } else { 2 },
                "{path:?} to {target}"
            );
            assert_eq!(
                run.out.contains(&statement.digest()) && run.out.contains("Not checked here"),
                is_identity
            );
        }
    }
}

#[test]
fn no_name_means_anything_in_a_target() {
    let names = ["lambda", "I", "D", "gamma", "system", "input", "x"];
    let made = certificate(&[
        "invariants",
        "X + a1/X + a2*Y + a3/Y + a4*X + a5*X + a6*X + a7*X",
    ]);
    let made = names
        .iter()
        .zip(1..)
        .fold(made, |made, (name, k)| made.replace(&format!("a{k}"), name));
    for target in SCRIPTS {
        let out = export(&made, target).out;
        let code = out
            .split_once("Not checked here: the digest.")
            .unwrap()
            .1
            .replace("I is", "")
            .replace("I depends", "");
        let words: Vec<&str> = code
            .split(|c: char| !c.is_alphanumeric() && c != '_')
            .collect();
        for name in names {
            assert!(
                !words.contains(&name) && words.contains(&format!("p_{name}").as_str()),
                "{name} in {target}"
            );
        }
    }
    let latex = export(&made, "latex").out;
    assert!(
        latex.contains(r"\mathrm{input}")
            && !latex.contains(r"\input")
            && latex.contains(r"\gamma")
    );
}

#[test]
fn a_forged_certificate_is_not_exported() {
    let forged =
        fs::read_to_string(root().join("checker/tests/forged/one-coefficient-off.json")).unwrap();
    let run = export(&forged, "latex");
    assert!(run.code == 2 && run.out.is_empty() && run.err.contains("IdentityFails"));
}

#[test]
fn rocq_gets_the_script_for_coq_with_its_own_library() {
    let file = root().join("checker/tests/valid/kreweras-invariants.json");
    let [coq, rocq] =
        ["coq", "rocq"].map(|to| run(&["export", file.to_str().unwrap(), "--to", to]).out);
    assert!(rocq.contains("\nFrom Stdlib Require Import ZArith.\n"));
    assert_eq!(rocq.replace("From Stdlib", "From Coq"), coq);
}
