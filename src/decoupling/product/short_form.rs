//! Picks a short pair among the F·r(I) and G/r(J), which all have one product on the curve.

use crate::algebra::modular::factor::irreducible_factors;
use crate::algebra::{
    Echelon, Extension, Field, PrimeField, Residue, Univariate, UnivariateFraction, euclid,
    univariate,
};
use crate::job::{Attempt, Context, Task, Unlucky};
use crate::model::{X, Y};
use fastrand::Rng;
use itertools::Itertools;

/// Moves whole fibres of I from F to G while that lessens F's zeros and poles in the fibre. Each
/// fibre is judged alone, so the choice is the same at every value of t. G ends up monic.
pub fn simplified(
    field: &PrimeField,
    [mut f, mut g]: [UnivariateFraction; 2],
    invariants: &[UnivariateFraction; 2],
    context: &Context,
    rng: &mut Rng,
) -> Attempt<[UnivariateFraction; 2]> {
    let zeros_and_poles = univariate::mul(field, &f.num, &f.den);
    let distinct = euclid::squarefree(field, &zeros_and_poles).ok_or(Unlucky)?;
    context.spend(Task::FactoredPair.times([distinct.len(); 2]))?;
    let factors = irreducible_factors(field, &distinct, rng).ok_or(Unlucky)?;
    let value_at = |factor: &Univariate| value_polynomial(field, &invariants[X], factor);
    for value in factors.iter().filter_map(value_at).unique() {
        let left = Multiplier::composed(field, &value, &invariants[X]);
        let right = Multiplier::composed(field, &value, &invariants[Y]);
        // The poles of I lie in another fibre, so they are left out of the judgement.
        let fibre = Multiplier {
            num: left.num.clone(),
            den: vec![field.one()],
        };
        while fibre.times(field, &f, context)?.size() < f.size() {
            f = left.times(field, &f, context)?;
            g = right.inverse().times(field, &g, context)?;
        }
        while fibre.inverse().times(field, &f, context)?.size() < f.size() {
            f = left.inverse().times(field, &f, context)?;
            g = right.times(field, &g, context)?;
        }
    }
    f.num = univariate::scale(field, &f.num, g.num.last().ok_or(Unlucky)?);
    g.num = univariate::monic(field, &g.num).ok_or(Unlucky)?;
    Ok([f, g])
}

/// The least polynomial that vanishes at the values of a fraction on the roots of a square-free
/// factor, unless the fraction has a pole there.
pub fn value_polynomial(
    field: &PrimeField,
    invariant: &UnivariateFraction,
    factor: &[Residue],
) -> Option<Univariate> {
    let residues = Extension::new(*field, factor)?;
    let num = residues.reduce(invariant.num.clone());
    let den = residues.reduce(invariant.den.clone());
    let value = residues.div(&num, &den)?;
    let powers = residues.progression(residues.one(), &value, factor.len());
    let coordinates = |power: &Univariate| univariate::padded(power, residues.degree());
    let columns: Vec<Vec<Residue>> = powers.iter().map(coordinates).collect();
    let relation = Echelon::of_columns(field, &columns).first_solution()?;
    Some(univariate::trimmed(relation))
}

/// A quotient that is kept as it is, and not made monic.
struct Multiplier {
    num: Univariate,
    den: Univariate,
}

impl Multiplier {
    /// outer(inner), by Horner's rule.
    fn composed(field: &PrimeField, outer: &[Residue], inner: &UnivariateFraction) -> Self {
        let (leading, lower) = outer.split_last().expect("it is a minimal polynomial");
        let mut num = vec![*leading];
        let mut den = vec![field.one()];
        for coefficient in lower.iter().rev() {
            den = univariate::mul(field, &den, &inner.den);
            num = univariate::mul(field, &num, &inner.num);
            num = univariate::add(field, &num, &univariate::scale(field, &den, coefficient));
        }
        Self { num, den }
    }

    fn inverse(&self) -> Self {
        Self {
            num: self.den.clone(),
            den: self.num.clone(),
        }
    }

    fn times(
        &self,
        field: &PrimeField,
        other: &UnivariateFraction,
        context: &Context,
    ) -> Attempt<UnivariateFraction> {
        let num = univariate::mul(field, &other.num, &self.num);
        let den = univariate::mul(field, &other.den, &self.den);
        context.spend(Task::CancelledPair.times([num.len() + den.len(); 2]))?;
        UnivariateFraction::new(field, &num, &den).ok_or(Unlucky)
    }
}
