//! Operations on polynomials and fractions that the core does not need.

use crate::core::algebra::{Fraction, Polynomial, Variable};
use crate::core::{Meter, Result};

impl Polynomial {
    /// The polynomial without the terms in which a variable's exponent is above `highest`.
    pub fn truncated(mut self, variable: Variable, highest: i32) -> Self {
        let terms = &mut self.0;
        terms.retain(|monomial, _| monomial.exponent(variable) <= highest);
        self
    }
}

impl Fraction {
    pub fn times(&self, other: &Self, meter: &Meter) -> Result<Self> {
        Ok(Self {
            num: self.num.times(&other.num, meter)?,
            den: self.den.times(&other.den, meter)?,
        })
    }
}
