//! A finite graph over `(Z/m)[z]/(f)` is the generic orbit if each vertex lifts, its coordinates
//! are distinct simple roots, and its cliques are full. A pair of invariants generates all the
//! others if the degree of I is the number of left coordinates.

mod chains;
mod cycle;
mod graph;
mod word_quotient;

use crate::assumption::Assumption;
use crate::core::algebra::{Residues, Ring, X, Y};
use crate::core::claims::invariants::{self, Invariants};
use crate::core::claims::lifting::{Curve, PointText};
use crate::core::claims::values::{require_integral, residue};
use crate::core::{Condition, Model, Object, Result, at, conclusion, conditions, require, within};
use crate::extended::orbit::finite::chains::Potentials;
use crate::extended::orbit::finite::cycle::LoopText;
use crate::extended::orbit::finite::graph::{Graph, Shape, Side};
use crate::extended::orbit::finite::word_quotient::WordQuotient;
use malachite::Natural;
use serde::Deserialize;

conditions! { Invalid:
    CoordinatesCollide = "two coordinates do not differ by a unit",
    NotAGenerator = "the degree of I is not the number of left coordinates",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    invariants: Object<invariants::Body>,
    point: Object<PointText>,
    extension: Vec<String>,
    left: Vec<Vec<String>>,
    right: Vec<Vec<String>>,
    vertices: Vec<[usize; 2]>,
    gamma_x: Object<Potentials>,
    gamma_y: Object<Potentials>,
    cycle: Vec<Object<LoopText>>,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let meter = model.meter;
    let pair = invariants::check(model, &claim.invariants).map_err(at("invariants"))?;
    let size = claim.vertices.len();
    within(size, meter.limits.orbit, "orbit")?;
    let shape = Shape {
        lefts: claim.left.len(),
        rights: claim.right.len(),
        dx: model.kernel.highest(X),
        dy: model.kernel.highest(Y),
    };
    let graph = Graph::new(&claim.vertices, shape).map_err(at("vertices"))?;
    require_points(model, claim, &graph, &pair)?;
    require_generator(&pair, shape.lefts).map_err(at("invariants.I"))?;

    let gamma_x = chains::read(&graph, Side::Left, &claim.gamma_x, meter).map_err(at("gamma_x"))?;
    let gamma_y =
        chains::read(&graph, Side::Right, &claim.gamma_y, meter).map_err(at("gamma_y"))?;
    cycle::require_sum_is_start(&graph, &gamma_x, &gamma_y, &claim.cycle, meter)?;

    model
        .basis
        .assume(&[Assumption::finite_orbit, Assumption::luroth]);
    let Shape { lefts, rights, .. } = shape;
    let sentence = format!(
        "The orbit has {size} vertices, {lefts} left coordinates and {rights} right coordinates. \
         The pair (I, J) generates the Galois invariants. (x,y) = gamma_x + gamma_y + alpha, where \
         G_x fixes gamma_x, G_y fixes gamma_y, and alpha is a combination of bicoloured loops."
    );
    let mut text = conclusion(model, &sentence, &[("I", &pair.i), ("J", &pair.j)])?;
    text += &chains::describe(&graph, Side::Left, gamma_x);
    text += &chains::describe(&graph, Side::Right, gamma_y);
    Ok(text)
}

/// No invariant has a degree below the number of left coordinates, unless it is constant.
fn require_generator(Invariants { i, .. }: &Invariants, lefts: usize) -> Result<()> {
    let highest = i.num.highest(X).max(i.den.highest(X));
    let lowest = i.num.lowest(X).min(i.den.lowest(X));
    let generates = usize::try_from(highest - lowest) == Ok(lefts);
    require(generates, Condition::NotAGenerator)
}

fn require_points(model: &Model, claim: &Body, graph: &Graph, pair: &Invariants) -> Result<()> {
    let base = claim.point.ring(model)?;
    require_integral(&base, &pair.i.num).map_err(at("point.modulus"))?;
    require_integral(&base, &pair.i.den).map_err(at("point.modulus"))?;
    let lower = residues(model, &base, &claim.extension).map_err(at("extension"))?;
    let ring = WordQuotient::new(&base, lower, model.meter).map_err(at("extension"))?;
    let coordinates = |lists: &[Vec<String>]| {
        let mut elements = Vec::new();
        for list in lists {
            elements.push(ring.plain.reduce(residues(model, &base, list)?)?);
        }
        require_apart(&ring, &elements)?;
        Ok(elements)
    };
    let left = coordinates(&claim.left).map_err(at("left"))?;
    let right = coordinates(&claim.right).map_err(at("right"))?;

    let mut curve = Curve::new(model, &ring, &claim.point)?;
    for (index, vertex) in graph.vertices.iter().enumerate() {
        let (u, v) = vertex.entries(&left, &right)?;
        let in_vertex = at(format!("vertices[{index}]"));
        curve.visit(u, v).map_err(in_vertex)?;
    }
    for (index, u) in left.iter().enumerate() {
        let in_coordinate = at(format!("left[{index}]"));
        curve.require_simple_root(pair, u).map_err(in_coordinate)?;
    }
    Ok(())
}

fn residues(model: &Model, base: &Residues, list: &[String]) -> Result<Vec<Natural>> {
    let read = |digits: &String| residue(model, base, digits);
    list.iter().map(read).collect()
}

/// Any two differ by a unit, so they stay distinct in every residue field.
fn require_apart<R: Ring>(ring: &R, elements: &[R::Element]) -> Result<()> {
    for (index, element) in elements.iter().enumerate() {
        let mut product = ring.integer(1)?;
        for earlier in elements.iter().take(index) {
            product = ring.times(&product, &ring.minus(element, earlier)?)?;
        }
        ring.require_unit(&product, Condition::CoordinatesCollide)?;
    }
    Ok(())
}
