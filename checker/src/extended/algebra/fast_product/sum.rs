//! Sums of products of coefficients.

use crate::core::{Meter, Result};
use malachite::base::num::arithmetic::traits::{AddMulAssign, Sign};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural, Rational};

/// Most coefficients are integers, whose products need no gcd and no memory of their own.
#[derive(Default)]
pub struct Sum {
    added: Natural,
    subtracted: Natural,
    fractions: Rational,
}

/// Adding to zero is free.
fn pay_for_adding_to(numerator: &Natural, bits: u64, meter: &Meter) -> Result<()> {
    if *numerator == 0 {
        return Ok(());
    }
    meter.spend_on_bits(bits)
}

impl Sum {
    pub fn add_product(&mut self, left: &Rational, right: &Rational, meter: &Meter) -> Result<()> {
        if *left.denominator_ref() != 1 || *right.denominator_ref() != 1 {
            pay_for_adding_to(
                self.fractions.numerator_ref(),
                self.fractions.significant_bits(),
                meter,
            )?;
            self.fractions += left * right;
            return Ok(());
        }
        let part = match left.sign() == right.sign() {
            true => &mut self.added,
            false => &mut self.subtracted,
        };
        pay_for_adding_to(part, part.significant_bits(), meter)?;
        part.add_mul_assign(left.numerator_ref(), right.numerator_ref());
        Ok(())
    }

    /// Its value, unless that is zero.
    pub fn non_zero(self) -> Option<Rational> {
        if self.added == self.subtracted && self.fractions == 0 {
            return None;
        }
        let whole = Integer::from(self.added) - Integer::from(self.subtracted);
        Some(self.fractions + Rational::from(whole)).filter(|value| *value != 0)
    }
}
