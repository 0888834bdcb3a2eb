//! Partial fractions in one variable, over the field of the others.
//!
//! The denominator is split into square-free factors, which need not be irreducible.

use super::Fraction;
use super::field::Fractions;
use crate::algebra::gcd::squarefree_factors;
use crate::algebra::{Polynomial, Variable, euclid, univariate};
use crate::job::{Context, Result};

/// `above` over a power of `factor`. In the variable, `above` is a polynomial of lower degree.
pub struct Pole {
    pub above: Fraction,
    pub factor: Polynomial,
    pub order: u32,
}

/// A fraction, as a Laurent polynomial in the variable plus its poles away from 0.
pub struct PartialFractions {
    pub laurent_part: Fraction,
    pub poles: Vec<Pole>,
}

/// Splits a fraction that is in lowest terms.
pub fn split(
    fraction: &Fraction,
    variable: Variable,
    context: &Context,
) -> Result<PartialFractions> {
    let mut rest = fraction.clone();
    let mut poles = Vec::new();
    for (factor, multiplicity) in squarefree_factors(&fraction.den, context)? {
        if !factor.involves(variable) {
            continue;
        }
        let modulus = Fraction::from(factor.clone());
        for order in (1..=multiplicity).rev() {
            let power = modulus.pow(order, context)?;
            let cleared = rest.times(&power, context)?.reduced(context)?;
            let above = residue(&cleared, &factor, variable, context)?;
            if above.is_zero() {
                continue;
            }
            let below = power.inverse().expect("a factor is not zero");
            let pole = above.times(&below, context)?.reduced(context)?;
            rest = rest.minus(&pole, context)?.reduced(context)?;
            let factor = factor.clone();
            poles.push(Pole {
                above,
                factor,
                order,
            });
        }
    }
    Ok(PartialFractions {
        laurent_part: rest,
        poles,
    })
}

/// The polynomial of least degree that is congruent to a fraction with no pole on the modulus.
fn residue(
    fraction: &Fraction,
    modulus: &Polynomial,
    variable: Variable,
    context: &Context,
) -> Result<Fraction> {
    let field = Fractions::new(context);
    let [num, den, modulus] = [&fraction.num, &fraction.den, modulus].map(|polynomial| {
        let coefficient = |exponent| Fraction::from(polynomial.coefficient(variable, exponent));
        univariate::trimmed((0..=polynomial.degree(variable)).map(coefficient).collect())
    });
    let reduce = |dense| univariate::rem(&field, dense, &modulus);
    let compute = || {
        let inverse = euclid::inverse_mod(&field, &reduce(den)?, &modulus)?;
        reduce(univariate::mul(&field, &reduce(num)?, &inverse))
    };
    let found = compute();
    field.finish()?;
    let mut sum = Fraction::default();
    for (coefficient, exponent) in found.expect("there is no pole").iter().zip(0..) {
        let term = coefficient.times(&Fraction::power(variable, exponent), context)?;
        sum = sum.plus(&term, context)?.reduced(context)?;
    }
    Ok(sum)
}
