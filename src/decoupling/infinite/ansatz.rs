//! Searches for a decoupling without a finite orbit, among fractions with prescribed poles.

use super::curve_equation::CurveEquation;
use super::poles::{PoleLevels, pole_count};
use crate::algebra::fraction::from_images::reconstruct_fractions;
use crate::algebra::{
    Field, Fraction, Point, Residue, Univariate, UnivariateFraction, ZERO, univariate,
};
use crate::decoupling::{DecouplingPair, Solvability};
use crate::job::{Attempt, Context, Result, Search, Unlucky, retrying};
use crate::model::{Model, X, Y};
use crate::orbit::PlaneFraction;
use fastrand::Rng;

/// The degree tried first. It holds most decouplings of XY, and costs microseconds.
const FIRST_DEGREE: usize = 8;

/// Seeks a decoupling by linear algebra. The search is exhausted if none of this form has F and G of degree up to
/// `--max-degree`.
pub fn search(
    model: &Model,
    h: &Fraction,
    context: &Context,
) -> Result<Search<Box<DecouplingPair>>> {
    context.spend(PoleLevels::cost(model, &h.den))?;
    retrying("the search for a decoupling", context, |rng| {
        attempt(model, h, context, rng)
    })
}

fn attempt(
    model: &Model,
    h: &Fraction,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<Search<Box<DecouplingPair>>> {
    let bound = usize::try_from(context.limits.degree).unwrap_or(usize::MAX);
    let point = model.random_point(context.prime_bits, rng);
    let mut first = Ansatz::at(model, h, &point, rng)?;
    let mut degree = bound.min(FIRST_DEGREE);
    loop {
        let cost = CurveEquation::cost(model, degree);
        context.afford(cost)?;
        for shape in first.widest_shapes(degree)? {
            context.spend(cost)?;
            let Solvability::Solved(parts) = first.solve(shape, rng)? else {
                continue;
            };
            let probe = |point: &Point, rng: &mut Rng| {
                let mut ansatz = Ansatz::at(model, h, point, rng)?;
                ansatz.poles.spread_to(shape.moves)?;
                ansatz.solve(shape, rng)?.expect_solved()
            };
            let accept =
                |parts: [Fraction; 2]| DecouplingPair::of_candidate(model, h, parts, context);
            let problem = model.problem(point.field, cost);
            let found =
                reconstruct_fractions(&problem, [X, Y], &parts, probe, accept, context, rng)?;
            return Ok(Search::Found(Box::new(found)));
        }
        if degree == bound {
            return Ok(Search::Exhausted);
        }
        degree = bound.min(degree.saturating_mul(2));
    }
}

/// Poles of at most this order, at most this many moves from where they start.
#[derive(Clone, Copy)]
pub struct Shape {
    moves: usize,
    order: usize,
}

/// The search at one value of t and the parameters.
pub struct Ansatz {
    h: PlaneFraction,
    poles: PoleLevels,
}

impl Ansatz {
    pub fn at(model: &Model, h: &Fraction, point: &Point, rng: &mut Rng) -> Attempt<Self> {
        Ok(Self {
            h: PlaneFraction::new(h, point),
            poles: PoleLevels::at(model, &h.den, point, rng)?,
        })
    }

    /// The shapes of this degree that no other contains.
    pub fn widest_shapes(&mut self, degree: usize) -> Attempt<Vec<Shape>> {
        self.poles
            .spread_while(|poles| pole_count(poles) <= degree)?;
        let order_after = |moves: usize| match self.poles.levels.get(moves) {
            Some(poles) => degree / pole_count(poles),
            None => 0,
        };
        let mut shapes = Vec::new();
        for moves in 0..self.poles.levels.len() {
            let order = order_after(moves);
            if order > order_after(moves + 1) {
                shapes.push(Shape { moves, order });
            }
        }
        Ok(shapes)
    }

    /// D and E.
    fn denominators(&self, shape: Shape) -> [Univariate; 2] {
        let poles = &self.poles.levels[shape.moves];
        [X, Y].map(|side| univariate::pow(&self.poles.curve.field, &poles[side], shape.order))
    }

    /// H = A(X)/D(X) + B(Y)/E(Y).
    fn equation<'a>(&'a self, shape: Shape, dens: &'a [Univariate; 2]) -> CurveEquation<'a> {
        CurveEquation {
            curve: &self.poles.curve,
            target: &self.h,
            factor: None,
            dens,
            lengths: [X, Y].map(|side| dens[side].len() + shape.order),
        }
    }

    /// Linear equations for A and B: as many as `count`, or else enough to show their rank.
    pub fn equations(
        &mut self,
        shape: Shape,
        count: Option<usize>,
        rng: &mut Rng,
    ) -> Attempt<Vec<Vec<Residue>>> {
        self.poles.spread_to(shape.moves)?;
        let dens = self.denominators(shape);
        self.equation(shape, &dens).rows(count, rng)
    }

    pub fn is_solvable(&self, shape: Shape, rng: &mut Rng) -> Attempt<bool> {
        Ok(matches!(self.solve(shape, rng)?, Solvability::Solved(_)))
    }

    fn solve(&self, shape: Shape, rng: &mut Rng) -> Attempt<Solvability<[UnivariateFraction; 2]>> {
        let dens = self.denominators(shape);
        let equation = self.equation(shape, &dens);
        let Solvability::Solved([a, b]) = equation.solve(rng)? else {
            return Ok(Solvability::Impossible);
        };
        Ok(Solvability::Solved(
            self.normalised([&a, &b], &dens).ok_or(Unlucky)?,
        ))
    }

    /// A/D and B/E, with the constant of G's polynomial part moved to F.
    fn normalised(
        &self,
        [a, b]: [&[Residue]; 2],
        [d, e]: &[Univariate; 2],
    ) -> Option<[UnivariateFraction; 2]> {
        let field = &self.poles.curve.field;
        let polynomial_part = univariate::quotient(field, b, e)?;
        let constant = polynomial_part.first().copied().unwrap_or(ZERO);
        let a = univariate::sub_scaled(field, a, &field.neg(&constant), d);
        let b = univariate::sub_scaled(field, b, &constant, e);
        let f = UnivariateFraction::new(field, &a, d)?;
        let g = UnivariateFraction::new(field, &b, e)?;
        Some([f, g])
    }
}
