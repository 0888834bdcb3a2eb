//! The walks to a point number about C·ρ^n·n^α. If α is irrational, their series is not D-finite.
//!
//! A rational θ/π would make z = 2·cos 2θ equal to ±2, or a root of one of finitely many U_j.

use crate::assumption::Assumption;
use crate::core::{Condition, Model, Object, Result, at, conditions, require};
use crate::extended::nature::angle::chebyshev::signs;
use crate::extended::nature::angle::critical_box::{self, BoxText};
use crate::extended::nature::angle::walks::{self, WalksText};
use crate::extended::nature::goal::{Goal, GoalText, Verdict};
use serde::Deserialize;

conditions! { Invalid:
    BoundsReachTwo = "the interval must lie strictly between -2 and 2",
    AngleMayBeRational = "the interval holds a value that a rational angle can give",
}

const THEOREMS: &str = "the local limit theorem in cones (Denisov and Wachtel), \
    on the rationality of the exponents of G-functions (Andre; Chudnovsky; Katz) \
    as Bostan, Raschel and Salvy apply it, \
    and on the bound on the isolated roots of a system (Bernstein)";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    goal: Object<GoalText>,
    walks: Object<WalksText>,
    r#box: Object<BoxText>,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let meter = model.meter;
    let goal = Goal::read(model, &claim.goal)?;
    walks::check(model, &goal, &claim.walks).map_err(at("walks"))?;
    let angle = critical_box::check(model, &claim.r#box).map_err(at("box"))?;
    let z = &angle.z;
    require(z.low > -2 && z.high < 2, Condition::BoundsReachTwo).map_err(at("box.bounds"))?;
    let at_low = signs(&z.low, angle.largest_denominator, meter)?;
    let at_high = signs(&z.high, angle.largest_denominator, meter)?;
    let has_no_root = at_low == at_high && at_low.iter().all(|sign| sign.is_ne());
    require(has_no_root, Condition::AngleMayBeRational).map_err(at("box.bounds"))?;
    model
        .basis
        .assume(&[Assumption::local_limit, Assumption::g_functions]);
    goal.conclude(model, Verdict::NotDFinite, THEOREMS)
}
