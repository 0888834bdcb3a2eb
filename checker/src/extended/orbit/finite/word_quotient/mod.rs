//! The ring `(Z/m)[z]/(f)` of [`Quotient`], with a quicker product where m is small.
//!
//! A large orbit needs many products in a ring of high degree. If no sum in a product can pass a
//! machine word, the sums are formed in words, and each is reduced modulo m only once.

use crate::core::algebra::{Residues, Ring};
use crate::core::{Condition, Meter, Result};
use crate::extended::algebra::quotient::Quotient;
use malachite::{Natural, Rational};

/// This many products of words take about as long as one operation of the meter.
const PRODUCTS_PER_OPERATION: usize = 256;

pub struct WordQuotient<'a> {
    pub plain: Quotient<'a, Residues<'a>>,
    words: Option<Words>,
    meter: &'a Meter<'a>,
}

struct Words {
    modulus: u64,
    /// f without its leading 1.
    lower: Vec<u64>,
}

fn words(element: &[Natural]) -> Option<Vec<u64>> {
    element.iter().map(|entry| entry.try_into().ok()).collect()
}

impl Words {
    /// Each sum has at most d terms from the product and d from its reduction, and each is below m².
    fn new(modulus: &Natural, lower: &[Natural]) -> Option<Self> {
        let modulus = u64::try_from(modulus).ok()?;
        let terms = 2 * lower.len() as u64;
        modulus.checked_mul(modulus)?.checked_mul(terms)?;
        let lower = words(lower)?;
        Some(Self { modulus, lower })
    }

    fn times(&self, left: &[u64], right: &[u64]) -> Vec<Natural> {
        let mut sums = vec![0; left.len() + right.len()];
        for (shift, factor) in left.iter().enumerate() {
            add_multiple(sums.iter_mut().skip(shift), *factor, right);
        }
        // z^d is minus the lower part of f.
        while let Some(shift) = sums.len().checked_sub(self.lower.len() + 1) {
            let top = sums.pop().unwrap_or(0) % self.modulus;
            let factor = (self.modulus - top) % self.modulus;
            add_multiple(sums.iter_mut().skip(shift), factor, &self.lower);
        }
        sums.iter().map(|sum| (sum % self.modulus).into()).collect()
    }
}

fn add_multiple<'s>(sums: impl Iterator<Item = &'s mut u64>, factor: u64, source: &[u64]) {
    for (sum, entry) in sums.zip(source) {
        *sum += factor * entry;
    }
}

impl<'a> WordQuotient<'a> {
    /// `lower` is f without its leading 1, reduced modulo m.
    pub fn new(base: &'a Residues, lower: Vec<Natural>, meter: &'a Meter) -> Result<Self> {
        Ok(Self {
            words: Words::new(&base.modulus, &lower),
            plain: Quotient::new(base, lower)?,
            meter,
        })
    }
}

impl Ring for WordQuotient<'_> {
    type Element = Vec<Natural>;

    fn rational(&self, value: &Rational) -> Result<Vec<Natural>> {
        self.plain.rational(value)
    }

    fn minus(&self, left: &Vec<Natural>, right: &Vec<Natural>) -> Result<Vec<Natural>> {
        self.plain.minus(left, right)
    }

    fn times(&self, left: &Vec<Natural>, right: &Vec<Natural>) -> Result<Vec<Natural>> {
        let (Some(ring), Some(left), Some(right)) = (&self.words, words(left), words(right)) else {
            return self.plain.times(left, right);
        };
        let products = 2 * (left.len().min(right.len()) + 1) * ring.lower.len();
        self.meter
            .spend(1 + (products / PRODUCTS_PER_OPERATION) as u64)?;
        // Only trailing zeros are left to drop.
        self.plain.reduce(ring.times(&left, &right))
    }

    fn inverse_or(&self, value: &Vec<Natural>, otherwise: Condition) -> Result<Vec<Natural>> {
        self.plain.inverse_or(value, otherwise)
    }
}

#[cfg(test)]
mod tests;
