//! What is proved of the numbers of walks themselves: a formula, and the equations that they satisfy.
//!
//! Each file is one claim. `proof` holds the argument that all but `formula` share.

pub mod closed_form;
pub mod differential_equation;
pub mod formula;
mod proof;
pub mod recurrence;
pub mod series_polynomial;
