//! A picture apart from its file format. Lengths are in points, and y grows downwards.

use crate::present::text::latex;
use malachite::Rational;
use malachite::base::num::arithmetic::traits::Abs;

pub type Position = [f64; 2];

/// Six hexadecimal digits.
pub type Colour = &'static str;
pub const INK: Colour = "222222";
pub const PAPER: Colour = "FFFFFF";
/// The paper's red and blue, in shades that stay apart for colour-blind readers.
pub const ADJACENCY: [Colour; 2] = ["D1492E", "1F6FB2"];
pub const HIGHLIGHT: Colour = "FFE082";
pub const BAND: Colour = "F2F2F2";
pub const GRID: Colour = "CCCCCC";

#[derive(Clone, Default)]
pub struct Label {
    pub plain: String,
    /// The label for the mathematics mode of LaTeX.
    pub latex: String,
}

impl Label {
    pub fn number(value: &Rational) -> Self {
        let sign = if *value < 0 { "−" } else { "" };
        Self {
            plain: format!("{sign}{}", value.abs()),
            latex: latex::rational(value),
        }
    }
}

/// A disc, or with no radius only its label.
pub struct Node {
    pub at: Position,
    pub radius: f64,
    pub fill: Colour,
    pub label: Label,
    pub font_size: f64,
}

impl Node {
    pub fn is_disc(&self) -> bool {
        self.radius > 0.0
    }

    pub fn text_colour(&self) -> Colour {
        if self.fill == INK { PAPER } else { INK }
    }
}

pub struct Edge {
    pub ends: [usize; 2],
    /// How far its middle is pushed to the left of the straight line.
    pub bend: f64,
    pub colour: Colour,
    pub width: f64,
    pub arrow: bool,
}

/// Drawn in order: bands, edges, nodes.
#[derive(Default)]
pub struct Scene {
    pub size: Position,
    /// Opposite corners of shaded rectangles.
    pub bands: Vec<[Position; 2]>,
    pub edges: Vec<Edge>,
    pub nodes: Vec<Node>,
}

impl Scene {
    /// Returns its index.
    pub fn text(&mut self, at: Position, label: Label, font_size: f64) -> usize {
        self.nodes.push(Node {
            at,
            radius: 0.0,
            fill: PAPER,
            label,
            font_size,
        });
        self.nodes.len() - 1
    }

    /// The four control points of an edge as a cubic curve.
    pub fn curve(&self, edge: &Edge) -> [Position; 4] {
        let [from, to] = edge.ends.map(|end| self.nodes[end].at);
        let along = [to[0] - from[0], to[1] - from[1]];
        let length = along[0].hypot(along[1]).max(1.0);
        // The middle of a cubic moves by three quarters of what its inner points do.
        let push = edge.bend * 4.0 / 3.0 / length;
        let inner = |part: f64| {
            [
                from[0] + part * along[0] + push * along[1],
                from[1] + part * along[1] - push * along[0],
            ]
        };
        [from, inner(0.25), inner(0.75), to]
    }
}
