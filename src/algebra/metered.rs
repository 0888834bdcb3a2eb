//! Products of exact polynomials, whose cost can explode. Each pays for its work.

use super::monomial::{INLINE_VARIABLES, Variable};
use super::polynomial::Polynomial;
use crate::context::Context;
use crate::error::Result;
use crate::limits::Limit;
use crate::work::{Task, Work};
use malachite::base::num::arithmetic::traits::Pow;

/// Symmetric weights leave most of a product's box of exponents empty, so a product is refused in
/// advance only if it would pass the limit on terms even when this sparse.
const SPARSEST_PRODUCT: u64 = 8;

/// The decimal digits of a number with this many bits, roughly.
pub fn digits(bits: u64) -> u64 {
    bits.saturating_mul(3) / 10
}

/// The work of combining one term of each.
pub(super) fn pair_work(task: Task, a: &Polynomial, b: &Polynomial) -> Work {
    let words = |factor: &Polynomial| 1 + factor.bits() as usize / 64;
    let work = task.times([1]) + Task::WordProduct.times([words(a), words(b)]);
    let width = a.width().max(b.width());
    if width <= INLINE_VARIABLES {
        return work;
    }
    work + Task::WideExponent.times([width])
}

/// How many monomials fit the ranges of a product's exponents.
fn product_volume(a: &Polynomial, b: &Polynomial) -> u64 {
    let span = |factor: &Polynomial| factor.highest().over(&factor.lowest());
    let sides = span(a).times(&span(b));
    let lengths = sides.powers().map(|(_, side)| side as u64 + 1);
    lengths.fold(1, u64::saturating_mul)
}

impl Polynomial {
    pub fn times(&self, other: &Self, context: &Context) -> Result<Self> {
        // Any two numbers within the limit may be multiplied.
        context.allow(Limit::Digits, digits(self.bits() + other.bits()) / 2)?;
        let pairs = self.terms().len().saturating_mul(other.terms().len());
        context.spend(pair_work(Task::TermProduct, self, other).times(pairs))?;
        if pairs as u64 > context.limits.terms {
            let most_terms = product_volume(self, other).min(pairs as u64);
            context.allow(Limit::Terms, most_terms / SPARSEST_PRODUCT)?;
        }
        let product = self * other;
        context.allow(Limit::Terms, product.terms().len())?;
        Ok(product)
    }

    pub fn pow(&self, exponent: u32, context: &Context) -> Result<Self> {
        if let [(monomial, value)] = self.terms() {
            let bits = (self.bits() - 1).saturating_mul(exponent.into());
            context.allow(Limit::Digits, digits(bits))?;
            let monomial = monomial.zip(monomial, |own, _| own * exponent as i32);
            return Ok(Self::term(monomial, value.pow(exponent.into())));
        }
        let mut power = Self::constant(1);
        for _ in 0..exponent {
            power = power.times(self, context)?;
        }
        Ok(power)
    }

    /// Puts a value for a variable that has no negative exponent, by Horner's rule.
    pub fn substitute(&self, variable: Variable, value: &Self, context: &Context) -> Result<Self> {
        let mut coefficients = self.coefficients(variable);
        let mut sum = Self::default();
        for exponent in (0..=self.highest().exponent(variable)).rev() {
            let coefficient = coefficients.remove(&exponent).unwrap_or_default();
            sum = sum.times(value, context)? + coefficient;
        }
        Ok(sum)
    }
}
