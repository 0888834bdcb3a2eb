//! I(X) − J(Y) = K·R, with I not constant and every fraction regular.

use crate::core::algebra::{Fraction, Polynomial, X, Y};
use crate::core::{Condition, FractionText, Model, Result, at, conclusion, require};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "UPPERCASE")]
pub struct Body {
    i: FractionText,
    j: FractionText,
    r: FractionText,
}

/// A pair that has been checked.
pub struct Invariants {
    pub i: Fraction,
    pub j: Fraction,
    pub r: Fraction,
    /// The numerator of dI/dX, over the square of I's denominator.
    pub slope: Polynomial,
}

pub fn check(model: &Model, claim: &Body) -> Result<Invariants> {
    let i = model.free_of(Y, "I", &claim.i)?;
    let j = model.free_of(X, "J", &claim.j)?;
    let r = model.regular("R", &claim.r)?;
    let slope = i.derivative_numerator(X, model.meter)?;
    require(!model.is_zero(&slope)?, Condition::ConstantInvariant).map_err(at("I"))?;
    model.require_cofactor(&i.minus(&j, model.meter)?, &r)?;
    Ok(Invariants { i, j, r, slope })
}

pub const SENTENCE: &str = "I - J = K*R for a regular fraction R, and I is not constant in X.";

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let Invariants { i, j, .. } = check(model, claim)?;
    conclusion(model, SENTENCE, &[("I", &i), ("J", &j)])
}
