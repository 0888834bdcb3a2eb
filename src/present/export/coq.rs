//! The identity with its denominators cleared, as a theorem over Z. Coq's reals would need axioms.

use super::identity::{Identity, Shape, TERMS_PER_LINE, pieces};
use crate::algebra::Polynomial;
use crate::job::{Context, Result};
use crate::model::notation;
use itertools::Itertools;

fn unchecked(shape: Shape) -> Vec<&'static str> {
    let mut conditions = vec![
        "the denominators are non-zero and the fractions regular",
        "each part is free of the other variable",
    ];
    if shape == Shape::Invariants {
        conditions.push("I is not constant");
    }
    conditions
}

/// `library` is the name of the standard one.
pub fn write(identity: &Identity, library: &str, context: &Context) -> Result<String> {
    let text = |polynomial: &Polynomial| notation::polynomial(polynomial, &identity.names);
    let preface = identity.preface(&unchecked(identity.shape)).join("\n   ");
    let variables = identity.names.join(" ");
    let mut lines = vec![
        format!("(* {preface} *)"),
        format!("From {library} Require Import ZArith."),
        "Open Scope Z_scope.".into(),
        String::new(),
        format!("Theorem galwalk_identity : forall {variables} : Z,"),
    ];
    let mut parts = identity.parts();
    let mut multiple = String::new();
    if let Some(field) = &identity.opened.model.number_field {
        // A hypothesis f = 0 would be empty over Z, so the multiple of f is written out.
        let [quotient, _] = identity
            .cleared_error(context)?
            .divided_by_monic(&field.f, field.z);
        parts.extend([
            ("f".into(), field.f.clone()),
            ("f_cofactor".into(), quotient),
        ]);
        multiple = " + f*f_cofactor".into();
    }
    for (name, polynomial) in parts {
        let pieces = pieces(&polynomial, TERMS_PER_LINE);
        let sum = pieces
            .iter()
            .map(|piece| format!("({})", text(piece)))
            .join("\n    + ");
        lines.push(format!("  let {name} := {sum} in"));
    }
    let factor = identity.kernel_factor(context)?;
    let scale = text(&factor.den);
    let mut kernel = "S_den - t*S_num".to_string();
    if !factor.num.is_one() {
        kernel = format!("({})*({kernel})", text(&factor.num));
    }
    let [num, den] = identity.cleared_difference();
    lines.extend([
        format!("  let K_num := {kernel} in"),
        format!("  let K_den := {scale} in"),
        format!("  ({num})*K_den*R_den = K_num*R_num*{den}{multiple}."),
        "Proof. cbv zeta. intros. ring. Qed.".into(),
        String::new(),
        "Print Assumptions galwalk_identity.".into(),
    ]);
    Ok(lines.join("\n") + "\n")
}
