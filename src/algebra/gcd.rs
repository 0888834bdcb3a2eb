//! Greatest common divisors in several variables, interpolated from those in one.
//!
//! Term factors are units of the Laurent ring and are left alone.

use super::modular::euclid;
use super::modular::univariate::{self, Univariate};
use super::polynomial::Polynomial;
use super::polynomial::division::Division;
use super::polynomial::monomial::Variable;
use super::polynomial::specialise::Point;
use super::reconstruct::{Problem, reconstruct};
use crate::job::{Attempt, Context, Result, Task, Unlucky, retrying, unlucky_unless};
use fastrand::Rng;

/// Two polynomials, as `common` times each of the cofactors.
pub struct Factored {
    pub common: Polynomial,
    pub cofactors: [Polynomial; 2],
}

enum SharedFactor {
    Coprime,
    Found(Factored),
}

/// Takes out the gcd. If a or b is zero, that is taken to be 1.
pub fn common_factor(a: Polynomial, b: Polynomial, context: &Context) -> Result<Factored> {
    let mut common = Polynomial::constant(1);
    if a.terms().len() < 2 || b.terms().len() < 2 {
        let cofactors = [a, b];
        return Ok(Factored { common, cofactors });
    }
    let a_shift = a.lowest();
    let b_shift = b.lowest();
    let mut rest = [a.shifted(&a_shift.inverse()), b.shifted(&b_shift.inverse())];
    // Each pass removes the common factors that involve one variable.
    for variable in rest[1].variables() {
        if !rest.iter().all(|part| part.involves(variable)) {
            continue;
        }
        if let SharedFactor::Found(found) = common_factor_in(variable, &rest, context)? {
            common = &common * &found.common;
            rest = found.cofactors;
        }
    }
    let [a, b] = rest;
    let cofactors = [a.shifted(&a_shift), b.shifted(&b_shift)];
    Ok(Factored { common, cofactors })
}

fn common_factor_in(
    main: Variable,
    parts: &[Polynomial; 2],
    context: &Context,
) -> Result<SharedFactor> {
    let [a, b] = parts;
    let width = a.width().max(b.width());
    let degrees = [a, b].map(|part| part.highest().exponent(main) as usize);
    let evaluation = Task::TermValue.times([a.terms().len() + b.terms().len(), width]);
    let cost = evaluation + Task::ModularProduct.times(degrees);
    context.spend(cost)?;

    // While the degrees hold, an image can only overstate the gcd. So a constant one is a proof.
    let image = |point: &Point| -> Attempt<Univariate> {
        let a = point.univariate(a, main);
        let b = point.univariate(b, main);
        unlucky_unless([a.len(), b.len()] == degrees.map(|degree| degree + 1))?;
        euclid::gcd(&point.field, &a, &b).ok_or(Unlucky)
    };
    let divide = |vectors: Vec<Vec<Polynomial>>| {
        let common = Polynomial::from_coefficients(main, &vectors[0]).stripped();
        let cofactor = |part: &Polynomial| match part.over(&common, context)? {
            Division::Exact(quotient) => Ok(quotient),
            Division::Inexact => Err(Unlucky),
        };
        let cofactors = [cofactor(a)?, cofactor(b)?];
        Ok(SharedFactor::Found(Factored { common, cofactors }))
    };
    retrying("a polynomial gcd", context, |rng| {
        let first = Point::with_random_prime(context.prime_bits, width, rng);
        let degree = univariate::degree(&image(&first)?);
        if degree == 0 {
            return Ok(SharedFactor::Coprime);
        }
        let is_shared =
            |other: &Variable| *other != main && a.involves(*other) && b.involves(*other);
        let problem = Problem {
            field: first.field,
            number_field: None,
            width,
            variables: (0..width).filter(is_shared).collect(),
            cost,
        };
        let probe = |point: &Point, _: &mut Rng| {
            let image = image(point)?;
            unlucky_unless(univariate::degree(&image) == degree)?;
            Ok(vec![image])
        };
        reconstruct(&problem, probe, divide, context, rng)
    })
}

/// Square-free, pairwise coprime factors with their multiplicities, split further wherever a
/// factor lacks a variable. Their product is the polynomial without its term factor.
pub fn squarefree_factors(a: &Polynomial, context: &Context) -> Result<Vec<(Polynomial, u32)>> {
    let mut factors: Vec<(Polynomial, u32)> = Vec::new();
    let mut pending = vec![a.stripped()];
    while let Some(part) = pending.pop() {
        if let SharedFactor::Found(found) = shared_with_a_derivative(&part, context)? {
            let [rest, _] = found.cofactors;
            pending.extend([found.common.stripped(), rest.stripped()]);
            continue;
        }
        let mut rest = part;
        for (known, multiplicity) in std::mem::take(&mut factors) {
            let Factored { common, cofactors } = common_factor(known, rest, context)?;
            let [only_known, only_new] = cofactors;
            factors.push((common, multiplicity + 1));
            factors.push((only_known.stripped(), multiplicity));
            rest = only_new.stripped();
        }
        factors.push((rest, 1));
        factors.retain(|(factor, _)| !factor.is_term());
    }
    factors.sort_by(|(a, _), (b, _)| {
        let shorter_first = a.terms().len().cmp(&b.terms().len());
        shorter_first.then_with(|| b.terms().cmp(a.terms()))
    });
    Ok(factors)
}

/// A factor that is repeated, or that lacks a variable, also divides the derivative.
fn shared_with_a_derivative(a: &Polynomial, context: &Context) -> Result<SharedFactor> {
    for variable in a.variables() {
        let found = common_factor(a.clone(), a.derivative(variable), context)?;
        if !found.common.is_one() {
            return Ok(SharedFactor::Found(found));
        }
    }
    Ok(SharedFactor::Coprime)
}
