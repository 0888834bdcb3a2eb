//! Chains as the paper writes them: by level lines where they are constant on those.

use super::latex;
use super::style::Style;
use crate::algebra::Variable;
use crate::model::notation::sign;
use crate::orbit::OrbitGraph;
use crate::orbit::graph::chains::by_level;
use malachite::Rational;
use malachite::base::num::arithmetic::traits::Abs;

/// Writes a chain by level lines, such as `X0/2 - 5*X1/8`, or by vertices, such as `[0]/4 + [3]/4`.
pub fn text(graph: &OrbitGraph, side: Variable, weights: &[Rational], style: Style) -> String {
    let letter = ["X", "Y"][side];
    match by_level(weights, &graph.level_lines(side)) {
        Some(levels) => sum(
            &levels,
            |level| style.name(&format!("{letter}{level}")),
            style,
        ),
        None => sum(weights, |vertex| format!("[{vertex}]"), style),
    }
}

fn sum(weights: &[Rational], name: impl Fn(usize) -> String, style: Style) -> String {
    let mut text = String::new();
    for (index, weight) in weights.iter().enumerate() {
        if *weight != 0 {
            text += sign(text.is_empty(), *weight < 0);
            text += &multiple(&weight.abs(), name(index), style);
        }
    }
    if text.is_empty() { "0".into() } else { text }
}

fn multiple(size: &Rational, name: String, style: Style) -> String {
    if *size == 1 {
        return name;
    }
    let (num, den) = size.numerator_and_denominator_ref();
    match style {
        Style::Latex => latex::rational(size) + &name,
        Style::Plain if *num == 1 => format!("{name}/{den}"),
        Style::Plain if *den == 1 => format!("{num}*{name}"),
        Style::Plain => format!("{num}*{name}/{den}"),
    }
}
