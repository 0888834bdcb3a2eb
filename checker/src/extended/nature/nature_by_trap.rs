//! Walks that stay within finitely many positions have a rational series.

use crate::core::{Condition, Model, Object, Result, at, conditions, require};
use crate::extended::common::model_kinds::oriented;
use crate::extended::nature::goal::{Goal, GoalText, Verdict};
use crate::extended::nature::steps::steps;
use serde::Deserialize;
use std::collections::BTreeSet;

conditions! { Invalid:
    StartNotInTrap = "the positions do not hold the one where the walks start",
    TrapLeaks = "a step leads from one of the positions to another point of the quadrant",
}

const THEOREMS: &str = "the rationality of the series of walks in a finite graph";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    goal: Object<GoalText>,
    reversed: bool,
    positions: Vec<[u32; 2]>,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let goal = Goal::read(model, &claim.goal)?;
    let start = goal.start_when(claim.reversed)?.map(i64::from);
    let steps = steps(&oriented(model, claim.reversed)?);
    let widened = |position: &[u32; 2]| position.map(i64::from);
    let trap: BTreeSet<[i64; 2]> = claim.positions.iter().map(widened).collect();
    require(trap.contains(&start), Condition::StartNotInTrap).map_err(at("positions"))?;
    for [x, y] in &trap {
        model.meter.spend(steps.len() as u64)?;
        for [i, j] in &steps {
            let next = [x + i64::from(*i), y + i64::from(*j)];
            let leaves_quadrant = next.iter().any(|coordinate| *coordinate < 0);
            let is_contained = leaves_quadrant || trap.contains(&next);
            require(is_contained, Condition::TrapLeaks).map_err(at("positions"))?;
        }
    }
    goal.conclude(model, Verdict::Algebraic, THEOREMS)
}
