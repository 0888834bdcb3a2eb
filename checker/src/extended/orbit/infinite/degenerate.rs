//! The orbit is infinite if the Hessian vanishes at a critical point over `Q[z]/(f)`. Θ's Jacobian
//! is then unipotent, and is not the identity.

use crate::core::algebra::Ring;
use crate::core::{Condition, Model, Result, at, conditions, require};
use crate::extended::algebra::quotient::Quotient;
use crate::extended::algebra::rationals::Rationals;
use crate::extended::common::derivatives::Hessian;
use crate::extended::common::numbers;
use crate::extended::orbit::infinite::critical_point::hessian;
use serde::Deserialize;

conditions! { Invalid:
    NotDegenerate = "the Hessian is not zero at the point",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    extension: Vec<String>,
    parameters: Vec<String>,
    point: [Vec<String>; 2],
}

pub fn check(model: &Model, claim: &Body) -> Result<()> {
    let meter = model.meter;
    let base = Rationals { meter };
    let lower = numbers::rationals(&claim.extension, meter).map_err(at("extension"))?;
    let ring = Quotient::new(&base, lower).map_err(at("extension"))?;
    let [x, y] = &claim.point;
    let x = ring.reduce(numbers::rationals(x, meter)?)?;
    let y = ring.reduce(numbers::rationals(y, meter)?)?;
    let Hessian { xx, xy, yy } = hessian(model, &ring, &claim.parameters, &[x, y])?;
    let vanishes = ring.times(&xx, &yy)? == ring.times(&xy, &xy)?;
    require(vanishes, Condition::NotDegenerate)
}
