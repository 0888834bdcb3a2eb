//! H^n = F(X)·G(Y) + K·R, with n ≥ 1 and every fraction regular. The power n is the least one if
//! the product Π of H around some loop has Π^k ≠ 1 for 0 < k < n.

use crate::core::algebra::{Fraction, Polynomial, Ring, X, Y};
use crate::core::statement::ONLY_RATIONAL;
use crate::core::{
    Condition, FractionText, Model, Object, Result, at, conclusion, conditions, json, require,
    within,
};
use crate::extended::product::loop_product::{LoopProduct, Witness};
use malachite::Natural;
use serde::Deserialize;

conditions! { Invalid:
    ZeroPower = "the power must be at least 1",
    SmallerPowerFits = "the loop does not exclude a smaller power",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "UPPERCASE")]
pub struct Body {
    h: FractionText,
    #[serde(rename = "power")]
    pub power: u32,
    f: FractionText,
    g: FractionText,
    r: FractionText,
    #[serde(rename = "minimality", default, deserialize_with = "json::present")]
    pub minimality: Option<Object<Witness>>,
}

/// Checks the identity alone, and returns H, F and G.
pub fn check(model: &Model, claim: &Body) -> Result<[Fraction; 3]> {
    let meter = model.meter;
    let n = claim.power;
    let h = model.regular("H", &claim.h)?;
    let f = model.free_of(Y, "F", &claim.f)?;
    let g = model.free_of(X, "G", &claim.g)?;
    let r = model.regular("R", &claim.r)?;
    require(n > 0, Condition::ZeroPower).map_err(at("power"))?;
    within(n, meter.limits.exponent, "exponent")?;
    let mut power = Fraction::whole(Polynomial::one());
    for _ in 0..n {
        power = power.times(&h, meter)?;
    }
    let difference = power.minus(&f.times(&g, meter)?, meter)?;
    model.require_cofactor(&difference, &r)?;
    Ok([h, f, g])
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let [h, f, g] = check(model, claim)?;
    let n = claim.power;
    let mut sentence = format!("H^{n} = F*G + K*R for a regular fraction R.");
    if let Some(witness) = &claim.minimality {
        require_no_smaller_power(model, &h, n, witness).map_err(at("minimality"))?;
        model.basis.gloss(ONLY_RATIONAL);
        sentence += " No smaller positive power of H has this form.";
    }
    conclusion(model, &sentence, &[("H", &h), ("F", &f), ("G", &g)])
}

fn require_no_smaller_power(model: &Model, h: &Fraction, n: u32, witness: &Witness) -> Result<()> {
    let LoopProduct { ring, product } = LoopProduct::new(model, h, witness)?;
    for smaller in 1..n {
        let power = ring.power(&product, &Natural::from(smaller))?;
        require(power != 1, Condition::SmallerPowerFits)?;
    }
    Ok(())
}
