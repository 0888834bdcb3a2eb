//! The proved polynomial of Q(0,0), against known degrees and against counted walks.

use crate::modular::Field;
use crate::support::*;
use galwalk::{Analysis, End, LaurentPolynomial, Limits};
use serde_json::Value;

const FIELD: Field = Field(4_294_967_291);
const COUNTED_TERMS: usize = 200;

fn analysis(text: &str) -> Analysis {
    Analysis::new(model(text), Limits::default())
}

/// With X for the series. Another test regenerates and verifies these files.
fn published(name: &str) -> LaurentPolynomial {
    let path = root().join(format!("certificates/{name}-minimal-polynomial.json"));
    let file: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let claim = &file["claim"]["origin_polynomial"];
    assert_eq!(claim["minimal"], true);
    let in_x = text(&claim["M"]).replace("q_0_0", "X");
    analysis(name).fraction("M", &in_x).unwrap().numerator()
}

/// Whether it vanishes on the counts of a model without parameters. Its own all get one value.
fn vanishes(polynomial: &LaurentPolynomial, parameter: u64, steps: &str, start: [u32; 2]) -> bool {
    let counts = analysis(steps).count(start, End::At([0, 0]), COUNTED_TERMS as u32);
    let counts = counts.unwrap().terms;
    let series: Vec<u64> = counts
        .iter()
        .map(|count| FIELD.number(&count.as_number().unwrap()))
        .collect();
    let terms = polynomial.terms();
    let mut value = vec![0; COUNTED_TERMS];
    for power in (0..=terms[0].exponents[0]).rev() {
        value = FIELD.series_product(&value, &series);
        for term in terms.iter().filter(|term| term.exponents[0] == power) {
            let weight = FIELD.power(parameter, term.exponents[3..].iter().sum::<i32>().into());
            let sum = &mut value[term.exponents[2] as usize];
            *sum = (*sum + FIELD.number(&term.coefficient) * weight % FIELD.0) % FIELD.0;
        }
    }
    value.iter().all(|coefficient| *coefficient == 0)
}

#[test]
fn the_published_polynomials_have_their_known_sizes() {
    for (name, degrees, terms) in [
        ("kreweras", vec![3, 0, 6], 6),
        ("gessel", vec![8, 0, 14], 22),
        ("g0", vec![32, 0, 56], 75),
        ("g1", vec![32, 0, 57], 494),
        ("g-lambda", vec![32, 0, 57, 29], 1_607),
    ] {
        let found = published(name).terms();
        let degree = |variable: usize| found.iter().map(|term| term.exponents[variable]).max();
        let found_degrees: Vec<i32> = (0..degrees.len()).filter_map(degree).collect();
        assert_eq!((found_degrees, found.len()), (degrees, terms), "{name}");
    }
}

#[test]
fn the_published_polynomials_vanish_on_counted_walks() {
    for name in ["kreweras", "gessel", "g0", "g1"] {
        assert!(vanishes(&published(name), 1, name, [0, 0]), "{name}");
    }
    let symbolic = published("g-lambda");
    for (lambda, residue) in [
        ("0", 0),
        ("1", 1),
        ("7", 7),
        ("-3", FIELD.0 - 3),
        ("2/5", FIELD.over(2, 5)),
    ] {
        let steps = G_LAMBDA.replace("lambda", &format!("({lambda})"));
        assert!(vanishes(&symbolic, residue, &steps, [0, 0]), "{lambda}");
    }
    assert!(!vanishes(&symbolic, 2, "g1", [0, 0]));
}

#[test]
fn other_models_and_starts_get_their_polynomials() {
    for (steps, start) in [
        ("reverse-kreweras", [0, 0]),
        ("double-kreweras", [0, 0]),
        ("order-ten", [0, 0]),
        ("kreweras", [1, 1]),
        ("gessel", [1, 0]),
        ("X*Y/3 + 2/X + 5/Y", [0, 0]),
    ] {
        let place = format!("--start={},{}", start[0], start[1]);
        let answer = json(&["algebraic", steps, &place, "--minimal-polynomial"]);
        let in_x = text(&answer["minimal_polynomial"]).replace('Q', "X");
        let polynomial = analysis(steps).fraction("M", &in_x).unwrap().numerator();
        assert!(vanishes(&polynomial, 1, steps, start), "{steps}");
    }
}

#[test]
fn the_polynomial_needs_the_equation_and_the_name_q() {
    let by_gluing = ["algebraic", "gessel", "--start=1,1", "--minimal-polynomial"];
    assert_eq!(json_with_code(3, &by_gluing)["answer"], "unknown");
    let named_q = ["algebraic", "Q*X*Y + 1/X + 1/Y", "--minimal-polynomial"];
    assert!(text(&json_with_code(2, &named_q)["error"]).contains('Q'));
}

#[test]
fn where_no_walk_returns_the_polynomial_is_q() {
    let walks = ["algebraic", "SW,SE", "--start", "1,0"];
    let proved = json(&[&walks[..], &["--minimal-polynomial"]].concat());
    assert_eq!(proved["minimal_polynomial"], "Q");
    assert_eq!(json(&walks)["guess"]["polynomial"], "Q");
}
