//! Formulas in a notation that galwalk and computer algebra systems read back.

use super::formula::{Factor, Formula, Summand};
use crate::model::notation::{bracketed_unless, sign};
use itertools::Itertools;

pub fn text(formula: &Formula, names: &[String]) -> String {
    if formula.0.is_empty() {
        return "0".into();
    }
    let mut text = String::new();
    for summand in &formula.0 {
        text += sign(text.is_empty(), summand.negative);
        text += &quotient(summand, names);
    }
    text
}

fn quotient(Summand { above, below, .. }: &Summand, names: &[String]) -> String {
    let num = product(above, names);
    if below.is_empty() {
        return num;
    }
    let den = bracketed_unless(below.len() == 1, product(below, names));
    format!("{num}/{den}")
}

fn product(factors: &[Factor], names: &[String]) -> String {
    if factors.is_empty() {
        return "1".into();
    }
    let write = |factor: &Factor| match factor {
        Factor::Number(number) => number.to_string(),
        Factor::Written(text, exponent) => power(text.clone(), *exponent),
        Factor::Power(variable, exponent) => power(names[*variable].clone(), *exponent),
        Factor::Bracket(sum, exponent) => power(format!("({})", text(sum, names)), *exponent),
    };
    factors.iter().map(write).join("*")
}

fn power(base: String, exponent: u32) -> String {
    match exponent {
        1 => base,
        _ => format!("{base}^{exponent}"),
    }
}
