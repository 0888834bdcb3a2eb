//! The remainder modulo a polynomial in one variable, whose coefficients may involve the others.

use crate::core::algebra::fraction::Simplify;
use crate::core::algebra::{Polynomial, Variable};
use crate::core::{Meter, Result};

/// The polynomial leading·v^degree + lower, for a variable v.
#[derive(Clone)]
pub struct Modulus {
    variable: Variable,
    degree: i32,
    leading: Polynomial,
    lower: Polynomial,
}

impl Modulus {
    pub fn new(polynomial: &Polynomial, variable: Variable, meter: &Meter) -> Result<Self> {
        let degree = polynomial.highest(variable);
        Ok(Self {
            variable,
            degree,
            leading: polynomial.coefficient(variable, degree, meter)?,
            lower: polynomial.clone().truncated(variable, degree - 1),
        })
    }

    /// The remainder of the dividend times a power of the leading coefficient.
    pub fn remainder(
        &self,
        dividend: Polynomial,
        simplify: &Simplify,
        meter: &Meter,
    ) -> Result<Polynomial> {
        let is_monic = self.leading == Polynomial::one();
        let mut rest = dividend;
        while !rest.is_zero()
            && let highest = rest.highest(self.variable)
            && highest >= self.degree
        {
            let top = simplify(rest.coefficient(self.variable, highest, meter)?)?;
            let shift = Polynomial::power(self.variable, highest - self.degree);
            let multiple = top.times(&self.lower.times(&shift, meter)?, meter)?;
            rest = rest.truncated(self.variable, highest - 1);
            // Only a rest that is multiplied grows enough to be worth simplifying at each step.
            rest = match is_monic {
                true => rest.minus(&multiple, meter)?,
                false => simplify(rest.times(&self.leading, meter)?.minus(&multiple, meter)?)?,
            };
        }
        simplify(rest)
    }
}
