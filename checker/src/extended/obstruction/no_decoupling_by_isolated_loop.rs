//! H does not decouple. If the multiplier of an isolated loop is no root of unity, then F can have no
//! pole on that loop. So the sum of H around it would be zero, and it is not.

use crate::assumption::Assumption;
use crate::core::claims::lifting::{Curve, PointText};
use crate::core::claims::{loops, no_decoupling};
use crate::core::{FractionText, Model, Object, Result, at, parse};
use crate::extended::algebra::torsion::require_power_near_one;
use crate::extended::obstruction::isolated_loop;
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    #[serde(rename = "H")]
    h: FractionText,
    point: Object<PointText>,
    r#loop: Vec<[String; 2]>,
    exponent: String,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let h = model.regular("H", &claim.h)?;
    let ring = claim.point.ring(model)?;
    let mut curve = Curve::new(model, &ring, &claim.point)?;
    let edges = loops::follow(model, &mut curve, &claim.r#loop, &h)?;
    let multiplier = isolated_loop::multiplier(model, &mut curve, &claim.r#loop)?;
    let exponent = parse::natural(&claim.exponent, model.meter).map_err(at("exponent"))?;
    model.basis.assume(&[Assumption::torsion]);
    require_power_near_one(&ring, &multiplier, &exponent)?;
    no_decoupling::conclude(model, &h, &ring, &edges)
}
