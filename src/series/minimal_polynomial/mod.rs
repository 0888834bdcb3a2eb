//! The minimal polynomial of Q(0,0), from a certified equation in one catalytic variable.
//! `docs/specification/minimal-polynomial.md` has the mathematics.
//!
//! The equation's unknown series are expanded modulo a prime. Relations among them give a tower of
//! small extensions that holds them all, in which the checker verifies the equation exactly. The
//! polynomial comes from eliminating the tower's generators.

mod catalytic;
mod circuit;
mod double_root;
mod eliminant;
mod expansion;
mod hensel;
mod irreducibility;
mod relation;
mod solution;
mod tower;
mod writer;

#[cfg(test)]
mod tests;

use super::algebraicity::proof::Proof;
use crate::algebra::Polynomial;
use crate::certificate::format::Claim;
use crate::certificate::{Certificate, Opened, OriginPolynomialText, certify};
use crate::job::{Attempt, Context, Error, Result, Search, retrying};
use crate::model::{T, X};
use crate::series::guess::evidence::LENGTH;
use catalytic::Catalytic;
use double_root::HIGHEST_ORDER;
use fastrand::Rng;
use solution::Solution;
use writer::Names;

/// The checker has accepted it.
pub struct OriginPolynomial {
    /// The polynomial M in the model's variables, with X for the series.
    pub polynomial: Polynomial,
    pub is_minimal: bool,
    pub certificate: Certificate,
}

impl OriginPolynomial {
    pub fn in_variables_of_a_guess(&self) -> Polynomial {
        self.polynomial
            .map_monomials(|term| term.with(LENGTH, term.exponent(T)).with(T, 0))
    }
}

/// Derives the polynomial of Q(0,0) from a certificate of the claim `algebraicity`.
pub fn derive(algebraicity: &Certificate, context: &Context) -> Result<OriginPolynomial> {
    retrying("the minimal polynomial", context, |rng| {
        attempt(Opened::new(algebraicity)?, HIGHEST_ORDER, context, rng)
    })
}

fn attempt(
    opened: Opened,
    multiplier_terms: usize,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<OriginPolynomial> {
    let Claim::Algebraicity(text) = &opened.claim else {
        return Err(Error::Bug("the equation came with another claim".into()).into());
    };
    let model = &opened.model;
    let proof = Proof::read(&opened, text, context)?;
    let problem = Catalytic::new(&proof, context)?;
    let solution = Solution::find(&problem, multiplier_terms, context, rng)?;
    let polynomial = eliminant::of(&solution.tower, &solution.taylor[0], context, rng)?;
    let (is_minimal, reductions) = match irreducibility::search(model, &polynomial, context, rng)? {
        Search::Found(reductions) => (true, reductions),
        Search::Exhausted => (false, Vec::new()),
    };

    let names = Names::new(&proof, &problem, solution.tower.generators.len());
    let origin = problem.taylor_variable(0);
    let m = polynomial.map_monomials(|term| term.with(origin, term.exponent(X)).with(X, 0));
    let claim = OriginPolynomialText {
        m: names.write(&m),
        minimal: is_minimal,
        algebraicity: (**text).clone(),
        tower: names.tower(&solution, context, rng)?,
        solution: names.solution(&solution),
        reductions,
    };
    Ok(OriginPolynomial {
        certificate: certify(model, Claim::OriginPolynomial(Box::new(claim)), context)?,
        polynomial,
        is_minimal,
    })
}
