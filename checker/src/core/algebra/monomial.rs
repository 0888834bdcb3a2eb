//! Products of powers of the variables, in lexicographic order. Exponents may be negative.

use crate::core::rejection::{Condition, Result};
use malachite::Rational;
use std::cmp::Ordering;
use std::collections::BTreeMap;

/// Variables are numbered: X, Y, t, then the declared names.
pub type Variable = usize;
pub const X: Variable = 0;
pub const Y: Variable = 1;
pub const T: Variable = 2;

/// The terms of a polynomial. No coefficient is zero.
pub type Terms = BTreeMap<Monomial, Rational>;

/// X, Y, t and one name need no memory of their own.
const FIRST: usize = 4;

/// Exponents by variable.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Monomial {
    first: [i32; FIRST],
    /// The exponents of the later variables, without trailing zeros.
    later: Vec<i32>,
}

impl Monomial {
    /// The monomial with these exponents for the variables below `width`.
    fn new(width: usize, exponent: impl Fn(Variable) -> i32) -> Self {
        let first = std::array::from_fn(&exponent);
        let mut later = Vec::new();
        for variable in FIRST..width {
            later.push(exponent(variable));
        }
        while later.last() == Some(&0) {
            later.pop();
        }
        Self { first, later }
    }

    pub fn power(variable: Variable, exponent: i32) -> Self {
        Self::new(
            variable + 1,
            |other| if other == variable { exponent } else { 0 },
        )
    }

    /// Every variable that occurs is below this.
    fn width(&self) -> usize {
        FIRST + self.later.len()
    }

    #[inline]
    pub fn exponent(&self, variable: Variable) -> i32 {
        let later = || self.later.get(variable - FIRST);
        self.first
            .get(variable)
            .or_else(later)
            .copied()
            .unwrap_or(0)
    }

    /// The variables that occur, with their exponents.
    pub fn powers(&self) -> impl Iterator<Item = (Variable, i32)> {
        let all = self.first.iter().chain(&self.later).copied().enumerate();
        all.filter(|(_, exponent)| *exponent != 0)
    }

    /// The room that it takes.
    pub fn bits(&self) -> u64 {
        let last = (0..self.width()).rfind(|variable| self.exponent(*variable) != 0);
        last.map_or(0, |variable| 32 * (variable as u64 + 1))
    }

    pub fn inverse(&self) -> Self {
        Self::new(self.width(), |variable| -self.exponent(variable))
    }

    /// Exponents stay below 2^29 in size, so that their sums and differences cannot overflow.
    #[inline]
    pub fn times(&self, other: &Self) -> Result<Self> {
        let mut product = self.clone();
        for (sum, exponent) in product.first.iter_mut().zip(other.first) {
            *sum += exponent;
        }
        if !other.later.is_empty() {
            let sum = |variable| self.exponent(variable) + other.exponent(variable);
            product = Self::new(self.width().max(other.width()), sum);
        }
        let is_large = |sum: &i32| sum.unsigned_abs() >= 1 << 29;
        if product.first.iter().any(is_large) || product.later.iter().any(is_large) {
            return Err(Condition::PastLimit.because("an exponent reaches 2^29"));
        }
        Ok(product)
    }
}

impl Ord for Monomial {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let order = self.first.cmp(&other.first);
        if order.is_ne() || self.later.is_empty() && other.later.is_empty() {
            return order;
        }
        let variables = FIRST..self.width().max(other.width());
        let exponents = variables.clone().map(|variable| self.exponent(variable));
        exponents.cmp(variables.map(|variable| other.exponent(variable)))
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
