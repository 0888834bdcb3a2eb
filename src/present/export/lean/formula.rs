//! Formulas and numbers in Lean's notation.

use crate::algebra::polynomial::Term;
use crate::algebra::{Fraction, Polynomial};
use crate::input::tokens::names::{is_greek, stem_and_subscript};
use crate::model::{FIRST_PARAMETER, Model, notation};
use itertools::Itertools;
use malachite::Integer;
use std::fmt::Display;

const LINE_WIDTH: usize = 100;
/// Lean reads a sum by recursion, and stops at a depth of 512. So a longer sum gets brackets.
const TERMS_PER_BRACKET: usize = 64;
/// The fractions that a statement defines for itself.
const OURS: [&str; 6] = ["S", "H", "F", "G", "I", "J"];

/// The name of each variable. A parameter that might be a keyword, or one of ours, gets a prime,
/// which no name in a certificate has.
pub fn names(model: &Model) -> Vec<String> {
    let name = |(variable, name): (usize, &String)| {
        let (stem, _) = stem_and_subscript(name);
        let is_symbol = stem.len() == 1 || is_greek(stem);
        if variable < FIRST_PARAMETER || is_symbol && !OURS.contains(&name.as_str()) {
            return name.clone();
        }
        format!("{name}'")
    };
    model.names.iter().enumerate().map(name).collect()
}

/// S as a sum of steps, with each negative power below a bar.
pub fn step_polynomial(model: &Model, names: &[String]) -> String {
    let steps = sum(&model.step, &model.step_scale, names);
    if model.divisor.is_one() {
        return steps;
    }
    let divisor = sum(&model.divisor, &Integer::from(1), names);
    format!("({steps}) / ({divisor})")
}

pub fn fraction(fraction: &Fraction, names: &[String]) -> String {
    let part = |part: &Polynomial| sum(part, &Integer::from(1), names);
    if fraction.den.is_one() {
        return part(&fraction.num);
    }
    let num = notation::bracketed_unless(fraction.num.is_term(), part(&fraction.num));
    let den = part(&fraction.den);
    let den = notation::bracketed_unless(notation::is_one_factor(&fraction.den), den);
    format!("{num} / {den}")
}

/// A Laurent polynomial over a positive integer.
fn sum(polynomial: &Polynomial, scale: &Integer, names: &[String]) -> String {
    if polynomial.is_zero() {
        return "0".into();
    }
    let term = |(monomial, coefficient): &Term| {
        let num = Polynomial::term(monomial.clone(), coefficient.clone());
        let term = Fraction::new(num, Polynomial::constant(scale.clone()));
        notation::fraction(&term, names)
    };
    let mut summands: Vec<String> = polynomial.terms().iter().map(term).collect();
    while summands.len() > TERMS_PER_BRACKET {
        let groups = summands.chunks(TERMS_PER_BRACKET);
        summands = groups.map(|group| format!("({})", added(group))).collect();
    }
    added(&summands)
}

fn added(summands: &[String]) -> String {
    summands.join(" + ").replace(" + -", " - ")
}

/// A `Galwalk.Polynomial` in the compact form of `checker/lean/Literal.lean`.
pub fn table(polynomial: &Polynomial) -> String {
    if polynomial.is_zero() {
        return "0".into();
    }
    let mut rows = polynomial.terms().iter().map(|(monomial, coefficient)| {
        let exponents = (0..monomial.width()).map(|variable| monomial.exponent(variable));
        let exponents: String = exponents.map(|exponent| format!(" {exponent}")).collect();
        format!("{coefficient}{exponents}")
    });
    format!("terms% \"{}\"", rows.join(",\n    "))
}

/// A `Galwalk.Ratio`.
pub fn ratio(fraction: &Fraction) -> String {
    format!("⟨{},\n  {}⟩", table(&fraction.num), table(&fraction.den))
}

pub fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    format!("[{}]", items.into_iter().join(", "))
}

/// A definition, on one line if it fits there. A longer one breaks after a sign or a bar.
pub fn definition(name: &str, formula: &str) -> String {
    let head = format!("def {name} : Fraction :=");
    if head.len() + 1 + formula.len() <= LINE_WIDTH {
        return format!("{head} {formula}");
    }
    let mut lines = vec![head, " ".to_string()];
    for mut piece in &formula.split(' ').chunks(2) {
        let piece = piece.join(" ");
        let line = lines.last_mut().expect("there is a line");
        if line.len() + 1 + piece.len() > LINE_WIDTH && !line.trim().is_empty() {
            lines.push(format!("  {piece}"));
        } else {
            *line += &format!(" {piece}");
        }
    }
    lines.join("\n")
}
