//! What some claims need for their statements.

use crate::core::algebra::X;
use crate::core::statement::{NOTE, has_clash};
use crate::core::{Model, Result};
use crate::extended::common::model_kinds::with_step;

/// The warning on names that only one claim uses. The common list is fixed, since digests rest on it.
pub fn note_on(model: &Model, used: &[&str]) -> String {
    let is_parameter = model.names.iter().any(|name| used.contains(&name.as_str()));
    if is_parameter && !has_clash(&model.names) {
        return NOTE.into();
    }
    String::new()
}

/// The model for a line in which X stands for something else. No parameter can have the new name.
pub fn renaming_x<'a>(model: &Model<'a>, name: &str) -> Result<Model<'a>> {
    let mut renamed = with_step(model, model.s.num.clone())?;
    renamed.names.splice(X..=X, [name.into()]);
    Ok(renamed)
}
