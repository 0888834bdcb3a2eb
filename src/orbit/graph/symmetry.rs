//! Isomorphisms of orbit graphs, by colour refinement with backtracking.
//!
//! Orbits are so symmetric that a matcher without refinement, such as VF2, stalls on them.

use super::OrbitGraph;
use crate::algebra::Variable;
use crate::model::{X, Y};
use petgraph::graph::NodeIndex;
use petgraph::unionfind::UnionFind;
use std::collections::BTreeMap;

/// A colour for each node of the two graphs.
type Colouring = [Vec<usize>; 2];

/// The nodes of one colour, in each of the two graphs.
type Class = [Vec<usize>; 2];

/// A map of nodes that keeps the sides, and sends each pinned node to its partner.
pub fn isomorphism(graphs: [&OrbitGraph; 2], pinned: &[[NodeIndex; 2]]) -> Option<Vec<usize>> {
    let first_colours = |which: usize| {
        let graph = graphs[which];
        // One bit for each pin, and a last one for the side.
        let colour = |node: NodeIndex| {
            let mut bits = 0;
            for pair in pinned {
                bits = 2 * bits + usize::from(pair[which] == node);
            }
            2 * bits + graph.side_of(node.index())
        };
        graph.incidence.node_indices().map(colour).collect()
    };
    extend(graphs, [first_colours(0), first_colours(1)])
}

fn extend(graphs: [&OrbitGraph; 2], mut colours: Colouring) -> Option<Vec<usize>> {
    let classes = refine(graphs, &mut colours)?;
    let Some([mine, theirs]) = classes.iter().find(|[mine, _]| mine.len() > 1) else {
        let partner = |colour: &usize| classes[*colour][1][0];
        return Some(colours[0].iter().map(partner).collect());
    };
    let new_colour = classes.len();
    theirs.iter().find_map(|candidate| {
        let mut colours = colours.clone();
        colours[0][mine[0]] = new_colour;
        colours[1][*candidate] = new_colour;
        extend(graphs, colours)
    })
}

/// Splits colours by those of the neighbours until none splits, and returns the classes. Fails if
/// some colour has more nodes in one graph than in the other.
fn refine(graphs: [&OrbitGraph; 2], colours: &mut Colouring) -> Option<Vec<Class>> {
    let mut count = 0;
    loop {
        let classes = classes_by_neighbours(graphs, colours);
        for (colour, class) in classes.iter().enumerate() {
            if class[0].len() != class[1].len() {
                return None;
            }
            for (nodes, colours) in class.iter().zip(colours.iter_mut()) {
                for node in nodes {
                    colours[*node] = colour;
                }
            }
        }
        if classes.len() == count {
            return Some(classes);
        }
        count = classes.len();
    }
}

fn classes_by_neighbours(graphs: [&OrbitGraph; 2], colours: &Colouring) -> Vec<Class> {
    let mut by_signature: BTreeMap<Vec<usize>, Class> = BTreeMap::new();
    for (which, graph) in graphs.iter().enumerate() {
        let colour = |node: NodeIndex| colours[which][node.index()];
        for node in graph.incidence.node_indices() {
            let mut signature: Vec<usize> = graph.incidence.neighbors(node).map(colour).collect();
            signature.sort_unstable();
            signature.push(colour(node));
            by_signature.entry(signature).or_default()[which].push(node.index());
        }
    }
    by_signature.into_values().collect()
}

/// The paper's Assumption 5.31: the automorphisms that keep the x-distance are transitive on each
/// x-level line, and likewise for y.
pub fn is_distance_transitive(graph: &OrbitGraph) -> bool {
    is_transitive_on_levels(graph, X) && is_transitive_on_levels(graph, Y)
}

fn is_transitive_on_levels(graph: &OrbitGraph, side: Variable) -> bool {
    let mut alike = UnionFind::<usize>::new(graph.size());
    for line in graph.level_lines(side) {
        for &vertex in &line {
            if alike.equiv(line[0], vertex) {
                continue;
            }
            let fixed = [graph.node(0, side); 2];
            let moved = |side: Variable| [graph.node(line[0], side), graph.node(vertex, side)];
            let on_nodes = isomorphism([graph; 2], &[fixed, moved(X), moved(Y)]);
            let Some(images) = on_nodes.and_then(|map| graph.on_vertices(&map)) else {
                return false;
            };
            for (from, to) in images.into_iter().enumerate() {
                alike.union(from, to);
            }
        }
    }
    true
}
