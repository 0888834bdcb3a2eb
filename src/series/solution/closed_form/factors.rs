//! From the quotient of successive counts to a term, in the form that a paper would choose.
//!
//! Factors above and below that differ by a shift of n telescope to a fraction. Any other must be n + α with a
//! rational α, and is the gain of a rising factorial. Those become factorials of multiples of n if they can.

use super::term::{Rising, Term};
use crate::algebra::integer_factors::all_factors;
use crate::algebra::{Fraction, Polynomial};
use crate::job::{Context, Result, Search};
use crate::model::Model;
use crate::series::count::recurrence::INDEX;
use crate::series::solution::equation::shifted;

use malachite::base::num::arithmetic::traits::Ceiling;
use malachite::{Integer, Rational};
use std::collections::BTreeMap;

/// Beyond this, a factorial of a multiple of n is less clear than the rising factorials that it stands for.
const STEEPEST_FACTORIAL: u32 = 64;

/// The term with this first value, whose quotient from n to n + 1 is given. That has no zero or pole at any n ≥ 0.
pub fn term(
    quotient: &Fraction,
    first: &Fraction,
    model: &Model,
    context: &Context,
) -> Result<Search<Term>> {
    let Search::Found(mut split) = Split::of(quotient, context)? else {
        return Ok(Search::Exhausted);
    };
    if let Some([above, below]) = split.factorials() {
        split = Split::with(quotient, above, below, context)?;
        split = split.shortened(quotient, context)?;
    }
    let Split {
        fraction,
        above,
        below,
    } = split;
    let at_zero = Fraction::new(
        fraction.den.coefficient(INDEX, 0),
        fraction.num.coefficient(INDEX, 0),
    );
    let fraction = fraction.times(&at_zero, context)?.times(first, context)?;
    let rest = without_gains(quotient, &above, &below, context)?;
    let [num, den] = [&rest.num, &rest.den].map(|part| part.leading_coefficient(INDEX));
    Ok(Search::Found(Term {
        fraction: model.lowest_terms(fraction, context)?,
        base: model.lowest_terms(Fraction::new(num, den), context)?,
        above,
        below,
    }))
}

/// A term up to a constant and a power.
struct Split {
    fraction: Fraction,
    above: Vec<Rising>,
    below: Vec<Rising>,
}

impl Split {
    /// With as few rising factorials as possible, each of slope 1.
    fn of(quotient: &Fraction, context: &Context) -> Result<Search<Self>> {
        let mut above = Vec::new();
        let mut below = factors_in_n(&quotient.den, context)?;
        let mut fraction = Fraction::constant(1);
        for factor in factors_in_n(&quotient.num, context)? {
            let mut partners = Vec::new();
            for (index, other) in below.iter().enumerate() {
                partners
                    .extend(shift_between(other, &factor, context)?.map(|shift| (index, shift)));
            }
            match partners.into_iter().min_by_key(|(_, shift)| shift.abs()) {
                Some((index, shift)) => {
                    fraction = fraction
                        .times(&telescoped(&below.remove(index), shift, context)?, context)?;
                }
                None => above.push(factor),
            }
        }
        let risings = |factors: &[Polynomial]| {
            factors
                .iter()
                .map(rising_with_gain)
                .collect::<Option<Vec<_>>>()
        };
        let Some((above, below)) = risings(&above).zip(risings(&below)) else {
            return Ok(Search::Exhausted);
        };
        Ok(Search::Found(Self {
            fraction: fraction.reduced(context)?,
            above,
            below,
        }))
    }

    /// With these factorials, which leave a quotient that telescopes.
    fn with(
        quotient: &Fraction,
        above: Vec<Rising>,
        below: Vec<Rising>,
        context: &Context,
    ) -> Result<Self> {
        let rest = without_gains(quotient, &above, &below, context)?;
        let Search::Found(Self { fraction, .. }) = Self::of(&rest, context)? else {
            unreachable!("every factor has a partner");
        };
        Ok(Self {
            fraction,
            above,
            below,
        })
    }

    /// The (k·n)! above and below that have the same roots modulo 1, if there are such factorials.
    fn factorials(&self) -> Option<[Vec<Rising>; 2]> {
        let mut excess: BTreeMap<Rational, i32> = BTreeMap::new();
        for (risings, sign) in [(&self.above, 1), (&self.below, -1)] {
            for Rising { start, .. } in risings {
                let in_unit_interval = start - Rational::from(start.ceiling() - Integer::from(1));
                *excess.entry(in_unit_interval).or_default() += sign;
            }
        }
        let mut sides = [Vec::new(), Vec::new()];
        for slope in (1..=STEEPEST_FACTORIAL).rev() {
            let root = |k: u32| Rational::from_unsigneds(k, slope);
            let power = excess.get(&root(1)).copied().unwrap_or(0);
            for k in (1..=slope).filter(|_| power != 0) {
                *excess.entry(root(k)).or_default() -= power;
            }
            let factorial = Rising {
                slope,
                start: Rational::from(1),
            };
            sides[usize::from(power < 0)].extend(vec![factorial; power.unsigned_abs() as usize]);
        }
        excess.values().all(|left| *left == 0).then_some(sides)
    }

    fn degree(&self) -> i32 {
        self.fraction.num.degree(INDEX) + self.fraction.den.degree(INDEX)
    }

    /// Lets each factorial take in the next factor for as long as the fraction has it.
    fn shortened(mut self, quotient: &Fraction, context: &Context) -> Result<Self> {
        let count = self.above.len() + self.below.len();
        'improving: loop {
            for index in 0..count {
                let [mut above, mut below] = [self.above.clone(), self.below.clone()];
                let factorial = above.iter_mut().chain(&mut below).nth(index);
                factorial.expect("it is counted").start += Rational::from(1);
                let longer = Self::with(quotient, above, below, context)?;
                if longer.degree() < self.degree() {
                    self = longer;
                    continue 'improving;
                }
            }
            return Ok(self);
        }
    }
}

fn without_gains(
    quotient: &Fraction,
    above: &[Rising],
    below: &[Rising],
    context: &Context,
) -> Result<Fraction> {
    let mut rest = quotient.clone();
    for rising in above {
        let Fraction { num, den } = rising.gain(context)?;
        rest = rest.times(&Fraction::new(den, num), context)?;
    }
    for rising in below {
        rest = rest.times(&rising.gain(context)?, context)?;
    }
    rest.reduced(context)
}

/// The irreducible factors that involve n, each as often as it divides. There is no root at n = 0.
fn factors_in_n(polynomial: &Polynomial, context: &Context) -> Result<Vec<Polynomial>> {
    let mut factors = all_factors(polynomial, context)?.split_off(1);
    factors.retain(|factor| factor.involves(INDEX));
    Ok(factors)
}

/// The h with second(n) = first(n + h), if there is one.
fn shift_between(
    first: &Polynomial,
    second: &Polynomial,
    context: &Context,
) -> Result<Option<i64>> {
    let degree = first.degree(INDEX);
    let gap = second.coefficient(INDEX, degree - 1) - first.coefficient(INDEX, degree - 1);
    let per_shift = &first.leading_coefficient(INDEX) * &Polynomial::constant(degree);
    let shift = Fraction::new(gap, per_shift).reduced(context)?.as_integer();
    let Some(shift) = shift.and_then(|shift| i64::try_from(&shift).ok()) else {
        return Ok(None);
    };
    Ok((shifted(first, shift, context)? == *second).then_some(shift))
}

/// The fraction C with C(n + 1)/C(n) = factor(n + shift)/factor(n).
fn telescoped(factor: &Polynomial, shift: i64, context: &Context) -> Result<Fraction> {
    let mut product = Polynomial::constant(1);
    for k in shift.min(0)..shift.max(0) {
        product = product.times(&shifted(factor, k, context)?, context)?;
    }
    Ok(match shift < 0 {
        true => Fraction::new(Polynomial::constant(1), product),
        false => product.into(),
    })
}

/// The rising factorial of α, if the factor is a multiple of n + α for a rational α.
fn rising_with_gain(factor: &Polynomial) -> Option<Rising> {
    let start = Fraction::new(
        factor.coefficient(INDEX, 0),
        factor.leading_coefficient(INDEX),
    )
    .as_rational()?;
    (factor.degree(INDEX) == 1).then_some(Rising { slope: 1, start })
}
