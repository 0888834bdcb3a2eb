//! Guessed equations, against published ones and against exact counts.

use crate::support::*;
use galwalk::{
    Analysis, End, GuessOptions, GuessedEquations, LaurentPolynomial, Limits, WalkCount,
};
use malachite::Rational;
use malachite::base::num::arithmetic::traits::Pow;
use serde_json::{Value, json};

/// Every parameter gets this value when an equation is put to the test.
const PARAMETER: i32 = 7;

fn guess(text: &str, start: [u32; 2], end: End, terms: u32) -> GuessedEquations {
    let mut options = GuessOptions::default();
    options.start = start;
    options.end = end;
    options.terms = terms;
    let analysis = Analysis::new(model(text), Limits::default());
    analysis.guess(&options).unwrap()
}

/// Its terms, each as a number and the exponents of the first `kept` variables.
fn specialised(polynomial: &LaurentPolynomial, kept: usize) -> Vec<(Rational, Vec<usize>)> {
    let specialise = |term: galwalk::Term| {
        let (own, parameters) = term.exponents.split_at(kept);
        let power = Rational::from(PARAMETER).pow(i64::from(parameters.iter().sum::<i32>()));
        let coefficient: Rational = term.coefficient.to_string().parse().unwrap();
        (
            coefficient * power,
            own.iter().map(|e| *e as usize).collect(),
        )
    };
    polynomial.terms().into_iter().map(specialise).collect()
}

fn exact_counts(text: &str, start: [u32; 2], end: End, terms: u32) -> Vec<Rational> {
    let analysis = Analysis::new(model(text), Limits::default());
    let counts = analysis.count(start, end, terms).unwrap().terms;
    let value = |count: &WalkCount| {
        specialised(&count.as_laurent().unwrap(), 0)
            .into_iter()
            .map(|(term, _)| term)
            .sum()
    };
    counts.iter().map(value).collect()
}

fn assert_recurrence_holds(recurrence: &[LaurentPolynomial], counts: &[Rational]) {
    for (n, window) in counts.windows(recurrence.len()).enumerate() {
        let mut sum = Rational::from(0);
        for (p, count) in recurrence.iter().zip(window) {
            for (coefficient, exponents) in specialised(p, 1) {
                sum += coefficient * Rational::from(n).pow(exponents[0] as u64) * count;
            }
        }
        assert_eq!(sum, 0, "at n = {n}");
    }
}

fn assert_ode_holds(ode: &[LaurentPolynomial], counts: &[Rational]) {
    let mut sums = vec![Rational::from(0); counts.len() - ode.len()];
    let mut derivative = counts.to_vec();
    for p in ode {
        for (coefficient, exponents) in specialised(p, 1) {
            for (sum, term) in sums.iter_mut().skip(exponents[0]).zip(&derivative) {
                *sum += &coefficient * term;
            }
        }
        let terms = derivative.iter().enumerate().skip(1);
        derivative = terms.map(|(n, term)| term * Rational::from(n)).collect();
    }
    assert!(sums.iter().all(|sum| *sum == 0));
}

#[test]
fn gessels_excursions_have_their_hypergeometric_recurrence() {
    // (n + 4)(3n + 10)·a(n + 2) = 16(n + 1)(3n + 5)·a(n)
    let expected = json!(["-48*n^2 - 128*n - 80", "0", "3*n^2 + 22*n + 40"]);
    let answer = json(&["guess", "gessel", "--terms", "60"]);
    assert_eq!(answer["recurrence"], expected);
    assert_eq!(answer["initial_terms"], json!(["1", "0"]));
    assert_eq!(
        [&answer["proved"], &answer["polynomial"]],
        [&json!(false), &json!(null)]
    );
    assert!(answer["terms_confirmed"].as_u64().unwrap() >= 160);
    assert!(text(&json(&["guess", "gessel"])["polynomial"]).starts_with("27*Q^8*t^14"));
}

#[test]
fn all_simple_walks_have_their_recurrence() {
    // (n + 3)(n + 4)·a(n + 2) = 4(2n + 5)·a(n + 1) + 16(n + 1)(n + 2)·a(n)
    let expected = json!(["-16*n^2 - 48*n - 32", "-8*n - 20", "n^2 + 7*n + 12"]);
    let answer = json(&["guess", "simple", "--end", "any", "--terms", "80"]);
    assert_eq!(answer["recurrence"], expected);
}

#[test]
fn every_equation_holds_on_exact_counts_from_the_first_term() {
    for (model, start, end) in [
        ("kreweras", [0, 0], End::At([2, 0])),
        ("simple", [7, 0], End::At([0, 2])),
        ("simple", [3, 3], End::Anywhere),
        ("tandem", [0, 0], End::Diagonal),
        ("X/3 + 1/X + 2*Y - 1/Y", [0, 0], End::WithY(0)),
        ("a*X + 1/X + Y/b + 1/Y", [0, 0], End::At([1, 0])),
        ("1/X + 1/Y", [5, 4], End::Anywhere),
        ("X + Y", [0, 0], End::At([0, 0])),
        ("NE,NW,SE,SW", [0, 0], End::At([1, 0])),
    ] {
        let found = guess(model, start, end, 200);
        let counts = exact_counts(model, start, end, 50);
        let recurrence = found.recurrence.expect(model);
        assert_recurrence_holds(&recurrence, &counts);
        assert_ode_holds(&found.ode.expect(model), &counts);
        assert!(found.initial_terms.len() >= recurrence.len() - 1);
    }
}

#[test]
fn a_series_that_starts_late_gets_the_terms_that_its_recurrence_cannot_give() {
    let found = guess("simple", [6, 0], End::At([0, 0]), 100);
    let terms: Vec<String> = found
        .initial_terms
        .iter()
        .map(ToString::to_string)
        .collect();
    assert_eq!(terms, ["0", "0", "0", "0", "0", "0", "1"]);
}

#[test]
fn the_order_is_the_least_even_where_that_equation_could_not_be_guessed_directly() {
    let terms = 130;
    let found = guess("N,SE,SW", [2, 3], End::Anywhere, terms);
    let ode = found.ode.unwrap();
    let degree = ode.iter().map(|p| p.terms()[0].exponents[0]).max().unwrap();
    assert!(
        ode.len() * (degree as usize + 1) > terms as usize,
        "{ode:?}"
    );
    assert_eq!(Some(ode), guess("N,SE,SW", [2, 3], End::Anywhere, 500).ode);
}

#[test]
fn symbolic_weights_give_a_symbolic_polynomial() {
    let answer = json(&["guess", "X*Y + a/(X*Y)", "--terms", "60"]);
    assert_eq!(answer["polynomial"], "Q^2*t^2*a - Q + 1");
}

#[test]
fn a_law_that_holds_only_at_first_is_not_guessed() {
    for start in ["45,45", "200,200"] {
        let arguments = [
            "guess", "simple", "--start", start, "--end", "any", "--terms", "40",
        ];
        let answer = json_with_code(3, &arguments);
        assert_eq!(answer["recurrence"], Value::Null, "{start}");
        assert!(text(&answer["reason"]).contains("--terms"), "{answer}");
    }
}

#[test]
fn too_few_terms_or_a_series_that_is_not_d_finite_give_nulls() {
    for (model, terms) in [("gessel", "0"), ("gessel", "9"), ("N,E,S,SW,W", "200")] {
        let answer = json_with_code(3, &["guess", model, "--terms", terms]);
        for field in ["recurrence", "ode", "polynomial"] {
            assert_eq!(answer.get(field), Some(&Value::Null), "{model}");
        }
    }
}

#[test]
fn the_scripts_label_the_guess_and_keep_parameters_apart_from_their_own_names() {
    for (format, line) in [
        ("sage", "from ore_algebra import"),
        ("maple", "with(gfun):"),
    ] {
        let model = "a*X + 1/X + Y/lambda + 1/Y";
        let script = run(&["guess", model, "--terms", "80", "--format", format]).out;
        let (remarks, code): (Vec<&str>, _) =
            script.lines().partition(|line| line.starts_with('#'));
        let code = code.join("\n");
        assert!(remarks.concat().contains("not proved") && code.contains(line));
        assert_eq!(
            code.matches("lambda").count(),
            code.matches("p_lambda").count()
        );
        assert!(code.contains("p_a") && !code.contains("^-"), "{code}");
    }
    let refused = run(&["guess", "n*X + 1/X + Y + 1/Y"]);
    assert!(refused.code == 2 && refused.err.contains("another name"));
}

#[test]
fn first_terms_that_mislead_are_no_fault() {
    for steps in ["X^100*Y^100+1/(X*Y)", "X^30*Y^30+1/(X*Y)"] {
        let page = run(&["algebraic", steps]).out;
        assert!(page.contains("none found from 320 terms"), "{page}");
    }
    let page = run(&["guess", "X^100*Y^100+1/(X*Y)", "--terms", "60"]).out;
    assert!(!page.contains("report"), "{page}");
}

#[test]
fn a_script_without_an_equation_confirms_nothing() {
    for format in ["sage", "maple"] {
        let script = run(&["guess", "N,E,S,SW,W", "--terms", "40", "--format", format]).out;
        assert!(script.contains("found no equation") && !script.contains("confirmed"));
    }
}
