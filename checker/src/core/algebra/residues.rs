//! The ring Z/m, for an m of at least 2 that need not be prime.

use crate::core::algebra::ring::Ring;
use crate::core::limits::Meter;
use crate::core::rejection::{Condition, Result, require};
use malachite::base::num::arithmetic::traits::{ModInverse, ModMul, ModSub};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Natural, Rational};

pub struct Residues<'a> {
    pub modulus: Natural,
    meter: &'a Meter<'a>,
}

impl<'a> Residues<'a> {
    pub fn new(modulus: Natural, meter: &'a Meter<'a>) -> Result<Self> {
        require(modulus >= 2, Condition::ZeroRing)?;
        Ok(Self { modulus, meter })
    }
}

impl Ring for Residues<'_> {
    type Element = Natural;

    fn rational(&self, value: &Rational) -> Result<Natural> {
        self.meter.spend_on_bits(value.significant_bits())?;
        let mut size = value.numerator_ref() % &self.modulus;
        if *value.denominator_ref() != 1 {
            let denominator = value.denominator_ref() % &self.modulus;
            size = self.times(&size, &self.inverse(&denominator)?)?;
        }
        if *value < 0 {
            return self.negated(&size);
        }
        Ok(size)
    }

    fn minus(&self, left: &Natural, right: &Natural) -> Result<Natural> {
        self.meter.spend(1)?;
        Ok(left.mod_sub(right, &self.modulus))
    }

    fn times(&self, left: &Natural, right: &Natural) -> Result<Natural> {
        self.meter.spend_on_bits(self.modulus.significant_bits())?;
        Ok(left.mod_mul(right, &self.modulus))
    }

    fn inverse_or(&self, value: &Natural, otherwise: Condition) -> Result<Natural> {
        self.meter.spend_on_bits(self.modulus.significant_bits())?;
        // malachite panics on zero.
        require(*value != 0, otherwise)?;
        let inverse = value.mod_inverse(&self.modulus);
        inverse.ok_or_else(|| otherwise.fails())
    }
}
