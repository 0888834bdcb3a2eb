//! What the core build has in the place of `extended`: three claims, parameters that are all
//! indeterminates, and no product but the plain one.

use crate::core::algebra::{Point, Polynomial, Ring, Terms};
use crate::core::basis::Basis;
use crate::core::claims::{claims, decoupling, invariants, no_decoupling};
use crate::core::json::{self, refuse_unknown_claim};
use crate::core::statement::{INDETERMINATES, parameters_line};
use crate::core::{Condition, Meter, Model, Object, Result, at};
use serde::Deserialize;

claims! {
    invariants: Object<invariants::Body> = 1,
    decoupling: Object<decoupling::Body> = 1,
    no_decoupling: Object<no_decoupling::Body> = 1,
}

impl Claim {
    pub fn parameter_lines(&self, model: &Model) -> Result<String> {
        Ok(parameters_line(&model.names, INDETERMINATES))
    }
}

#[derive(Deserialize)]
struct ModelKeys {
    model: json::Keys,
}

/// Leaves any other claim unjudged, and any model whose parameters have a relation.
pub fn refuse_unjudged(text: &str, _version: u64) -> Result<()> {
    refuse_unknown_claim(text, Claim::KEYS)?;
    if json::read(text).is_ok_and(|file: ModelKeys| file.model.contains_key("algebraic")) {
        return Err(Condition::NotJudged.because("algebraic")).map_err(at("model"));
    }
    Ok(())
}

/// No text has this type, so no relation between the parameters can be read.
#[derive(Deserialize)]
pub enum RelationText {}

/// The relations between the parameters, of which there are none.
pub struct Relations;

impl Relations {
    pub fn read(_: Option<&RelationText>, _: &[String], _: &Meter, _: &Basis) -> Result<Self> {
        Ok(Self)
    }

    pub fn require_reduced(&self, _: &Polynomial) -> Result<()> {
        Ok(())
    }

    pub fn require_met(&self, _: &Point<impl Ring>, _: &Meter) -> Result<()> {
        Ok(())
    }

    pub fn is_zero(&self, polynomial: &Polynomial, _: &Meter) -> Result<bool> {
        Ok(polynomial.is_zero())
    }

    pub fn are_equal(&self, left: Polynomial, right: &Polynomial, _: &Meter) -> Result<bool> {
        Ok(left == *right)
    }
}

pub fn fast_product(_: &Terms, _: &Terms, _: &Meter) -> Result<Option<Terms>> {
    Ok(None)
}
