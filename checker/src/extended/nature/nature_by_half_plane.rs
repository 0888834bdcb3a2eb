//! If no step lowers p·x + q·y, where p and q are not both positive, then only one coordinate needs
//! a counter, and Q is algebraic.

use crate::assumption::Assumption;
use crate::core::{Condition, Model, Object, Result, at, conditions, require};
use crate::extended::nature::goal::{Goal, GoalText, Verdict};
use crate::extended::nature::steps::steps;
use serde::Deserialize;

conditions! { Invalid:
    UselessNormal = "p and q must not both be zero, and not both be positive",
    StepOutsideHalfPlane = "a step lowers p*x + q*y",
}

const THEOREMS: &str = "the algebraicity of unambiguous context-free languages \
    (Chomsky and Schutzenberger), as for walks on a half-line (Gessel; Banderier and Flajolet)";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    goal: Object<GoalText>,
    normal: [i32; 2],
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let goal = Goal::read(model, &claim.goal)?;
    let [p, q] = claim.normal.map(i64::from);
    let is_useful = [p, q] != [0, 0] && (p <= 0 || q <= 0);
    require(is_useful, Condition::UselessNormal).map_err(at("normal"))?;
    for step in steps(model) {
        let [i, j] = step.map(i64::from);
        require(p * i + q * j >= 0, Condition::StepOutsideHalfPlane).map_err(at("normal"))?;
    }
    model
        .basis
        .assume(&[Assumption::context_free, Assumption::half_line]);
    goal.conclude(model, Verdict::Algebraic, THEOREMS)
}
