//! Judges an equation that someone else claims: first on the counts, and then by a system of recurrences.

use super::equation::Equation;
use super::solver::{Judgement, Solver};
use crate::algebra::integer_factors::distinct_factors;
use crate::algebra::{Polynomial, ZERO};
use crate::certificate::Certificate;
use crate::job::{Context, Error, Result};
use crate::series::guess::evidence::{GUESS_TERMS, Sample};
use crate::series::guess::polynomial;
use itertools::Itertools;

/// However long the equation, at least this many of its instances are tested on the counts.
const LEAST_TESTS: i64 = 100;
/// A false recurrence is tried with its index moved by each of these.
const INDEX_SHIFTS: [i64; 7] = [0, 1, -1, 2, -2, 3, -3];
/// A false equation is tried with these periods.
const PERIODS: std::ops::RangeInclusive<i64> = 1..=6;

#[derive(Clone)]
pub enum Shape {
    /// Σ coefficients[k]·a(n + shift + k) = 0 for n ≥ `from`.
    Recurrence {
        coefficients: Vec<Polynomial>,
        shift: i64,
        from: i64,
    },
    Differential {
        coefficients: Vec<Polynomial>,
        right_side: Polynomial,
    },
    Polynomial(Polynomial),
}

/// An equation for the sequence a whose n-th term counts the length period·n + offset.
#[derive(Clone)]
pub struct Claimed {
    pub shape: Shape,
    pub period: i64,
    /// It is 0 unless the equation is a recurrence.
    pub offset: i64,
}

impl Claimed {
    fn linear(&self, context: &Context) -> Result<Option<Equation>> {
        let equation = match &self.shape {
            Shape::Recurrence {
                coefficients,
                shift,
                from,
            } => Equation {
                offset: *shift,
                from: *from,
                ..Equation::recurrence(coefficients.clone())
            },
            Shape::Differential {
                coefficients,
                right_side,
            } => Equation::differential(coefficients, right_side.clone(), context)?,
            Shape::Polynomial(_) => return Ok(None),
        };
        Ok(Some(equation.on_lengths(self.period, self.offset)))
    }

    /// How many lengths are counted to test it.
    pub fn terms_to_test(&self, context: &Context) -> Result<usize> {
        let needed = match self.linear(context)? {
            Some(equation) => equation.terms_below(equation.from + LEAST_TESTS),
            None => (self.period * LEAST_TESTS) as usize,
        };
        Ok(needed.max(GUESS_TERMS as usize))
    }

    fn own_terms(&self, sample: &Sample) -> Sample {
        let counts = sample
            .counts
            .iter()
            .skip(self.offset.rem_euclid(self.period) as usize);
        Sample {
            point: sample.point.clone(),
            counts: counts.step_by(self.period as usize).copied().collect(),
        }
    }

    /// The values of n, or the exponents of t, at which these counts of every length show it to be false.
    pub fn failures(&self, sample: &Sample, context: &Context) -> Result<Vec<i64>> {
        if let Shape::Polynomial(p) = &self.shape {
            let value = polynomial::value_on(p, &self.own_terms(sample), context)?;
            return Ok(value
                .iter()
                .positions(|term| *term != ZERO)
                .map(|exponent| exponent as i64)
                .collect());
        }
        self.linear(context)?
            .expect("it is linear")
            .failures(sample, context)
    }

    /// The nearest claim that fits these counts: from a later n, with a shifted index, or with another period.
    pub fn amended(&self, sample: &Sample, context: &Context) -> Result<Option<Self>> {
        let is_recurrence = matches!(self.shape, Shape::Recurrence { .. });
        for period in [self.period].into_iter().chain(PERIODS).unique() {
            let remainders = 0..if is_recurrence { period } else { 1 };
            let shifts = INDEX_SHIFTS
                .into_iter()
                .filter(|shift| is_recurrence || *shift == 0);
            for (shift, remainder) in shifts.cartesian_product(remainders) {
                let candidate = Self {
                    shape: self.shape.clone(),
                    period,
                    offset: period * shift + remainder,
                };
                if let Some(fitting) = candidate.past_its_failures(sample, context)? {
                    return Ok(Some(fitting));
                }
            }
        }
        Ok(None)
    }

    /// The claim, if it fits, or a recurrence from where it fits the rest of the counts. Zeros alone fit anything.
    fn past_its_failures(mut self, sample: &Sample, context: &Context) -> Result<Option<Self>> {
        if self
            .own_terms(sample)
            .counts
            .iter()
            .all(|count| *count == ZERO)
        {
            return Ok(None);
        }
        if let Shape::Recurrence { shift, from, .. } = &mut self.shape {
            *from = (*from).max(-*shift - self.offset.div_euclid(self.period));
        }
        let last_failure = self.failures(sample, context)?.pop();
        let Some(equation) = self.linear(context)? else {
            return Ok(last_failure.is_none().then_some(self));
        };
        let tested = equation.tested_by(sample);
        match (&mut self.shape, last_failure) {
            _ if tested.end - tested.start < LEAST_TESTS / 2 => return Ok(None),
            (_, None) => {}
            (Shape::Recurrence { from, .. }, Some(last))
                if last < tested.start.midpoint(tested.end) =>
            {
                *from = last + 1
            }
            _ => return Ok(None),
        }
        Ok(Some(self))
    }

    /// For a claim that fits the sample.
    pub fn prove(&self, solver: &Solver, sample: &Sample) -> Result<Judgement<Certificate>> {
        let context = solver.context;
        match &self.shape {
            Shape::Recurrence { shift, .. } => {
                let equation = self.linear(context)?.expect("it is linear");
                // A certificate has no negative offset, so its own index takes up the rest.
                solver.prove_recurrence(
                    &equation,
                    shift + self.offset.div_euclid(self.period).min(0),
                    &[],
                )
            }
            Shape::Differential {
                coefficients,
                right_side,
            } => solver.prove_differential_equation(coefficients, right_side, self.period),
            Shape::Polynomial(p) => {
                let own = self.own_terms(sample);
                for factor in distinct_factors(p, context)? {
                    if polynomial::value_on(&factor, &own, context)?.is_empty() {
                        let equation = solver.guess_differential_equation(self.period)?;
                        return solver
                            .prove_polynomial(p, &factor, &equation, self.period)
                            .map(Judgement::Holds);
                    }
                }
                Err(Error::Undecided(
                    "no one factor of the polynomial fits the counts".into(),
                ))
            }
        }
    }
}
