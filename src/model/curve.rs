//! A plane curve modulo a prime: most often K = 0, at fixed t and parameters.

use super::{Model, X, Y, other};
use crate::algebra::field::Field;
use crate::algebra::interpolate::from_consecutive;
use crate::algebra::monomial::Variable;
use crate::algebra::poly::{self, Dense, Poly};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::prime_field::{PrimeField, Residue};
use crate::algebra::specialise::Point;

pub struct Curve {
    pub field: PrimeField,
    /// `over[side]` is a polynomial in the other variable, with coefficients in this one.
    pub over: [Vec<Dense>; 2],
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
        ([X, Y].map(|side| curve.degree(side)) == model.bidegree()).then_some(curve)
    }

    pub fn degree(&self, side: Variable) -> usize {
        poly::degree(&self.over[other(side)])
    }

    /// What is left when one variable takes a value, which may lie in an extension field.
    pub fn slice<F: Field>(&self, field: &F, side: Variable, value: &F::Element) -> Poly<F> {
        let horner =
            |sum: F::Element, c: &Residue| field.add(&field.mul(&sum, value), &field.embed(*c));
        let at_value = |row: &Dense| row.iter().rev().fold(F::Element::default(), horner);
        poly::trimmed(self.over[side].iter().map(at_value).collect())
    }

    pub fn value<F: Field>(&self, field: &F, u: &F::Element, v: &F::Element) -> F::Element {
        poly::evaluate(field, &self.slice(field, X, u), v)
    }

    /// The product of the slices at the roots of a monic polynomial. Its roots are the other
    /// coordinates of the points above them.
    pub fn image(&self, side: Variable, roots: &[Residue]) -> Option<Dense> {
        let field = &self.field;
        if let [constant, _] = roots {
            return Some(self.slice(field, side, &field.neg(constant)));
        }
        let nodes = 0..=poly::degree(roots) * self.degree(other(side));
        let slices = nodes.map(|k| self.slice(field, other(side), &field.unsigned(k as u64)));
        interpolate_quotients(field, slices.map(|slice| poly::norm(field, roots, &slice)))
    }
}

/// The polynomial whose values at 0, 1, 2, ... are these quotients.
fn interpolate_quotients(
    field: &PrimeField,
    values: impl Iterator<Item = [Residue; 2]>,
) -> Option<Dense> {
    let (nums, dens): (Dense, Dense) = values.map(|[num, den]| (num, den)).unzip();
    let values =
        nums.iter().zip(field.inverses(&dens)?).map(|(num, inverse)| field.mul(num, &inverse));
    from_consecutive(field, values.collect())
}
