//! The steps as arrows on a grid, with their weights.

use super::PictureFormat;
use super::scene::{Edge, GRID, INK, Label, Node, Position, Scene};
use crate::algebra::Fraction;
use crate::input::tokens::names::greek_letter;
use crate::job::Result;
use crate::model::{Model, Step, X, Y, notation};
use crate::present::Alphabet;
use crate::present::text::{latex, readable};

const CELL: f64 = 44.0;
const TOP_MARGIN: f64 = 24.0;
/// The margin beyond the room for the longest weight.
const SIDE_MARGIN: f64 = 20.0;
const FONT_SIZE: f64 = 12.0;
const CHARACTER_WIDTH: f64 = 6.0;
/// The gap from the tip of an arrow to its weight.
const LABEL_GAP: Position = [5.0, 10.0];
const ORIGIN: Step = [0, 0];

impl Model {
    /// A picture of its steps, with their weights. It is an input error if it has no steps.
    pub fn picture(&self, format: PictureFormat) -> Result<String> {
        self.require_steps("a picture of the steps")?;
        Ok(format.write(&draw(self)))
    }
}

fn label_width(label: &Label) -> f64 {
    CHARACTER_WIDTH * label.plain.chars().count() as f64
}

fn draw(model: &Model) -> Scene {
    let [left, bottom] = [X, Y].map(|side| model.step.lowest().exponent(side).min(-1));
    let [right, top] = [X, Y].map(|side| model.step.highest().exponent(side).max(1));
    let labels = weight_labels(model);
    let widths = labels.iter().map(|(_, label)| label_width(label));
    let margin = SIDE_MARGIN + widths.fold(0.0, f64::max);
    let place = |[i, j]: Step| -> Position {
        [
            margin + CELL * f64::from(i - left),
            TOP_MARGIN + CELL * f64::from(top - j),
        ]
    };
    let [far_x, far_y] = place([right, bottom]);
    let mut scene = Scene {
        size: [far_x + margin, far_y + TOP_MARGIN],
        ..Scene::default()
    };
    for i in left..=right {
        add_grid_line(&mut scene, [[i, top], [i, bottom]].map(place));
    }
    for j in bottom..=top {
        add_grid_line(&mut scene, [[left, j], [right, j]].map(place));
    }
    for (step, label) in labels {
        if step != ORIGIN {
            add_arrow(&mut scene, [ORIGIN, step].map(place));
        }
        add_weight(&mut scene, step, place(step), label);
    }
    scene.nodes.push(Node {
        at: place(ORIGIN),
        radius: 2.2,
        fill: INK,
        label: Label::default(),
        font_size: 1.0,
    });
    scene
}

fn grid_line(scene: &mut Scene, ends: [Position; 2]) -> Edge {
    Edge {
        ends: ends.map(|at| scene.text(at, Label::default(), 1.0)),
        bend: 0.0,
        colour: GRID,
        width: 0.5,
        arrow: false,
    }
}

fn add_grid_line(scene: &mut Scene, ends: [Position; 2]) {
    let line = grid_line(scene, ends);
    scene.edges.push(line);
}

fn add_arrow(scene: &mut Scene, ends: [Position; 2]) {
    let arrow = Edge {
        colour: INK,
        width: 1.4,
        arrow: true,
        ..grid_line(scene, ends)
    };
    scene.edges.push(arrow);
}

/// It stands beyond the tip, away from the origin.
fn add_weight(scene: &mut Scene, [i, j]: Step, [x, y]: Position, label: Label) {
    let aside = LABEL_GAP[X] + label_width(&label) / 2.0;
    let x = if i < 0 { x - aside } else { x + aside };
    let y = if j < 0 {
        y + LABEL_GAP[Y]
    } else {
        y - LABEL_GAP[Y]
    };
    scene.text([x, y], label, FONT_SIZE);
}

/// A weight of 1 goes without saying, except on the step that stays in place.
fn weight_labels(model: &Model) -> Vec<(Step, Label)> {
    let glyph = |name: &String| greek_letter(name).map_or(name.clone(), String::from);
    let glyphs: Vec<String> = model.names.iter().map(glyph).collect();
    let scale = &model.step_scale;
    let mut labels = Vec::new();
    for (step, weight) in model.weights() {
        let is_one = weight.as_constant().as_ref() == Some(scale);
        let mut label = Label::default();
        if !model.divisor.is_one() {
            let fraction = Fraction::new(weight, model.step_denominator());
            label.plain = notation::fraction(&fraction, &glyphs).replace('*', "·");
            let formula = readable::formula(&fraction, Alphabet::new(&model.names));
            label.latex = latex::text(&formula, &model.names);
        } else if !is_one || step == ORIGIN {
            label.plain = notation::with_product_sign(&weight, scale, &glyphs, "·");
            let formula = Alphabet::new(&model.names).scaled(&weight, scale);
            label.latex = latex::text(&formula, &model.names);
        }
        labels.push((step, label));
    }
    labels
}
