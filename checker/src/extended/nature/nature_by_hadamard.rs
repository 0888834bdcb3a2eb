//! If S = U(X) + V(X)·T(Y), or the same with X and Y exchanged, then Q is a Hadamard product of two
//! algebraic series, and so is D-finite.

use crate::assumption::Assumption;
use crate::core::algebra::{X, Y};
use crate::core::{Condition, Model, Object, Result, at, conditions, require};
use crate::extended::nature::goal::{Goal, GoalText, Verdict};
use serde::Deserialize;

conditions! { Invalid:
    NotHadamard = "the terms of S that involve this variable do not form a product V*T",
}

const THEOREMS: &str = "the proof of Proposition 21 of Bostan, Bousquet-Melou and Melczer, \
    which uses the algebraicity of walks on a half-line (Gessel; Banderier and Flajolet) \
    and the D-finiteness of Hadamard products (Lipshitz)";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    goal: Object<GoalText>,
    side: String,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let meter = model.meter;
    let goal = Goal::read(model, &claim.goal)?;
    let [axis, other] = match claim.side.as_str() {
        "x" => [X, Y],
        "y" => [Y, X],
        _ => return Err(Condition::Malformed.because("expected x or y")).map_err(at("side")),
    };
    let u = model.s.num.coefficient(axis, 0, meter)?;
    let product = model.s.num.clone().minus(&u, meter)?;
    // A matrix has rank one if it is the product of a row and a column, over their common entry.
    let v = product.coefficient(axis, product.highest(axis), meter)?;
    let t = product.coefficient(other, v.highest(other), meter)?;
    let common = v.coefficient(other, v.highest(other), meter)?;
    let has_rank_one = product.times(&common, meter)? == v.times(&t, meter)?;
    require(has_rank_one, Condition::NotHadamard).map_err(at("side"))?;
    model.basis.assume(&[
        Assumption::hadamard,
        Assumption::half_line,
        Assumption::d_finite_closure,
    ]);
    goal.conclude(model, Verdict::DFinite, THEOREMS)
}
