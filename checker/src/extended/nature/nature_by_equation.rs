//! A proof of algebraicity by the paper's strategy, passed on to a series in t.

use crate::core::{Condition, Model, Object, Result, at, require};
use crate::extended::algebraicity::strategy;
use crate::extended::common::model_kinds::oriented;
use crate::extended::nature::goal::{Goal, GoalText, Verdict};
use serde::Deserialize;

const UNIQUENESS: &str = "It also rests on a uniqueness lemma in galwalk's documentation";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    goal: Object<GoalText>,
    reversed: bool,
    algebraicity: Object<strategy::Body>,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let goal = Goal::read(model, &claim.goal)?;
    let is_same_start = goal.start_when(claim.reversed)? == claim.algebraicity.start;
    require(is_same_start, Condition::WrongStart).map_err(at("algebraicity.start"))?;
    let walked = oriented(model, claim.reversed)?;
    strategy::require_algebraic(&walked, &claim.algebraicity).map_err(at("algebraicity"))?;
    let theorems = format!("{}. {UNIQUENESS}", strategy::THEOREMS);
    goal.conclude(model, Verdict::Algebraic, &theorems)
}
