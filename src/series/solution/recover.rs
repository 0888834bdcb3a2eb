//! Exact polynomials from a probe modulo primes, where no cheap exact test of the result is at hand.

use crate::algebra::reconstruct::reconstruct;
use crate::algebra::{Field, Point, Polynomial, Residue, Variable};
use crate::job::context::FULL_PRIME_BITS;
use crate::job::{Attempt, Context, Work, unlucky_unless};
use crate::model::Model;
use fastrand::Rng;

/// Recovers vectors in these variables and the parameters, each up to a factor. The probe's vectors end in 1.
/// The result agrees with one further probe, at a fresh prime.
pub fn recover(
    model: &Model,
    variables: &[Variable],
    cost: Work,
    probe: impl Fn(&Point) -> Attempt<Vec<Vec<Residue>>> + Sync,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<Vec<Vec<Polynomial>>> {
    let problem = model.problem_in(variables, model.random_field(context.prime_bits, rng), cost);
    let fresh = model.random_point(FULL_PRIME_BITS, rng);
    let expected = probe(&fresh)?;
    let agrees = |(vector, values): (&Vec<Polynomial>, &Vec<Residue>)| {
        let scale = fresh.value(&vector[vector.len() - 1]);
        let scaled = values.iter().map(|value| fresh.field.mul(value, &scale));
        scaled.eq(vector.iter().map(|entry| fresh.value(entry)))
    };
    let accept = |vectors: Vec<Vec<Polynomial>>| {
        unlucky_unless(vectors.iter().zip(&expected).all(agrees))?;
        Ok(vectors)
    };
    let same_shape = |point: &Point, _: &mut Rng| {
        let vectors = probe(point)?;
        unlucky_unless(
            vectors
                .iter()
                .map(Vec::len)
                .eq(expected.iter().map(Vec::len)),
        )?;
        Ok(vectors)
    };
    reconstruct(&problem, same_shape, accept, context, rng)
}
