//! Numbers, polynomials and fractions, drawn from the fuzzer's bytes.

use crate::algebra::{Fraction, Monomial, Polynomial, Variable};
use crate::job::Limits;
use arbitrary::Unstructured;
use malachite::Integer;
use std::ops::RangeInclusive;

/// Tight enough that no input takes long.
pub fn tight_limits() -> Limits {
    Limits {
        orbit: 60,
        degree: 12,
        digits: 300,
        exponent: 40,
        terms: 5_000,
        work: 400,
        ..Limits::default()
    }
}

/// Once the bytes run out, each choice is the first on offer.
pub struct Choices<'a>(Unstructured<'a>);

impl<'a> Choices<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(Unstructured::new(bytes))
    }

    pub fn number(&mut self, range: RangeInclusive<i32>) -> i32 {
        self.0.int_in_range(range.clone()).unwrap_or(*range.start())
    }

    /// True once in so many times.
    pub fn one_in(&mut self, count: i32) -> bool {
        self.number(1..=count) == count
    }

    pub fn index(&mut self, length: usize) -> usize {
        self.0.choose_index(length).unwrap_or(0)
    }

    pub fn pick<'b, T>(&mut self, options: &'b [T]) -> &'b T {
        &options[self.index(options.len())]
    }

    /// A coefficient that is not zero. Now and then it is longer than a word.
    pub fn coefficient(&mut self) -> Integer {
        let small = Integer::from(*self.pick(&[1, 2, -1, 3, -5]));
        if self.one_in(16) {
            return (small << 70u32) + Integer::from(1);
        }
        small
    }

    /// A polynomial that is not zero.
    pub fn polynomial(
        &mut self,
        variables: &[Variable],
        exponents: RangeInclusive<i32>,
        most_terms: i32,
    ) -> Polynomial {
        let mut sum = Polynomial::default();
        for _ in 0..self.number(1..=most_terms) {
            let mut monomial = Monomial::default();
            for variable in variables {
                monomial = monomial.with(*variable, self.number(exponents.clone()));
            }
            sum = sum + Polynomial::term(monomial, self.coefficient());
        }
        if sum.is_zero() {
            return Polynomial::constant(1);
        }
        sum
    }

    pub fn fraction(&mut self, above: &[Variable], below: &[Variable]) -> Fraction {
        let num = self.polynomial(above, -1..=2, 3);
        let den = self.polynomial(below, 0..=1, 2);
        Fraction::new(num, den)
    }
}
