//! Laurent polynomials over Q, as maps from monomials to non-zero coefficients.

use crate::core::algebra::monomial::{Monomial, Terms, Variable};
use crate::core::limits::{Meter, term_weight};
use crate::core::rejection::Result;
use crate::extended::fast_product;
use malachite::Rational;
use malachite::base::num::logic::traits::SignificantBits;
use std::collections::{BTreeMap, btree_map::Entry};

#[derive(Clone, Default, PartialEq, Eq)]
pub struct Polynomial(pub Terms);

pub enum Division {
    Exact(Polynomial),
    /// There is a remainder, or the quotient has more terms than the dividend.
    GaveUp,
}

impl Polynomial {
    pub fn one() -> Self {
        Self::term(Monomial::default(), Rational::from(1))
    }

    pub fn power(variable: Variable, exponent: i32) -> Self {
        Self::term(Monomial::power(variable, exponent), Rational::from(1))
    }

    fn term(monomial: Monomial, non_zero: Rational) -> Self {
        Self(BTreeMap::from([(monomial, non_zero)]))
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    fn length(&self) -> u64 {
        self.0.len() as u64
    }

    /// The terms, from the greatest monomial down.
    pub fn terms(&self) -> impl Iterator<Item = (&Monomial, &Rational)> {
        self.0.iter().rev()
    }

    pub fn leading(&self) -> Option<(&Monomial, &Rational)> {
        self.0.last_key_value()
    }

    fn exponents(&self, variable: Variable) -> impl Iterator<Item = i32> {
        let monomials = self.0.keys();
        monomials.map(move |monomial| monomial.exponent(variable))
    }

    pub fn involves(&self, variable: Variable) -> bool {
        self.exponents(variable).any(|exponent| exponent != 0)
    }

    /// The least exponent of a variable, or 0 in the zero polynomial.
    pub fn lowest(&self, variable: Variable) -> i32 {
        self.exponents(variable).min().unwrap_or(0)
    }

    /// The greatest exponent of a variable, or 0 in the zero polynomial.
    pub fn highest(&self, variable: Variable) -> i32 {
        self.exponents(variable).max().unwrap_or(0)
    }

    pub fn add_term(&mut self, monomial: Monomial, value: Rational, meter: &Meter) -> Result<()> {
        let weight = self.accumulate(monomial, value, meter)?;
        meter.allow_terms(self.length().saturating_mul(weight))
    }

    /// Adds a term, and returns how many terms it counts as.
    fn accumulate(&mut self, monomial: Monomial, value: Rational, meter: &Meter) -> Result<u64> {
        let bits = value.significant_bits() + monomial.bits();
        meter.spend_on_bits(bits)?;
        match self.0.entry(monomial) {
            Entry::Vacant(entry) if value != 0 => drop(entry.insert(value)),
            Entry::Vacant(_) => {}
            Entry::Occupied(mut entry) => {
                meter.spend_on_bits(entry.get().significant_bits())?;
                *entry.get_mut() += value;
                if *entry.get() == 0 {
                    entry.remove();
                }
            }
        }
        Ok(term_weight(bits))
    }

    pub fn minus(mut self, other: &Self, meter: &Meter) -> Result<Self> {
        for (monomial, coefficient) in other.terms() {
            self.add_term(monomial.clone(), -coefficient, meter)?;
        }
        Ok(self)
    }

    pub fn plus(mut self, other: Self, meter: &Meter) -> Result<Self> {
        for (monomial, coefficient) in other.0 {
            self.add_term(monomial, coefficient, meter)?;
        }
        Ok(self)
    }

    pub fn times(&self, other: &Self, meter: &Meter) -> Result<Self> {
        // No pair of terms would pay for a loop over the other factor.
        if self.is_zero() || other.is_zero() {
            return Ok(Self::default());
        }
        meter.afford(self.length().saturating_mul(other.length()))?;
        match fast_product(&self.0, &other.0, meter)? {
            Some(terms) => Ok(Self(terms)),
            None => self.plain_product(other, meter),
        }
    }

    pub fn plain_product(&self, other: &Self, meter: &Meter) -> Result<Self> {
        let mut product = Self::default();
        // A long term counts as several, and this is what such terms add to the length.
        let mut excess = 0;
        for (monomial, value) in self.terms() {
            for (other_monomial, other_value) in other.terms() {
                let length = product.length();
                let monomial = monomial.times(other_monomial)?;
                let weight = product.accumulate(monomial, value * other_value, meter)?;
                if product.length() > length {
                    excess += weight - 1;
                }
                meter.allow_terms(product.length() + excess)?;
            }
        }
        Ok(product)
    }

    /// Long division. Among Laurent polynomials it need not end, so its steps are counted.
    pub fn divide(&self, divisor: &Self, meter: &Meter) -> Result<Division> {
        let Some((leading, leading_value)) = divisor.leading() else {
            return Ok(Division::GaveUp);
        };
        let mut rest = self.clone();
        let mut quotient = Self::default();
        for _ in 0..self.length() {
            let Some((top, top_value)) = rest.leading() else {
                break;
            };
            let term = Self::term(top.times(&leading.inverse())?, top_value / leading_value);
            rest = rest.minus(&term.times(divisor, meter)?, meter)?;
            quotient = quotient.plus(term, meter)?;
        }
        if !rest.is_zero() {
            return Ok(Division::GaveUp);
        }
        Ok(Division::Exact(quotient))
    }

    pub fn derivative(&self, variable: Variable, meter: &Meter) -> Result<Self> {
        let lower = Monomial::power(variable, -1);
        let mut result = Self::default();
        for (monomial, coefficient) in self.terms() {
            let factor = Rational::from(monomial.exponent(variable));
            result.add_term(monomial.times(&lower)?, coefficient * factor, meter)?;
        }
        Ok(result)
    }

    /// The coefficient of variable^exponent.
    pub fn coefficient(&self, variable: Variable, exponent: i32, meter: &Meter) -> Result<Self> {
        meter.spend(self.length())?;
        let lower = Monomial::power(variable, -exponent);
        let mut result = Self::default();
        for (monomial, value) in self.terms() {
            if monomial.exponent(variable) == exponent {
                result.add_term(monomial.times(&lower)?, value.clone(), meter)?;
            }
        }
        Ok(result)
    }
}
