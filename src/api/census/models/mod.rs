//! The models that a census takes: the step sets in a box, or the lines of a file.
//!
//! It uses nothing else in `census`.

pub mod entry;
pub mod few_steps;
pub mod list;
pub mod rules;
pub mod step_box;
mod subsets;
