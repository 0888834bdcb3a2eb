//! The identity with its denominators cleared, as a theorem over Z. Coq's reals would need axioms.

use super::identity::{Identity, Shape};
use crate::model::notation;
use itertools::Itertools;

pub fn write(identity: &Identity) -> String {
    let mut unchecked = vec![
        "the denominators are non-zero and the fractions regular",
        "each part is free of the other variable",
    ];
    unchecked.extend(matches!(identity.shape, Shape::Invariants).then_some("I is not constant"));
    let preface = identity.preface(&unchecked).join("\n   ");
    let definition = |(name, polynomial)| {
        let rows = identity
            .terms(&polynomial)
            .chunks(4)
            .map(|row| format!("({})", row.join(" + ")))
            .join("\n    + ");
        format!("  let {name} := {} in\n", rows.replace("+ -", "- "))
    };
    let definitions: String = identity.parts().into_iter().map(definition).collect();
    let (num, den) = match identity.shape {
        Shape::Invariants => ("I_num*J_den - J_num*I_den".into(), "I_den*J_den".into()),
        Shape::Sum => (
            "H_num*F_den*G_den - F_num*H_den*G_den - G_num*H_den*F_den".into(),
            "H_den*F_den*G_den".into(),
        ),
        Shape::Product(m) => (
            format!("H_num^{m}*F_den*G_den - F_num*G_num*H_den^{m}"),
            format!("H_den^{m}*F_den*G_den"),
        ),
    };
    let (variables, scale) = (
        identity.names.join(" "),
        notation::polynomial(&identity.opened.model.kernel_scale, &identity.names),
    );
    format!(
        "(* {preface} *)\n\
         Require Import ZArith.\n\
         Open Scope Z_scope.\n\n\
         Theorem galwalk_identity : forall {variables} : Z,\n\
         {definitions}  let K_num := S_den - t*S_num in\n  let K_den := {scale} in\n  \
         ({num})*K_den*R_den = K_num*R_num*{den}.\n\
         Proof. cbv zeta. intros. ring. Qed.\n\n\
         Print Assumptions galwalk_identity.\n"
    )
}
