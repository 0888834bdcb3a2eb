//! Products of exact polynomials, whose cost can explode. Each pays for its work.

use super::Polynomial;
use super::monomial::{INLINE_VARIABLES, Variable};
use crate::job::{Context, Limit, Memory, Result, Task, Work};
use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::num::logic::traits::SignificantBits;

/// Symmetric weights leave most of a product's box of exponents empty, so a product is refused in
/// advance only if it would pass the limit on terms even when this sparse.
const SPARSEST_PRODUCT: u64 = 8;
/// So many terms fit in memory even with the longest numbers, and are not worth an estimate.
const FEW_PAIRS: usize = 10_000;

/// A polynomial is merged from two others of nearly its size, and its factors or its dividend are kept.
pub(super) const COPIES_IN_ARITHMETIC: usize = 3;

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

/// How many exponents a monomial in so many variables keeps on the heap.
pub(super) fn wide_exponents(width: usize) -> usize {
    width.saturating_sub(INLINE_VARIABLES)
}

impl Polynomial {
    pub fn memory(&self) -> Memory {
        self.measured_by(Memory::of_term)
    }

    /// The memory that the polynomial takes as a part of an answer.
    pub fn printed_memory(&self) -> Memory {
        self.measured_by(Memory::of_printed_term)
    }

    fn measured_by(&self, of_term: fn(u64, usize) -> Memory) -> Memory {
        let terms = self.terms().iter();
        terms
            .map(|(monomial, value)| {
                of_term(value.significant_bits(), wide_exponents(monomial.width()))
            })
            .sum()
    }

    pub fn times(&self, other: &Self, context: &Context) -> Result<Self> {
        // Any two numbers within the limit may be multiplied.
        let bits = self.bits() + other.bits();
        context.allow(Limit::Digits, digits(bits) / 2)?;
        let pairs = self.terms().len().saturating_mul(other.terms().len());
        context.spend(pair_work(Task::TermProduct, self, other).times(pairs))?;
        if pairs <= FEW_PAIRS {
            let product = self * other;
            context.allow(Limit::Terms, product.terms().len())?;
            return Ok(product);
        }
        let allow = |terms: usize, memory: Memory| {
            context.allow(Limit::Terms, terms)?;
            context.allow_memory(memory.times(COPIES_IN_ARITHMETIC))
        };
        let least_terms =
            (product_volume(self, other).min(pairs as u64) / SPARSEST_PRODUCT) as usize;
        let term = Memory::of_term(bits, wide_exponents(self.width().max(other.width())));
        allow(least_terms, term.times(least_terms))?;
        let product = self * other;
        allow(product.terms().len(), product.memory())?;
        Ok(product)
    }

    pub fn pow(&self, exponent: u32, context: &Context) -> Result<Self> {
        if let [(monomial, value)] = self.terms() {
            let bits = (self.bits() - 1).saturating_mul(exponent.into());
            context.allow(Limit::Digits, digits(bits))?;
            let monomial = monomial.zip(monomial, |degree, _| degree * exponent as i32);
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
