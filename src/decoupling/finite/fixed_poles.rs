//! The poles of F and G often stay where they are as t and the parameters move. Then one probe gives
//! the denominators modulo a prime, and the others need only the numerators, at about half the cost.

use crate::algebra::reconstruct::Problem;
use crate::algebra::{Point, UnivariateFraction};
use crate::decoupling::chinese_remainders::Degrees;
use crate::job::Attempt;
use fastrand::Rng;
use std::collections::BTreeMap;
use std::sync::Mutex;

/// With fewer coefficients, there are too few probes to repay the one that looks at the poles.
const LONG_FRACTIONS: usize = 100;

type Pair = [UnivariateFraction; 2];

pub enum Poles {
    /// The poles move, or it does not pay to find out.
    Unknown,
    /// One probe's result for each prime so far.
    Fixed(Mutex<BTreeMap<u64, Pair>>),
}

impl Poles {
    /// `shape` is the result at `point`, and `solve` gives that at another.
    pub fn of(
        problem: &Problem,
        point: &Point,
        shape: &Pair,
        solve: impl FnOnce(&Point, &mut Rng) -> Attempt<Pair>,
        rng: &mut Rng,
    ) -> Attempt<Self> {
        let size: usize = shape.iter().map(UnivariateFraction::size).sum();
        // Over a number field, each root has denominators of its own.
        if size < LONG_FRACTIONS || problem.number_field.is_some() {
            return Ok(Self::Unknown);
        }
        let other = solve(&Point::random(point.field, problem.width, rng), rng)?;
        if other.iter().zip(shape).any(|(a, b)| a.den != b.den) {
            return Ok(Self::Unknown);
        }
        Ok(Self::Fixed(Mutex::new(
            [(point.field.modulus(), other)].into(),
        )))
    }

    pub fn probe(
        &self,
        point: &Point,
        shape: &Pair,
        solve: impl FnOnce(Degrees) -> Attempt<Pair>,
    ) -> Attempt<Pair> {
        let Self::Fixed(by_prime) = self else {
            return solve(Degrees::Like(shape));
        };
        let prime = point.field.modulus();
        let locked = || by_prime.lock().expect("no thread panics");
        let known = locked().get(&prime).cloned();
        if let Some(known) = known {
            return solve(Degrees::Over(&known));
        }
        let found = solve(Degrees::Like(shape))?;
        let has_lengths = |(a, b): (&UnivariateFraction, &UnivariateFraction)| {
            (a.num.len(), a.den.len()) == (b.num.len(), b.den.len())
        };
        if found.iter().zip(shape).all(has_lengths) {
            locked().insert(prime, found.clone());
        }
        Ok(found)
    }
}
