//! A scene as a Graphviz graph with fixed positions. Without them it can be laid out afresh.

use super::scene::{Edge, HIGHLIGHT, Node, Scene};

const POINTS_PER_INCH: f64 = 72.0;
/// Graphviz would set a highlight beside its edge, so the edge is this much thicker instead.
const HIGHLIGHT_FACTOR: f64 = 3.0;

pub fn write(scene: &Scene) -> String {
    // Graphviz cannot route curves among nodes that coincide, as the ends of steps do.
    let has_curves = scene.edges.iter().any(|edge| edge.bend != 0.0);
    let mut lines = vec![
        "graph galwalk {".to_string(),
        format!("  graph [layout=neato, inputscale={POINTS_PER_INCH}, splines={has_curves}];"),
    ];
    for (index, node) in scene.nodes.iter().enumerate() {
        lines.push(format!("  n{index} [{}];", node_attributes(scene, node)));
    }
    let (highlights, edges): (Vec<&Edge>, Vec<&Edge>) = scene
        .edges
        .iter()
        .partition(|edge| edge.colour == HIGHLIGHT);
    for edge in edges {
        let mut width = edge.width;
        if highlights
            .iter()
            .any(|highlight| highlight.ends == edge.ends)
        {
            width *= HIGHLIGHT_FACTOR;
        }
        let [from, to] = edge.ends;
        let colour = edge.colour;
        let tip = if edge.arrow { ", dir=forward" } else { "" };
        lines.push(format!(
            "  n{from} -- n{to} [color=\"#{colour}\", penwidth={width:.1}{tip}];"
        ));
    }
    lines.join("\n") + "\n}\n"
}

fn node_attributes(scene: &Scene, node: &Node) -> String {
    let label = node.label.plain.replace('\\', "\\\\").replace('"', "\\\"");
    let [x, down] = node.at;
    let up = scene.size[1] - down;
    let shape = if node.is_disc() {
        let inches = 2.0 * node.radius / POINTS_PER_INCH;
        let fill = node.fill;
        format!(
            "shape=circle, fixedsize=true, width={inches:.3}, style=filled, fillcolor=\"#{fill}\""
        )
    } else {
        "shape=plaintext, margin=0, width=0, height=0".to_string()
    };
    let size = node.font_size;
    let colour = node.text_colour();
    format!(
        "label=\"{label}\", pos=\"{x:.1},{up:.1}!\", fontsize={size}, fontcolor=\"#{colour}\", {shape}"
    )
}
