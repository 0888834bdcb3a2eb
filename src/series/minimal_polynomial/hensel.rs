//! The first terms of the generators, which tell each from the other roots of its equation.

use super::catalytic::Catalytic;
use super::relation::{Expanded, lift_vector};
use super::tower::{Generator, Tower};
use crate::algebra::{Extension, Field, Fraction, Point, Polynomial, Univariate, ZERO, univariate};
use crate::job::{Attempt, Context, Error, Unlucky};
use crate::model::T;
use fastrand::Rng;
use malachite::Integer;

/// Most valuations are below this.
const FIRST_LENGTH: usize = 16;

/// The orders in t of polynomials in the generators.
pub struct Valuations<'a> {
    tower: &'a Tower<'a>,
    expanded: &'a Expanded,
}

impl<'a> Valuations<'a> {
    pub fn new(tower: &'a Tower, expanded: &'a Expanded) -> Self {
        Self { tower, expanded }
    }

    /// The fewest first terms from which the checker knows the generators up to this power of t.
    /// Each costs it the valuation of its equation's derivative, and needs over twice that.
    pub fn precision_to_see(&self, order: usize) -> Attempt<usize> {
        let mut needed = order + 1;
        for generator in self.tower.generators.iter().rev() {
            let loss = self.of(&generator.equation.derivative(generator.variable))?;
            needed = loss + needed.max(loss + 1);
        }
        Ok(needed)
    }

    pub fn of(&self, polynomial: &Polynomial) -> Attempt<usize> {
        let available = self.expanded.terms();
        let mut length = FIRST_LENGTH;
        loop {
            let value = self.value(polynomial, length.min(available));
            if let Some(order) = value.iter().position(|term| *term != ZERO) {
                return Ok(order);
            }
            if length >= available {
                return Err(Unlucky);
            }
            length *= 2;
        }
    }

    fn value(&self, polynomial: &Polynomial, length: usize) -> Univariate {
        let expanded = self.expanded.truncated(length);
        let ring = Extension::of_series(expanded.point.field, length);
        let mut variables = vec![T];
        let mut values = vec![ring.generator()];
        for generator in &self.tower.generators {
            variables.push(generator.variable);
            values.push(univariate::trimmed(generator.series(&expanded)));
        }
        expanded
            .point
            .value_in(&ring, polynomial, &variables, &values)
    }
}

/// The first terms of a generator, as a Laurent polynomial over an integer.
pub fn first_terms(
    problem: &Catalytic,
    generator: &Generator,
    precision: usize,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<(Polynomial, Integer)> {
    let probe = |point: &Point| {
        let mut terms = generator.series(&Expanded::new(problem, point, precision, context)?);
        terms.push(point.field.one());
        Ok(terms)
    };
    let mut terms = lift_vector(problem, probe, context, rng)?;
    let scale = terms.pop().ok_or(Unlucky)?;
    let series = Fraction::new(Polynomial::from_coefficients(T, &terms), scale);
    let reason = "the series of the solution divide by a sum of parameters, which a certificate \
        cannot write";
    Ok(series.as_laurent().ok_or(Error::Undecided(reason.into()))?)
}
