//! The library's results, as people read them in a terminal.

pub mod audit;
pub mod coordinates;
pub mod guesses;
pub mod identities;
pub mod nature;
pub mod orbit;
pub mod series;
pub mod tables;
pub mod verdicts;
pub mod weights;

use crate::page::Page;
use galwalk::Analysis;

pub fn model(page: &mut Page, analysis: &Analysis) {
    let model = analysis.model();
    page.heading(format!(
        "Model: S = {}",
        analysis.step_polynomial().readable()
    ));
    let mut parameters = model.parameters().to_vec();
    if let Some(algebraic) = model.algebraic_parameter() {
        parameters.retain(|name| *name != algebraic.name);
        page.line(format!(
            "{} is any root of {}",
            algebraic.name, algebraic.polynomial
        ));
    }
    for equation in model.named_numbers() {
        page.line(page.shortened(&equation));
    }
    if !parameters.is_empty() {
        page.line(format!("parameters: {}", parameters.join(", ")));
    }
    page.indeterminates = parameters;
    page.line(format!("K = {}", model.kernel_formula()));
}
