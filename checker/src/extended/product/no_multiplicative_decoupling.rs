//! No power of H is F(X)·G(Y) + K·R: the product of H around a loop would then be a root of unity,
//! but one of its powers is near the identity.

use crate::assumption::Assumption;
use crate::core::algebra::Fraction;
use crate::core::statement::ONLY_RATIONAL;
use crate::core::{FractionText, Model, Object, Result, at, conclusion, parse};
use crate::extended::algebra::torsion::require_power_near_one;
use crate::extended::product::loop_product::{LoopProduct, Witness};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    #[serde(rename = "H")]
    h: FractionText,
    witness: Object<Witness>,
    exponent: String,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let h = model.regular("H", &claim.h)?;
    let LoopProduct { ring, product } =
        LoopProduct::new(model, &h, &claim.witness).map_err(at("witness"))?;
    let exponent = parse::natural(&claim.exponent, model.meter).map_err(at("exponent"))?;
    model.basis.assume(&[Assumption::torsion]);
    require_power_near_one(&ring, &product, &exponent)?;
    conclude(model, &h)
}

pub fn conclude(model: &Model, h: &Fraction) -> Result<String> {
    model.basis.gloss(ONLY_RATIONAL);
    let sentence = "There are no m >= 1, F(X, t), G(Y, t) and regular R with H^m = F*G + K*R.";
    conclusion(model, sentence, &[("H", h)])
}
