//! G_x fixes the chain γx, and G_y fixes γy.
//!
//! A chain gives each vertex a rational weight. Among chains of the form φ(u) + ψ(v), the sums over
//! each coordinate determine the chain, so every symmetry that keeps those sums fixes it.

use crate::core::algebra::Ring;
use crate::core::{Condition, Meter, Result, conditions, require};
use crate::extended::algebra::rationals::Rationals;
use crate::extended::common::numbers;
use crate::extended::orbit::finite::graph::{Coordinate, Graph, Side};
use malachite::Rational;
use serde::Deserialize;
use std::collections::BTreeMap;

conditions! { Invalid:
    WrongChainSums = "the chain has the wrong sum over some coordinate",
}

/// φ and ψ.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Potentials {
    left: Vec<String>,
    right: Vec<String>,
}

/// Returns the weight of each vertex in γx, for the left side, or in γy, for the right.
pub fn read(graph: &Graph, side: Side, text: &Potentials, meter: &Meter) -> Result<Vec<Rational>> {
    let one_each = text.left.len() == graph.shape.lefts && text.right.len() == graph.shape.rights;
    require(one_each, Condition::WrongLength)?;
    let left = numbers::rationals(&text.left, meter)?;
    let right = numbers::rationals(&text.right, meter)?;

    let ring = Rationals { meter };
    let mut weights = Vec::new();
    let mut sums: BTreeMap<Coordinate, Rational> = BTreeMap::new();
    for vertex in &graph.vertices {
        let (phi, psi) = vertex.entries(&left, &right)?;
        let weight = ring.plus(phi, psi)?;
        for coordinate in vertex.coordinates() {
            let sum = sums.entry(coordinate).or_default();
            *sum = ring.plus(sum, &weight)?;
        }
        weights.push(weight);
    }
    for (coordinate, sum) in sums {
        let wanted = wanted_sum(graph, side, coordinate);
        require(sum == wanted, Condition::WrongChainSums)?;
    }
    Ok(weights)
}

/// γx has 1 on x and 1/N on each of the N right coordinates. γy has 1 on y, less 1/N on each.
fn wanted_sum(graph: &Graph, chain: Side, coordinate: Coordinate) -> Rational {
    let is_start = coordinate == graph.start.coordinate(chain);
    let on_start = Rational::from(u8::from(is_start));
    if coordinate.side == Side::Left {
        return on_start;
    }
    let share = Rational::from(1) / Rational::from(graph.shape.rights);
    match chain {
        Side::Left => on_start + share,
        Side::Right => on_start - share,
    }
}

/// The statement's line for a chain. It counts vertices by level line and weight, so it does not
/// depend on how they are numbered.
pub fn describe(graph: &Graph, side: Side, weights: Vec<Rational>) -> String {
    let letter = match side {
        Side::Left => 'X',
        Side::Right => 'Y',
    };
    let mut counts: BTreeMap<(usize, Rational), usize> = BTreeMap::new();
    for level_and_weight in graph.levels(side).into_iter().zip(weights) {
        *counts.entry(level_and_weight).or_default() += 1;
    }
    let mut parts = Vec::new();
    for ((level, weight), count) in counts {
        parts.push(format!("{weight} on {count} of {letter}{level}"));
    }
    format!("gamma_{} = {}\n", letter.to_lowercase(), parts.join(", "))
}
