//! The variables that stand for the sections Q(X,0) and Q(0,Y), and for their Taylor coefficients.
//!
//! After the model's own come q0 = Q(0,0), the further coefficients of Q(X,0), those of Q(0,Y), and
//! an unnamed one for a whole section. No polynomial holds both sections, so they share it.

use crate::core::algebra::{Variable, X, Y};
use crate::core::model::declare;
use crate::core::{Model, Result};
use serde::Deserialize;
use std::iter::once;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TaylorNames {
    origin: String,
    x: Vec<String>,
    y: Vec<String>,
}

pub struct Section {
    /// The catalytic variable Z, which is X or Y.
    pub axis: Variable,
    /// The variable of q0.
    pub origin: Variable,
    /// The variables of the coefficients q0, q1, ... of this section.
    pub taylor: Vec<Variable>,
    /// The variable of the section itself.
    pub whole: Variable,
}

pub struct Sections {
    /// The model's names, then those of the Taylor coefficients.
    pub names: Vec<String>,
    pub on_x: Section,
    pub on_y: Section,
}

impl Sections {
    pub fn declare(model: &Model, text: &TaylorNames) -> Result<Self> {
        let mut names = model.names.clone();
        let new = [std::slice::from_ref(&text.origin), &text.x, &text.y].concat();
        declare(&mut names, &new, model.meter)?;
        let origin = model.names.len();
        let first_on_x = origin + 1;
        let first_on_y = first_on_x + text.x.len();
        let whole = names.len();
        let section = |axis, higher| Section {
            axis,
            origin,
            taylor: once(origin).chain(higher).collect(),
            whole,
        };
        Ok(Self {
            names,
            on_x: section(X, first_on_x..first_on_y),
            on_y: section(Y, first_on_y..whole),
        })
    }
}
