//! The monomials that a vector of polynomials is known to have.

use super::sampler::Vectors;
use crate::algebra::{
    Monomial, NumberField, Polynomial, PrimeField, Residue, Univariate, Variable, ZERO, univariate,
};
use itertools::Itertools;
use malachite::Integer;

/// The monomials of each entry of one vector.
pub struct Support(pub Vec<Vec<Monomial>>);

impl Support {
    /// The polynomials with these coefficients, in the order of the support's monomials. Over a number field, a
    /// monomial has one for each power of z.
    pub fn polynomials(
        &self,
        coefficients: &[Integer],
        number_field: Option<&NumberField>,
    ) -> Vec<Polynomial> {
        let powers: Vec<Monomial> = match number_field {
            Some(field) => (0..field.degree() as i32)
                .map(|exponent| Monomial::power(field.z, exponent))
                .collect(),
            None => vec![Monomial::default()],
        };
        let mut values = coefficients.iter().cloned();
        let polynomial = |entry: &Vec<Monomial>| {
            let pairs = entry.iter().cartesian_product(&powers);
            let monomials = pairs.map(|(monomial, power)| monomial.times(power));
            monomials.zip(&mut values).collect()
        };
        self.0.iter().map(polynomial).collect()
    }
}

/// The vectors modulo the first prime, as polynomials in the variables that are free so far.
#[derive(Default)]
pub struct Image {
    pub supports: Vec<Support>,
    /// For each vector, in the order of its monomials, and scaled so that the very last is 1.
    pub coefficients: Vectors,
}

impl Image {
    /// For supports that may hold monomials whose coefficient is zero.
    pub fn without_zeros(mut supports: Vec<Support>, mut coefficients: Vectors) -> Self {
        for (support, values) in supports.iter_mut().zip(&mut coefficients) {
            let mut occurs = values.iter().map(|value| *value != ZERO);
            for entry in &mut support.0 {
                entry.retain(|_| occurs.next() == Some(true));
            }
            values.retain(|value| *value != ZERO);
        }
        Self {
            supports,
            coefficients,
        }
    }

    /// The image before any variable is free.
    pub fn of_constants(mut vectors: Vectors) -> Self {
        let monomials = |value: &Residue| match *value {
            ZERO => Vec::new(),
            _ => vec![Monomial::default()],
        };
        let mut supports = Vec::new();
        for vector in &mut vectors {
            supports.push(Support(vector.iter().map(monomials).collect()));
            vector.retain(|value| *value != ZERO);
        }
        Self {
            supports,
            coefficients: vectors,
        }
    }

    /// Adds a vector with this support, whose coefficients are polynomials in a further variable.
    /// Fails if its last entry is zero.
    pub fn push(
        &mut self,
        field: &PrimeField,
        support: &Support,
        variable: Variable,
        polynomials: &[Univariate],
    ) -> Option<()> {
        let mut polynomials = polynomials.iter();
        let mut coefficients = Vec::new();
        let mut entries = Vec::new();
        for monomials in &support.0 {
            let mut entry = Vec::new();
            for (monomial, polynomial) in monomials.iter().zip(&mut polynomials) {
                let terms = polynomial.iter().zip(0..);
                for (value, exponent) in terms.filter(|(value, _)| **value != ZERO) {
                    entry.push(monomial.with(variable, exponent));
                    coefficients.push(*value);
                }
            }
            entries.push(entry);
        }
        if entries.last()?.is_empty() {
            return None;
        }
        self.coefficients
            .push(univariate::monic(field, &coefficients)?);
        self.supports.push(Support(entries));
        Some(())
    }
}
