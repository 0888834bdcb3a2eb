//! What each statement rests on, and how a reader refuses it.

use crate::support::*;
use galwalk_check::{Assumption, Limits, RejectionKind};
use serde_json::{Value, json};
use std::collections::BTreeSet;

const GLUED: &str = "valid/nature-by-gluing.json";
const PLAIN: &str = "valid/kreweras-invariants.json";

fn names(sample: &str) -> String {
    let statement = verify(&text(&format!("valid/{sample}.json"))).unwrap();
    Vec::from_iter(statement.assumptions().iter().map(|own| own.name)).join(" ")
}

#[test]
fn a_statement_names_all_that_its_proof_uses() {
    let cases = [
        ("kreweras-invariants", ""),
        ("kreweras-sum-is-a-product", ""),
        ("kreweras-square-is-a-product", "hensel lifting"),
        ("fraction-invariants", "fraction_models"),
        ("algebraic-invariants", "hensel mignotte algebraic_weights"),
        ("gessel-t-decoupling", "bounded_poles"),
        ("kreweras-orbit", "luroth hensel lifting finite_orbit"),
        ("infinite-by-edge", "newton_puiseux newton_polygon"),
        ("infinite-by-jet", "hensel torsion theta_map"),
        (
            "no-decoupling-by-isolated-loop",
            "hensel lifting torsion isolated_loop",
        ),
        (
            "kreweras-algebraic",
            "uniqueness invariant_lemma popescu bounded_poles section_equation",
        ),
        (
            "kreweras-minimal-polynomial",
            "uniqueness existence invariant_lemma hensel bounded_poles section_equation tower",
        ),
        ("nature-by-trap", "series_nature"),
        (
            "nature-by-small-steps",
            "d_finite_closure small_steps series_nature",
        ),
        (
            "nature-by-gluing-on-the-diagonal",
            "gluing algebraic_diagonal riemann_existence newton_puiseux newton_polygon series_nature",
        ),
        (
            "nature-by-irrational-exponent",
            "local_limit g_functions bernstein series_nature critical_angle",
        ),
    ];
    for (sample, expected) in cases {
        assert_eq!(names(sample), expected, "{sample}");
    }
}

#[test]
fn refusing_an_assumption_stops_exactly_the_samples_that_name_it() {
    let mut unused: BTreeSet<&str> = Assumption::ALL.iter().map(|own| own.name).collect();
    for Sample { name, text, .. } in samples("valid") {
        let own = verify(&text).unwrap().assumptions().to_vec();
        let mut limits = Limits::default();
        limits.refused = Assumption::ALL.to_vec();
        limits.refused.retain(|other| !own.contains(other));
        assert!(verify_within(&text, &limits).is_ok(), "{name}");
        if let Some(last) = own.last() {
            limits.refused = vec![*last];
            let rejection = verify_within(&text, &limits).unwrap_err();
            assert_eq!(rejection.kind(), RejectionKind::Refused, "{name}");
        }
        unused.retain(|name| own.iter().all(|used| used.name != *name));
    }
    assert_eq!(unused, BTreeSet::new());
}

#[test]
fn each_reference_to_the_docs_names_a_page_and_a_place_on_it() {
    let references = Assumption::ALL.iter().map(|known| known.reference);
    for reference in references.filter(|text| text.starts_with("docs/")) {
        let (page, place) = reference.split_once(", ").unwrap_or((reference, ""));
        let page = text(&format!("../../{page}")).replace('`', "");
        let marks = [format!("# {place}"), format!("**{place} ")];
        assert!(marks.iter().any(|mark| page.contains(mark)), "{reference}");
    }
}

#[test]
fn the_page_on_trust_lists_the_assumptions_that_lean_checks() {
    let page = text("../../docs/specification/trust.md");
    let (_, table) = page.split_once("| Assumption | Lean proves").unwrap();
    let rows = table.lines().skip(2).take_while(|row| !row.is_empty());
    let first_cells = rows.map(|row| row.split('|').nth(1).unwrap());
    let listed = first_cells.flat_map(|cell| cell.split('`').skip(1).step_by(2));
    let checked = Assumption::ALL
        .iter()
        .filter(|own| own.checked_in_lean.is_some());
    assert_eq!(
        BTreeSet::from_iter(listed),
        BTreeSet::from_iter(checked.map(|own| own.name))
    );
}

#[test]
fn assumptions_and_glosses_go_to_standard_error() {
    let cases = [
        (
            "kreweras-algebraic",
            "rests on uniqueness (proved only in galwalk's documentation",
        ),
        (
            "simple-no-decoupling",
            "F, G and R stand for rational functions",
        ),
        (
            "kreweras-no-product",
            "F, G and R stand for rational functions",
        ),
        (
            "kreweras-minimal-polynomial",
            "M is therefore the minimal polynomial",
        ),
        ("specialised-invariants", "where K becomes reducible"),
    ];
    for (sample, words) in cases {
        let file = format!("valid/{sample}.json");
        let statement = verify(&text(&file)).unwrap();
        let digest = statement.digest();
        let Run { out, err, .. } = run(&[&file]);
        assert_eq!(
            out,
            format!("{file}: VERIFIED\n{statement}Digest: {digest}\n\n")
        );
        assert!(err.contains(words), "{err}");
        assert_eq!(run(&["--quiet", &file]).err, "");
    }
    assert_eq!(run(&[PLAIN]).err, "");
}

#[test]
fn a_refused_assumption_is_not_judged() {
    let refused = run(&["--refuse", "popescu", "--refuse=gluing", GLUED, PLAIN]);
    assert_eq!(refused.code, 3);
    assert!(refused.err.contains("not judged"), "{}", refused.err);
    assert!(refused.out.starts_with(&format!("{PLAIN}: VERIFIED")));

    let slip = run(&["--refuse", "glueing", GLUED]);
    assert_eq!(slip.code, 2);
    assert!(slip.err.contains("the names are gluing, "), "{}", slip.err);
}

#[test]
fn json_has_one_line_for_each_file() {
    let files = [
        "valid/kreweras-algebraic.json",
        "valid/stream.jsonl",
        "forged/one-coefficient-off.json",
        GLUED,
        "missing.json",
    ];
    let run = run(&[&["--json", "--refuse", "gluing"], &files[..]].concat());
    assert_eq!(run.code, 1);
    let lines: Vec<Value> = run.out.lines().map(|line| line.parse().unwrap()).collect();
    let column = |field: &str| Vec::from_iter(lines.iter().map(|line| line[field].clone()));
    assert_eq!(column("file"), files);
    let verdicts = [
        "verified",
        "verified",
        "rejected",
        "not_judged",
        "unreadable",
    ];
    assert_eq!(column("verdict"), verdicts);

    let statement = verify(&text(files[0])).unwrap();
    assert_eq!(lines[0]["statement"], statement.to_string());
    assert_eq!(lines[0]["digest"], statement.digest());
    let uniqueness = json!({
        "name": "uniqueness",
        "standing": "unreviewed",
        "reference": "docs/specification/algebraicity.md, Lemma 4",
    });
    assert_eq!(lines[0]["assumptions"][0], uniqueness);
    assert_eq!(lines[1]["certificates"], 6);
    assert_ne!(lines[1]["assumptions"], json!([]));
    assert!(column("digest")[1..].iter().all(Value::is_null));
}
