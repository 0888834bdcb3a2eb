//! Numbers of any size as coefficients, so that the one division and the one elimination serve them too.

use super::modular::field::Field;
use malachite::base::num::arithmetic::traits::{Mod, ModInverse, Reciprocal};
use malachite::{Integer, Natural, Rational};

#[derive(Clone)]
pub struct Rationals;

impl Field for Rationals {
    type Element = Rational;

    fn signed(&self, value: i64) -> Rational {
        value.into()
    }

    fn sub(&self, a: &Rational, b: &Rational) -> Rational {
        a - b
    }

    fn mul(&self, a: &Rational, b: &Rational) -> Rational {
        a * b
    }

    fn inverse(&self, a: &Rational) -> Option<Rational> {
        (*a != 0).then(|| a.reciprocal())
    }
}

/// The integers modulo a positive number of any size.
pub struct IntegersModulo<'a>(pub &'a Integer);

impl Field for IntegersModulo<'_> {
    type Element = Integer;

    fn signed(&self, value: i64) -> Integer {
        Integer::from(value).mod_op(self.0)
    }

    fn sub(&self, a: &Integer, b: &Integer) -> Integer {
        (a - b).mod_op(self.0)
    }

    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        (a * b).mod_op(self.0)
    }

    fn inverse(&self, a: &Integer) -> Option<Integer> {
        let residue = Natural::try_from(a.mod_op(self.0))
            .ok()
            .filter(|residue| *residue != 0)?;
        Some(residue.mod_inverse(self.0.unsigned_abs_ref())?.into())
    }

    fn convolve(&self, a: &[Integer], b: &[Integer]) -> Integer {
        let sum: Integer = a.iter().zip(b.iter().rev()).map(|(x, y)| x * y).sum();
        sum.mod_op(self.0)
    }
}
