//! The orbit is infinite if, at a critical point modulo m that lifts, a power of Θ's Jacobian is
//! near the identity. The lifted Jacobian then has infinite order.

use crate::core::claims::values::ring_modulo;
use crate::core::{Model, Result};
use crate::extended::algebra::torsion::require_near_identity;
use crate::extended::orbit::infinite::critical_point::jacobian_power_less_one;
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    modulus: String,
    parameters: Vec<String>,
    point: [String; 2],
    rounds: usize,
}

pub fn check(model: &Model, claim: &Body) -> Result<()> {
    let ring = ring_modulo(model, &claim.modulus)?;
    let entries =
        jacobian_power_less_one(model, &ring, &claim.parameters, &claim.point, claim.rounds)?;
    require_near_identity(&ring, &entries)
}
