//! Sparse Laurent polynomials with integer coefficients, in any number of variables.

pub mod division;
pub mod metered;
pub mod monomial;
pub mod remainders;
pub mod specialise;

use malachite::base::num::arithmetic::traits::{DivExact, Gcd, NegAssign, Pow};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural, Rational};
use monomial::{Monomial, Variable};
use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::ops::{Add, Mul, Neg, Sub};
use std::vec::IntoIter;

pub type Term = (Monomial, Integer);

/// Non-zero terms, from the greatest monomial down.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Polynomial(Vec<Term>);

impl FromIterator<Term> for Polynomial {
    fn from_iter<I: IntoIterator<Item = Term>>(terms: I) -> Self {
        let mut terms: Vec<Term> = terms.into_iter().collect();
        terms.sort_by(|a, b| b.0.cmp(&a.0));
        terms.dedup_by(|later, kept| {
            let alike = later.0 == kept.0;
            if alike {
                kept.1 += &later.1;
            }
            alike
        });
        terms.retain(|(_, coefficient)| *coefficient != 0);
        Self(terms)
    }
}

impl Polynomial {
    pub fn term(monomial: Monomial, coefficient: impl Into<Integer>) -> Self {
        [(monomial, coefficient.into())].into_iter().collect()
    }

    pub fn constant(value: impl Into<Integer>) -> Self {
        Self::term(Monomial::default(), value)
    }

    pub fn power(variable: Variable, exponent: i32) -> Self {
        Self::term(Monomial::power(variable, exponent), 1)
    }

    /// Σ coefficients[k]·variable^k.
    pub fn from_coefficients(variable: Variable, coefficients: &[Self]) -> Self {
        let mut terms = Vec::new();
        for (coefficient, exponent) in coefficients.iter().zip(0..) {
            for (monomial, value) in &coefficient.0 {
                terms.push((monomial.with(variable, exponent), value.clone()));
            }
        }
        terms.into_iter().collect()
    }

    pub fn terms(&self) -> &[Term] {
        &self.0
    }

    pub fn into_terms(self) -> Vec<Term> {
        self.0
    }

    pub fn monomials(&self) -> impl Iterator<Item = &Monomial> {
        self.0.iter().map(|(monomial, _)| monomial)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_one(&self) -> bool {
        self.as_constant().is_some_and(|value| value == 1)
    }

    pub fn is_term(&self) -> bool {
        self.0.len() == 1
    }

    pub fn as_constant(&self) -> Option<Integer> {
        match self.0.as_slice() {
            [] => Some(Integer::from(0)),
            [(monomial, value)] if monomial.is_one() => Some(value.clone()),
            _ => None,
        }
    }

    pub fn leads_negative(&self) -> bool {
        self.0
            .first()
            .is_some_and(|(_, coefficient)| *coefficient < 0)
    }

    pub fn involves(&self, variable: Variable) -> bool {
        self.monomials()
            .any(|monomial| monomial.exponent(variable) != 0)
    }

    /// One more than the last variable that occurs.
    pub fn width(&self) -> usize {
        self.monomials().map(Monomial::width).max().unwrap_or(0)
    }

    pub fn variables(&self) -> Vec<Variable> {
        (0..self.width())
            .filter(|variable| self.involves(*variable))
            .collect()
    }

    fn extreme(&self, choose: impl Fn(i32, i32) -> i32) -> Monomial {
        let mut monomials = self.monomials();
        let first = monomials.next().cloned().unwrap_or_default();
        monomials.fold(first, |extreme, monomial| extreme.zip(monomial, &choose))
    }

    /// The least exponent of each variable.
    pub fn lowest(&self) -> Monomial {
        self.extreme(i32::min)
    }

    /// The greatest exponent of each variable.
    pub fn highest(&self) -> Monomial {
        self.extreme(i32::max)
    }

    /// The size of the largest coefficient.
    pub fn bits(&self) -> u64 {
        self.0
            .iter()
            .map(|(_, coefficient)| coefficient.significant_bits())
            .max()
            .unwrap_or(0)
    }

    /// The gcd of the coefficients and of `start`.
    pub fn content(&self, start: Natural) -> Natural {
        let mut common = start;
        for (_, coefficient) in &self.0 {
            if common == 1 {
                break;
            }
            common = common.gcd(coefficient.unsigned_abs_ref());
        }
        common
    }

    /// The quotient by a term whose coefficient divides the content.
    pub fn over_term(mut self, monomial: &Monomial, divisor: &Integer) -> Self {
        if monomial.is_one() && *divisor == 1 {
            return self;
        }
        for (term, coefficient) in &mut self.0 {
            if !monomial.is_one() {
                *term = term.over(monomial);
            }
            if *divisor == -1 {
                coefficient.neg_assign();
            } else if *divisor != 1 {
                *coefficient = (&*coefficient).div_exact(divisor);
            }
        }
        self
    }

    /// The largest term that divides it, with the sign of the leading term.
    pub fn term_factor(&self) -> Term {
        let content = self.content(Natural::from(0u32)).max(Natural::from(1u32));
        let coefficient = Integer::from_sign_and_abs(!self.leads_negative(), content);
        (self.lowest(), coefficient)
    }

    /// The polynomial without its term factor.
    pub fn stripped(&self) -> Self {
        let (monomial, coefficient) = self.term_factor();
        self.clone().over_term(&monomial, &coefficient)
    }

    pub fn shifted(self, monomial: &Monomial) -> Self {
        self.over_term(&monomial.inverse(), &Integer::from(1))
    }

    /// self + factor·other, without forming the product. That pays where most of its terms meet one of self.
    pub fn plus_product(self, factor: &Self, other: &Self) -> Self {
        let add_multiple = |sum: Self, term: &Term| sum.plus_multiple(term, other);
        factor.0.iter().fold(self, add_multiple)
    }

    fn plus_multiple(self, (shift, scale): &Term, other: &Self) -> Self {
        let mut sum = Vec::with_capacity(self.0.len() + other.0.len());
        let mut left_terms = self.0.into_iter();
        for (monomial, value) in &other.0 {
            let monomial = monomial.times(shift);
            let mut total = merge_down_to(&monomial, &mut left_terms, &mut sum);
            match i8::try_from(scale) {
                Ok(1) => total += value,
                Ok(-1) => total -= value,
                _ => total += value * scale,
            }
            if total != 0 {
                sum.push((monomial, total));
            }
        }
        sum.extend(left_terms);
        Self(sum)
    }

    pub fn map_monomials(&self, change: impl Fn(&Monomial) -> Monomial) -> Self {
        self.0
            .iter()
            .map(|(monomial, value)| (change(monomial), value.clone()))
            .collect()
    }

    pub fn filter(&self, keep: impl Fn(&Monomial) -> bool) -> Self {
        let kept = self.0.iter().filter(|(monomial, _)| keep(monomial));
        Self(kept.cloned().collect())
    }

    /// The coefficient of variable^exponent.
    pub fn coefficient(&self, variable: Variable, exponent: i32) -> Self {
        let part = self.filter(|monomial| monomial.exponent(variable) == exponent);
        part.shifted(&Monomial::power(variable, -exponent))
    }

    /// The non-zero coefficients of the powers of a variable, by exponent.
    pub fn coefficients(&self, variable: Variable) -> BTreeMap<i32, Self> {
        let mut rows: BTreeMap<i32, Self> = BTreeMap::new();
        for (monomial, value) in &self.0 {
            let row = rows.entry(monomial.exponent(variable)).or_default();
            row.0.push((monomial.with(variable, 0), value.clone()));
        }
        rows
    }

    /// A variable with a negative exponent must not be given the value 0.
    pub fn value(&self, values: &[Rational]) -> Rational {
        let power =
            |(variable, exponent): (Variable, i32)| (&values[variable]).pow(i64::from(exponent));
        let term = |(monomial, coefficient): &Term| {
            monomial.powers().map(power).product::<Rational>() * Rational::from(coefficient)
        };
        self.0.iter().map(term).sum()
    }

    pub fn derivative(&self, variable: Variable) -> Self {
        let differentiate = |(monomial, value): &Term| {
            let exponent = monomial.exponent(variable);
            let lowered = monomial.with(variable, exponent - 1);
            (lowered, value * Integer::from(exponent))
        };
        self.0.iter().map(differentiate).collect()
    }
}

/// Moves the terms above this monomial to the sum, and takes the coefficient that it has itself.
#[inline(always)]
fn merge_down_to(monomial: &Monomial, terms: &mut IntoIter<Term>, sum: &mut Vec<Term>) -> Integer {
    while let Some((next, _)) = terms.as_slice().first() {
        match next.cmp(monomial) {
            Ordering::Less => break,
            Ordering::Greater => sum.extend(terms.next()),
            Ordering::Equal => return terms.next().map(|(_, alike)| alike).unwrap_or_default(),
        }
    }
    Integer::from(0)
}

impl Add for Polynomial {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let mut sum = Vec::with_capacity(self.0.len() + other.0.len());
        let mut others = other.0.into_iter();
        for (monomial, mut value) in self.0 {
            value += merge_down_to(&monomial, &mut others, &mut sum);
            if value != 0 {
                sum.push((monomial, value));
            }
        }
        sum.extend(others);
        Self(sum)
    }
}

impl Neg for Polynomial {
    type Output = Self;

    fn neg(mut self) -> Self {
        for (_, value) in &mut self.0 {
            value.neg_assign();
        }
        self
    }
}

impl Sub for Polynomial {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;

    fn mul(self, other: Self) -> Polynomial {
        if self.0.len() <= other.0.len() {
            merge_multiples(&self.0, other)
        } else {
            merge_multiples(&other.0, self)
        }
    }
}

/// Multiplying by one term keeps the order, so a product is a merge of sorted lists.
fn merge_multiples(terms: &[Term], other: &Polynomial) -> Polynomial {
    match terms {
        [] => Polynomial::default(),
        [(monomial, value)] => {
            let multiply = |(left, left_value): &Term| (left.times(monomial), left_value * value);
            Polynomial(other.0.iter().map(multiply).collect())
        }
        _ => {
            let (high, low) = terms.split_at(terms.len() / 2);
            merge_multiples(high, other) + merge_multiples(low, other)
        }
    }
}
