//! Coefficients that are not residues modulo a word, so that the one division, the one Euclid and
//! the one elimination of `modular` serve them too.

use super::fraction::Fraction;
use super::modular::field::Field;
use crate::job::{Context, Error, Result};
use malachite::base::num::arithmetic::traits::{Mod, ModInverse, Reciprocal};
use malachite::{Integer, Natural, Rational};
use std::cell::OnceCell;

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

/// Fractions in lowest terms, whose arithmetic is paid for.
///
/// Once a limit is passed, every result is zero. So whoever computes here must ask for `finish`.
pub struct Fractions<'a> {
    context: &'a Context,
    stop: OnceCell<Error>,
}

impl<'a> Fractions<'a> {
    pub fn new(context: &'a Context) -> Self {
        let stop = OnceCell::new();
        Self { context, stop }
    }

    /// Fails if any result so far was not computed.
    pub fn finish(self) -> Result<()> {
        self.stop.into_inner().map_or(Ok(()), Err)
    }

    fn in_lowest_terms(&self, compute: impl FnOnce() -> Result<Fraction>) -> Fraction {
        if self.stop.get().is_none() {
            match compute().and_then(|value| value.reduced(self.context)) {
                Ok(value) => return value,
                Err(error) => drop(self.stop.set(error)),
            }
        }
        Fraction::default()
    }
}

impl Field for Fractions<'_> {
    type Element = Fraction;

    fn signed(&self, value: i64) -> Fraction {
        Fraction::constant(value)
    }

    fn sub(&self, a: &Fraction, b: &Fraction) -> Fraction {
        self.in_lowest_terms(|| a.minus(b, self.context))
    }

    fn mul(&self, a: &Fraction, b: &Fraction) -> Fraction {
        self.in_lowest_terms(|| a.times(b, self.context))
    }

    fn inverse(&self, a: &Fraction) -> Option<Fraction> {
        a.inverse()
    }
}
