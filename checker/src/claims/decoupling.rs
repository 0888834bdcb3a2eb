//! H = F(X) + G(Y) + K·R, with every fraction regular.

use crate::format::FractionText;
use crate::fraction::Fraction;
use crate::model::Model;
use crate::poles;
use crate::polynomial::{X, Y};
use crate::rejection::{Result, at};
use crate::statement::conclusion;
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "UPPERCASE")]
pub struct Body {
    h: FractionText,
    f: FractionText,
    g: FractionText,
    r: FractionText,
}

/// Returns H, F, G and R.
pub fn check(model: &Model, claim: &Body) -> Result<[Fraction; 4]> {
    let h = model.regular("H", &claim.h)?;
    let f = model.free_of(Y, "F", &claim.f)?;
    let g = model.free_of(X, "G", &claim.g)?;
    let r = model.regular("R", &claim.r)?;
    model.require_cofactor(&h.minus(&f, model.meter)?.minus(&g, model.meter)?, &r)?;
    Ok([h, f, g, r])
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let [h, f, g, _] = check(model, claim)?;
    let sentence = "H = F + G + K*R for a regular fraction R.";
    conclusion(model, sentence, &[("H", &h), ("F", &f), ("G", &g)])
}

pub fn verify_t_relation(model: &Model, claim: &Body) -> Result<String> {
    let [h, f, g, r] = check(model, claim)?;
    poles::require_bounded(&r, model.meter).map_err(at("R"))?;
    let sentence = "H = F + G + K*R for a regular fraction R with poles of bounded order at 0.";
    conclusion(model, sentence, &[("H", &h), ("F", &f), ("G", &g)])
}
