//! Lemma 1 of `docs/specification/core.md`. If each vertex of a bicoloured loop modulo m lifts, and u1 is a
//! simple root of I − I(u1), then the loop and the values of H on it come from the generic orbit.

use crate::core::algebra::{Fraction, Residues, Ring};
use crate::core::claims::invariants::Invariants;
use crate::core::claims::lifting::{Curve, PointText};
use crate::core::claims::values::{require_integral, residue};
use crate::core::{Condition, Model, Result, at, require, within};
use malachite::Natural;

/// The values of H at (ui, vi) and at (ui+1, vi).
pub struct Edge {
    pub at_start: Natural,
    pub at_end: Natural,
}

/// The pairs (ui, vi).
pub type LoopText = [[String; 2]];

/// Requires that the loop lifts for H. Returns one edge for each pair.
pub fn lift(
    model: &Model,
    ring: &Residues,
    point: &PointText,
    pairs: &LoopText,
    invariants: &Invariants,
    h: &Fraction,
) -> Result<Vec<Edge>> {
    let mut curve = Curve::new(model, ring, point)?;
    for fraction in [&invariants.i, &invariants.j, &invariants.r] {
        require_integral(ring, &fraction.num).map_err(at("point.modulus"))?;
        require_integral(ring, &fraction.den).map_err(at("point.modulus"))?;
    }
    let edges = follow(model, &mut curve, pairs, h)?;
    let [u1, _] = pairs.first().ok_or_else(|| Condition::EmptyLoop.fails())?;
    curve
        .require_simple_root(invariants, &residue(model, ring, u1)?)
        .map_err(at("loop[0]"))?;
    Ok(edges)
}

/// Requires that the loop is unramified for H, so that it lifts to a path, which may not close.
pub fn follow(
    model: &Model,
    curve: &mut Curve<Residues>,
    pairs: &LoopText,
    h: &Fraction,
) -> Result<Vec<Edge>> {
    let ring = curve.point.ring;
    for polynomial in [&h.num, &h.den, &model.s.num] {
        require_integral(ring, polynomial).map_err(at("point.modulus"))?;
    }
    within(2 * pairs.len(), model.meter.limits.orbit, "orbit")?;
    require(!pairs.is_empty(), Condition::EmptyLoop).map_err(at("loop"))?;

    let mut value_at = |u: &str, v: &str| {
        let vertex = curve.visit(&residue(model, ring, u)?, &residue(model, ring, v)?)?;
        let denominator = vertex.evaluate(&h.den)?;
        let inverse = ring.inverse(&denominator).map_err(at("H.den"))?;
        ring.times(&vertex.evaluate(&h.num)?, &inverse)
    };
    let successors = pairs.iter().cycle().skip(1);
    let mut edges = Vec::new();
    for (index, ([u, v], [next_u, _])) in pairs.iter().zip(successors).enumerate() {
        let in_pair = at(format!("loop[{index}]"));
        let at_start = value_at(u, v).map_err(&in_pair)?;
        let at_end = value_at(next_u, v).map_err(&in_pair)?;
        edges.push(Edge { at_start, at_end });
    }
    Ok(edges)
}
