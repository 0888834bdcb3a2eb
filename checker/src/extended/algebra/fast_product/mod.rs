//! A product of polynomials that is quicker than the double loop of the core.
//!
//! Each term of the shorter factor times the longer gives a falling row. A heap merges the rows, so the
//! products with one monomial come one after the other, and only the result is stored.

mod sum;

use crate::core::algebra::{Monomial, Terms};
use crate::core::limits::term_weight;
use crate::core::{Meter, Result};
use crate::extended::algebra::fast_product::sum::Sum;
use malachite::Rational;
use malachite::base::num::logic::traits::SignificantBits;
use std::cmp::Ordering;
use std::collections::binary_heap::{BinaryHeap, PeekMut};

/// Leaves a factor of zero to the plain product.
pub fn fast_product(short: &Terms, long: &Terms, meter: &Meter) -> Result<Option<Terms>> {
    if short.len() > long.len() {
        return fast_product(long, short, meter);
    }
    let terms = match short.first_key_value() {
        None => return Ok(None),
        Some(only) if short.len() == 1 => multiples(long.iter(), only, meter)?,
        Some(_) => merged_rows(short.iter().rev(), long.iter().rev(), meter)?,
    };
    Ok(Some(terms.into_iter().collect()))
}

struct Term<'a> {
    monomial: &'a Monomial,
    value: &'a Rational,
    bits: u64,
}

/// What is left of a row. Rows compare as the monomials of their next products do.
struct Row<'a> {
    monomial: Monomial,
    left: &'a Term<'a>,
    right: &'a Term<'a>,
    later: &'a [Term<'a>],
}

impl Ord for Row<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.monomial.cmp(&other.monomial)
    }
}

impl PartialOrd for Row<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Row<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Row<'_> {}

impl<'a> Row<'a> {
    /// The row of products of one term, unless no term is left on the right.
    fn new(left: &'a Term, rights: &'a [Term]) -> Result<Option<Self>> {
        let Some((right, later)) = rights.split_first() else {
            return Ok(None);
        };
        let monomial = left.monomial.times(right.monomial)?;
        Ok(Some(Self {
            monomial,
            left,
            right,
            later,
        }))
    }
}

fn listed<'a>(terms: impl Iterator<Item = (&'a Monomial, &'a Rational)>) -> Vec<Term<'a>> {
    let term = |(monomial, value): (&'a Monomial, &'a Rational)| Term {
        monomial,
        value,
        bits: value.significant_bits(),
    };
    terms.map(term).collect()
}

/// The terms of a product by one term, in which no two can meet and none can vanish.
fn multiples<'a>(
    terms: impl ExactSizeIterator<Item = (&'a Monomial, &'a Rational)>,
    (shift, scale): (&Monomial, &Rational),
    meter: &Meter,
) -> Result<Vec<(Monomial, Rational)>> {
    let scale_bits = scale.significant_bits();
    let mut multiples = Vec::with_capacity(terms.len());
    let mut weight = 0;
    for (monomial, value) in terms {
        let monomial = monomial.times(shift)?;
        meter.spend_on_bits(value.significant_bits() + scale_bits + monomial.bits())?;
        let value = if *scale == 1 {
            value.clone()
        } else {
            value * scale
        };
        weight += term_weight(value.significant_bits() + monomial.bits());
        meter.allow_terms(weight)?;
        multiples.push((monomial, value));
    }
    Ok(multiples)
}

/// The terms of a product that are not zero, each monomial once.
fn merged_rows<'a>(
    short: impl Iterator<Item = (&'a Monomial, &'a Rational)>,
    long: impl Iterator<Item = (&'a Monomial, &'a Rational)>,
    meter: &Meter,
) -> Result<Vec<(Monomial, Rational)>> {
    let [short, long] = &[listed(short), listed(long)];
    let mut heap = BinaryHeap::new();
    for left in short {
        heap.extend(Row::new(left, long)?);
    }
    let mut terms = Vec::new();
    let mut weight = 0;
    while let Some(monomial) = heap.peek().map(|row| row.monomial.clone()) {
        let monomial_bits = monomial.bits();
        let mut sum = Sum::default();
        while let Some(mut row) = heap.peek_mut().filter(|row| row.monomial == monomial) {
            meter.spend_on_bits(row.left.bits + row.right.bits + monomial_bits)?;
            sum.add_product(row.left.value, row.right.value, meter)?;
            match Row::new(row.left, row.later)? {
                Some(rest) => *row = rest,
                None => drop(PeekMut::pop(row)),
            }
        }
        if let Some(value) = sum.non_zero() {
            weight += term_weight(value.significant_bits() + monomial_bits);
            meter.allow_terms(weight)?;
            terms.push((monomial, value));
        }
    }
    Ok(terms)
}

#[cfg(test)]
mod tests;
