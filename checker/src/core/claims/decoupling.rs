//! H = F(X) + G(Y) + K·R, with every fraction regular.

use crate::core::algebra::{Fraction, X, Y};
use crate::core::{FractionText, Model, Result, conclusion};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "UPPERCASE")]
pub struct Body {
    h: FractionText,
    f: FractionText,
    g: FractionText,
    r: FractionText,
}

/// A decoupling that has been checked.
pub struct Decoupling {
    pub h: Fraction,
    pub f: Fraction,
    pub g: Fraction,
    pub r: Fraction,
}

pub fn check(model: &Model, claim: &Body) -> Result<Decoupling> {
    let decoupling = Decoupling {
        h: model.regular("H", &claim.h)?,
        f: model.free_of(Y, "F", &claim.f)?,
        g: model.free_of(X, "G", &claim.g)?,
        r: model.regular("R", &claim.r)?,
    };
    let Decoupling { h, f, g, r } = &decoupling;
    let difference = h.minus(f, model.meter)?.minus(g, model.meter)?;
    model.require_cofactor(&difference, r)?;
    Ok(decoupling)
}

pub const SENTENCE: &str = "H = F + G + K*R for a regular fraction R.";

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let Decoupling { h, f, g, .. } = check(model, claim)?;
    conclusion(model, SENTENCE, &[("H", &h), ("F", &f), ("G", &g)])
}
