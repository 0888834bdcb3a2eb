//! The commutative rings in which witnesses are given. None is assumed to be a field.

use crate::core::rejection::{Condition, Result};
use malachite::base::num::logic::traits::BitIterable;
use malachite::{Natural, Rational};

pub trait Ring {
    /// An element is kept in a canonical form, whose default is zero.
    type Element: Clone + Default + PartialEq;

    /// Fails with `NotAUnit` unless the denominator is a unit.
    fn rational(&self, value: &Rational) -> Result<Self::Element>;
    fn minus(&self, left: &Self::Element, right: &Self::Element) -> Result<Self::Element>;
    fn times(&self, left: &Self::Element, right: &Self::Element) -> Result<Self::Element>;
    /// Succeeds only on units, and otherwise fails with the given condition.
    fn inverse_or(&self, value: &Self::Element, otherwise: Condition) -> Result<Self::Element>;

    fn inverse(&self, value: &Self::Element) -> Result<Self::Element> {
        self.inverse_or(value, Condition::NotAUnit)
    }

    fn require_unit(&self, value: &Self::Element, otherwise: Condition) -> Result<()> {
        self.inverse_or(value, otherwise).map(drop)
    }

    fn integer(&self, value: i32) -> Result<Self::Element> {
        self.rational(&Rational::from(value))
    }

    fn is_zero(&self, value: &Self::Element) -> bool {
        *value == Self::Element::default()
    }

    fn negated(&self, value: &Self::Element) -> Result<Self::Element> {
        self.minus(&Self::Element::default(), value)
    }

    fn plus(&self, left: &Self::Element, right: &Self::Element) -> Result<Self::Element> {
        self.minus(left, &self.negated(right)?)
    }

    fn power(&self, base: &Self::Element, exponent: &Natural) -> Result<Self::Element> {
        let mut result = self.integer(1)?;
        for bit in exponent.bits().rev() {
            result = self.times(&result, &result)?;
            if bit {
                result = self.times(&result, base)?;
            }
        }
        Ok(result)
    }
}
