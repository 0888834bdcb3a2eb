//! A plane curve modulo a prime: most often K = 0, at fixed t and parameters.

pub mod geometry;
pub mod solutions;

use super::{Model, X, Y, other};
use crate::algebra::modular::euclid::Undivided;
use crate::algebra::modular::interpolate::{Nodes, from_consecutive};
use crate::algebra::{
    Bivariate, Field, FiniteField, OverPrimeField, Point, Polynomial, PrimeField, Residue,
    Univariate, Variable, euclid, univariate,
};
use fastrand::Rng;

pub struct Curve {
    pub field: PrimeField,
    /// `over[side]` is a polynomial in the other variable, with coefficients in this one.
    pub over: [Bivariate; 2],
}

impl Curve {
    pub fn new(equation: &Polynomial, point: &Point) -> Self {
        Self {
            field: point.field,
            over: [X, Y].map(|side| point.bivariate(equation, other(side), side)),
        }
    }

    /// The kernel curve, unless K loses degree at this point.
    pub fn of_kernel(model: &Model, point: &Point) -> Option<Self> {
        let curve = Self::new(&model.kernel, point);
        if curve.bidegree() != model.bidegree() {
            return None;
        }
        Some(curve)
    }

    /// The curve with this side in the place of X.
    pub fn with_first(&self, side: Variable) -> Self {
        Self {
            field: self.field,
            over: [side, other(side)].map(|axis| self.over[axis].clone()),
        }
    }

    pub fn degree(&self, side: Variable) -> usize {
        univariate::degree(&self.over[other(side)])
    }

    pub fn bidegree(&self) -> [usize; 2] {
        [self.degree(X), self.degree(Y)]
    }

    /// What is left when one variable takes a value, which may lie in an extension field.
    pub fn slice<F: OverPrimeField>(
        &self,
        field: &F,
        side: Variable,
        value: &F::Element,
    ) -> Univariate<F> {
        let at_value = |row: &Univariate| {
            let from_top = row
                .iter()
                .rev()
                .map(|coefficient| field.embed(*coefficient));
            univariate::horner(field, from_top, value)
        };
        univariate::trimmed(self.over[side].iter().map(at_value).collect())
    }

    pub fn value<F: OverPrimeField>(&self, field: &F, [u, v]: &[F::Element; 2]) -> F::Element {
        univariate::evaluate(field, &self.slice(field, X, u), v)
    }

    /// The product of the slices at the roots of a monic polynomial. Its roots are the other
    /// coordinates of the points above them.
    pub fn image(&self, side: Variable, roots: &[Residue]) -> Option<Univariate> {
        let field = &self.field;
        if let [constant, _] = roots {
            return Some(self.slice(field, side, &field.neg(constant)));
        }
        let degree = univariate::degree(roots) * self.degree(other(side));
        let value_at = |node: usize| {
            let slice = self.slice(field, other(side), &field.unsigned(node as u64));
            euclid::norm(field, roots, &slice)
        };
        let values = divided(field, (0..=degree).map(value_at))?;
        from_consecutive(field, values)
    }

    /// The resultant with another curve: it vanishes at this side's coordinate of each common point.
    pub fn meeting(&self, with: &Self, side: Variable, rng: &mut Rng) -> Option<Univariate> {
        let field = &self.field;
        let far = other(side);
        let degree = self.degree(side) * with.degree(far) + self.degree(far) * with.degree(side);
        let first = field.random(rng);
        let nodes = (0..=degree).map(|k| field.add(&first, &field.unsigned(k as u64)));
        let nodes = Nodes::new(field, nodes.collect())?;
        let mut values = Vec::new();
        for node in nodes.nodes() {
            let ours = self.slice(field, side, node);
            let leading = ours.get(self.degree(far))?;
            let theirs = with.slice(field, side, node);
            let mut value = euclid::norm(field, &univariate::monic(field, &ours)?, &theirs);
            value.num = field.mul(&value.num, &field.pow(leading, with.degree(far) as u64));
            values.push(value);
        }
        Some(nodes.interpolate(&divided(field, values.into_iter())?))
    }
}

fn divided(
    field: &PrimeField,
    values: impl Iterator<Item = Undivided<Residue>>,
) -> Option<Vec<Residue>> {
    let (nums, dens): (Vec<Residue>, Vec<Residue>) =
        values.map(|value| (value.num, value.den)).unzip();
    Some(field.products(&nums, &field.inverses(&dens)?))
}
