//! Unweighted walks from the origin, with small steps and a finite group, have a D-finite Q.

use crate::assumption::Assumption;
use crate::core::algebra::Polynomial;
use crate::core::claims::invariants;
use crate::core::{Condition, Model, Object, Result, at, conditions, require};
use crate::extended::nature::goal::{Goal, GoalText, Verdict};
use crate::extended::nature::steps::{steps, weight};
use serde::Deserialize;

conditions! { Invalid:
    NotSmallAndUnweighted = "every step but (0,0) must be small and have the weight 1",
}

const THEOREMS: &str = "the solution of the unweighted models with small steps and a finite group \
    (Bousquet-Melou and Mishna; Bostan and Kauers)";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    goal: Object<GoalText>,
    invariants: Object<invariants::Body>,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let goal = Goal::read(model, &claim.goal)?;
    goal.require_origin()?;
    for step in steps(model) {
        let is_small = step.iter().all(|coordinate| coordinate.abs() <= 1);
        let is_unweighted = weight(model, step)? == Polynomial::one();
        require(is_small && is_unweighted, Condition::NotSmallAndUnweighted)?;
    }
    invariants::check(model, &claim.invariants).map_err(at("invariants"))?;
    model.basis.assume(&[Assumption::small_steps]);
    goal.conclude(model, Verdict::DFinite, THEOREMS)
}
