//! `solve`, and the commands that use its formula or its recurrences.

use crate::support::*;
use galwalk::{Analysis, End, Limits, Solution, SolveOptions};
use serde_json::{Value, json};

const KING: &str = "N,S,E,W,NE,NW,SE,SW";
const SIX_STEPS: &str = "N,S,E,W,NW,SE";
const ENDS: [&str; 5] = ["0,0", "0,any", "any,0", "diagonal", "any"];

fn solve(text: &str, start: [u32; 2], end: &str) -> Solution {
    let mut options = SolveOptions::default();
    (options.start, options.end) = (start, end.parse().unwrap());
    Analysis::new(model(text), Limits::default())
        .solve(&options)
        .unwrap()
}

fn closed_form(text: &str, end: &str) -> Vec<(usize, String)> {
    let found = solve(text, [0, 0], end)
        .closed_form
        .decided()
        .unwrap()
        .clone();
    found
        .classes
        .into_iter()
        .map(|class| (class.offset, class.term))
        .collect()
}

/// The models of a census whose orbit is finite.
fn finite_models(flags: &[&str]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let run = run_in(
        folder.path(),
        &[&["census", "--table", "rows.jsonl"], flags].concat(),
    );
    assert_eq!(run.code, 0);
    let table = std::fs::read_to_string(folder.path().join("rows.jsonl")).unwrap();
    let rows = table.lines().map(|line| line.parse::<Value>().unwrap());
    rows.filter(|row| row["orbit"] == "finite")
        .map(|row| text(&row["model"]).into())
        .collect()
}

#[test]
fn the_classical_closed_forms_are_proved() {
    let zero = |offset| (offset, "0".to_string());
    assert_eq!(
        closed_form("kreweras", "0,0"),
        [(0, "2*4^n*(3*n)!/(n!*(2*n + 2)!)".into()), zero(1), zero(2)]
    );
    let gessel = "16^n*pochhammer(1/2, n)*pochhammer(5/6, n)/((n + 1)!*pochhammer(5/3, n))";
    assert_eq!(closed_form("gessel", "0,0"), [(0, gessel.into()), zero(1)]);
    assert_eq!(
        closed_form("simple", "any"),
        [
            (0, "binomial(2*n, n)*binomial(2*n + 1, n)".into()),
            (1, "2*binomial(2*n + 1, n)^2".into())
        ]
    );
}

#[test]
fn in_latex_a_power_stands_apart_from_the_number_before_it() {
    let answer = json(&["solve", "kreweras"]);
    let expected = r"\frac{2 \cdot 4^n (3n)!}{n! (2n + 2)!}";
    assert_eq!(answer["closed_form"]["classes"][0]["latex"], expected);
}

#[test]
fn a_class_begins_at_its_first_walk() {
    let forms = closed_form("X + Y", "2,1");
    assert_eq!(forms, [(4, "0".to_string())]);
    let answer = json(&["solve", "X + Y", "--end", "2,1"]);
    assert_eq!(
        answer["closed_form"]["classes"][0]["earlier_terms"],
        json!(["0", "0", "0", "3"])
    );
    let offsets = closed_form("tandem", "2,1")
        .into_iter()
        .map(|(offset, _)| offset);
    assert_eq!(Vec::from_iter(offsets), [0, 1, 5]);
}

#[test]
fn the_formula_of_tandem_walks_needs_no_outside_theorem() {
    let solution = solve("tandem", [0, 0], "any");
    let analysis = Analysis::new(model("tandem"), Limits::default());
    let expected = analysis.fraction("R", "(1 - Y/X^2)*(1 - X/Y^2)*(1 - 1/(X*Y))");
    assert_eq!(solution.formula.decided().unwrap().r, expected.unwrap());
    let proved = solution.polynomial.decided().unwrap();
    assert_eq!(proved.polynomial.to_string(), "Q^2*t^2 + Q*t - Q + 1");
    let names = proved.certificate.assumptions().iter().map(|own| own.name);
    assert!(names.eq(["boundary", "telescoping", "simple_root", "induction"]));
}

#[test]
fn what_is_proved_is_what_is_guessed() {
    let cases = [
        (SIX_STEPS, "1,2", "0,any"),
        ("(X/Y + Y + 1/X)/3", "0,0", "2,0"),
        ("X + 1/X + a*Y + 1/Y", "0,0", "0,0"),
        ("X^2 + 1/X + Y + 1/Y", "1,0", "0,1"),
        ("W,S,NE", "0,0", "0,0"),
    ];
    for (steps, start, end) in cases {
        let [solved, guessed] = ["solve", "guess"]
            .map(|command| json(&[command, steps, "--start", start, "--end", end]));
        assert_eq!(guessed["solvable"], true, "{steps}");
        for field in ["recurrence", "initial_terms", "ode", "polynomial"] {
            assert_eq!(solved[field], guessed[field], "{steps}: {field}");
        }
    }
}

#[test]
fn each_part_is_written_and_passes_the_checker() {
    let folder = tempfile::tempdir().unwrap();
    let run = run_in(
        folder.path(),
        &[
            "solve", "simple", "--end", "diagonal", "--json", "-o", "out",
        ],
    );
    let answer: Value = run.out.parse().unwrap();
    assert_eq!((run.code, &answer["reasons"]), (0, &json!({})));
    for part in ["formula", "recurrence", "ode", "polynomial", "closed_form"] {
        let file = std::fs::read_to_string(folder.path().join(format!("out/{part}.json"))).unwrap();
        assert_eq!(
            verify(&file).unwrap().digest(),
            answer["proofs"][part]["digest"]
        );
    }
}

#[test]
fn without_a_route_it_only_guesses_and_says_why() {
    let answer = json_with_code(3, &["solve", "kreweras", "--end", "any"]);
    assert_eq!(answer["answer"], "unknown");
    for part in [
        "formula",
        "recurrence",
        "initial_terms",
        "ode",
        "polynomial",
        "closed_form",
    ] {
        assert!(answer[part].is_null(), "{part}");
    }
    assert!(text(&answer["reasons"]["recurrence"]).contains("the orbit sum is zero"));
    assert!(answer["guessed"]["polynomial"].is_string());
    assert_eq!(
        json(&["guess", "kreweras", "--end", "any"])["solvable"],
        false
    );

    let infinite = json_with_code(3, &["solve", "N,E,S,SW,W", "--terms", "50"]);
    assert_eq!(infinite["reasons"]["formula"], "the orbit is infinite");
    let refused = json_with_code(3, &["solve", "simple", "--refuse", "telescoping"]);
    assert!(refused["formula"].is_string() && refused["recurrence"].is_null());
}

#[test]
fn nature_takes_the_formula_before_gluing() {
    let methods = |arguments: &[&str]| {
        let answer = json(&[&["nature", "--refuse", "gluing"], arguments].concat());
        let proofs = answer["proofs"].as_array().unwrap().iter();
        Vec::from_iter(proofs.map(|proof| text(&proof["method"]).to_string()))
    };
    assert_eq!(
        methods(&["(X/Y + Y + 1/X)/3"]),
        ["integer_exponent", "formula"]
    );
    assert_eq!(
        methods(&["tandem", "--end", "any"]),
        ["small_steps", "polynomial"]
    );
    assert_eq!(
        methods(&[SIX_STEPS, "--end", "0,any"]),
        ["small_steps", "polynomial"]
    );
    // A recurrence cannot have a weight named n, but the formula can.
    assert_eq!(methods(&["X/Y + n*Y + s/X", "--end", "any"]), ["formula"]);
    let proved = json(&["prove", "(X/Y + Y + 1/X)/3", "--refuse", "gluing"]);
    assert_eq!(proved["nature"]["d_finite"], true);
}

#[test]
fn a_count_past_the_sweeps_limit_is_unrolled() {
    let count = |refused: &[&str]| {
        let mut limits = Limits::default();
        limits.work = 1_000;
        limits.refused = Vec::from_iter(
            refused
                .iter()
                .map(|name| galwalk::Assumption::named(name).unwrap()),
        );
        Analysis::new(model(KING), limits).count([0, 0], End::Anywhere, 2_000)
    };
    assert!(count(&["telescoping"]).unwrap_err().is_unknown());
    let unrolled = count(&[]).unwrap().terms;
    let swept = Analysis::new(model(KING), Limits::default()).count([0, 0], End::Anywhere, 200);
    assert_eq!(unrolled.len(), 2_000);
    assert_eq!(unrolled[..200], swept.unwrap().terms);
}

#[test]
fn the_end_all_marks_every_end() {
    let answer = json(&[
        "count",
        "X/2 + a*Y + 1/(X*Y)",
        "--start",
        "1,0",
        "--end",
        "all",
        "--terms",
        "3",
    ]);
    let expected = ["X", "1/2*X^2 + X*Y*a", "1/4*X^3 + X^2*Y*a + X*Y^2*a^2 + a"];
    assert_eq!(answer["terms"], json!(expected));
    assert_eq!(
        run(&["count", "simple", "--end", "all", "--format", "b-file"]).code,
        2
    );
}

#[test]
#[ignore = "slow"]
fn nineteen_small_models_have_recurrences_for_every_kind_of_end() {
    let models = finite_models(&["--steps=-1..1"]);
    let mut with_formula = 0;
    for steps in &models {
        if solve(steps, [0, 0], "0,0").formula.decided().is_none() {
            continue;
        }
        with_formula += 1;
        for end in ENDS {
            let solution = solve(steps, [0, 0], end);
            assert!(solution.recurrence.decided().is_some(), "{steps} to {end}");
            assert!(solution.ode.decided().is_some(), "{steps} to {end}");
        }
    }
    assert_eq!((models.len(), with_formula), (23, 19));
}

#[test]
#[ignore = "slow"]
fn all_but_nine_models_with_large_steps_have_a_formula() {
    let models = finite_models(&["--steps=-2..1", "--large"]);
    let is_d_finite = |steps: &&String| {
        let run = run(&[
            "nature", steps, "--refuse", "gluing", "--refuse", "hadamard", "--json",
        ]);
        run.out.parse::<Value>().unwrap()["d_finite"] == true
    };
    assert_eq!(
        (models.len(), models.iter().filter(is_d_finite).count()),
        (240, 231)
    );
}
