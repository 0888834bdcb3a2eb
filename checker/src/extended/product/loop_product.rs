//! The product Π of H(ui, vi)/H(ui+1, vi) around a loop that lifts.
//!
//! The factors of F(X)·G(Y) cancel in such a product. So if H^k = F·G + K·R, then Π^k = 1.

use crate::core::algebra::{Fraction, Residues, Ring};
use crate::core::claims::invariants;
use crate::core::claims::lifting::PointText;
use crate::core::claims::loops::{self, Edge};
use crate::core::{Model, Object, Result, at};
use malachite::Natural;
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Witness {
    invariants: Object<invariants::Body>,
    point: Object<PointText>,
    r#loop: Vec<[String; 2]>,
}

pub struct LoopProduct<'a> {
    pub ring: Residues<'a>,
    pub product: Natural,
}

impl<'a> LoopProduct<'a> {
    pub fn new(model: &Model<'a>, h: &Fraction, witness: &Witness) -> Result<Self> {
        let pair = invariants::check(model, &witness.invariants).map_err(at("invariants"))?;
        let ring = witness.point.ring(model)?;
        let edges = loops::lift(model, &ring, &witness.point, &witness.r#loop, &pair, h)?;
        let product = product(&ring, &edges)?;
        Ok(Self { ring, product })
    }
}

/// Requires that H is a unit at each vertex.
pub fn product(ring: &Residues, edges: &[Edge]) -> Result<Natural> {
    let mut product = ring.integer(1)?;
    for Edge { at_start, at_end } in edges {
        // One inverse tests both values: start/end = start²/(start·end).
        let both = ring.times(at_start, at_end)?;
        let inverse = ring.inverse(&both).map_err(at("H.num"))?;
        product = ring.times(&product, &inverse)?;
        product = ring.times(&product, &ring.times(at_start, at_start)?)?;
    }
    Ok(product)
}
