//! The orbit is infinite if two slanted edges of the Newton polygon of 1 − t·S face the same
//! quadrant, or if a slanted edge holds (0,0) and two more points.
//!
//! A finite orbit has invariants, whose orders at a corner of P¹ × P¹ fix both the slope of every
//! branch through that corner and, up to a root of unity, its leading coefficient.

use crate::core::algebra::{X, Y};
use crate::core::{Condition, Model, Result, conditions, require};
use crate::extended::common::model_kinds::require_steps;
use std::collections::BTreeSet;

conditions! { Invalid:
    NotASlantedEdge = "the normal is not that of a slanted edge of the Newton polygon",
    DifferentQuadrants = "the two edges face different quadrants",
    SameEdge = "the two normals belong to one edge",
    EdgeMissesOrigin = "the edge does not hold (0,0)",
    EdgeTooShort = "the edge holds only one step besides (0,0)",
}

pub type Normal = [i32; 2];
type Step = [i64; 2];

const ORIGIN: Step = [0, 0];

pub fn corner(model: &Model, [first, second]: [Normal; 2]) -> Result<()> {
    slanted_edge(model, first)?;
    slanted_edge(model, second)?;
    let same_signs = first.map(i32::signum) == second.map(i32::signum);
    require(same_signs, Condition::DifferentQuadrants)?;
    let [p1, q1] = first.map(i64::from);
    let [p2, q2] = second.map(i64::from);
    require(p1 * q2 != q1 * p2, Condition::SameEdge)
}

pub fn edge(model: &Model, normal: Normal) -> Result<()> {
    let points = slanted_edge(model, normal)?;
    require(points.contains(&ORIGIN), Condition::EdgeMissesOrigin)?;
    require(points.len() >= 3, Condition::EdgeTooShort)
}

/// Among the steps and (0,0), those whose scalar product with the normal is least.
fn slanted_edge(model: &Model, normal: Normal) -> Result<BTreeSet<Step>> {
    require_steps(model)?;
    require(!normal.contains(&0), Condition::NotASlantedEdge)?;
    let mut points = BTreeSet::from([ORIGIN]);
    for (monomial, _) in model.s.num.terms() {
        points.insert([monomial.exponent(X).into(), monomial.exponent(Y).into()]);
    }
    let [p, q] = normal.map(i64::from);
    let height = |[i, j]: &Step| p * i + q * j;
    let least = points.iter().map(height).min();
    points.retain(|point| Some(height(point)) == least);
    require(points.len() >= 2, Condition::NotASlantedEdge)?;
    Ok(points)
}
