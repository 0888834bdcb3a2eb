//! A scene as a `tikzpicture`, for `\input` into a document that loads tikz and amsmath.

use super::scene::{BAND, Edge, INK, Node, PAPER, Position, Scene};
use std::collections::BTreeSet;

/// Labels are scaled from LaTeX's usual size.
const DOCUMENT_FONT_SIZE: f64 = 10.0;
/// The size in points of the text of an article's page, less an indent and the room for a caption.
const PAGE: Position = [325.0, 500.0];

/// The factor that makes a scene fit the page. A small one keeps its size.
pub fn scale(scene: &Scene) -> f64 {
    let [width, height] = scene.size;
    (PAGE[0] / width).min(PAGE[1] / height).min(1.0)
}

pub fn write(scene: &Scene) -> String {
    let pen = Pen {
        scale: scale(scene),
    };
    let mut lines = vec![
        r"\begin{tikzpicture}[x=1pt,y=-1pt,>=stealth]".to_string(),
        format!(
            r"\useasboundingbox (0,0) rectangle {};",
            pen.place(scene.size)
        ),
    ];
    let mut colours = BTreeSet::from([INK, PAPER, BAND]);
    colours.extend(scene.edges.iter().map(|edge| edge.colour));
    for colour in colours {
        lines.push(format!(r"\definecolor{{gw{colour}}}{{HTML}}{{{colour}}}"));
    }
    lines.extend(scene.bands.iter().map(|corners| pen.band(*corners)));
    lines.extend(scene.edges.iter().map(|edge| pen.path(scene, edge)));
    for node in &scene.nodes {
        if node.is_disc() {
            lines.push(pen.disc(node));
        }
        if !node.label.latex.is_empty() {
            lines.push(pen.label(node));
        }
    }
    lines.join("\n") + "\n\\end{tikzpicture}\n"
}

/// It scales the numbers themselves, since TeX has no length above some 16,000 points.
struct Pen {
    scale: f64,
}

impl Pen {
    fn place(&self, [x, y]: Position) -> String {
        format!("({:.2},{:.2})", x * self.scale, y * self.scale)
    }

    fn length(&self, points: f64) -> String {
        format!("{:.2}pt", points * self.scale)
    }

    fn band(&self, corners: [Position; 2]) -> String {
        let [from, to] = corners.map(|corner| self.place(corner));
        let radius = self.length(6.0);
        format!(r"\fill[gw{BAND},rounded corners={radius}] {from} rectangle {to};")
    }

    fn path(&self, scene: &Scene, edge: &Edge) -> String {
        let [a, b, c, d] = scene.curve(edge).map(|point| self.place(point));
        let colour = edge.colour;
        let width = self.length(edge.width);
        let tip = if edge.arrow { ",->" } else { "" };
        format!(r"\draw[gw{colour},line width={width}{tip}] {a} .. controls {b} and {c} .. {d};")
    }

    fn disc(&self, node: &Node) -> String {
        let at = self.place(node.at);
        let fill = node.fill;
        let width = self.length(0.7);
        let radius = self.length(node.radius);
        format!(
            r"\filldraw[fill=gw{fill},draw=gw{INK},line width={width}] {at} circle[radius={radius}];"
        )
    }

    fn label(&self, node: &Node) -> String {
        let at = self.place(node.at);
        let colour = node.text_colour();
        let scale = self.scale * node.font_size / DOCUMENT_FONT_SIZE;
        let formula = &node.label.latex;
        format!(r"\node[text=gw{colour},scale={scale:.3}] at {at} {{${formula}$}};")
    }
}
