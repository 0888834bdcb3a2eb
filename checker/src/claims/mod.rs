//! One module for each claim. Each returns its conclusion, or the condition that fails.

mod decoupling;
mod invariants;
mod lifting;
mod no_decoupling;

use crate::format::Object;
use crate::model::Model;
use crate::rejection::{Checked, at};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Claim {
    Invariants(Object<invariants::Body>),
    Decoupling(Object<decoupling::Body>),
    NoDecoupling(Object<no_decoupling::Body>),
}

pub fn verify(model: &Model, claim: &Claim) -> Checked<String> {
    let (key, outcome) = match claim {
        Claim::Invariants(body) => ("invariants", invariants::verify(model, &body.0)),
        Claim::Decoupling(body) => ("decoupling", decoupling::verify(model, &body.0)),
        Claim::NoDecoupling(body) => ("no_decoupling", no_decoupling::verify(model, &body.0)),
    };
    outcome.map_err(at(key))
}
