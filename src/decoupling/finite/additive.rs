//! Decides whether H decouples on a finite orbit: the paper's Proposition 5.9 and Theorem 5.25.
//!
//! H decouples exactly when H(u, v) = f(u) + g(v) can be solved on a generic orbit, which is linear
//! algebra. Asking that g sum to zero over the right coordinates gives the paper's solution.

use super::fixed_poles::Poles;
use super::loops::LoopPool;
use crate::algebra::fraction::from_images::reconstruct_fractions;
use crate::algebra::{Field, Fraction, OverPrimeField, Point, Univariate, univariate};
use crate::decoupling::chinese_remainders::{self, Degrees, Orbits};
use crate::decoupling::{DecouplingPair, Solvability, Verdict};
use crate::job::{Attempt, Context, Result, Setback, Unlucky, retrying, unlucky_unless};
use crate::model::{Model, X, Y};
use crate::orbit::{InvariantPair, OrbitRing, PlaneFraction};
use fastrand::Rng;

/// The degree in t is seldom below this fraction of that in X, and each degree costs a probe.
/// So a job that cannot finish is refused before it starts.
const LEAST_DEGREE_RATIO: usize = 8;

pub fn decide(
    model: &Model,
    pair: &InvariantPair,
    h: &Fraction,
    context: &Context,
) -> Result<Verdict> {
    decide_with(&mut LoopPool::new(model, pair), h, context)
}

/// The pool keeps its loops from one fraction to the next.
pub fn decide_with(pool: &mut LoopPool, h: &Fraction, context: &Context) -> Result<Verdict> {
    if let Some(known) = pool.known_refutation(h) {
        match pool.certify(h, known, context) {
            Ok(certificate) => return Ok(Verdict::by_loop(certificate)),
            Err(Setback::Stop(error)) => return Err(error),
            Err(Unlucky | Setback::Rejected(_)) => context.count_retry(),
        }
    }
    retrying("the decoupling", context, |rng| {
        attempt(pool, h, context, rng)
    })
}

fn attempt(
    pool: &mut LoopPool,
    h: &Fraction,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<Verdict> {
    let LoopPool { model, pair, .. } = *pool;
    let solve_at = |point: &Point, degrees: Degrees, rng: &mut Rng| {
        let h = PlaneFraction::new(h, point);
        let solve = |ring: &OrbitRing| {
            context.checkpoint()?;
            solve(ring, &h)
        };
        Orbits::at(model, pair, point)?.piece_together(solve, degrees, rng)
    };
    let point = model.random_point(context.prime_bits, rng);
    let largest = chinese_remainders::size_bound(model, pair, h);
    let Solvability::Solved(shape) = solve_at(&point, Degrees::Below(largest), rng)? else {
        return Ok(Verdict::by_loop(pool.refute(h, context, rng)?));
    };

    let cost = chinese_remainders::cost(pair.orbit_size(model), &shape, h);
    context.afford(cost.times(shape[X].size() / LEAST_DEGREE_RATIO))?;
    let problem = model.problem(point.field, cost);
    let solve_elsewhere = |elsewhere: &Point, rng: &mut Rng| {
        context.spend(cost)?;
        solve_at(elsewhere, Degrees::Like(&shape), rng)?.expect_solved()
    };
    let poles = Poles::of(&problem, &point, &shape, solve_elsewhere, rng)?;
    let probe = |point: &Point, rng: &mut Rng| {
        poles.probe(point, &shape, |degrees| {
            solve_at(point, degrees, rng)?.expect_solved()
        })
    };
    let accept = |parts: [Fraction; 2]| DecouplingPair::of_candidate(model, h, parts, context);
    let found = reconstruct_fractions(&problem, [X, Y], &shape, probe, accept, context, rng)?;
    Ok(Verdict::Decouples(Box::new(found)))
}

/// f modulo μ and g modulo ν.
fn solve(ring: &OrbitRing, h: &PlaneFraction) -> Attempt<Solvability<[Univariate; 2]>> {
    let field = ring.functions.prime_field();
    // The unknowns are the coefficients of −g, and a last one that multiplies H.
    let mut functions = ring.times_functions_of_v(ring.functions.one());
    let last = functions.len();
    functions.push(ring.value(h).ok_or(Unlucky)?);
    let mut equations = ring.equations_without_v(&functions);
    let sum_over_right_coordinates = univariate::power_sums(field, &ring.right).ok_or(Unlucky)?;
    equations.insert(univariate::padded(&sum_over_right_coordinates, last + 1));

    let Some(solution) = equations.solution(last) else {
        return Ok(Solvability::Impossible);
    };
    unlucky_unless(equations.nullity() == 1)?;
    let f = ring.left_part(&functions, &solution);
    let g = univariate::sub(field, &[], &solution[..last]);
    Ok(Solvability::Solved([f, g]))
}
