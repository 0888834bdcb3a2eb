//! The field Q, with its arithmetic paid for.

use crate::core::algebra::Ring;
use crate::core::{Condition, Meter, Result, require};
use malachite::Rational;
use malachite::base::num::arithmetic::traits::Reciprocal;
use malachite::base::num::logic::traits::SignificantBits;

pub struct Rationals<'a> {
    pub meter: &'a Meter<'a>,
}

impl Ring for Rationals<'_> {
    type Element = Rational;

    fn rational(&self, value: &Rational) -> Result<Rational> {
        self.meter.spend_on_bits(value.significant_bits())?;
        Ok(value.clone())
    }

    fn minus(&self, left: &Rational, right: &Rational) -> Result<Rational> {
        self.rational(&(left - right))
    }

    fn times(&self, left: &Rational, right: &Rational) -> Result<Rational> {
        self.rational(&(left * right))
    }

    fn inverse_or(&self, value: &Rational, otherwise: Condition) -> Result<Rational> {
        require(*value != 0, otherwise)?;
        Ok(value.reciprocal())
    }
}
