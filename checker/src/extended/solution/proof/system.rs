//! First-order recurrences for sequences v_0, v_1, ..., of which the counts a(n) are a combination.
//!
//! A combination Σ c_j(n)·v_j is stored as the polynomial Σ c_j(n)·X^j.

use crate::core::algebra::polynomial::Division;
use crate::core::algebra::{Polynomial, X};
use crate::core::{Condition, Meter, Result};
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

/// A denominator in factors, of which nearly all cancel soon. That keeps the degrees low.
struct Divisors {
    /// The product of the factors of one term. To cancel those would only bring fractions.
    term: Polynomial,
    sums: Vec<Polynomial>,
}

impl Divisors {
    fn push(&mut self, factor: Polynomial, meter: &Meter) -> Result<()> {
        if factor.terms().count() > 1 {
            self.sums.push(factor);
        } else {
            self.term = self.term.times(&factor, meter)?;
        }
        meter.allow_polynomials(self.sums.len(), 0)
    }

    fn product(&self, meter: &Meter) -> Result<Polynomial> {
        product(&self.sums, meter)?.times(&self.term, meter)
    }

    /// Divides a combination by each of the sums that goes into it, and takes those off the list.
    fn cancel(&mut self, mut combination: Polynomial, meter: &Meter) -> Result<Polynomial> {
        for divisor in std::mem::take(&mut self.sums) {
            // One coefficient shows most failures at once.
            let first = combination.coefficient(X, combination.highest(X), meter)?;
            if let Division::Exact(_) = first.divide(&divisor, meter)?
                && let Division::Exact(quotient) = combination.divide(&divisor, meter)?
            {
                combination = quotient;
            } else {
                self.sums.push(divisor);
            }
        }
        Ok(combination)
    }
}

impl System {
    /// The system of v_j(n) = a(n + j), for an operator that annihilates a at every n ≥ 0.
    pub fn companion(operator: &Operator, meter: &Meter) -> Result<Self> {
        let Some((leading, lower)) = operator.0.split_last() else {
            return Err(Condition::NoLeadingCoefficient.fails());
        };
        // These are the rows of a(n), a(n + 1) and so on, of which only the last is not some v_j(n).
        meter.allow_polynomials(2 * lower.len(), 0)?;
        let mut rows = Vec::new();
        for (_, j) in lower.iter().zip(0..) {
            rows.push(Row {
                // A product pays for its terms, and a copy would not.
                cofactor: leading.times(&Polynomial::one(), meter)?,
                combination: Polynomial::power(X, j),
            });
        }
        rows.push(Row {
            cofactor: Polynomial::constant(-1),
            combination: combination(lower, meter)?,
        });
        Ok(Self {
            denominator: vec![leading.clone()],
            counts: rows.remove(0),
            successors: rows,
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
        let mut divisors = Divisors {
            term: Polynomial::one(),
            sums: Vec::new(),
        };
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
                let scale = divisors.product(meter)?;
                sum = times_row(coefficient.times(&scale, meter)?, &self.counts)?;
            }
            for (row, j) in self.successors.iter().zip(0..) {
                let coefficient = rest.coefficient(X, j, meter)?;
                if !coefficient.is_zero() {
                    sum = sum.plus(times_row(coefficient, row)?, meter)?;
                }
            }
            for factor in &self.denominator {
                divisors.push(here(factor)?, meter)?;
            }
            rest = divisors.cancel(sum, meter)?;
        }
        Ok(rest.is_zero())
    }
}
