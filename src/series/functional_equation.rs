//! The functional equation of the paper's section 2.1, for any steps and any start.
//!
//! A walk is a shorter one and one more step, unless that step leaves the quadrant. The walks from
//! which a step leaves it to the left end on a column x = i with i < mx, and those from which it
//! leaves downwards on a row y = j with j < my. Those that do both are taken away twice, and so
//! are added again.

use super::count::grid::Walks;
use crate::algebra::{
    Fraction, Monomial, Point, Polynomial, Residue, Univariate, ZERO, univariate,
};
use crate::job::{Context, FULL_PRIME_BITS, Limit, Result, Task, retrying};
use crate::model::{End, Model, Position, T, X, Y};
use itertools::Itertools;

/// The coordinates of the end that are fixed. The variable of each other one still marks it.
pub type Fixed = [Option<usize>; 2];

/// K·Q is `start` plus each coefficient times its section.
pub struct FunctionalEquation {
    pub start: Fraction,
    pub sections: Vec<(Fixed, Fraction)>,
}

impl FunctionalEquation {
    pub fn new(model: &Model, start: Position, context: &Context) -> Result<Self> {
        let reach = [X, Y].map(|side| model.backward_reach(side));
        let [columns, rows] = reach.map(|reach| (0..reach as usize).map(Some).chain([None]));
        let count = (reach[X] as usize + 1) * (reach[Y] as usize + 1);
        context.allow(Limit::Terms, count)?;
        context.spend(Task::TermProduct.times([count, model.step.terms().len()]))?;
        let shift = |position: Position| -> Monomial {
            [X, Y]
                .map(|side| position[side] as i32 + reach[side])
                .into_iter()
                .collect()
        };
        let mut sections = Vec::new();
        for fixed in columns.cartesian_product(rows).map(Fixed::from) {
            let leaves = |step: &Monomial| {
                let is_outside =
                    |side: usize| fixed[side].is_none_or(|at| at as i32 + step.exponent(side) < 0);
                is_outside(X) && is_outside(Y)
            };
            let position = fixed.map(|coordinate| coordinate.unwrap_or(0));
            let leaving = model
                .step
                .filter(leaves)
                .shifted(&shift(position).with(T, 1));
            let num = match fixed {
                [None, None] => continue,
                [Some(_), Some(_)] => leaving,
                _ => -leaving,
            };
            if !num.is_zero() {
                let scale = Polynomial::constant(model.step_scale.clone());
                sections.push((fixed, Fraction::new(num, scale)));
            }
        }
        sections.sort_by_key(|([x, y], _)| (x.is_some(), y.is_some(), *x, *y));
        Ok(Self {
            start: model.divisor.clone().shifted(&shift(start)).into(),
            sections,
        })
    }

    /// An independent test on this many terms, modulo a prime, at random X, Y and parameters.
    pub fn agrees_with_counts(
        &self,
        model: &Model,
        start: Position,
        terms: usize,
        context: &Context,
    ) -> Result<bool> {
        let walks = Walks::new(model, start, End::Anywhere, terms);
        let minus_kernel = model.kernel_fraction().negated();
        let sections = self.sections.iter().map(|(fixed, factor)| (*fixed, factor));
        let parts: Vec<(Fixed, &Fraction)> = sections.chain([([None; 2], &minus_kernel)]).collect();
        retrying("the test against counted walks", context, |rng| {
            let point = model.random_point(FULL_PRIME_BITS, rng);
            let field = &point.field;
            let values = |grid: &[Vec<Residue>]| -> Vec<Residue> {
                let of_part = |(fixed, _): &(Fixed, &Fraction)| section_value(grid, *fixed, &point);
                parts.iter().map(of_part).collect()
            };
            let by_length = walks.observed(&point, values, context)?;
            let in_t = |fraction: &Fraction| fraction.specialised(&point, T).map(|image| image.num);
            let mut sum: Univariate = in_t(&self.start).unwrap_or_default();
            for (index, (_, factor)) in parts.iter().enumerate() {
                let series: Vec<Residue> = by_length.iter().map(|values| values[index]).collect();
                let factor = in_t(factor).unwrap_or_default();
                let product = univariate::mul_truncated(field, &factor, &series, terms);
                sum = univariate::add(field, &sum, &product);
            }
            Ok(sum.is_empty())
        })
    }
}

/// The value of a section on the walks of one length, which the grid counts by their ends.
fn section_value(grid: &[Vec<Residue>], [x, y]: Fixed, point: &Point) -> Residue {
    let field = &point.field;
    let along = |values: &[Residue], fixed: Option<usize>, side: usize| match fixed {
        Some(index) => values.get(index).copied().unwrap_or(ZERO),
        None => univariate::evaluate(field, values, &point.values[side]),
    };
    match x {
        Some(index) => grid.get(index).map_or(ZERO, |column| along(column, y, Y)),
        None => {
            let columns: Vec<Residue> = grid.iter().map(|column| along(column, y, Y)).collect();
            along(&columns, None, X)
        }
    }
}
