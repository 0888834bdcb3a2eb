//! First-order recurrences for sequences v_0, v_1, ..., of which the counts a(n) are a combination.
//!
//! A combination Σ c_j(n)·v_j is stored as the polynomial Σ c_j(n)·X^j.

use crate::core::algebra::polynomial::Division;
use crate::core::algebra::{Polynomial, X};
use crate::core::{Meter, Result};
use crate::extended::solution::proof::operator::{Operator, at_linear};

/// Some sequence at n, times the system's denominator, is `cofactor` times a combination of the v_j(n).
pub struct Row {
    pub cofactor: Polynomial,
    pub combination: Polynomial,
}

/// Its rows hold for every n ≥ 0.
pub struct System {
    /// The factors of the denominator that all rows share.
    pub denominator: Vec<Polynomial>,
    /// The row of a(n).
    pub counts: Row,
    /// The row of each v_j(n + 1).
    pub successors: Vec<Row>,
}

/// The lengths period·n + offset.
#[derive(Clone, Copy)]
pub struct Lengths {
    pub period: i64,
    pub offset: i64,
}

impl Lengths {
    pub fn at(self, n: i64) -> i64 {
        self.period * n + self.offset
    }
}

pub fn combination(coefficients: &[Polynomial], meter: &Meter) -> Result<Polynomial> {
    let mut sum = Polynomial::default();
    for (coefficient, j) in coefficients.iter().zip(0..) {
        sum = sum.plus(coefficient.times(&Polynomial::power(X, j), meter)?, meter)?;
    }
    Ok(sum)
}

pub fn product(factors: &[Polynomial], meter: &Meter) -> Result<Polynomial> {
    let times = |product: Polynomial, factor| product.times(factor, meter);
    factors.iter().try_fold(Polynomial::one(), times)
}

/// Divides a combination by those of its divisors that go into it, and takes them off the list.
/// Nearly all do, which keeps the degrees low.
fn cancel(
    mut combination: Polynomial,
    divisors: &mut Vec<Polynomial>,
    meter: &Meter,
) -> Result<Polynomial> {
    for divisor in std::mem::take(divisors) {
        // One term would only bring fractions, and one coefficient shows most failures at once.
        let first = || combination.coefficient(X, combination.highest(X), meter);
        if divisor.terms().nth(1).is_some()
            && let Division::Exact(_) = first()?.divide(&divisor, meter)?
            && let Division::Exact(quotient) = combination.divide(&divisor, meter)?
        {
            combination = quotient;
        } else {
            divisors.push(divisor);
        }
    }
    Ok(combination)
}

impl System {
    /// The system of v_j(n) = a(n + j), for an operator that annihilates a at every n ≥ 0.
    pub fn companion(operator: &Operator, meter: &Meter) -> Result<Self> {
        let denominator = operator.leading()?.clone();
        let order = operator.0.len() - 1;
        let row_of_shift = |shift: usize| match operator.0.get(..order) {
            Some(lower) if shift == order => Ok(Row {
                cofactor: Polynomial::constant(-1),
                combination: combination(lower, meter)?,
            }),
            _ => Ok(Row {
                cofactor: denominator.clone(),
                combination: Polynomial::power(X, shift as i32),
            }),
        };
        Ok(Self {
            counts: row_of_shift(0)?,
            successors: (1..=order).map(row_of_shift).collect::<Result<_>>()?,
            denominator: vec![denominator],
        })
    }

    /// Whether the rows rewrite Σ p_k(n)·a(lengths.at(n + k)) to zero, from the greatest length down.
    /// That divides only by the denominator at those lengths.
    pub fn annihilates(
        &self,
        operator: &Operator,
        lengths: Lengths,
        meter: &Meter,
    ) -> Result<bool> {
        // The terms so far are this combination of the v_j at the last length, over the divisors.
        let mut rest = Polynomial::default();
        let mut divisors = Vec::new();
        let mut coefficients = operator.0.iter().rev();
        for above in (0..=lengths.period * operator.order()).rev() {
            meter.spend(1 + self.successors.len() as u64)?;
            let here = |p: &Polynomial| at_linear(p, lengths.period, lengths.offset + above, meter);
            let times_row = |factor: Polynomial, row: &Row| {
                let factor = factor.times(&here(&row.cofactor)?, meter)?;
                factor.times(&here(&row.combination)?, meter)
            };
            let mut sum = Polynomial::default();
            if above % lengths.period == 0
                && let Some(coefficient) = coefficients.next()
            {
                let scale = product(&divisors, meter)?;
                sum = times_row(coefficient.times(&scale, meter)?, &self.counts)?;
            }
            for (row, j) in self.successors.iter().zip(0..) {
                let coefficient = rest.coefficient(X, j, meter)?;
                if !coefficient.is_zero() {
                    sum = sum.plus(times_row(coefficient, row)?, meter)?;
                }
            }
            for factor in &self.denominator {
                divisors.push(here(factor)?);
            }
            rest = cancel(sum, &mut divisors, meter)?;
        }
        Ok(rest.is_zero())
    }
}
