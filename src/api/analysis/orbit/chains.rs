//! The level lines and the chains of a finite orbit. Vertices are given by their indices.

use crate::algebra::Variable;
use crate::model::{X, Y};
use crate::orbit::graph::Loop;
use crate::orbit::graph::chains::by_level;
use crate::orbit::{CertifiedOrbit, OrbitGraph};
use crate::present::{Number, Style, text};
use malachite::Rational;
use serde::Serialize;

/// The vertices of an orbit, by their distance from those that have the coordinate x or y.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct LevelLines {
    /// X0, X1, and so on.
    pub x: Vec<Vec<usize>>,
    /// Y0, Y1, and so on.
    pub y: Vec<Vec<usize>>,
}

impl LevelLines {
    pub(crate) fn new(graph: &OrbitGraph) -> Self {
        Self {
            x: graph.level_lines(X),
            y: graph.level_lines(Y),
        }
    }
}

/// γx or γy: a combination of the vertices of an orbit.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Chain {
    /// The chain as text, such as `X0/2 - X1/8`, or `[0]/4 + [3]/4` where it has to name vertices.
    pub text: String,
    /// Its weight on each of its own level lines, if it is constant on them.
    pub by_level: Option<Vec<Number>>,
    /// Its weight on each vertex.
    pub by_vertex: Vec<Number>,
}

impl Chain {
    pub(crate) fn new(orbit: &CertifiedOrbit, side: Variable) -> Self {
        let weights = &orbit.chains.gamma[side];
        let levels = by_level(weights, &orbit.graph.level_lines(side));
        Self {
            text: text::chains::text(&orbit.graph, side, weights, Style::Plain),
            by_level: levels.as_deref().map(Number::list),
            by_vertex: Number::list(weights),
        }
    }
}

/// A multiple of a bicoloured loop.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct WeightedLoop {
    /// The multiple.
    pub weight: Number,
    /// The first two share their right coordinate, the next two their left one, and so on around.
    #[serde(rename = "loop")]
    pub vertices: Vec<usize>,
}

impl WeightedLoop {
    pub(crate) fn new((weight, vertices): &(Rational, Loop)) -> Self {
        Self {
            weight: Number(weight.clone()),
            vertices: vertices.clone(),
        }
    }
}
