//! Polynomials whose terms can be read one by one.

use super::number::Number;
use crate::algebra::{Fraction, Polynomial, polynomial};
use crate::model::notation;
use crate::present::text::readable;
use malachite::{Integer, Rational};
use serde::{Serialize, Serializer};
use std::fmt;
use std::sync::Arc;

/// A polynomial with rational coefficients, whose exponents may be negative.
///
/// It displays and serialises expanded, in the notation of certificates.
#[derive(Clone, PartialEq, Eq)]
pub struct LaurentPolynomial {
    /// The polynomial is `scaled` over `scale`, which is positive and has no factor in common with it.
    scaled: Polynomial,
    scale: Integer,
    names: Arc<[String]>,
}

/// One term of a polynomial.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// The coefficient, which is not zero.
    pub coefficient: Number,
    /// An exponent for each of the polynomial's [`variables`](LaurentPolynomial::variables).
    pub exponents: Vec<i32>,
}

impl LaurentPolynomial {
    pub(crate) fn new(polynomial: Polynomial, names: &Arc<[String]>) -> Self {
        Self {
            scaled: polynomial,
            scale: Integer::from(1),
            names: names.clone(),
        }
    }

    /// Converts a fraction whose denominator is one term.
    pub(crate) fn of_fraction(fraction: &Fraction, names: &Arc<[String]>) -> Self {
        let (scaled, scale) = fraction.as_laurent().expect("the denominator is one term");
        let names = names.clone();
        Self {
            scaled,
            scale,
            names,
        }
    }

    /// An integer polynomial and a positive integer, whose quotient is this polynomial.
    pub(crate) fn over_integer(&self) -> (&Polynomial, &Integer) {
        (&self.scaled, &self.scale)
    }

    /// The names to which a term's exponents belong. Not all need occur.
    pub fn variables(&self) -> &[String] {
        &self.names
    }

    /// Its terms, in decreasing lexicographic order of their exponents.
    pub fn terms(&self) -> Vec<Term> {
        let term = |(monomial, value): &polynomial::Term| Term {
            coefficient: Number(Rational::from_integers_ref(value, &self.scale)),
            exponents: (0..self.names.len())
                .map(|variable| monomial.exponent(variable))
                .collect(),
        };
        self.scaled.terms().iter().map(term).collect()
    }

    /// The coefficient of the product of these powers, such as `&[("X", 2), ("t", 1)]`.
    ///
    /// It is zero if there is no such term, as when a name is not among the variables.
    pub fn coefficient(&self, powers: &[(&str, i32)]) -> Number {
        let mut wanted = vec![0i32; self.names.len()];
        for (name, exponent) in powers.iter().filter(|(_, exponent)| *exponent != 0) {
            let Some(variable) = self.names.iter().position(|known| known == name) else {
                return Number::from(0);
            };
            wanted[variable] = wanted[variable].saturating_add(*exponent);
        }
        let found = self
            .terms()
            .into_iter()
            .find(|term| term.exponents == wanted);
        found.map_or(Number::from(0), |term| term.coefficient)
    }

    /// Its value, if it is constant.
    pub fn as_number(&self) -> Option<Number> {
        let constant = self.scaled.as_constant()?;
        Some(Number(Rational::from_integers_ref(&constant, &self.scale)))
    }

    /// The polynomial for people, as [`RationalFunction::readable`](crate::RationalFunction::readable) writes it.
    pub fn readable(&self) -> String {
        let scale = Polynomial::constant(self.scale.clone());
        readable::text(&Fraction::new(self.scaled.clone(), scale), &self.names)
    }
}

impl fmt::Display for LaurentPolynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&notation::scaled(&self.scaled, &self.scale, &self.names))
    }
}

impl fmt::Debug for LaurentPolynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "LaurentPolynomial({self})")
    }
}

impl Serialize for LaurentPolynomial {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
