//! One module for each claim. Each returns its conclusion, or the condition that fails.

mod chains;
mod decoupling;
mod invariants;
mod lifting;
mod multiplicative;
mod no_decoupling;
mod orbit;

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
    MultiplicativeDecoupling(Object<multiplicative::Body>),
    NoMultiplicativeDecoupling(Object<multiplicative::Refutation>),
    Orbit(Object<orbit::Body>),
}

pub fn verify(model: &Model, claim: &Claim) -> Checked<String> {
    let (key, outcome) = match claim {
        Claim::Invariants(body) => ("invariants", invariants::verify(model, &body.0)),
        Claim::Decoupling(body) => ("decoupling", decoupling::verify(model, &body.0)),
        Claim::NoDecoupling(body) => ("no_decoupling", no_decoupling::verify(model, &body.0)),
        Claim::MultiplicativeDecoupling(body) => {
            ("multiplicative_decoupling", multiplicative::verify(model, &body.0))
        }
        Claim::NoMultiplicativeDecoupling(body) => {
            ("no_multiplicative_decoupling", multiplicative::refute(model, &body.0))
        }
        Claim::Orbit(body) => ("orbit", orbit::verify(model, &body.0)),
    };
    outcome.map_err(at(key))
}
