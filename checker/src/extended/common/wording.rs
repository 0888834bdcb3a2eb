//! What some claims need for their statements.

use crate::core::algebra::{Polynomial, Variable};
use crate::core::statement::{NOTE, has_clash, show};
use crate::core::{Condition, Model, Result};
use crate::extended::common::model_kinds::with_step;

/// The warning on names that only one claim uses. The common list is fixed, since digests rest on it.
pub fn note_on(model: &Model, used: &[&str]) -> String {
    let is_parameter = model.names.iter().any(|name| used.contains(&name.as_str()));
    if is_parameter && !has_clash(&model.names) {
        return NOTE.into();
    }
    String::new()
}

/// The model in which X or t stands for something else, under a name that no parameter has.
pub fn renaming<'a>(model: &Model<'a>, variable: Variable, name: &str) -> Result<Model<'a>> {
    if model.names.iter().any(|known| known == name) {
        return Err(Condition::BadName.because(name));
    }
    let mut renamed = with_step(model, model.s.num.clone())?;
    renamed.names.splice(variable..=variable, [name.into()]);
    Ok(renamed)
}

/// Σ p_k·unknown(k), from the last term down, and without the terms that are zero.
pub fn shown_sum(
    model: &Model,
    coefficients: &[Polynomial],
    unknown: impl Fn(i64) -> Result<String>,
) -> Result<String> {
    let mut terms = Vec::new();
    for (coefficient, k) in coefficients.iter().zip(0..) {
        if !coefficient.is_zero() {
            terms.push(format!("({})*{}", show(model, coefficient)?, unknown(k)?));
        }
    }
    terms.reverse();
    Ok(terms.join(" + "))
}
