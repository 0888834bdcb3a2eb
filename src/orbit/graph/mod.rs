//! The orbit as a graph.
//!
//! The paper joins two vertices (u, v) in one colour if they share u, and in the other if they
//! share v. That is the line graph of the bipartite graph kept here, whose nodes are the
//! coordinates and whose edges are the vertices.

pub mod chains;
pub mod kind;
pub mod symmetry;

use crate::algebra::Variable;
use crate::model::{X, Y};
use petgraph::algo::dijkstra;
use petgraph::graph::{NodeIndex, UnGraph};
use petgraph::visit::EdgeRef;
use std::collections::{HashSet, VecDeque};

/// The indices of a left and of a right coordinate.
pub type Vertex = [usize; 2];

/// Vertices a0, a1, ..., where a0 and a1 share v, a1 and a2 share u, and so on around.
pub type Loop = Vec<usize>;

/// A vertex outside a spanning tree, and the loop that it closes.
pub struct BasicLoop {
    pub closing: usize,
    pub walk: Loop,
}

#[derive(Clone, Copy)]
pub enum LoopStart {
    /// Each loop is as short as the tree allows.
    Anywhere,
    /// Each loop runs out from x and back, so that any two can be joined.
    AtX,
}

#[derive(Clone, Debug)]
pub struct OrbitGraph {
    /// The first is (x, y).
    pub vertices: Vec<Vertex>,
    /// How many left and right coordinates there are.
    pub coordinates: [usize; 2],
    /// The left coordinates, then the right ones. Edge k is vertex k.
    pub incidence: UnGraph<(), ()>,
}

impl OrbitGraph {
    /// The vertices must be connected, and at least one.
    pub fn new(vertices: Vec<Vertex>) -> Self {
        let count = |side: Variable| vertices.iter().map(|vertex| vertex[side] + 1).max();
        let coordinates = [X, Y].map(|side| count(side).unwrap_or(0));
        let edge = |[left, right]: &Vertex| (*left as u32, (coordinates[X] + right) as u32);
        Self {
            incidence: UnGraph::from_edges(vertices.iter().map(edge)),
            vertices,
            coordinates,
        }
    }

    pub fn size(&self) -> usize {
        self.vertices.len()
    }

    /// The node of one of a vertex's coordinates.
    pub fn node(&self, vertex: usize, side: Variable) -> NodeIndex {
        NodeIndex::new(side * self.coordinates[X] + self.vertices[vertex][side])
    }

    /// The paper's graph. An edge's weight is the side of the coordinate that its ends share.
    pub fn two_coloured(&self) -> UnGraph<Vertex, Variable> {
        let mut graph = UnGraph::default();
        for vertex in &self.vertices {
            graph.add_node(*vertex);
        }
        for coordinate in self.incidence.node_indices() {
            let edges = self.incidence.edges(coordinate);
            let clique: Vec<NodeIndex> = edges
                .map(|edge| NodeIndex::new(edge.id().index()))
                .collect();
            for (place, a) in clique.iter().enumerate() {
                for b in &clique[..place] {
                    graph.add_edge(*a, *b, self.side_of(coordinate.index()));
                }
            }
        }
        graph
    }

    pub fn side_of(&self, node: usize) -> Variable {
        if node < self.coordinates[X] { X } else { Y }
    }

    /// The vertices at each distance from the clique of x, or from that of y.
    pub fn level_lines(&self, side: Variable) -> Vec<Vec<usize>> {
        let depths = dijkstra(&self.incidence, self.node(0, side), None, |_| 1usize);
        let mut lines: Vec<Vec<usize>> = Vec::new();
        for vertex in 0..self.size() {
            let level = depths[&self.node(vertex, X)].min(depths[&self.node(vertex, Y)]);
            lines.resize(lines.len().max(level + 1), Vec::new());
            lines[level].push(vertex);
        }
        lines
    }

    /// The permutation of the vertices that a map of the nodes induces, if it is an automorphism.
    pub fn on_vertices(&self, on_nodes: &[usize]) -> Option<Vec<usize>> {
        let distinct: HashSet<&usize> = on_nodes.iter().collect();
        if distinct.len() != on_nodes.len() {
            return None;
        }
        let image = |vertex: usize| {
            let moved = |side: Variable| NodeIndex::new(on_nodes[self.node(vertex, side).index()]);
            let edge = self.incidence.find_edge(moved(X), moved(Y))?;
            Some(edge.index())
        };
        (0..self.size()).map(image).collect()
    }

    /// For each node, the vertices on a shortest path to it from x.
    fn paths_from_start(&self) -> Vec<Vec<usize>> {
        let start = self.node(0, X);
        let mut paths = vec![Vec::new(); self.incidence.node_count()];
        let mut queue = VecDeque::from([start]);
        while let Some(node) = queue.pop_front() {
            for edge in self.incidence.edges(node) {
                let target = edge.target();
                if target == start || !paths[target.index()].is_empty() {
                    continue;
                }
                let mut path = paths[node.index()].clone();
                path.push(edge.id().index());
                paths[target.index()] = path;
                queue.push_back(target);
            }
        }
        paths
    }

    /// A basis of the cycles.
    pub fn basic_loops(&self, start: LoopStart) -> Vec<BasicLoop> {
        let paths = self.paths_from_start();
        let mut loops = Vec::new();
        for closing in 0..self.size() {
            let left = &paths[self.node(closing, X).index()];
            let right = &paths[self.node(closing, Y).index()];
            let is_in_tree = left.last() == Some(&closing) || right.last() == Some(&closing);
            if is_in_tree {
                continue;
            }
            let shared = match start {
                LoopStart::Anywhere => left.iter().zip(right).take_while(|(a, b)| a == b).count(),
                LoopStart::AtX => 0,
            };
            let mut walk: Loop = left[shared..].to_vec();
            walk.push(closing);
            walk.extend(right[shared..].iter().rev());
            // A loop leaves from a left coordinate, and those lie at even depths.
            walk.rotate_left(shared % 2);
            loops.push(BasicLoop { closing, walk });
        }
        loops
    }
}
