//! Counts from a proved recurrence, which takes a few operations for each length.

use crate::algebra::modular::interpolate::evaluate_at_all;
use crate::algebra::{Division, Field, Point, Polynomial, Residue, Variable, ZERO};
use crate::job::{Attempt, Context, Error, Memory, Result, Task, Unlucky};
use crate::model::{Model, T};

/// The variable n of a recurrence. It takes the place of t.
pub const INDEX: Variable = T;

/// Σ p_k(n)·a(n + k) = 0 for all n ≥ 0.
#[derive(Clone)]
pub struct Recurrence {
    pub coefficients: Vec<Polynomial>,
    /// The counts that it leaves free, each times the model's `step_denominator` to the power of its length.
    pub scaled_initial_terms: Vec<Polynomial>,
}

impl Recurrence {
    pub fn order(&self) -> usize {
        self.coefficients.len() - 1
    }

    /// The degree of its coefficients in n.
    pub fn degree(&self) -> usize {
        let degrees = self.coefficients.iter().map(|p| p.degree(INDEX));
        degrees.max().unwrap_or(0) as usize
    }

    /// The first counts, scaled as the initial ones are.
    pub fn scaled(
        &self,
        model: &Model,
        terms: usize,
        context: &Context,
    ) -> Result<Vec<Polynomial>> {
        let order = self.order();
        let mut coefficients = Vec::new();
        for (k, coefficient) in self.coefficients.iter().enumerate() {
            let scale = model.step_denominator().pow((order - k) as u32, context)?;
            coefficients.push(coefficient.times(&scale, context)?);
        }
        let mut counts = self.scaled_initial_terms.clone();
        counts.truncate(terms);
        let mut held = Memory::default();
        for length in counts.len()..terms {
            let n = Polynomial::constant(length - order);
            let mut sum = Polynomial::default();
            for (coefficient, count) in coefficients.iter().zip(&counts[length - order..]) {
                sum = sum
                    - coefficient
                        .substitute(INDEX, &n, context)?
                        .times(count, context)?;
            }
            let leading = coefficients[order].substitute(INDEX, &n, context)?;
            let Division::Exact(count) = sum.over(&leading, context)? else {
                return Err(Error::Bug("a proved recurrence gives a fraction".into()));
            };
            context.hold(&mut held, count.printed_memory())?;
            counts.push(count);
        }
        Ok(counts)
    }

    /// The first counts modulo a prime, which is unlucky if it divides a leading coefficient.
    pub fn modular(
        &self,
        model: &Model,
        terms: usize,
        point: &Point,
        context: &Context,
    ) -> Attempt<Vec<Residue>> {
        let field = &point.field;
        let order = self.order();
        context.spend(Task::ModularProduct.times([2, order + 1, self.degree() + 2, terms]))?;
        let scale = field.inverse(&point.value(&model.step_denominator()));
        let scales = field.powers(scale.ok_or(Unlucky)?);
        let initial = self.scaled_initial_terms.iter().zip(scales).take(terms);
        let mut counts: Vec<Residue> = initial
            .map(|(count, scale)| field.mul(&point.value(count), &scale))
            .collect();

        let lengths = counts.len()..terms;
        let indices = lengths
            .clone()
            .map(|length| field.unsigned((length - order) as u64));
        let indices = Vec::from_iter(indices);
        let values = |p: &Polynomial| evaluate_at_all(field, &point.univariate(p, INDEX), &indices);
        let values: Vec<Vec<Residue>> = self.coefficients.iter().map(values).collect();
        let inverses = field.inverses(&values[order]).ok_or(Unlucky)?;
        for (step, length) in lengths.enumerate() {
            let mut sum = ZERO;
            for (values, count) in values.iter().zip(&counts[length - order..]) {
                sum = field.sub(&sum, &field.mul(&values[step], count));
            }
            counts.push(field.mul(&sum, &inverses[step]));
        }
        Ok(counts)
    }
}
