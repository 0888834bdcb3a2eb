//! H = F(X) + G(Y) + K·R is a t-relation: R has poles of bounded order at 0.

use crate::core::claims::decoupling::{self, Body, Decoupling};
use crate::core::{Model, Result, at, conclusion};
use crate::extended::algebraicity::poles::require_bounded;

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let Decoupling { h, f, g, r } = decoupling::check(model, claim)?;
    require_bounded(model, &r).map_err(at("R"))?;
    let sentence = "H = F + G + K*R for a regular fraction R with poles of bounded order at 0.";
    conclusion(model, sentence, &[("H", &h), ("F", &f), ("G", &g)])
}
