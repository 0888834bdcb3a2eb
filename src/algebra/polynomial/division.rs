//! Exact division of polynomials. It pays for its work, and ends as soon as it cannot come out.

use super::Polynomial;
use super::metered::{COPIES_IN_ARITHMETIC, pair_work, wide_exponents};
use super::monomial::{Monomial, Variable};
use crate::job::{Context, Memory, Result, Task};
use malachite::Integer;
use malachite::base::num::arithmetic::traits::DivRem;
use malachite::base::num::logic::traits::SignificantBits;
use rayon::prelude::*;
use std::collections::BTreeMap;

/// With fewer terms, the powers of a variable have too few each to be worth taking together.
const LONG_DIVIDEND: usize = 2_000;
/// Fewer products of terms do not repay waking the threads.
const LEAST_PAIRS_FOR_THREADS: usize = 2_000;
const FIRST_VARIABLE: Variable = 0;

/// The outcome of a division that may not come out.
#[derive(Debug, PartialEq)]
pub enum Division<T> {
    Exact(T),
    Inexact,
}

/// The coefficients of the powers of the first variable, by exponent.
type Columns = BTreeMap<i32, Polynomial>;

/// Adds `column` times each of `factors`, with their exponents raised by `exponent`.
fn add_multiples(sum: &mut Columns, factors: &Columns, exponent: i32, column: &Polynomial) {
    let mut targets = Vec::new();
    let mut pairs = 0;
    for (term_exponent, factor) in factors {
        let place = term_exponent + exponent;
        targets.push((place, sum.remove(&place).unwrap_or_default(), factor));
        pairs += factor.terms().len() * column.terms().len();
    }
    let update = |(place, target, factor): (i32, Polynomial, &Polynomial)| {
        (place, target.plus_product(factor, column))
    };
    if pairs < LEAST_PAIRS_FOR_THREADS {
        sum.extend(targets.into_iter().map(update));
    } else {
        sum.par_extend(targets.into_par_iter().map(update));
    }
}

impl Polynomial {
    /// The quotient, if it is a Laurent polynomial with integer coefficients.
    pub fn over(&self, divisor: &Self, context: &Context) -> Result<Division<Self>> {
        if self.terms().len() >= LONG_DIVIDEND && divisor.involves(FIRST_VARIABLE) {
            return self.over_by_columns(divisor, context);
        }
        self.over_by_terms(divisor, context)
    }

    /// Takes all terms with one power of the first variable at once, which turns searches into merges.
    pub(in crate::algebra) fn over_by_columns(
        &self,
        divisor: &Self,
        context: &Context,
    ) -> Result<Division<Self>> {
        let mut negated_lower = (-divisor.clone()).coefficients(FIRST_VARIABLE);
        let (degree, negated_leading) = negated_lower.pop_last().expect("the divisor is not zero");
        let leading = -negated_leading;
        let floor = self.lowest().over(&divisor.lowest());
        let term_work = pair_work(Task::TermQuotient, self, divisor).times(divisor.terms().len());
        let mut rest = self.coefficients(FIRST_VARIABLE);
        let mut quotient = Vec::new();
        let mut held = Memory::default();
        while let Some((top, column)) = rest.pop_last() {
            if column.is_zero() {
                continue;
            }
            let exponent = top - degree;
            if exponent < floor.exponent(FIRST_VARIABLE) {
                return Ok(Division::Inexact);
            }
            let Division::Exact(column) = column.over_leading(&leading, context)? else {
                return Ok(Division::Inexact);
            };
            context.spend(term_work.times(column.terms().len()))?;
            context.hold(&mut held, column.memory().times(COPIES_IN_ARITHMETIC))?;
            add_multiples(&mut rest, &negated_lower, exponent, &column);
            let shifted = column.shifted(&Monomial::power(FIRST_VARIABLE, exponent));
            quotient.extend(shifted.into_terms());
        }
        Ok(Division::Exact(quotient.into_iter().collect()))
    }

    /// The leading column of a kernel is often one monomial, which needs no long division.
    fn over_leading(self, leading: &Self, context: &Context) -> Result<Division<Self>> {
        match leading.terms() {
            [(monomial, unit)] if *unit.unsigned_abs_ref() == 1 => {
                Ok(Division::Exact(self.over_term(monomial, unit)))
            }
            _ => self.over_by_terms(leading, context),
        }
    }

    pub(in crate::algebra) fn over_by_terms(
        &self,
        divisor: &Self,
        context: &Context,
    ) -> Result<Division<Self>> {
        let Some(((leading, leading_value), lower)) = divisor.terms().split_first() else {
            return Ok(Division::Inexact);
        };
        let floor = self.lowest().over(&divisor.lowest());
        let ceiling = self.highest().over(&divisor.highest());
        let row_work = pair_work(Task::TermQuotient, self, divisor).times(divisor.terms().len());
        let mut rest: BTreeMap<Monomial, Integer> = self.terms().iter().cloned().collect();
        let mut quotient = Vec::new();
        let mut held = Memory::default();
        while let Some((monomial, value)) = rest.pop_last() {
            if value == 0 {
                continue;
            }
            let monomial = monomial.over(leading);
            let (value, remainder) = value.div_rem(leading_value);
            let in_range = floor.divides(&monomial) && monomial.divides(&ceiling);
            if remainder != 0 || !in_range {
                return Ok(Division::Inexact);
            }
            context.spend(row_work)?;
            let term = Memory::of_term(value.significant_bits(), wide_exponents(monomial.width()));
            context.hold(&mut held, term.times(COPIES_IN_ARITHMETIC))?;
            for (other, other_value) in lower {
                *rest.entry(monomial.times(other)).or_default() -= &value * other_value;
            }
            quotient.push((monomial, value));
        }
        Ok(Division::Exact(quotient.into_iter().collect()))
    }
}
