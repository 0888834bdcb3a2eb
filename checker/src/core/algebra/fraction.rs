//! Quotients of polynomials: a/b = c/d exactly when a·d = c·b.
//!
//! They are never reduced, so the checker needs no gcd.

use crate::core::algebra::monomial::Variable;
use crate::core::algebra::polynomial::{Division, Polynomial};
use crate::core::limits::Meter;
use crate::core::rejection::Result;

/// What is applied to partial results, to keep them short. It must respect sums and products.
pub type Simplify<'a> = dyn Fn(Polynomial) -> Result<Polynomial> + 'a;

/// The denominator is never zero: reading refuses it, and products keep it so.
pub struct Fraction {
    pub num: Polynomial,
    pub den: Polynomial,
}

impl Fraction {
    pub fn whole(num: Polynomial) -> Self {
        let den = Polynomial::one();
        Self { num, den }
    }

    pub fn involves(&self, variable: Variable) -> bool {
        self.num.involves(variable) || self.den.involves(variable)
    }

    pub fn minus(&self, other: &Self, meter: &Meter) -> Result<Self> {
        let left = self.num.times(&other.den, meter)?;
        let right = other.num.times(&self.den, meter)?;
        Ok(Self {
            num: left.minus(&right, meter)?,
            den: self.den.times(&other.den, meter)?,
        })
    }

    /// Two polynomials that are equal exactly when the fractions are.
    pub fn cross_products(&self, other: &Self, meter: &Meter) -> Result<[Polynomial; 2]> {
        // If one denominator divides the other, the large products are not needed.
        if let Division::Exact(quotient) = self.den.divide(&other.den, meter)? {
            return Ok([self.num.clone(), other.num.times(&quotient, meter)?]);
        }
        let left = self.num.times(&other.den, meter)?;
        Ok([left, other.num.times(&self.den, meter)?])
    }

    /// The derivative times the square of the denominator.
    pub fn derivative_numerator(&self, variable: Variable, meter: &Meter) -> Result<Polynomial> {
        let Self { num, den } = self;
        let left = num.derivative(variable, meter)?.times(den, meter)?;
        let right = den.derivative(variable, meter)?.times(num, meter)?;
        left.minus(&right, meter)
    }

    /// Horner's rule at this fraction a/b. For coefficients c_n, ..., c_0, the result is the sum of
    /// c_k·a^k·b^(n−k), over b^n.
    pub fn horner(
        &self,
        mut falling: impl Iterator<Item = Result<Polynomial>>,
        simplify: &Simplify,
        meter: &Meter,
    ) -> Result<Self> {
        let mut sum = Self::whole(falling.next().transpose()?.unwrap_or_default());
        for coefficient in falling {
            sum.den = simplify(sum.den.times(&self.den, meter)?)?;
            let scaled = coefficient?.times(&sum.den, meter)?;
            sum.num = simplify(sum.num.times(&self.num, meter)?.plus(scaled, meter)?)?;
        }
        Ok(sum)
    }
}
