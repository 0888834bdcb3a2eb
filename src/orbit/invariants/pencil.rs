//! The generating pair of invariants of a finite orbit: the paper's Lemma 4.4 and Theorem 4.5.
//!
//! The polynomials μ of the orbits form a pencil A + c·B, where B is monic and A has no term of
//! B's degree. The paper's generator is that c, the first non-constant coefficient of μ, so
//! I = −A/B. Two orbits give A and B, and a third ties J to I.

use super::InvariantPair;
use crate::algebra::fraction::from_images::reconstruct_fractions;
use crate::algebra::{
    Field, Fraction, Point, PrimeField, Residue, Univariate, UnivariateFraction, Variable,
    univariate,
};
use crate::job::{Attempt, Context, Result, Unlucky, retrying};
use crate::model::{Curve, Model, X, Y};
use crate::orbit::closure::{self, Coordinates, Growth};
use fastrand::Rng;

/// Growth is paid for in stages that double, so that a small orbit under a large bound is cheap.
/// The first stage covers the default bound.
const FIRST_STAGE: usize = 2_048;

/// From this size on, one orbit takes far longer than it does to wake a thread.
const SIZE_FOR_TWO_THREADS: usize = 512;

/// Whether an orbit closes within a bound on its size.
pub enum Grown {
    Found(Box<InvariantPair>),
    /// The orbit has at least this many vertices.
    Outgrown(usize),
}

/// Grows the orbit to at most `bound` vertices, and computes the pair if it closes.
pub fn search(model: &Model, bound: usize, context: &Context) -> Result<Grown> {
    let [dx, dy] = model.bidegree();
    if dx * dy > bound {
        return Ok(Grown::Outgrown(dx * dy));
    }
    retrying("the search for invariants", context, |rng| {
        let point = model.random_point(context.prime_bits, rng);
        let curve = Curve::of_kernel(model, &point).ok_or(Unlucky)?;
        let size = match grow_in_stages(&curve, point.values[X], bound, context)? {
            Growth::Closed(size) => size,
            Growth::Outgrown(size) => return Ok(Grown::Outgrown(size)),
        };
        let probe = |point: &Point, rng: &mut Rng| {
            let curve = Curve::of_kernel(model, point).ok_or(Unlucky)?;
            pair_on(&curve, size, context, rng)
        };
        let shape = probe(&point, rng)?;
        let problem = model.problem(point.field, closure::cost(size));
        let accept = |pair: [Fraction; 2]| InvariantPair::of_candidate(model, pair, context);
        let pair = reconstruct_fractions(&problem, [X, Y], &shape, probe, accept, context, rng)?;
        Ok(Grown::Found(Box::new(pair)))
    })
}

fn grow_in_stages(
    curve: &Curve,
    start: Residue,
    bound: usize,
    context: &Context,
) -> Attempt<Growth> {
    let mut stage = bound.min(FIRST_STAGE);
    loop {
        context.spend(closure::cost(stage))?;
        match closure::grow(curve, start, stage).ok_or(Unlucky)? {
            Growth::Outgrown(size) if size <= bound => stage = size.saturating_mul(2).min(bound),
            growth => return Ok(growth),
        }
    }
}

fn pair_on(
    curve: &Curve,
    size: usize,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<[UnivariateFraction; 2]> {
    let field = &curve.field;
    // The side with more coordinates takes the place of X, since that is needed on only two orbits.
    let longer = if curve.degree(X) >= curve.degree(Y) {
        X
    } else {
        Y
    };
    let turned = &curve.with_first(longer);
    let starts = [(); 3].map(|()| field.random_unit(rng));
    let mut orbits = Vec::new();
    for start in starts {
        context.checkpoint()?;
        orbits.push(Coordinates::through(turned, start, size).ok_or(Unlucky)?);
    }
    let member = |orbit: usize, side: Variable| -> Attempt<Univariate> {
        context.checkpoint()?;
        orbits[orbit].of(side).ok_or(Unlucky)
    };
    let short_members = [member(0, Y)?, member(1, Y)?, member(2, Y)?];
    let short = Pencil::through(field, &short_members).ok_or(Unlucky)?;
    let (first, second) = match size < SIZE_FOR_TWO_THREADS {
        true => (member(0, X), member(1, X)),
        false => rayon::join(|| member(0, X), || member(1, X)),
    };
    let long_members = [first?, second?];
    let long = Pencil::with_root(field, long_members.each_ref(), starts[2]).ok_or(Unlucky)?;
    let [left, right] = if longer == X {
        [long, short]
    } else {
        [short, long]
    };
    let j = right.with_values_of(field, &left).ok_or(Unlucky)?;
    Ok([left.coefficient, j])
}

/// A pencil of monic polynomials, with three of its members.
struct Pencil {
    /// The first non-constant coefficient of a member, as a function of any of its roots.
    coefficient: UnivariateFraction,
    /// The value of that coefficient in each of the three members of the pencil.
    values: [Residue; 3],
}

impl Pencil {
    /// Fails unless the members are distinct and in one pencil.
    fn through(field: &PrimeField, [first, second, third]: &[Univariate; 3]) -> Option<Self> {
        let value_of_third = |coefficient: &UnivariateFraction| {
            let value = third[univariate::degree(&coefficient.den)];
            (coefficient.fibre(field, value)? == *third).then_some(value)
        };
        Self::spanned(field, [first, second], value_of_third)
    }

    /// The third member is the one with this root.
    fn with_root(field: &PrimeField, members: [&Univariate; 2], root: Residue) -> Option<Self> {
        Self::spanned(field, members, |coefficient| {
            coefficient.evaluate(field, root)
        })
    }

    fn spanned(
        field: &PrimeField,
        members: [&Univariate; 2],
        value_of_third: impl Fn(&UnivariateFraction) -> Option<Residue>,
    ) -> Option<Self> {
        let den = univariate::monic(field, &univariate::sub(field, members[0], members[1]))?;
        let [first, second] = members.map(|member| member[univariate::degree(&den)]);
        let multiple = univariate::scale(field, &den, &first);
        let num = univariate::sub(field, &multiple, members[0]);
        let coefficient = UnivariateFraction { num, den };
        Some(Self {
            values: [first, second, value_of_third(&coefficient)?],
            coefficient,
        })
    }

    /// (c − c0)/(c − c1) on the third member.
    fn third_ratio(&self, field: &PrimeField) -> Option<Residue> {
        let [first, second, third] = &self.values;
        field.div(&field.sub(third, first), &field.sub(third, second))
    }

    /// The Möbius image J of this coefficient c that takes the other pencil's values i0, i1, i2.
    /// It keeps cross-ratios, so (J − i0)/(J − i1) = factor·(c − c0)/(c − c1).
    fn with_values_of(&self, field: &PrimeField, other: &Self) -> Option<UnivariateFraction> {
        let factor = field.div(&other.third_ratio(field)?, &self.third_ratio(field)?)?;
        let above = self.coefficient.numerator_less(field, self.values[0]);
        let above = univariate::scale(field, &above, &factor);
        let below = self.coefficient.numerator_less(field, self.values[1]);
        let den = univariate::sub(field, &below, &above);
        let num = univariate::scale(field, &below, &other.values[0]);
        let num = univariate::sub_scaled(field, &num, &other.values[1], &above);
        UnivariateFraction::of_coprime(field, &num, &den)
    }
}
