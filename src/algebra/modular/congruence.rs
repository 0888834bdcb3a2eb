//! A fraction in one variable, from its remainders.
//!
//! If num/den ≡ r modulo m, and deg num + deg den < deg m, then (num, den) is a row of Euclid's
//! algorithm on (m, r).

use super::euclid;
use super::field::Field;
use super::interpolate::Nodes;
use super::prime_field::{PrimeField, Residue};
use super::univariate::{self, Univariate};
use super::univariate_fraction::UnivariateFraction;
use std::ops::ControlFlow;

/// A false fit needs one accident for each spare value. Below this size of prime, one is too few.
const SAFE_PRIME_BITS: u32 = 40;

/// An unknown fraction, known modulo a growing product of coprime polynomials.
pub struct Congruence {
    field: PrimeField,
    pub remainder: Univariate,
    pub modulus: Univariate,
}

impl Congruence {
    pub fn new(field: &PrimeField) -> Self {
        Self {
            field: *field,
            remainder: Vec::new(),
            modulus: vec![field.one()],
        }
    }

    pub fn of_values(nodes: &Nodes, values: &[Residue]) -> Self {
        Self {
            field: nodes.field,
            remainder: nodes.interpolate(values),
            modulus: nodes.vanishing.clone(),
        }
    }

    pub fn precision(&self) -> usize {
        univariate::degree(&self.modulus)
    }

    /// Chinese remaindering. Fails if the new modulus has a root in common with the old.
    pub fn extend(&mut self, remainder: &[Residue], modulus: &[Residue]) -> Option<()> {
        let field = &self.field;
        let reduce = |a: Univariate| univariate::rem(field, a, modulus);
        let inverse = euclid::inverse_mod(field, &reduce(self.modulus.clone())?, modulus)?;
        let gap = reduce(univariate::sub(field, remainder, &self.remainder))?;
        let step = reduce(univariate::mul(field, &gap, &inverse))?;
        let correction = univariate::mul(field, &step, &self.modulus);
        self.remainder = univariate::add(field, &self.remainder, &correction);
        self.modulus = univariate::mul(field, &self.modulus, modulus);
        Some(())
    }

    /// The fraction that fits with a numerator no longer than that of `shape`.
    pub fn fraction_like(&self, shape: &UnivariateFraction) -> Option<UnivariateFraction> {
        let mut first = None;
        euclid::visit_rows(&self.field, &self.modulus, &self.remainder, |row| {
            if row.remainder.len() > shape.num.len() {
                return ControlFlow::Continue(());
            }
            first = UnivariateFraction::of_coprime(&self.field, &row.remainder, &row.cofactor);
            ControlFlow::Break(())
        })?;
        first
    }

    /// The smallest fraction that fits, if it fits with values to spare.
    pub fn fraction(&self) -> Option<UnivariateFraction> {
        let extra_spare = usize::from(self.field.modulus() >> SAFE_PRIME_BITS == 0);
        let mut best: Option<UnivariateFraction> = None;
        euclid::visit_rows(&self.field, &self.modulus, &self.remainder, |row| {
            let size = row.remainder.len().max(1) + row.cofactor.len();
            let fits = size + extra_spare <= self.precision();
            if fits && best.as_ref().is_none_or(|best| size < best.size()) {
                best = UnivariateFraction::of_coprime(&self.field, &row.remainder, &row.cofactor);
            }
            ControlFlow::Continue(())
        })?;
        best
    }
}
