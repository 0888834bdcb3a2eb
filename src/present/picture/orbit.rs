//! The orbit twice over: in rows by x-level lines with γx, and by y-level lines with γy.

use super::scene::{ADJACENCY, Edge, HIGHLIGHT, INK, Label, Node, PAPER, Position, Scene};
use super::{PictureFormat, tikz};
use crate::algebra::Variable;
use crate::model::{X, Y};
use crate::orbit::OrbitGraph;
use crate::orbit::graph::chains::{Chains, by_level};
use itertools::Itertools;

const SPACING: f64 = 36.0;
const ROW: f64 = 62.0;
const TOP: f64 = 50.0;
const RADIUS: f64 = 8.0;
const MARGIN: f64 = 8.0;
const BAND_HALF_HEIGHT: f64 = 15.0;
/// Room for a level line's name on the left, and for its weight on the right.
const GUTTER: f64 = 40.0;
/// Above this many vertices, edges are drawn thinner.
const CROWDED: usize = 40;
/// A mean place is kept as a whole number of these parts, so that it can be sorted.
const PARTS_OF_A_PLACE: usize = 1_000;

/// The place of the second panel.
#[derive(Clone, Copy)]
enum Arrangement {
    SideBySide,
    Stacked,
}

pub fn picture(graph: &OrbitGraph, chains: &Chains, format: PictureFormat) -> String {
    let wide = draw(graph, chains, Arrangement::SideBySide);
    if format == PictureFormat::Tikz {
        // A page is higher than it is wide, so stacked panels often need less shrinking.
        let high = draw(graph, chains, Arrangement::Stacked);
        if tikz::scale(&high) > tikz::scale(&wide) {
            return format.write(&high);
        }
    }
    format.write(&wide)
}

fn draw(graph: &OrbitGraph, chains: &Chains, arrangement: Arrangement) -> Scene {
    let mut scene = Scene::default();
    let mut panels = [X, Y].map(|side| Panel::new(graph, chains, side));
    let common_width = panels[X].width.max(panels[Y].width);
    for panel in &mut panels {
        match arrangement {
            Arrangement::SideBySide => panel.corner = [scene.size[X] + MARGIN, 0.0],
            Arrangement::Stacked => {
                panel.corner = [MARGIN, scene.size[Y]];
                panel.width = common_width;
            }
        }
        panel.draw_frame(&mut scene);
        let places = panel.draw_rows(&mut scene);
        panel.draw_edges(&mut scene, &places);
    }
    scene
}

/// The place where a vertex was drawn.
#[derive(Clone, Copy, Default)]
struct Place {
    node: usize,
    level: usize,
    column: usize,
}

struct Panel<'a> {
    graph: &'a OrbitGraph,
    chains: &'a Chains,
    side: Variable,
    rows: Vec<Vec<usize>>,
    /// Its top left.
    corner: Position,
    /// The width, without the gutters.
    width: f64,
}

impl<'a> Panel<'a> {
    fn new(graph: &'a OrbitGraph, chains: &'a Chains, side: Variable) -> Self {
        let rows = ordered_rows(graph, side);
        let columns = rows.iter().map(Vec::len).fold(3, usize::max);
        Self {
            graph,
            chains,
            side,
            rows,
            corner: Position::default(),
            width: SPACING * columns as f64,
        }
    }

    fn right(&self) -> f64 {
        self.corner[X] + self.width + 2.0 * GUTTER
    }

    fn draw_frame(&self, scene: &mut Scene) {
        let top = self.corner[Y];
        let bottom = top + TOP + ROW * (self.rows.len() as f64 - 0.4);
        scene.size = [self.right() + MARGIN, scene.size[Y].max(bottom)];
        let letter = ["x", "y"][self.side];
        let heading = Label {
            plain: format!("γ{letter}"),
            latex: format!("\\gamma_{letter}"),
        };
        scene.text([self.right() - GUTTER / 2.0, top + 16.0], heading, 12.0);
    }

    /// A weight stands beside its row, or under its vertex if the rows are uneven.
    fn draw_rows(&self, scene: &mut Scene) -> Vec<Place> {
        let weights = &self.chains.gamma[self.side];
        let row_weights = by_level(weights, &self.rows);
        let mut places = vec![Place::default(); self.graph.size()];
        for (level, row) in self.rows.iter().enumerate() {
            let y = self.corner[Y] + TOP + ROW * level as f64;
            let top_left = [self.corner[X], y - BAND_HALF_HEIGHT];
            let bottom_right = [self.right(), y + BAND_HALF_HEIGHT];
            scene.bands.push([top_left, bottom_right]);
            scene.text(
                [self.corner[X] + GUTTER / 2.0, y],
                level_name(self.side, level),
                12.0,
            );
            if let Some(row_weights) = &row_weights {
                let label = Label::number(&row_weights[level]);
                scene.text([self.right() - GUTTER / 2.0, y], label, 10.0);
            }
            for (column, &vertex) in row.iter().enumerate() {
                let x =
                    self.corner[X] + GUTTER + self.width * (column as f64 + 0.5) / row.len() as f64;
                let node = scene.nodes.len();
                places[vertex] = Place {
                    node,
                    level,
                    column,
                };
                scene.nodes.push(Node {
                    at: [x, y],
                    radius: RADIUS,
                    fill: if vertex == 0 { INK } else { PAPER },
                    label: Label::number(&vertex.into()),
                    font_size: 8.0,
                });
                if row_weights.is_none() {
                    scene.text([x + 11.0, y + 17.0], Label::number(&weights[vertex]), 7.5);
                }
            }
        }
        places
    }

    fn draw_edges(&self, scene: &mut Scene, places: &[Place]) {
        let width = if self.graph.size() > CROWDED {
            0.6
        } else {
            1.1
        };
        for edge in self.graph.two_coloured().raw_edges() {
            let vertices = [edge.source().index(), edge.target().index()];
            let mut ends = vertices.map(|vertex| places[vertex]);
            ends.sort_unstable_by_key(|place| place.node);
            let line = Edge {
                ends: ends.map(|place| place.node),
                bend: self.bend(ends),
                colour: ADJACENCY[edge.weight],
                width,
                arrow: false,
            };
            if self.is_on_shortest_loop(vertices) {
                let highlight = Edge {
                    colour: HIGHLIGHT,
                    width: 6.0,
                    ..line
                };
                scene.edges.insert(0, highlight);
            }
            scene.edges.push(line);
        }
    }

    /// Within a row, an edge arches over the vertices between its ends, outwards if it can.
    fn bend(&self, [first, second]: [Place; 2]) -> f64 {
        if first.level != second.level {
            return 0.0;
        }
        let skipped = second.column - first.column - 1;
        let height = (15.0 * (skipped as f64).powf(0.4)).min(0.55 * ROW);
        let is_bottom_row = first.level > 0 && first.level + 1 == self.rows.len();
        if is_bottom_row { -height } else { height }
    }

    fn is_on_shortest_loop(&self, [a, b]: [usize; 2]) -> bool {
        let Some((_, walk)) = self.chains.cycle.first() else {
            return false;
        };
        let mut edges = walk
            .iter()
            .copied()
            .circular_tuple_windows::<(usize, usize)>();
        edges.any(|edge| edge == (a, b) || edge == (b, a))
    }
}

fn level_name(side: Variable, level: usize) -> Label {
    let letter = ["X", "Y"][side];
    let lowered = |digit: char| char::from_u32(u32::from('₀') + digit.to_digit(10)?);
    let subscript: String = level.to_string().chars().filter_map(lowered).collect();
    Label {
        plain: format!("{letter}{subscript}"),
        latex: format!("{letter}_{{{level}}}"),
    }
}

/// Each vertex stands under the mean of its neighbours in the row above, which spares crossings.
fn ordered_rows(graph: &OrbitGraph, side: Variable) -> Vec<Vec<usize>> {
    let mut rows = graph.level_lines(side);
    for level in 1..rows.len() {
        let above = rows[level - 1].clone();
        rows[level].sort_by_cached_key(|vertex| {
            let [left, right] = graph.vertices[*vertex];
            let is_adjacent = |other: &usize| {
                let [other_left, other_right] = graph.vertices[*other];
                other_left == left || other_right == right
            };
            let columns: Vec<usize> = above.iter().positions(is_adjacent).collect();
            let mean = PARTS_OF_A_PLACE * columns.iter().sum::<usize>() / columns.len();
            (mean, [left, right])
        });
    }
    rows
}
