//! The hypotheses of the gluing theorem of `docs/specification/gluing.md`, for the model or for its reverse.
//!
//! Small backward steps and invariants make Q D-finite, for both of these models and from any start.
//! A decoupling of the start's monomial makes it algebraic.

use crate::assumption::Assumption;
use crate::core::claims::{decoupling, invariants};
use crate::core::{Model, Object, Result, at, json};
use crate::extended::algebraicity::functional_equation::{
    decoupled_start, require_small_backward_steps,
};
use crate::extended::common::model_kinds::oriented;
use crate::extended::nature::goal::{Goal, GoalText, Verdict};
use serde::Deserialize;

const GLUING: &str = "galwalk's gluing theorem, whose proof is in its documentation and has not \
    been peer reviewed. That proof uses Riemann's existence theorem";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    goal: Object<GoalText>,
    reversed: bool,
    invariants: Object<invariants::Body>,
    #[serde(default, deserialize_with = "json::present")]
    decoupling: Option<Object<decoupling::Body>>,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let goal = Goal::read(model, &claim.goal)?;
    let walked = oriented(model, claim.reversed)?;
    require_small_backward_steps(&walked)?;
    invariants::check(&walked, &claim.invariants).map_err(at("invariants"))?;
    model.basis.assume(&[
        Assumption::gluing,
        Assumption::riemann_existence,
        Assumption::newton_polygon,
        Assumption::newton_puiseux,
    ]);
    let Some(decoupling) = &claim.decoupling else {
        model.basis.assume(&[Assumption::d_finite_closure]);
        let theorems = format!("{GLUING} and the closure properties of D-finite series (Lipshitz)");
        return goal.conclude(model, Verdict::DFinite, &theorems);
    };
    let start = goal.start_when(claim.reversed)?;
    decoupled_start(&walked, start, decoupling).map_err(at("decoupling"))?;
    goal.conclude(model, Verdict::Algebraic, GLUING)
}
