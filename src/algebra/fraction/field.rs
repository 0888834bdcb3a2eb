//! Exact fractions as coefficients, so that the division and Euclid's algorithm of `modular` serve them too.

use super::Fraction;
use crate::algebra::Field;
use crate::job::{Context, Error, Result};
use std::cell::OnceCell;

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
