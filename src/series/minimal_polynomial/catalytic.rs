//! The certified equation, as E(V, Z, q_0, ..., q_(h−1), t) = 0 for the section
//! q_0 + q_1·Z + ... + q_(h−1)·Z^(h−1) + Z^h·V.
//!
//! At t = 0 it is linear in V, with a coefficient κ(Z). Along the solution, ∂E/∂V is a unit times a
//! monic polynomial W(Z) that is κ at t = 0. If U is V modulo W, then W divides ∂E/∂V at U, and W²
//! divides E at U. Those conditions determine the q_j, W and U: they are *the unknowns*.

use crate::algebra::{Monomial, Polynomial, Variable};
use crate::job::{Context, Result};
use crate::model::{Model, T, other};
use crate::series::algebraicity::proof::Proof;
use crate::series::algebraicity::taylor;
use std::ops::Range;

pub struct Catalytic<'a> {
    pub model: &'a Model,
    /// The catalytic variable Z.
    pub side: Variable,
    /// The number h of Taylor coefficients.
    pub order: usize,
    /// The polynomial E. Its variables are the model's, then the q_j, and then V.
    pub equation: Polynomial,
    pub kappa: Polynomial,
    /// At t = 0 the section is this power of Z, or else zero.
    pub first_power: Option<usize>,
}

impl<'a> Catalytic<'a> {
    pub fn new(proof: &Proof<'a>, context: &Context) -> Result<Self> {
        let model = proof.sections.model;
        let side = proof.equation.side;
        let in_derivatives = &proof.equation.polynomial;
        let order = taylor::highest_order(model, side, in_derivatives).max(1);
        let width = model.width();
        let mut equation = in_derivatives.map_monomials(|monomial| {
            let derivatives = (0..=order).map(|k| taylor::variable(model, side, k));
            let variables = (0..width).chain(derivatives);
            variables
                .map(|variable| monomial.exponent(variable))
                .collect()
        });
        // The k-th discrete derivative is q_k plus Z times the next one.
        for variable in width..width + order {
            let next = Polynomial::power(variable + 1, 1).shifted(&Monomial::power(side, 1));
            let value = Polynomial::power(variable, 1) + next;
            equation = equation.substitute(variable, &value, context)?;
        }
        let equation = equation.stripped();
        Ok(Self {
            model,
            side,
            order,
            kappa: equation.coefficient(T, 0).coefficient(width + order, 1),
            equation,
            first_power: (proof.start[other(side)] == 0).then_some(proof.start[side]),
        })
    }

    pub fn taylor_variable(&self, j: usize) -> Variable {
        self.model.width() + j
    }

    pub fn tail_variable(&self) -> Variable {
        self.taylor_variable(self.order)
    }

    /// The degree of κ and of W.
    pub fn degree(&self) -> usize {
        self.kappa.highest().exponent(self.side) as usize
    }

    /// The unknowns are numbered. First come the lower coefficients of W.
    pub fn divisor_unknowns(&self) -> Range<usize> {
        0..self.degree()
    }

    pub fn taylor_unknowns(&self) -> Range<usize> {
        self.degree()..self.degree() + self.order
    }

    /// The coefficients of U.
    pub fn tail_unknowns(&self) -> Range<usize> {
        let first = self.taylor_unknowns().end;
        first..first + self.degree()
    }
}
