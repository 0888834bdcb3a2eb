//! The sum of a fraction H over a chain of the orbit, as in the paper's section 3.4.
//!
//! A sum over all vertices above some coordinates is a trace, and needs no root. The chains γx and
//! γy are electrical flows, so their sums are f(x) and g(y) for the f(u) + g(v) that is nearest to H
//! in the sense of least squares, with g summing to zero.

use super::closure;
use super::coordinates::layers::Layers;
use super::invariants::InvariantPair;
use super::recover::{self, on_curve};
use super::ring::{Function, OrbitRing, PlaneFraction};
use crate::algebra::{
    Echelon, Field, Fraction, OverPrimeField, Point, Residue, Univariate, Variable, ZERO,
    univariate,
};
use crate::job::{Context, Result, Task, Work, retrying};
use crate::model::{Curve, Model, T, X, Y};

pub struct Sums<'a> {
    pub model: &'a Model,
    pub pair: &'a InvariantPair,
    pub h: &'a Fraction,
    pub context: &'a Context,
}

impl Sums<'_> {
    /// The sum over a level line, in the variable of the layers' centre, and t.
    pub fn over_level_line(&self, layers: &Layers, level: usize) -> Result<Fraction> {
        let value = |point: &Point| {
            let curve = Curve::of_kernel(self.model, point)?;
            let polynomials = layers.around(&curve, point.values[layers.centre])?;
            // The vertices above a layer are those of the level lines on its two sides.
            let mut sum = ZERO;
            for (layer, roots) in polynomials[..=level].iter().enumerate() {
                let above = self.above(&curve, layers.side(layer), roots, point)?;
                sum = point.field.sub(&above, &sum);
            }
            Some(sum)
        };
        self.recover([layers.centre, T], value)
    }

    /// The sum over γx in X and t, or over γy in Y and t.
    pub fn over_gamma(&self, side: Variable) -> Result<Fraction> {
        self.recover([side, T], |point| {
            let nearest = self.nearest_decoupling(side, point)?;
            Some(univariate::evaluate(
                &point.field,
                &nearest[side],
                &point.values[side],
            ))
        })
    }

    /// The sum over α, in X and Y, with 1/S for t.
    pub fn over_alpha(&self) -> Result<Fraction> {
        self.recover([X, Y], |point| {
            let point = &on_curve(self.model, point)?;
            let field = &point.field;
            let mut rest = self.h.at(point)?;
            for (part, at) in self.nearest_decoupling(X, point)?.iter().zip(&point.values) {
                rest = field.sub(&rest, &univariate::evaluate(field, part, at));
            }
            Some(rest)
        })
    }

    /// Round the cycle that the involutions make, from (x,y) with the sign +. It is in X and Y.
    pub fn alternating(&self, other_values: &[Fraction; 2]) -> Result<Fraction> {
        let size = self.pair.orbit_size(self.model);
        self.recover([X, Y], |point| {
            let mut vertex = on_curve(self.model, point)?;
            let mut sum = ZERO;
            for side in [X, Y].into_iter().cycle().take(size) {
                let value = self.h.at(&vertex)?;
                sum = match side {
                    X => point.field.add(&sum, &value),
                    _ => point.field.sub(&sum, &value),
                };
                vertex.values[side] = other_values[side].at(&vertex)?;
            }
            Some(sum)
        })
    }

    fn cost(&self) -> Work {
        let size = self.pair.orbit_size(self.model);
        let right = self.pair.degrees()[Y];
        let terms = self.h.num.terms().len() + self.h.den.terms().len();
        // H is brought into the orbit's ring one power at a time.
        let degrees = self.h.degrees();
        let powers = (degrees.exponent(X) + degrees.exponent(Y)) as usize;
        closure::cost(size)
            + Task::OrbitVertex.times([powers])
            + Task::RowEntry.times([powers, size])
            + Task::RowEntry.times([right, right, size, size.isqrt()])
            + Task::TermValue.times([terms, size])
    }

    fn recover(
        &self,
        main: [Variable; 2],
        value: impl Fn(&Point) -> Option<Residue> + Sync,
    ) -> Result<Fraction> {
        let Self { model, context, .. } = *self;
        retrying("the sum", context, |rng| {
            recover::fraction(model, main, &value, self.cost(), context, rng)
        })
    }

    /// The sum over the vertices whose coordinate on this side is a root of a monic polynomial.
    fn above(
        &self,
        curve: &Curve,
        side: Variable,
        roots: &Univariate,
        point: &Point,
    ) -> Option<Residue> {
        let ring = OrbitRing::new(&curve.with_first(side), roots, Vec::new())?;
        let function = ring.value(&PlaneFraction::with_first(side, self.h, point))?;
        Some(Traces::new(&ring)?.whole(&function))
    }

    /// f modulo μ and g modulo ν, on the orbit through the point's coordinate on this side.
    fn nearest_decoupling(&self, side: Variable, point: &Point) -> Option<[Univariate; 2]> {
        let field = &point.field;
        let invariants = self.pair.at(point)?;
        let level = invariants[side].evaluate(field, point.values[side])?;
        let [mu, nu] = [X, Y].map(|side| invariants[side].fibre(field, level));
        let ring = OrbitRing::new(&Curve::of_kernel(self.model, point)?, &mu?, nu?)?;
        let traces = Traces::new(&ring)?;

        // The unknowns are the coefficients of −g, and a last one that multiplies H. Their combination,
        // less its mean above each left coordinate, must be orthogonal to every function of v.
        let mut functions = ring.times_functions_of_v(ring.functions.one());
        let last = functions.len();
        functions.push(ring.value(&PlaneFraction::new(self.h, point))?);
        let means: Vec<Function> = functions
            .iter()
            .map(|function| traces.mean(function))
            .collect();
        let products = |(function, mean): (&Function, &Function)| {
            let multiples = ring.times_functions_of_v(ring.functions.sub(function, mean));
            multiples
                .iter()
                .map(|multiple| traces.whole(multiple))
                .collect()
        };
        let columns: Vec<Vec<Residue>> = functions.iter().zip(&means).map(products).collect();
        let mut equations = Echelon::of_columns(field, &columns);
        let sum_of_g = univariate::power_sums(field, &ring.right)?;
        equations.insert(univariate::padded(&sum_of_g, last + 1));
        let solution = equations
            .solution(last)
            .filter(|_| equations.nullity() == 1)?;
        let g = univariate::sub(field, &[], &solution[..last]);
        Some([ring.left_part(&means, &solution), g])
    }
}

/// Sums of a function over the vertices of an orbit ring.
struct Traces<'a> {
    ring: &'a OrbitRing,
    /// For each power of V, its sum above a left coordinate, as a polynomial in U.
    of_v: Vec<Univariate>,
    /// For each power of V and each of U, the sum of their product over all vertices.
    of_products: Vec<Vec<Residue>>,
    /// One over the number of vertices above a left coordinate.
    share: Residue,
}

impl<'a> Traces<'a> {
    fn new(ring: &'a OrbitRing) -> Option<Self> {
        let base = &ring.functions.base;
        let field = base.prime_field();
        let of_v = univariate::power_sums(base, &ring.functions.modulus)?;
        let of_u = univariate::power_sums(field, ring.left())?;
        let with_powers_of_u = |sum: &Univariate| {
            let multiples = base.shifts(sum.clone(), base.degree());
            multiples
                .iter()
                .map(|multiple| field.dot(multiple, &of_u))
                .collect()
        };
        Some(Self {
            ring,
            of_products: of_v.iter().map(with_powers_of_u).collect(),
            share: field.inverse(&field.unsigned(of_v.len() as u64))?,
            of_v,
        })
    }

    fn whole(&self, function: &Function) -> Residue {
        let field = self.ring.functions.prime_field();
        let rows = function.iter().zip(&self.of_products);
        rows.fold(ZERO, |sum, (row, traces)| {
            field.add(&sum, &field.dot(row, traces))
        })
    }

    /// The mean of a function over the vertices above each left coordinate.
    fn mean(&self, function: &Function) -> Function {
        let base = &self.ring.functions.base;
        let rows = function.iter().zip(&self.of_v);
        let sum = rows.fold(Vec::new(), |sum, (row, trace)| {
            base.add(&sum, &base.mul(row, trace))
        });
        univariate::trimmed(vec![univariate::scale(
            base.prime_field(),
            &sum,
            &self.share,
        )])
    }
}
