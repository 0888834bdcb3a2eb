//! Guessed equations, as scripts for Sage's ore_algebra and for Maple's gfun.

use super::dialect::Dialect;
use super::identity::pieces;
use crate::algebra::{Fraction, Polynomial};
use crate::model::notation;
use crate::present::{LaurentPolynomial, WalkCount};
use itertools::Itertools;

/// A longer sum is written as a list, because parsers run out of depth on it.
const LONGEST_SUM: usize = 100;

pub struct Script<'a> {
    /// The remarks, each of one line.
    pub remarks: Vec<String>,
    pub parameters: &'a [String],
    pub recurrence: Option<&'a [LaurentPolynomial]>,
    pub initial_terms: &'a [WalkCount],
    pub ode: Option<&'a [LaurentPolynomial]>,
    pub polynomial: Option<&'a LaurentPolynomial>,
}

impl Script<'_> {
    pub fn for_sage(&self) -> String {
        let write = |value: &LaurentPolynomial| self.formula(value, Dialect::Sage);
        let list = |values: &[LaurentPolynomial]| values.iter().map(write).join(",\n    ");
        let ring = |names: &str| {
            format!(
                "polynomials = PolynomialRing(weights, '{names}')\n{names}, = polynomials.gens()"
            )
        };
        let operator = |generator: &str, coefficients: &[LaurentPolynomial]| {
            let coefficients = list(coefficients);
            format!("OreAlgebra(polynomials, '{generator}')([\n    {coefficients}])")
        };
        let mut lines = self.preface(Dialect::Sage);
        lines.push("from ore_algebra import OreAlgebra".into());
        lines.push(self.sage_weights());
        if let Some(recurrence) = self.recurrence {
            lines.push(ring("n"));
            lines.push(format!("recurrence = {}", operator("Sn", recurrence)));
            let mut counts = self
                .initial_terms
                .iter()
                .map(|term| self.count(term, Dialect::Sage));
            lines.push(format!("initial_terms = [{}]", counts.join(",\n    ")));
        }
        if let Some(ode) = self.ode {
            lines.push(ring("t"));
            lines.push(format!("ode = {}", operator("Dt", ode)));
        }
        if let Some(polynomial) = self.polynomial {
            lines.push(ring("Q, t"));
            lines.push(format!("polynomial = {}", write(polynomial)));
        }
        lines.join("\n") + "\n"
    }

    fn sage_weights(&self) -> String {
        if self.parameters.is_empty() {
            return "weights = QQ".into();
        }
        let names = self
            .parameters
            .iter()
            .map(|name| self.name(name))
            .join(", ");
        format!(
            "weights = PolynomialRing(QQ, '{names}').fraction_field()\n{names}, = weights.gens()"
        )
    }

    pub fn for_maple(&self) -> String {
        let dialect = Dialect::Maple;
        let write = |value: &LaurentPolynomial| self.formula(value, dialect);
        let equation = |coefficients: &[LaurentPolynomial], unknown: fn(usize) -> String| {
            let terms = coefficients.iter().enumerate();
            let present = terms.filter(|(_, p)| !p.over_integer().0.is_zero());
            let mut products = present.map(|(k, p)| format!("({})*{}", write(p), unknown(k)));
            products.join("\n    + ") + " = 0"
        };
        let mut lines = self.preface(dialect);
        lines.push("with(gfun):".into());
        if let Some(recurrence) = self.recurrence {
            let shifted = |k: usize| match k {
                0 => "a(n)".into(),
                _ => format!("a(n + {k})"),
            };
            let mut parts = vec![equation(recurrence, shifted)];
            let values = self.initial_terms.iter().enumerate();
            parts.extend(
                values.map(|(n, value)| format!("a({n}) = {}", self.count(value, dialect))),
            );
            let set = format!("{{{}}}", parts.join(",\n    "));
            lines.push(dialect.assignment("recurrence", &set));
        }
        if let Some(ode) = self.ode {
            let derivative = |k: usize| match k {
                0 => "f(t)".into(),
                _ => format!("diff(f(t), t${k})"),
            };
            lines.push(dialect.assignment("ode", &equation(ode, derivative)));
        }
        if let Some(polynomial) = self.polynomial {
            lines.push(dialect.assignment("polynomial", &write(polynomial)));
        }
        lines.join("\n") + "\n"
    }

    fn preface(&self, dialect: Dialect) -> Vec<String> {
        let mut remarks = self.remarks.clone();
        if !self.parameters.is_empty() {
            remarks.push("Each parameter has p_ before its name.".into());
        }
        remarks.iter().map(|line| dialect.comment(line)).collect()
    }

    /// A parameter gets a prefix, so that none means anything in the target.
    fn name(&self, name: &String) -> String {
        if self.parameters.contains(name) {
            return format!("p_{name}");
        }
        name.clone()
    }

    fn count(&self, count: &WalkCount, dialect: Dialect) -> String {
        if let Some(polynomial) = count.as_laurent() {
            return self.formula(&polynomial, dialect);
        }
        let [num, den] =
            [count.numerator(), count.denominator()].map(|part| self.formula(&part, dialect));
        format!("({num})/({den})")
    }

    fn formula(&self, value: &LaurentPolynomial, dialect: Dialect) -> String {
        let names = value
            .variables()
            .iter()
            .map(|name| self.name(name))
            .collect_vec();
        let (scaled, scale) = value.over_integer();
        // Maple cannot read the negative exponents of a certificate's notation.
        let write = |piece: &Polynomial| {
            let fraction = Fraction::new(piece.clone(), Polynomial::constant(scale.clone()));
            notation::fraction(&fraction, &names)
        };
        match pieces(scaled, LONGEST_SUM).as_slice() {
            [whole] => write(whole),
            several => dialect.sum(&several.iter().map(write).join(",\n    ")),
        }
    }
}
