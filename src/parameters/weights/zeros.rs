//! The hypersurfaces of parameters on which one of some tests vanishes, for every t and every point.

use super::Tests;
use crate::algebra::integer_factors::distinct_factors;
use crate::algebra::modular::interpolate::Nodes;
use crate::algebra::reconstruct::reconstruct;
use crate::algebra::{
    Congruence, Field, Point, Polynomial, Residue, Univariate, Variable, euclid, univariate,
};
use crate::job::{Attempt, Context, Result, Task, Unlucky, retrying, unlucky_unless};
use crate::model::{Model, T, X, Y};
use fastrand::Rng;
use rayon::prelude::*;

/// The number of samples doubles from this, until every test is known as a fraction.
const FIRST_SAMPLES: usize = 16;
/// An interpolation and Euclid's algorithm each cost about as much as a pass over all pairs of nodes.
const PASSES_PER_FIT: usize = 2;

/// Adds the irreducible polynomials of those hypersurfaces to the ones that are known.
pub fn add_components(
    model: &Model,
    tests: &dyn Tests,
    known: &mut Vec<Polynomial>,
    context: &Context,
) -> Result<()> {
    for parameter in model.indeterminates() {
        let line = Line {
            tests,
            parameter,
            known,
            context,
        };
        let product = retrying("the special values", context, |rng| {
            line.product(model, rng)
        })?;
        known.extend(distinct_factors(&product, context)?);
    }
    Ok(())
}

/// One parameter moves, and the others stay.
struct Line<'a> {
    tests: &'a dyn Tests,
    parameter: Variable,
    /// Their zeros are left out.
    known: &'a [Polynomial],
    context: &'a Context,
}

impl Line<'_> {
    /// The product of the new components which involve the parameter.
    fn product(&self, model: &Model, rng: &mut Rng) -> Attempt<Polynomial> {
        let point = model.random_point(self.context.prime_bits, rng);
        let first = self.new_zeros(&point, self.tests.count(), rng)?;
        let degree = first.last().map_or(0, |all| univariate::degree(all));
        if degree == 0 {
            return Ok(Polynomial::constant(1));
        }
        // The later tests are the dear ones, and seldom have a zero of their own.
        let needed = 1 + first.partition_point(|so_far| univariate::degree(so_far) < degree);
        let probe = |point: &Point, rng: &mut Rng| {
            let zeros = self.new_zeros(point, needed, rng)?.pop().ok_or(Unlucky)?;
            unlucky_unless(univariate::degree(&zeros) == degree)?;
            Ok(vec![zeros])
        };
        let accept = |vectors: Vec<Vec<Polynomial>>| {
            Ok(Polynomial::from_coefficients(self.parameter, &vectors[0]))
        };
        // A probe pays for its own work.
        let mut problem = model.problem_in(&[], point.field, self.tests.cost(needed));
        problem.variables.retain(|other| *other != self.parameter);
        reconstruct(&problem, probe, accept, self.context, rng)
    }

    /// For each test, the monic polynomial of the new zeros that it and the earlier ones have.
    fn new_zeros(&self, point: &Point, count: usize, rng: &mut Rng) -> Attempt<Vec<Univariate>> {
        let field = &point.field;
        let first = self.numerators(point, count, rng)?;
        let second = self.numerators(point, count, rng)?;
        let mut known = vec![field.one()];
        for polynomial in self.known {
            known = univariate::mul(field, &known, &point.univariate(polynomial, self.parameter));
        }
        let mut so_far = vec![field.one()];
        let mut add = |(first, second): (&Univariate, &Univariate)| {
            let common = euclid::gcd(field, first, second)?;
            let all = euclid::squarefree(field, &univariate::mul(field, &so_far, &common))?;
            so_far = euclid::without_common(field, &all, &known)?;
            univariate::monic(field, &so_far)
        };
        let zeros: Option<_> = first.iter().zip(&second).map(&mut add).collect();
        zeros.ok_or(Unlucky)
    }

    /// The numerators of the tests as fractions in the parameter, for random X, Y and t.
    fn numerators(&self, point: &Point, count: usize, rng: &mut Rng) -> Attempt<Vec<Univariate>> {
        let field = &point.field;
        let mut point = point.clone();
        for variable in [X, Y, T] {
            point.values[variable] = field.random_unit(rng);
        }
        let seed = rng.u64(..);
        let mut places: Vec<Residue> = Vec::new();
        let mut samples: Vec<Vec<Residue>> = Vec::new();
        let mut numerators = Vec::new();
        while numerators.len() < count {
            let more = places.len().max(FIRST_SAMPLES);
            let new: Vec<Residue> = (0..more).map(|_| field.random_unit(rng)).collect();
            samples.extend(self.sample(&point, &new, seed, count)?);
            places.extend(new);
            let nodes = Nodes::new(field, places.clone()).ok_or(Unlucky)?;
            while numerators.len() < count {
                self.context.spend(Task::NodePair.times([
                    places.len(),
                    places.len(),
                    PASSES_PER_FIT,
                ]))?;
                let values: Vec<Residue> = samples
                    .iter()
                    .map(|sample| sample[numerators.len()])
                    .collect();
                let Some(fraction) = Congruence::of_values(&nodes, &values).fraction() else {
                    break;
                };
                numerators.push(fraction.num);
            }
        }
        Ok(numerators)
    }

    fn sample(
        &self,
        point: &Point,
        places: &[Residue],
        seed: u64,
        count: usize,
    ) -> Attempt<Vec<Vec<Residue>>> {
        self.context
            .spend(self.tests.cost(count).times(places.len()))?;
        let at = |place: &Residue| {
            self.context.checkpoint()?;
            let mut point = point.clone();
            point.values[self.parameter] = *place;
            self.tests.values(&point, seed, count).ok_or(Unlucky)
        };
        places.par_iter().map(at).collect()
    }
}
