//! Operations on polynomials and fractions that the core does not need.

use crate::core::algebra::{Fraction, Monomial, Polynomial, Variable};
use crate::core::{Meter, Result};
use malachite::Rational;

impl Polynomial {
    pub fn constant(value: impl Into<Rational>) -> Self {
        let term = (Monomial::default(), value.into());
        Self(
            [term]
                .into_iter()
                .filter(|(_, value)| *value != 0)
                .collect(),
        )
    }

    /// Puts its inverse for each of these variables.
    pub fn inverted(&self, variables: &[Variable], meter: &Meter) -> Result<Self> {
        let mut result = Self::default();
        for (monomial, value) in self.terms() {
            let mut image = monomial.clone();
            for &variable in variables {
                let twice_back = Monomial::power(variable, -2 * monomial.exponent(variable));
                image = image.times(&twice_back)?;
            }
            result.add_term(image, value.clone(), meter)?;
        }
        Ok(result)
    }

    /// The polynomial without the terms in which a variable's exponent is above `highest`.
    pub fn truncated(mut self, variable: Variable, highest: i32) -> Self {
        let terms = &mut self.0;
        terms.retain(|monomial, _| monomial.exponent(variable) <= highest);
        self
    }
}

impl Fraction {
    pub fn plus(&self, other: &Self, meter: &Meter) -> Result<Self> {
        let left = self.num.times(&other.den, meter)?;
        Ok(Self {
            num: left.plus(other.num.times(&self.den, meter)?, meter)?,
            den: self.den.times(&other.den, meter)?,
        })
    }

    pub fn times(&self, other: &Self, meter: &Meter) -> Result<Self> {
        Ok(Self {
            num: self.num.times(&other.num, meter)?,
            den: self.den.times(&other.den, meter)?,
        })
    }
}

impl Meter<'_> {
    /// Refuses to hold so many polynomials, with so many terms in all.
    pub fn allow_polynomials(&self, count: usize, terms: usize) -> Result<()> {
        // Even the shortest polynomial has a block of memory for this many terms.
        const LEAST_TERMS: usize = 11;
        self.allow_terms(count.saturating_mul(LEAST_TERMS).saturating_add(terms) as u64)
    }
}
