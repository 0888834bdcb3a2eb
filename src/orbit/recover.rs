//! A fraction in several variables, from its values modulo primes.

use crate::algebra::reconstruct::reconstruct;
use crate::algebra::{Field, Fraction, Point, Polynomial, Residue, Variable};
use crate::job::{Attempt, Context, Unlucky, Work};
use crate::model::{Model, T};
use fastrand::Rng;

/// It comes in lowest terms. `cost` is that of one value.
pub fn fraction(
    model: &Model,
    main: [Variable; 2],
    value: impl Fn(&Point) -> Option<Residue> + Sync,
    cost: Work,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<Fraction> {
    let problem = model.problem_in(&main, model.random_field(context.prime_bits, rng), cost);
    let probe = |point: &Point, _: &mut Rng| {
        Ok(vec![vec![value(point).ok_or(Unlucky)?, point.field.one()]])
    };
    let accept = |vectors: Vec<Vec<Polynomial>>| {
        Ok(Fraction::new(vectors[0][0].clone(), vectors[0][1].clone()))
    };
    reconstruct(&problem, probe, accept, context, rng)
}

/// The point with 1/S for t, which puts its X and Y on the kernel curve.
pub fn on_curve(model: &Model, point: &Point) -> Option<Point> {
    let scale = point.value(&model.step_denominator());
    let mut moved = point.clone();
    moved.values[T] = point.field.div(&scale, &point.value(&model.step))?;
    Some(moved)
}
