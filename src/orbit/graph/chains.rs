//! The decoupling (x,y) = γx + γy + α of the paper's Theorem 5.25, for any finite orbit.
//!
//! γx and γy are the electrical flows φ(u) + ψ(v) with prescribed sums over each coordinate.
//! What is left, α, sums to zero over every coordinate, so it is a combination of basic loops.

use super::{BasicLoop, Loop, LoopStart, OrbitGraph};
use crate::algebra::reconstruct::{Problem, rationals, reconstruct};
use crate::algebra::{Echelon, Field, Point, Polynomial, PrimeField, Residue, Variable, ZERO};
use crate::job::{Attempt, Context, Task, Unlucky, unlucky_unless};
use crate::model::{X, Y};
use fastrand::Rng;
use malachite::Rational;

#[derive(Clone, Debug)]
pub struct Chains {
    /// The potentials of γx and of γy: φ on the left coordinates, then ψ on the right ones.
    pub potentials: [Vec<Rational>; 2],
    /// γx and γy, by vertex.
    pub gamma: [Vec<Rational>; 2],
    pub alpha: Vec<Rational>,
    /// The cycle c with ∂x(c) = α, with its shortest loops first.
    pub cycle: Vec<(Rational, Loop)>,
}

impl Chains {
    pub fn of(graph: &OrbitGraph, context: &Context, rng: &mut Rng) -> Attempt<Self> {
        let potentials = exact_potentials(graph, context, rng)?;
        let gamma = [X, Y].map(|side| flow(graph, &potentials[side]));
        let pairs = gamma[X].iter().zip(&gamma[Y]);
        let mut alpha: Vec<Rational> = pairs.map(|(in_x, in_y)| -(in_x + in_y)).collect();
        alpha[0] += Rational::from(1);
        let cycle = cycle_with_boundary(graph, &alpha);
        Ok(Self {
            potentials,
            gamma,
            alpha,
            cycle,
        })
    }
}

/// The weight φ(u) + ψ(v) of each vertex.
pub fn flow(graph: &OrbitGraph, potentials: &[Rational]) -> Vec<Rational> {
    let potential = |vertex: usize, side: Variable| &potentials[graph.node(vertex, side).index()];
    let weight = |vertex: usize| potential(vertex, X) + potential(vertex, Y);
    (0..graph.size()).map(weight).collect()
}

/// The vertex that closes a basic loop lies on no other, so α there is the loop's weight.
fn cycle_with_boundary(graph: &OrbitGraph, alpha: &[Rational]) -> Vec<(Rational, Loop)> {
    let mut cycle = Vec::new();
    for BasicLoop { closing, walk } in graph.basic_loops(LoopStart::Anywhere) {
        let weight = alpha[closing].clone();
        if weight == 0 {
            continue;
        }
        let at_even_place = walk.iter().step_by(2).any(|vertex| *vertex == closing);
        cycle.push((if at_even_place { weight } else { -weight }, walk));
    }
    cycle.sort_by_key(|(_, walk)| walk.len());
    cycle
}

fn exact_potentials(
    graph: &OrbitGraph,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<[Vec<Rational>; 2]> {
    let field = PrimeField::random(context.prime_bits, rng);
    let cost = Task::RowEntry.times([graph.incidence.node_count(); 3]);
    let probe = |point: &Point, _: &mut Rng| {
        let for_x = potentials_modulo(graph, X, &point.field)?;
        let for_y = potentials_modulo(graph, Y, &point.field)?;
        Ok(vec![for_x, for_y])
    };
    let accept = |vectors: Vec<Vec<Polynomial>>| Ok([X, Y].map(|side| rationals(&vectors[side])));
    reconstruct(&Problem::numeric(field, cost), probe, accept, context, rng)
}

/// The potentials of one chain with the last ψ at 0, followed by a 1.
fn potentials_modulo(
    graph: &OrbitGraph,
    side: Variable,
    field: &PrimeField,
) -> Attempt<Vec<Residue>> {
    let nodes = graph.incidence.node_count();
    let right_coordinates = field.unsigned(graph.coordinates[Y] as u64);
    let share = field.inverse(&right_coordinates).ok_or(Unlucky)?;
    let mut equations = Echelon::new(field, nodes + 1);
    for node in graph.incidence.node_indices() {
        let mut row = vec![ZERO; nodes + 1];
        for neighbour in graph.incidence.neighbors(node) {
            row[neighbour.index()] = field.one();
            row[node.index()] = field.add(&row[node.index()], &field.one());
        }
        if graph.side_of(node.index()) == Y {
            row[nodes] = if side == X { field.neg(&share) } else { share };
        }
        if node == graph.node(0, side) {
            row[nodes] = field.sub(&row[nodes], &field.one());
        }
        equations.insert(row);
    }
    // The only freedom is to move a constant from φ to ψ, and to scale the whole.
    unlucky_unless(equations.nullity() == 2)?;
    equations.solution(nodes).ok_or(Unlucky)
}

/// A chain's weight on each level line, if it is constant on them.
pub fn by_level(weights: &[Rational], lines: &[Vec<usize>]) -> Option<Vec<Rational>> {
    let mut levels = Vec::new();
    for line in lines {
        let weight = &weights[line[0]];
        if line.iter().any(|vertex| weights[*vertex] != *weight) {
            return None;
        }
        levels.push(weight.clone());
    }
    Some(levels)
}
