//! The parts of a theorem.

use crate::model::{FIRST_PARAMETER, Model};
use crate::present::Style;
use crate::present::text::symbols;

/// Each part ends with a line break.
pub struct Theorem {
    /// What follows the description of the model.
    pub statement: String,
    /// What the proof says before it cites the checker.
    pub reason: String,
}

/// The parameters, each as a formula within a sentence.
pub fn parameters(model: &Model) -> Vec<String> {
    let symbols = symbols::of_all(&model.names)
        .into_iter()
        .skip(FIRST_PARAMETER);
    symbols.map(|symbol| Style::Latex.inline(symbol)).collect()
}
