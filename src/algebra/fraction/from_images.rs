//! Recovers a pair of exact fractions from their images, each in one variable, modulo primes.

use super::Fraction;
use crate::algebra::reconstruct::{Problem, reconstruct};
use crate::algebra::{Point, Polynomial, UnivariateFraction, Variable};
use crate::job::{Attempt, Context, unlucky_unless};
use fastrand::Rng;

/// Recovers two exact fractions as [`reconstruct`] does, from a probe whose k-th fraction is in the variable
/// `main[k]`. `shape` is one probe's result, and fixes their degrees.
pub fn reconstruct_fractions<T>(
    problem: &Problem,
    main: [Variable; 2],
    shape: &[UnivariateFraction; 2],
    probe: impl Fn(&Point, &mut Rng) -> Attempt<[UnivariateFraction; 2]> + Sync,
    mut accept: impl FnMut([Fraction; 2]) -> Attempt<T>,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<T> {
    let coefficients = |point: &Point, rng: &mut Rng| {
        let mut vectors = Vec::new();
        for (image, shape) in probe(point, rng)?.into_iter().zip(shape) {
            unlucky_unless(image.num.len() == shape.num.len())?;
            unlucky_unless(image.den.len() == shape.den.len())?;
            vectors.push([image.num, image.den].concat());
        }
        Ok(vectors)
    };
    let assemble = |vectors: Vec<Vec<Polynomial>>| {
        let fraction = |k: usize| {
            let (num, den) = vectors[k].split_at(shape[k].num.len());
            let num = Polynomial::from_coefficients(main[k], num);
            let den = Polynomial::from_coefficients(main[k], den);
            Fraction::new(num, den)
        };
        accept([fraction(0), fraction(1)])
    };
    reconstruct(problem, coefficients, assemble, context, rng)
}
