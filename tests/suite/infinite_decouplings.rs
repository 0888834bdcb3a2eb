//! Decouplings, and proofs that there are none, where the orbit is infinite.

use crate::support::*;
use serde_json::{Value, json};
use std::fs;

const SMALL: &str = "N,E,S,SW,W";
const LARGE: &str = "X^2 + Y + 1/X + 1/Y + 1/(X*Y)";

fn version(certificate: &str) -> Value {
    serde_json::from_str::<Value>(certificate).unwrap()["version"].clone()
}

#[test]
fn thirteen_small_step_models_decouple_and_the_others_do_not() {
    let summary = json(&["census", "--steps=-1..1", "--decouple"]);
    assert_eq!(
        summary["xy"],
        json!({"decouples": 13, "does_not_decouple": 66, "unknown": 0})
    );
    assert_eq!(json(&["census", "--steps=-1..1"]).get("xy"), None);
}

#[test]
fn each_kind_of_model_gets_its_witness_and_the_one_statement() {
    for (model, h, witness) in [
        (SMALL, "X*Y", "reduction"),
        (
            "2*Y/X + X/Y + 1/X + 3/Y + 1/(X*Y)",
            "X^2*Y/t + 1/(X*Y^2)",
            "reduction",
        ),
        (LARGE, "X*Y", "isolated_loop"),
        (
            "a*X^2 + Y/35 + 1/X + b/Y + 1/(X*Y)",
            "t*X/(1 - a*X*Y)",
            "isolated_loop",
        ),
        (
            "X^2/Y^2 + X*Y^2 + Y^2 + Y^2/X + 1/(X^2*Y^2)",
            "X*Y",
            "rectangle",
        ),
        (
            "(a*Y + b/Y)*(X + 1/X) + (a*Y + b/Y)^2*X + 2/X",
            "1/(1 - X*Y)",
            "rectangle",
        ),
        ("X*Y + 1/(X*Y)", "X*Y", "grading"),
        ("a*X/Y + Y^2/X^2", "X*Y + X", "grading"),
        ("X^2*Y + 1/(X^2*Y)", "X*Y/(1 + X^2*Y)", "grading"),
        ("X^3 + Y + 1/X^3 + 1/Y + 1/(X^3*Y)", "X*Y", "rectangle"),
    ] {
        let answer = json(&["decouple", model, h]);
        assert_eq!(
            [&answer["answer"], &answer["witness"]],
            ["does_not_decouple", witness],
            "{model}"
        );
        let written = certificate(&["decouple", model, h]);
        assert_eq!(version(&written), 2);
        let statement = verify(&written).unwrap().to_string();
        assert!(statement.contains(
            "Claim: There are no F(X, t), G(Y, t) and regular R with H = F + G + K*R.\nH = "
        ));
    }
}

#[test]
fn hardouin_and_singers_model_decouples_only_under_their_condition() {
    let answer = |d: &str| {
        json(&["decouple", &format!("a*Y + b/Y + c*X*Y + {d}/(X*Y) + e/X")])["answer"].clone()
    };
    assert_eq!(answer("d"), "does_not_decouple");
    assert_eq!(answer("(a*b/c)"), "decouples");
}

#[test]
fn an_unknown_says_which_case_it_is() {
    for (model, h, case) in [
        (SMALL, "1/(1 - X*Y)", "only if H is a Laurent polynomial"),
        (
            "(X^2*(Y-1)^2 + 2*X*(Y-1) + 1)/Y",
            "X^3*Y^2",
            "node at a corner",
        ),
        (
            "X^2 + Y + 1/X^2 + 1/Y + 1/(X^2*Y)",
            "X^2*Y",
            "only through U = X^2",
        ),
    ] {
        let answer = json_with_code(3, &["decouple", model, h, "--max-degree", "8"]);
        assert!(text(&answer["reason"]).contains(case), "{answer}");
    }
    let product = json_with_code(
        3,
        &[
            "decouple",
            SMALL,
            "X + Y",
            "--multiplicative",
            "--max-degree",
            "16",
        ],
    );
    assert!(
        text(&product["reason"]).contains("no isolated loop"),
        "{product}"
    );
}

#[test]
fn products_are_found_or_refuted() {
    let product = |model: &str, h: &str| json(&["decouple", model, h, "--multiplicative"]);
    let found = product(SMALL, "X*Y");
    assert_eq!([&found["F"], &found["G"]], ["X", "Y"]);
    assert_eq!(
        (&found["power"], &found["least"]),
        (&json!(1), &json!(true))
    );
    // On the curve this is 1/t − Y − 1/Y.
    assert_eq!(product(LARGE, "X^2 + 1/X + 1/(X*Y)")["power"], 1);
    // The square of ∂K/∂Y is the discriminant of K.
    let square = product(SMALL, "2*t*X*Y + t*X^2 + t - X");
    assert_eq!(
        (&square["power"], &square["least"]),
        (&json!(2), &json!(false))
    );
    assert_eq!(product(LARGE, "0")["F"], "0");
    assert_eq!(product(LARGE, "X + Y")["witness"], "isolated_loop");
}

#[test]
fn a_t_decoupling_is_certified_on_request() {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(
        run_in(
            folder.path(),
            &["scan", "gessel", "--up-to", "1", "-o", "."]
        )
        .code,
        0
    );
    let scanned = fs::read_to_string(folder.path().join("x1-y1.json")).unwrap();
    assert_eq!(
        certificate(&["decouple", "gessel", "--t-decoupling"]),
        scanned
    );
    assert_eq!(version(&scanned), 1);
    let is_certified = |arguments: &[&str]| json(arguments)["t_relation_certified"].clone();
    assert_eq!(
        is_certified(&["decouple", "gessel", "--t-decoupling"]),
        true
    );
    assert_eq!(is_certified(&["decouple", "gessel"]), false);
    assert_eq!(
        is_certified(&[
            "decouple",
            "gessel",
            "X + (1/X + X + X*Y + 1/(X*Y) - 1/t)/(X - Y)",
            "--t-decoupling"
        ]),
        false
    );
}

#[test]
fn scan_audit_and_prove_give_the_no_too() {
    let digest = json(&["decouple", SMALL])["digest"].clone();
    assert_eq!(json(&["prove", SMALL])["decoupling"]["digest"], digest);
    let audit = json_with_code(1, &["audit", SMALL, "--F", "1/X", "--G", "Y"]);
    assert_eq!(audit["right_answer"]["digest"], digest);
    assert_eq!(json(&["scan", LARGE, "--up-to", "3"])["unknown"], json!([]));
}

#[test]
fn a_census_fills_the_columns_for_every_orientation_and_its_shards_merge() {
    let folder = tempfile::tempdir().unwrap();
    let in_folder = |line: &str| run_in(folder.path(), &line.split(' ').collect::<Vec<_>>());
    let whole =
        in_folder("census --steps=-1..1 --decouple --table whole.jsonl -o stream.jsonl --json");
    in_folder("census --steps=-1..1 --decouple --shard 1/2 --table 1.jsonl");
    in_folder("census --steps=-1..1 --decouple --shard 2/2 --table 2.jsonl");
    assert_eq!(in_folder("merge 1.jsonl 2.jsonl --json").out, whole.out);
    in_folder("census --steps=-1..1 --shard 2/2 --table plain.jsonl");
    assert!(
        in_folder("merge 1.jsonl plain.jsonl")
            .err
            .contains("another census")
    );

    let table = fs::read_to_string(folder.path().join("whole.jsonl")).unwrap();
    for line in table.lines().step_by(5) {
        let row: Value = serde_json::from_str(line).unwrap();
        for (column, h) in [
            ("xy", "X*Y"),
            ("xy_flip_x", "Y/X"),
            ("xy_flip_y", "X/Y"),
            ("xy_flip_both", "1/(X*Y)"),
        ] {
            let answer = json(&["decouple", text(&row["model"]), h]);
            assert_eq!(row[column], answer["answer"] == "decouples", "{row}");
        }
    }
}

#[test]
fn a_product_is_found_on_a_reducible_curve_too() {
    for (h, f, g) in [("X*Y", "X", "Y"), ("X^2*Y^2", "X^2", "Y^2")] {
        let answer = json(&["decouple", "NE,SW", h, "--multiplicative"]);
        assert_eq!([&answer["F"], &answer["G"], &answer["R"]], [f, g, "0"]);
    }
}
