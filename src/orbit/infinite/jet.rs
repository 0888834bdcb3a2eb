//! Follows a short power series through Θ^n, where n is the order of Θ's Jacobian.
//!
//! A map of finite order that is tangent to the identity is the identity. So on a finite orbit,
//! every arc comes back.

use super::critical_point::CriticalPoint;
use crate::algebra::{
    Extension, Field, OverPrimeField, PrimeField, Univariate, Variable, ZERO, univariate,
};
use crate::certificate::CriticalText;
use crate::certificate::format::{JetText, decimals};
use crate::job::{Task, Work};
use crate::model::{Curve, Model, X, Y, other};
use fastrand::Rng;

/// X and Y, as power series that start at the critical point.
type Arc = [Univariate; 2];

/// The level set S = num/den = level, over the power series.
struct LevelSet {
    series: Extension<PrimeField>,
    num: Curve,
    den: Curve,
    level: Univariate,
}

impl LevelSet {
    /// Replaces one coordinate by the other solution that starts at the same point.
    fn reflect(&self, arc: &mut Arc, side: Variable) -> Option<()> {
        let series = &self.series;
        let fixed = other(side);
        let above = self.num.slice(series, fixed, &arc[fixed]);
        let below = self.den.slice(series, fixed, &arc[fixed]);
        let equation = univariate::sub_scaled(series, &above, &self.level, &below);
        let known_root = univariate::linear(series, &arc[side]);
        let without_it = univariate::quotient(series, &equation, &known_root)?;
        let start = series.embed(*arc[side].first()?);
        arc[side] = univariate::newton(series, &without_it, start, series.degree())?;
        Some(())
    }
}

pub fn cost(model: &Model, critical: &CriticalPoint, length: usize) -> Work {
    let degree: usize = model.bidegree().iter().sum();
    Task::JetTermPair.times([critical.order, degree, degree, length, length])
}

/// A witness, if a random arc fails to come back within this length. It is cut after the first term that fails.
pub fn witness(
    model: &Model,
    critical: &CriticalPoint,
    length: usize,
    rng: &mut Rng,
) -> Option<JetText> {
    let point = &critical.point;
    let field = point.field;
    let start: Arc = [X, Y].map(|side| vec![point.values[side], field.random_unit(rng)]);
    let step = model.step_fraction();
    let series = Extension::of_series(field, length + 1);
    let num = Curve::new(&step.num, point);
    let den = Curve::new(&step.den, point);
    let level = series.div(&num.value(&series, &start), &den.value(&series, &start))?;
    let level_set = LevelSet {
        series,
        num,
        den,
        level,
    };

    let mut arcs = vec![start];
    for round in 0..critical.order {
        let mut arc = arcs[round].clone();
        level_set.reflect(&mut arc, X)?;
        level_set.reflect(&mut arc, Y)?;
        arcs.push(arc);
    }
    let first_difference = |side: Variable| {
        let gap = univariate::sub(&field, &arcs[0][side], &arcs[critical.order][side]);
        gap.iter().position(|coefficient| *coefficient != ZERO)
    };
    let failing_order = [X, Y].into_iter().filter_map(first_difference).min()?;
    let higher_terms = |coordinate: &Univariate| {
        let terms = univariate::padded(coordinate, failing_order + 1);
        decimals(&field, &terms[1..])
    };
    let write = |arc: &Arc| arc.each_ref().map(higher_terms);
    Some(JetText {
        critical: CriticalText::new(point),
        arcs: arcs.iter().map(write).collect(),
    })
}
