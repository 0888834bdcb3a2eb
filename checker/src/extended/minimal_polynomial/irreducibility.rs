//! A factor of M has, modulo any prime and at any point, the degree of some of the irreducible
//! factors there. A few primes can leave no degree for it.

use crate::core::algebra::{Polynomial, Ring, T, X};
use crate::core::claims::values::{parameter_point, residue};
use crate::core::{Condition, Model, Object, Result, require};
use crate::extended::algebra::prime_field::{prime_field, require_no_small_factor};
use crate::extended::algebra::quotient::Quotient;
use malachite::Natural;
use serde::Deserialize;
use std::collections::BTreeSet;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ReductionText {
    prime: u32,
    t: String,
    parameters: Vec<String>,
    factors: Vec<Vec<String>>,
}

/// Requires that M, a polynomial in X, has no factor with a degree from 1 to below `degree`.
pub fn require_irreducible(
    model: &Model,
    m: &Polynomial,
    degree: i32,
    reductions: &[Object<ReductionText>],
) -> Result<()> {
    let mut possible: BTreeSet<usize> = (1..degree.unsigned_abs() as usize).collect();
    for reduction in reductions {
        let mut sums = BTreeSet::from([0]);
        for length in factor_degrees(model, m, reduction)? {
            model.meter.spend(sums.len() as u64)?;
            let with_factor: Vec<usize> = sums.iter().map(|sum| sum + length).collect();
            sums.extend(with_factor);
        }
        possible.retain(|candidate| sums.contains(candidate));
    }
    require(possible.is_empty(), Condition::MayFactor)
}

fn factor_degrees(model: &Model, m: &Polynomial, text: &ReductionText) -> Result<Vec<usize>> {
    let meter = model.meter;
    let field = prime_field(text.prime, meter)?;
    let mut point = parameter_point(model, &field, &text.parameters)?;
    point.set(T, &residue(model, &field, &text.t)?)?;

    let degree = m.highest(X);
    let coefficient = |exponent: i32| point.evaluate(&m.coefficient(X, exponent, meter)?);
    let scale = field.inverse(&coefficient(degree)?)?;
    let monic = (0..degree).map(|exponent| field.times(&coefficient(exponent)?, &scale));
    let modulo_m = Quotient::new(&field, monic.collect::<Result<_>>()?)?;
    let mut product = modulo_m.integer(1)?;
    for factor in &text.factors {
        let coefficients = factor.iter().map(|digits| residue(model, &field, digits));
        let mut coefficients: Vec<Natural> = coefficients.collect::<Result<_>>()?;
        require_no_small_factor(&field, coefficients.clone())?;
        coefficients.push(field.integer(1)?);
        product = modulo_m.times(&product, &coefficients)?;
    }
    let degrees: Vec<usize> = text.factors.iter().map(Vec::len).collect();
    let has_degree = degrees.iter().sum::<usize>() == degree.unsigned_abs() as usize;
    require(
        has_degree && modulo_m.is_zero(&product),
        Condition::WrongFactors,
    )?;
    Ok(degrees)
}
