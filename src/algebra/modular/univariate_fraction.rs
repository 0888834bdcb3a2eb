//! Fractions in one variable over a prime field.

use super::euclid;
use super::field::Field;
use super::prime_field::{PrimeField, Residue};
use super::univariate::{self, Univariate};

/// A fraction in one variable modulo a prime, in lowest terms and with a monic denominator.
#[derive(Clone, Debug, PartialEq)]
pub struct UnivariateFraction {
    pub num: Univariate,
    pub den: Univariate,
}

impl UnivariateFraction {
    /// From a numerator and a denominator that are known to be coprime.
    pub fn of_coprime(field: &PrimeField, num: &[Residue], den: &[Residue]) -> Option<Self> {
        let scale = field.inverse(den.last()?)?;
        Some(Self {
            num: univariate::scale(field, num, &scale),
            den: univariate::scale(field, den, &scale),
        })
    }

    pub fn new(field: &PrimeField, num: &[Residue], den: &[Residue]) -> Option<Self> {
        let common = euclid::gcd(field, num, den)?;
        let num = univariate::quotient(field, num, &common)?;
        let den = univariate::quotient(field, den, &common)?;
        Self::of_coprime(field, &num, &den)
    }

    pub fn evaluate(&self, field: &PrimeField, point: Residue) -> Option<Residue> {
        let num = univariate::evaluate(field, &self.num, &point);
        let den = univariate::evaluate(field, &self.den, &point);
        field.div(&num, &den)
    }

    /// The numerator of the fraction less a constant.
    pub fn numerator_less(&self, field: &PrimeField, value: Residue) -> Univariate {
        univariate::sub_scaled(field, &self.num, &value, &self.den)
    }

    /// The monic polynomial whose roots are sent to this value.
    pub fn fibre(&self, field: &PrimeField, value: Residue) -> Option<Univariate> {
        univariate::monic(field, &self.numerator_less(field, value))
    }

    pub fn degree(&self) -> usize {
        univariate::degree(&self.num).max(univariate::degree(&self.den))
    }

    /// How many coefficients it has.
    pub fn size(&self) -> usize {
        self.num.len().max(1) + self.den.len()
    }
}
