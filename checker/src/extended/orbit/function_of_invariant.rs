//! H = Φ(I) + K·R, where I is one of a pair of invariants. So H is a Galois invariant too.

use crate::core::algebra::{Fraction, X, Y};
use crate::core::claims::invariants::{self, Invariants};
use crate::core::statement::named_line;
use crate::core::{FractionText, Model, Object, Result, at, conclusion};
use crate::extended::common::composite::composite;
use crate::extended::common::wording::{note_on, renaming};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    invariants: Object<invariants::Body>,
    #[serde(rename = "H")]
    h: FractionText,
    #[serde(rename = "Phi")]
    phi: FractionText,
    #[serde(rename = "R")]
    r: FractionText,
}

/// An identity that has been checked.
pub struct Function {
    pub pair: Invariants,
    pub h: Fraction,
    pub phi: Fraction,
}

pub fn check(model: &Model, claim: &Body) -> Result<Function> {
    let pair = invariants::check(model, &claim.invariants).map_err(at("invariants"))?;
    let h = model.regular("H", &claim.h)?;
    let phi = model.free_of(Y, "Phi", &claim.phi)?;
    let r = model.regular("R", &claim.r)?;
    let value = composite(model, &phi, X, &pair.i).map_err(at("Phi"))?;
    model.require_cofactor(&h.minus(&value, model.meter)?, &r)?;
    Ok(Function { pair, h, phi })
}

pub const SENTENCE: &str = "I - J = K*R and H = Phi + K*R' for regular fractions R and R', \
    and I is not constant in X.";

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let lines = check(model, claim)?.state(model, SENTENCE)?;
    Ok(note_on(model, &["Phi"]) + &lines)
}

impl Function {
    pub fn state(&self, model: &Model, sentence: &str) -> Result<String> {
        let named = [("H", &self.h), ("I", &self.pair.i), ("J", &self.pair.j)];
        let lines = conclusion(model, sentence, &named)?;
        let last_line = named_line(&renaming(model, X, "I(X)")?, "Phi", &self.phi)?;
        Ok(lines + &last_line)
    }
}
