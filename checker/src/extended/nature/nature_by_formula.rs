//! By a formula, Q is the non-negative part of the fraction R/(1 − t·S), and so D-finite.

use crate::assumption::Assumption;
use crate::core::{Condition, Model, Object, Result, at, require};
use crate::extended::common::model_kinds::oriented;
use crate::extended::nature::goal::{Goal, GoalText, Verdict};
use crate::extended::solution::formula;
use serde::Deserialize;

const THEOREMS: &str =
    "an explicit formula, and on the closure properties of D-finite series (Lipshitz)";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    goal: Object<GoalText>,
    reversed: bool,
    formula: Object<formula::Body>,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let goal = Goal::read(model, &claim.goal)?;
    let is_same_start = goal.start_when(claim.reversed)? == claim.formula.start;
    require(is_same_start, Condition::WrongStart).map_err(at("formula.start"))?;
    let walked = oriented(model, claim.reversed)?;
    formula::check(&walked, &claim.formula).map_err(at("formula"))?;
    model.basis.assume(&[Assumption::d_finite_closure]);
    goal.conclude(model, Verdict::DFinite, THEOREMS)
}
