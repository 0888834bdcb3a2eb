//! The part of an orbit whose coordinates lie in a given finite field, found root by root.

use super::graph::{OrbitGraph, Vertex};
use crate::algebra::modular::factor::roots;
use crate::algebra::{OverPrimeField, Univariate, Variable, euclid, univariate};
use crate::model::{Curve, X, Y, other};
use fastrand::Rng;
use malachite::base::num::logic::traits::SignificantBits;
use std::collections::{HashMap, VecDeque};
use std::hash::Hash;

/// Finding roots takes a product for each bit of the field's order. Above this, a few dozen gcds take less.
const LARGE_FIELD_BITS: u64 = 256;

pub struct OrbitPoints<E> {
    pub graph: OrbitGraph,
    /// The left coordinates, and the right ones.
    pub coordinates: [Vec<E>; 2],
}

impl<E: Copy> OrbitPoints<E> {
    pub fn point(&self, vertex: usize) -> [E; 2] {
        let [left, right] = self.graph.vertices[vertex];
        [self.coordinates[X][left], self.coordinates[Y][right]]
    }
}

/// The coordinates found so far on one side.
#[derive(Default)]
struct Side<E> {
    values: Vec<E>,
    indices: HashMap<E, usize>,
    /// For each, the coordinates of the other side from which it has been reached.
    reached_from: Vec<Vec<E>>,
}

impl<E: Clone + Eq + Hash> Side<E> {
    fn push(&mut self, value: E) -> usize {
        let index = self.values.len();
        self.indices.insert(value.clone(), index);
        self.values.push(value);
        self.reached_from.push(Vec::new());
        index
    }
}

/// A root that another coordinate of this side shares is split off by a gcd, where that is the cheaper way.
fn split_by_others<F: OverPrimeField>(
    field: &F,
    curve: &Curve,
    side: Variable,
    mut slice: Univariate<F>,
    others: &[F::Element],
) -> Option<Vec<Univariate<F>>> {
    if field.order().significant_bits() <= LARGE_FIELD_BITS {
        return Some(vec![slice]);
    }
    let mut parts = Vec::new();
    for value in others.iter().rev() {
        if univariate::degree(&slice) <= 1 {
            break;
        }
        let shared = euclid::gcd(field, &curve.slice(field, side, value), &slice)?;
        if shared.len() > 1 {
            slice = univariate::quotient(field, &slice, &shared)?;
            parts.push(shared);
        }
    }
    parts.push(slice);
    Some(parts)
}

/// Searches breadth first from a left coordinate. Fails if no point lies above it, if there
/// are more than `bound`, or once it is not to go on.
pub fn explore<F: OverPrimeField + Clone>(
    field: &F,
    curve: &Curve,
    start: F::Element,
    bound: usize,
    goes_on: impl Fn() -> bool,
    rng: &mut Rng,
) -> Option<OrbitPoints<F::Element>> {
    let mut sides: [Side<F::Element>; 2] = Default::default();
    let mut vertices: Vec<Vertex> = Vec::new();
    let mut queue = VecDeque::from([(X, sides[X].push(start))]);
    while let Some((side, index)) = queue.pop_front() {
        let far = other(side);
        let value = sides[side].values[index].clone();
        let known = univariate::with_roots(field, &sides[side].reached_from[index]);
        let unknown = univariate::quotient(field, &curve.slice(field, side, &value), &known)?;
        let waiting = &sides[side].values[index + 1..];
        let parts = split_by_others(field, curve, side, unknown, waiting)?;
        for root in parts.iter().flat_map(|part| roots(field, part, rng)) {
            let found = match sides[far].indices.get(&root) {
                Some(found) => *found,
                None => {
                    let new = sides[far].push(root);
                    queue.push_back((far, new));
                    new
                }
            };
            sides[far].reached_from[found].push(value.clone());
            let mut vertex = [index; 2];
            vertex[far] = found;
            vertices.push(vertex);
        }
        if vertices.is_empty() || vertices.len() > bound || !goes_on() {
            return None;
        }
    }
    Some(OrbitPoints {
        graph: OrbitGraph::new(vertices),
        coordinates: sides.map(|side| side.values),
    })
}
