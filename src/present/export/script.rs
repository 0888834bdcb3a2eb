//! Scripts for computer algebra systems, which check every condition of an identity afresh.
//!
//! They compute with polynomials alone, since a gcd of long fractions can take a system hours.

use super::dialect::Dialect;
use super::identity::{Identity, Shape, TERMS_PER_LINE, pieces};
use crate::algebra::{Fraction, Polynomial};
use crate::model::notation;
use itertools::Itertools;

pub fn write(identity: &Identity, dialect: Dialect) -> String {
    let preface = identity.preface(&[]);
    let mut lines: Vec<String> = preface.iter().map(|line| dialect.comment(line)).collect();
    lines.push(dialect.opening(&identity.names));
    lines.extend(definitions(identity, dialect));
    let requirements = requirements(identity, dialect);
    let closing = dialect.closing(requirements.len());
    lines.extend(requirements);
    lines.push(closing);
    lines.join("\n") + "\n"
}

fn definitions(identity: &Identity, dialect: Dialect) -> Vec<String> {
    let text = |term: &Polynomial| notation::polynomial(term, &identity.names);
    let mut lines = Vec::new();
    for (name, polynomial) in identity.parts() {
        let terms = pieces(&polynomial, 1);
        let row = |terms: &[Polynomial]| terms.iter().map(text).join(", ");
        let list = terms.chunks(TERMS_PER_LINE).map(row).join(",\n    ");
        lines.push(dialect.assignment(&name, &dialect.sum(&list)));
    }
    let Fraction { num, den } = &identity.opened.kernel_at_zero;
    lines.push(dialect.assignment("K_num", &format!("({})*(S_den - t*S_num)", text(num))));
    lines.push(dialect.assignment("K_den", &format!("({})*S_den", text(den))));
    lines
}

/// The numerator of a fraction's derivative.
fn slope(name: &str, variable: &str, dialect: Dialect) -> String {
    let above = dialect.derivative(&format!("{name}_num"), variable);
    let below = dialect.derivative(&format!("{name}_den"), variable);
    format!("{above}*{name}_den - {name}_num*{below}")
}

fn requirements(identity: &Identity, dialect: Dialect) -> Vec<String> {
    let mut lines = Vec::new();
    let mut require = |condition: String, complaint: &str| {
        lines.push(dialect.requirement(&condition, complaint));
    };
    let reduced = |value: &str| match identity.modulus() {
        Some([f, z]) => dialect.remainder(value, &f, &z),
        None => value.to_string(),
    };
    for (name, _) in &identity.fractions {
        let on_curve = dialect.on_curve(&format!("{name}_den"));
        require(
            dialect.is_not_zero(&reduced(&on_curve)),
            &format!("{name} is not regular"),
        );
    }
    let [left, right] = identity.sides();
    for (name, absent) in [(right, "X"), (left, "Y")] {
        let slope = slope(name, absent, dialect);
        require(
            dialect.is_zero(&reduced(&slope)),
            &format!("{name} depends on {absent}"),
        );
    }
    if identity.shape == Shape::Invariants {
        let slope = slope("I", "X", dialect);
        require(dialect.is_not_zero(&reduced(&slope)), "I is constant");
    }
    let [num, den] = identity.cleared_difference();
    let error = format!("({num})*K_den*R_den - K_num*R_num*{den}");
    require(dialect.is_zero(&reduced(&error)), "the identity is false");
    lines
}
