//! The names that the literature gives to orbit graphs: see the paper's Appendices C and D.

use super::{LoopStart, OrbitGraph};

/// The first name that fits, in the order below: the 2-fan is O12~, and the 1-fan is a cycle.
pub fn name(graph: &OrbitGraph) -> Option<String> {
    let size = graph.size();
    let [left, right] = graph.coordinates;
    let mut cliques = [size / left, size / right];
    cliques.sort_unstable();
    if cliques == [2, 2] {
        return Some("cycle".into());
    }
    if size == left * right {
        return Some("Hadamard".into());
    }
    // The half-edges of the only cubic graphs with these sizes and girths, K4 and K3,3.
    if cliques == [2, 3] && size == 12 && girth(graph) == Some(6) {
        return Some("O12".into());
    }
    if cliques == [2, 3] && size == 18 && girth(graph) == Some(8) {
        return Some("O18".into());
    }
    if cliques == [3, 3] && size == 12 {
        return Some("O12~".into());
    }
    if left == right && size == left * (left - 1) {
        return Some(format!("{}-fan", left - 2));
    }
    None
}

/// The group is transitive, so a shortest loop passes through x and is a basic one.
fn girth(graph: &OrbitGraph) -> Option<usize> {
    let loops = graph.basic_loops(LoopStart::Anywhere);
    loops.iter().map(|basic| basic.walk.len()).min()
}
