//! One model of a census.

use crate::model::Model;

#[derive(Clone)]
pub struct Entry {
    /// Its place in its source: a mask of steps, or a line number.
    pub index: u64,
    pub model: Model,
    /// What its list calls it.
    pub name: Option<String>,
    /// How many symmetric step sets it stands for.
    pub step_sets: u64,
}
