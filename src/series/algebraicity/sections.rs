//! The functional equation K·Q = X^(a+1)·Y^(b+1) + A(X) + B(Y) of the paper's section 2.1, and the
//! pairs of t-invariants P1 = (F + A, −G − B) and P2 = (I, J).
//!
//! Here A = K(X,0)·Q(X,0) − K(0,0)·Q(0,0), and B = K(0,Y)·Q(0,Y).

use super::combination::Product;
use super::laurent::{Laurent, pole_order};
use super::taylor;
use crate::algebra::{Fraction, Monomial, Polynomial, Variable};
use crate::job::{Context, Result};
use crate::model::{Model, X, Y, other};

pub struct Sections<'a> {
    pub model: &'a Model,
    /// F and G.
    pub decoupling: [Fraction; 2],
    /// I and J.
    pub invariants: [Fraction; 2],
}

/// K with these variables set to 0.
pub fn kernel_without(model: &Model, zeros: &[Variable]) -> Fraction {
    let survives = |monomial: &Monomial| zeros.iter().all(|side| monomial.exponent(*side) == 0);
    Fraction::new(model.kernel.filter(survives), model.kernel_scale.clone())
}

impl Sections<'_> {
    /// One side of P1, for given values of the section and of Q(0,0).
    pub fn first_pair(
        &self,
        side: Variable,
        section: Polynomial,
        origin: Polynomial,
        context: &Context,
    ) -> Result<Fraction> {
        let on_axis = kernel_without(self.model, &[other(side)]).times(&section.into(), context)?;
        let sum = on_axis.plus(&self.decoupling[side], context)?;
        if side == Y {
            return Ok(sum.negated());
        }
        let at_origin = kernel_without(self.model, &[X, Y]).times(&origin.into(), context)?;
        sum.minus(&at_origin, context)
    }

    /// The order to which a product of the pairs can have a pole.
    pub fn pole_bound(&self, product: Product, side: Variable) -> usize {
        let of_first = pole_order(&self.decoupling[side], side);
        let of_second = pole_order(&self.invariants[side], side);
        product.first * of_first + product.second * of_second
    }

    /// One side of a product, up to its constant term.
    pub fn expand(&self, product: Product, side: Variable, context: &Context) -> Result<Laurent> {
        let length = 1 + self.pole_bound(product, side);
        let coefficient =
            |order: usize| Polynomial::power(taylor::variable(self.model, side, order), 1);
        let coefficients: Vec<Polynomial> = (0..length).map(coefficient).collect();
        let section = Polynomial::from_coefficients(side, &coefficients);
        let first = self.first_pair(side, section, coefficient(0), context)?;

        let series = |fraction: &Fraction| Laurent::of(fraction, side, length, context);
        let first = series(&first)?;
        let second = series(&self.invariants[side])?;
        let mut result = series(&Fraction::constant(1))?;
        for _ in 0..product.first {
            result = result.times(&first, context)?;
        }
        for _ in 0..product.second {
            result = result.times(&second, context)?;
        }
        Ok(result)
    }
}
