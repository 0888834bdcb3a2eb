//! A whole orbit, with explicit coordinates in a small extension of a prime field.
//!
//! The coordinates lie in the extension whose degree is the order of Frobenius on the orbit. Even a
//! huge group has many elements of small order, so a few random orbits include a good one.

use super::InvariantPair;
use crate::algebra::modular::factor::by_degree;
use crate::algebra::{
    Extension, Field, FiniteField, OverPrimeField, Point, PrimeField, Univariate, euclid,
    univariate,
};
use crate::job::{Attempt, Context, Task, Unlucky, Work, unlucky_unless};
use crate::model::{Curve, Model, X, Y};
use crate::orbit::points::{OrbitPoints, explore};
use fastrand::Rng;
use malachite::base::num::arithmetic::traits::Lcm;

/// Small primes make roots cheap and certificates short. At this size the coordinates of an orbit
/// within the default limit still seldom collide.
const PRIME_BITS: u32 = 24;
/// The degree that is good enough at first. It rises, since few orbits of a large group split so soon.
const FIRST_DEGREE: usize = 2;
/// A try costs far less than finding the roots in a field of one degree more.
const TRIES_PER_DEGREE: usize = 8;
/// Above this size, the roots and their check grow so dear that more tries pay: one more for so many vertices.
const LARGE_ORBIT: usize = 256;
const VERTICES_PER_TRY: usize = 4;
/// The greatest degree of an extension. In a larger one, no root could be found in time.
const LAST_DEGREE: usize = 1_250;

pub struct SplitOrbit {
    pub point: Point,
    pub field: Extension<PrimeField>,
    pub points: OrbitPoints<Univariate>,
}

impl SplitOrbit {
    pub fn find(
        model: &Model,
        pair: &InvariantPair,
        context: &Context,
        rng: &mut Rng,
    ) -> Attempt<Self> {
        let size = pair.orbit_size(model);
        let (point, degree) = point_of_small_degree(model, pair, context, rng)?;
        let modulus = random_irreducible(&point.field, degree, rng);
        let field = Extension::new(point.field, &modulus).ok_or(Unlucky)?;
        let curve = Curve::of_kernel(model, &point).ok_or(Unlucky)?;
        let start = field.embed(point.values[X]);
        context.spend(root_cost(model, size, degree))?;
        let points = explore(
            &field,
            &curve,
            start,
            size,
            || context.checkpoint().is_ok(),
            rng,
        );
        context.checkpoint()?;
        let points = points.ok_or(Unlucky)?;
        unlucky_unless(points.graph.size() == size)?;
        Ok(Self {
            point,
            field,
            points,
        })
    }
}

/// Each clique is the roots of one polynomial, which take a power by the order of the field.
fn root_cost(model: &Model, size: usize, degree: usize) -> Work {
    let [dx, dy] = model.bidegree();
    Task::SplitRootProduct.times([size, dx + dy, degree, degree, degree])
}

/// A point, and the degree of the extension in which the orbit through its X splits.
fn point_of_small_degree(
    model: &Model,
    pair: &InvariantPair,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<(Point, usize)> {
    let size = pair.orbit_size(model);
    let tries = TRIES_PER_DEGREE + size.saturating_sub(LARGE_ORBIT) / VERTICES_PER_TRY;
    let [left, right] = pair.degrees();
    let shorter = left.min(right);
    for largest in FIRST_DEGREE..=LAST_DEGREE {
        context.spend(Task::FactoredPair.times([tries, shorter, shorter]))?;
        for _ in 0..tries {
            context.checkpoint()?;
            let point = model.random_point(PRIME_BITS.min(context.prime_bits), rng);
            if let Some(degree) = frobenius_order(pair, &point, largest) {
                return Ok((point, degree));
            }
        }
    }
    Err(Unlucky)
}

/// On the orbit through the point's X, if that is unramified and the order is at most `largest`.
fn frobenius_order(pair: &InvariantPair, point: &Point, largest: usize) -> Option<usize> {
    let field = &point.field;
    let mut invariants = pair.at(point)?;
    let value = invariants[X].evaluate(field, point.values[X])?;
    // Most points fail, and the smaller fibre shows that sooner.
    if invariants[Y].degree() < invariants[X].degree() {
        invariants.reverse();
    }
    let mut order: usize = 1;
    for invariant in &invariants {
        let fibre = euclid::squarefree(field, &invariant.fibre(field, value)?)?;
        if univariate::degree(&fibre) != invariant.degree() {
            return None;
        }
        for part in by_degree(field, &fibre)? {
            order = order.lcm(part.degree);
            if order > largest {
                return None;
            }
        }
    }
    Some(order)
}

fn random_irreducible(field: &PrimeField, degree: usize, rng: &mut Rng) -> Univariate {
    loop {
        let mut candidate: Univariate = (0..degree).map(|_| field.random(rng)).collect();
        candidate.push(field.one());
        if by_degree(field, &candidate).is_some_and(|parts| parts[0].degree == degree) {
            return candidate;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::job::Limits;

    /// The group of G_1 is S4, so each of its orbits splits in the degree 12.
    #[test]
    fn in_a_large_field_shared_roots_give_the_whole_orbit() {
        let rng = &mut Rng::with_seed(0);
        let model = Model::parse("g1", &Limits::default()).unwrap();
        let point = model.random_point(PRIME_BITS, rng);
        let modulus = random_irreducible(&point.field, 12, rng);
        let field = Extension::new(point.field, &modulus).unwrap();
        let curve = Curve::of_kernel(&model, &point).unwrap();
        let start = field.embed(point.values[X]);
        let found = explore(&field, &curve, start, 12, || true, rng).unwrap();
        assert_eq!((found.graph.size(), found.graph.coordinates), (12, [6, 4]));
        for vertex in found.graph.vertices {
            let values = [X, Y].map(|side| found.coordinates[side][vertex[side]].clone());
            assert!(curve.value(&field, &values).is_empty());
        }
    }
}
