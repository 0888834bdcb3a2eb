//! (x,y) = γx + γy + α, where α is a weighted sum of the x-boundaries of bicoloured loops. The
//! x-boundary of a loop a0, a1, a2, ... is a0 − a1 + a2 − ....

use crate::core::algebra::Ring;
use crate::core::{Condition, Meter, Object, Result, at, conditions, require};
use crate::extended::algebra::rationals::Rationals;
use crate::extended::common::numbers;
use crate::extended::orbit::finite::graph::{Graph, Side};
use malachite::Rational;
use serde::Deserialize;

conditions! { Invalid:
    NotALoop = "the vertices do not form a bicoloured loop",
    WrongBoundary = "the boundary of the cycle is not alpha",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LoopText {
    weight: String,
    r#loop: Vec<usize>,
}

pub fn require_sum_is_start(
    graph: &Graph,
    gamma_x: &[Rational],
    gamma_y: &[Rational],
    cycle: &[Object<LoopText>],
    meter: &Meter,
) -> Result<()> {
    let ring = Rationals { meter };
    let mut total = Vec::new();
    for (in_gamma_x, in_gamma_y) in gamma_x.iter().zip(gamma_y) {
        total.push(ring.plus(in_gamma_x, in_gamma_y)?);
    }
    for (index, text) in cycle.iter().enumerate() {
        add_boundary(graph, text, &mut total, &ring).map_err(at(format!("cycle[{index}]")))?;
    }
    for (index, weight) in total.iter().enumerate() {
        let wanted = u8::from(index == 0);
        require(*weight == wanted, Condition::WrongBoundary).map_err(at("cycle"))?;
    }
    Ok(())
}

fn add_boundary(
    graph: &Graph,
    text: &LoopText,
    total: &mut [Rational],
    ring: &Rationals,
) -> Result<()> {
    let mut weight = numbers::rational(&text.weight, ring.meter)?;
    require(text.r#loop.len().is_multiple_of(2), Condition::NotALoop)?;
    let bad_index = || Condition::BadIndex.fails();
    let successors = text.r#loop.iter().cycle().skip(1);
    let shared_sides = [Side::Right, Side::Left].into_iter().cycle();
    for ((&here, &next), shared) in text.r#loop.iter().zip(successors).zip(shared_sides) {
        let vertex = graph.vertices.get(here).ok_or_else(bad_index)?;
        let successor = graph.vertices.get(next).ok_or_else(bad_index)?;
        let adjacent = vertex.coordinate(shared) == successor.coordinate(shared);
        require(adjacent, Condition::NotALoop)?;
        let sum = total.get_mut(here).ok_or_else(bad_index)?;
        *sum = ring.plus(sum, &weight)?;
        weight = -weight;
    }
    Ok(())
}
