//! An orbit over C, carried around loops of one coordinate and of the level S = 1/t.

use super::permutations::Permutation;
use super::surface::{Slice, Surface, random_logarithm};
use crate::algebra::Variable;
use crate::job::{Task, Work};
use crate::model::{Model, X, Y, other};
use crate::orbit::OrbitGraph;
use crate::orbit::graph::Vertex;
use crate::orbit::graph::symmetry::isomorphism;
use fastrand::Rng;
use num_complex::Complex64 as Complex;
use petgraph::graph::NodeIndex;
use petgraph::visit::Bfs;
use std::f64::consts::TAU;

/// The base point lies near the unit circle, where balanced weights keep the roots apart. These
/// bound the logarithms of its level and of its first coordinate.
const LEVEL_SPREAD: f64 = 0.5;
const START_SPREAD: f64 = 0.2;
/// Loops of several sizes, since branch points lie both near the unit circle and far from it.
const LOOP_SPREADS: [f64; 3] = [0.7, 1.5, 3.0];
/// Coordinates this close are one. Newton's method leaves an error of about its square.
const RELATIVE_TOLERANCE: f64 = 1e-6;

/// Strides are fractions of one leg of a loop. They halve at a failure, and grow back slowly.
const FIRST_STRIDE: f64 = 0.01;
const LONGEST_STRIDE: f64 = 0.02;
const STRIDE_GROWTH: f64 = 1.2;
/// A leg that needs shorter strides, or more, passes too near a branch point and is given up.
const SHORTEST_STRIDE: f64 = 1e-9;
const MOST_STRIDES: usize = 20_000;

/// The price of a loop is set for slices of up to this degree.
const UNCROWDED_DEGREE: usize = 6;

pub struct ComplexOrbit<'a> {
    graph: &'a OrbitGraph,
    surface: Surface,
    level: Complex,
    /// The coordinate at each node of the graph.
    values: Vec<Complex>,
}

/// A corner of a loop, in logarithms.
#[derive(Clone, Copy)]
struct Corner {
    coordinate: Complex,
    level: Complex,
}

/// A node of the graph, and the neighbours whose values follow from its own.
struct Fork {
    parent: usize,
    children: Vec<usize>,
}

fn position(values: &[Complex], wanted: Complex) -> Option<usize> {
    let tolerance = RELATIVE_TOLERANCE * wanted.norm();
    values
        .iter()
        .position(|value| (value - wanted).norm() < tolerance)
}

impl<'a> ComplexOrbit<'a> {
    /// A random orbit, numbered like the graph. Fails if rounding spoils it.
    pub fn matching(model: &Model, graph: &'a OrbitGraph, rng: &mut Rng) -> Option<Self> {
        let surface = Surface::new(model, rng)?;
        let level = random_logarithm(LEVEL_SPREAD, rng).exp();
        let start = random_logarithm(START_SPREAD, rng).exp();
        let mut coordinates = [vec![start], Vec::new()];
        let mut vertices: Vec<Vertex> = Vec::new();
        let mut done = [0, 0];
        loop {
            let is_waiting = |side: &Variable| done[*side] < coordinates[*side].len();
            let Some(side) = [X, Y].into_iter().find(is_waiting) else {
                break;
            };
            let slice = surface.slice(side, coordinates[side][done[side]], level);
            for root in slice.roots(rng)? {
                let far = &mut coordinates[other(side)];
                let index = position(far, root).unwrap_or(far.len());
                if index == far.len() {
                    far.push(root);
                }
                if side == X {
                    vertices.push([done[X], index]);
                }
            }
            done[side] += 1;
            if vertices.len() > graph.size() || done[Y] > graph.coordinates[Y] {
                return None;
            }
        }
        let found = OrbitGraph::new(vertices);
        if found.coordinates != done {
            return None;
        }
        let pins = [X, Y].map(|side| [graph.node(0, side), found.node(0, side)]);
        let partners = isomorphism([graph, &found], &pins)?;
        let all = coordinates.concat();
        Some(Self {
            graph,
            surface,
            level,
            values: partners.iter().map(|node| all[*node]).collect(),
        })
    }

    pub fn loop_cost(&self) -> Work {
        let [left, right] = self.graph.coordinates;
        let degree = self.graph.size() / left.min(right);
        // Roots of a high degree lie close together, so that strides are short.
        let crowding = 1 + degree / UNCROWDED_DEGREE;
        Task::MonodromyTerm.times([self.values.len(), self.surface.terms.len(), crowding])
    }

    /// The place where each node ends up after a random loop that brings this side's first coordinate back.
    pub fn around_loop(&self, side: Variable, rng: &mut Rng) -> Option<Permutation> {
        let root = self.graph.node(0, side);
        let tree = self.spanning_tree(root);
        let mut values = self.values.clone();
        for leg in self.random_loop(root, rng).windows(2) {
            values = self.carry(values, root.index(), &tree, [leg[0], leg[1]])?;
        }
        let (left, right) = self.values.split_at(self.graph.coordinates[X]);
        let place = |(node, value): (usize, &Complex)| match self.graph.side_of(node) {
            X => position(left, *value),
            _ => Some(left.len() + position(right, *value)?),
        };
        values.iter().enumerate().map(place).collect()
    }

    /// A triangle, which may also wind once around 0 in the coordinate and in the level.
    fn random_loop(&self, root: NodeIndex, rng: &mut Rng) -> [Corner; 4] {
        let base = Corner {
            coordinate: self.values[root.index()].ln(),
            level: self.level.ln(),
        };
        let point_spread = LOOP_SPREADS[rng.usize(..LOOP_SPREADS.len())];
        let spread = point_spread + rng.f64_inclusive() * self.surface.spread();
        let mut random_corner = || Corner {
            coordinate: random_logarithm(spread, rng),
            level: random_logarithm(spread, rng),
        };
        let first = random_corner();
        let second = random_corner();
        let mut winding = || Complex::new(0.0, TAU * f64::from(rng.i8(-1..=1)));
        let end = Corner {
            coordinate: base.coordinate + winding(),
            level: base.level + winding(),
        };
        [base, first, second, end]
    }

    /// Each node but the root is the child of one fork, which comes before its own.
    fn spanning_tree(&self, root: NodeIndex) -> Vec<Fork> {
        let incidence = &self.graph.incidence;
        let mut search = Bfs::new(incidence, root);
        let mut is_reached = vec![false; self.values.len()];
        is_reached[root.index()] = true;
        let mut tree = Vec::new();
        while let Some(parent) = search.next(incidence) {
            let neighbours = incidence.neighbors(parent).map(NodeIndex::index);
            let children: Vec<usize> = neighbours.filter(|node| !is_reached[*node]).collect();
            for child in &children {
                is_reached[*child] = true;
            }
            if !children.is_empty() {
                let parent = parent.index();
                tree.push(Fork { parent, children });
            }
        }
        tree
    }

    /// Carries the values along the straight line between two corners.
    fn carry(
        &self,
        mut values: Vec<Complex>,
        root: usize,
        tree: &[Fork],
        [from, to]: [Corner; 2],
    ) -> Option<Vec<Complex>> {
        let mut done: f64 = 0.0;
        let mut stride = FIRST_STRIDE;
        let mut next = values.clone();
        let mut slice = Slice::default();
        for _ in 0..MOST_STRIDES {
            let goal = (done + stride).min(1.0);
            let between = |from: Complex, to: Complex| (from + (to - from) * goal).exp();
            let level = between(from.level, to.level);
            next[root] = between(from.coordinate, to.coordinate);
            let follow = |Fork { parent, children }: &Fork| {
                let side = self.graph.side_of(*parent);
                self.surface.refill(&mut slice, side, next[*parent], level);
                for child in children {
                    next[*child] = slice.follow(values[*child])?;
                }
                Some(())
            };
            if tree.iter().try_for_each(follow).is_none() {
                stride /= 2.0;
                if stride <= SHORTEST_STRIDE {
                    return None;
                }
                continue;
            }
            if goal == 1.0 {
                return Some(next);
            }
            std::mem::swap(&mut values, &mut next);
            done = goal;
            stride = (stride * STRIDE_GROWTH).min(LONGEST_STRIDE);
        }
        None
    }
}
