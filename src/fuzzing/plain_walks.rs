//! Holds the text of a claim on the counts against walks that are counted by their definition.

use crate::algebra::{
    Field, Fraction, Monomial, Point, Polynomial, Residue, Variable, ZERO, univariate,
};
use crate::certificate::format::{
    Claim, ClosedFormText, CountedText, DifferentialEquationText, FormulaText, RecurrenceText,
    SeriesPolynomialText,
};
use crate::certificate::{Opened, parse};
use crate::job::context::FULL_PRIME_BITS;
use crate::job::{Error, Result};
use crate::model::{End, Model, Position, Step, T, X, Y};
use crate::series::solution::closed_form::term::{Rising, Term};
use fastrand::Rng;
use std::collections::BTreeMap;

/// Walks are counted below this length, and the formula is expanded for a fifth of those.
const LENGTHS: usize = 40;

/// Whether the text of a claim on the counts fits them, at a random point modulo a prime. Other claims get no answer.
pub fn agrees_with_walks(opened: &Opened) -> Result<Option<bool>> {
    let point = opened
        .model
        .random_point(FULL_PRIME_BITS, &mut Rng::with_seed(1));
    let plain = Plain {
        model: &opened.model,
        point,
    };
    Ok(Some(match &opened.claim {
        Claim::Formula(text) => plain.has_formula(text)?,
        Claim::Recurrence(text) => plain.has_recurrence(text)?,
        Claim::DifferentialEquation(text) => plain.has_differential_equation(text)?,
        Claim::SeriesPolynomial(text) => plain.has_polynomial(text)?,
        Claim::ClosedForm(text) => plain.has_closed_form(text)?,
        _ => return Ok(None),
    }))
}

/// Weights by position.
type Grid = BTreeMap<Step, Residue>;

/// Counts by the definition, with none of the producer's routines for walks.
struct Plain<'a> {
    model: &'a Model,
    point: Point,
}

impl Plain<'_> {
    fn grid(&self, polynomial: &Polynomial) -> Grid {
        let mut grid = Grid::new();
        for (term, value) in self.point.terms(polynomial, &[X, Y]) {
            self.add(&mut grid, [term.exponent(X), term.exponent(Y)], value);
        }
        grid
    }

    fn add(&self, grid: &mut Grid, position: Step, value: Residue) {
        let cell = grid.entry(position).or_default();
        *cell = self.point.field.add(cell, &value);
    }

    /// The grids after 0, 1, 2, ... steps, without the cells that have a coordinate below the floor.
    fn steps_from(&self, first: Grid, floor: i32) -> impl Iterator<Item = Grid> {
        let field = &self.point.field;
        let scale = field
            .inverse(&self.point.value(&self.model.step_denominator()))
            .expect("the point is random");
        let steps = self.grid(&self.model.step);
        std::iter::successors(Some(first), move |grid| {
            let mut next = Grid::new();
            for ([x, y], count) in grid {
                for ([i, j], weight) in steps
                    .iter()
                    .filter(|([i, j], _)| (x + i).min(y + j) >= floor)
                {
                    self.add(
                        &mut next,
                        [x + i, y + j],
                        field.mul(count, &field.mul(weight, &scale)),
                    );
                }
            }
            Some(next)
        })
    }

    fn walks_from(&self, start: Position) -> impl Iterator<Item = Grid> {
        let start = Monomial::from_iter(start.map(|coordinate| coordinate as i32));
        self.steps_from(self.grid(&Polynomial::term(start, 1)), 0)
    }

    /// The counts of the lengths period·n + offset.
    fn counts(&self, walks: &CountedText, period: i64, offset: i64) -> Vec<Residue> {
        let series = walks.series();
        let end = series.end.expect("an equation has an end");
        let is_end = |[x, y]: Step| match end {
            End::At(point) => point == [x as u32, y as u32],
            End::WithX(line) => line == x as u32,
            End::WithY(line) => line == y as u32,
            End::Diagonal => x == y,
            End::Anywhere => true,
        };
        let total = |grid: Grid| {
            let arrived = grid.into_iter().filter(|(position, _)| is_end(*position));
            arrived.fold(ZERO, |sum, (_, count)| self.point.field.add(&sum, &count))
        };
        let grids = self.walks_from(series.start).take(LENGTHS);
        grids
            .skip(offset as usize)
            .step_by(period as usize)
            .map(total)
            .collect()
    }

    fn names(&self, variable: Variable, name: &str) -> Vec<String> {
        let mut names = self.model.names.clone();
        names[variable] = name.into();
        names
    }

    fn at_index(&self, fraction: &Fraction, n: i64) -> Option<Residue> {
        let mut point = self.point.clone();
        point.values[T] = point.field.signed(n);
        fraction.at(&point)
    }

    /// A polynomial in t, whose denominator is one term in the parameters.
    fn in_t(&self, Fraction { num, den }: &Fraction) -> Vec<Residue> {
        let field = &self.point.field;
        let scale = field
            .inverse(&self.point.value(den))
            .expect("the point is random");
        univariate::scale(field, &self.point.univariate(num, T), &scale)
    }

    fn has_formula(&self, text: &FormulaText) -> Result<bool> {
        let field = &self.point.field;
        let r = parse::fraction(&text.r, &self.model.names)?;
        let (mut rest, den) = (self.grid(&r.num), self.grid(&r.den));
        let (&[p, q], leading) = den.last_key_value().expect("a denominator is not zero");
        let floor = -(LENGTHS as i32) / 5;
        let mut expansion = Grid::new();
        while let Some(([x, y], top)) = rest.pop_last() {
            if (x - p).min(y - q) >= floor {
                let quotient = field.div(&top, leading).expect("the point is random");
                expansion.insert([x - p, y - q], quotient);
                for ([i, j], value) in den.iter().rev().skip(1) {
                    self.add(
                        &mut rest,
                        [x - p + i, y - q + j],
                        field.neg(&field.mul(&quotient, value)),
                    );
                }
            }
        }
        let in_quadrant = |mut grid: Grid| {
            grid.retain(|[x, y], count| *x.min(y) >= 0 && *count != ZERO);
            grid
        };
        let free = self
            .steps_from(expansion, floor)
            .take(LENGTHS / 5)
            .map(in_quadrant);
        Ok(free.eq(self
            .walks_from(text.start)
            .take(LENGTHS / 5)
            .map(in_quadrant)))
    }

    fn has_recurrence(&self, text: &RecurrenceText) -> Result<bool> {
        let names = &self.names(T, "n");
        let counts = self.counts(&text.walks, text.period, text.offset);
        let coefficients = text
            .coefficients
            .iter()
            .map(|p| parse::polynomial(p, names));
        let coefficients: Vec<Fraction> = coefficients.collect::<Result<_>>()?;
        let holds = |(window, n): (&[Residue], i64)| {
            let values: Option<Vec<Residue>> =
                coefficients.iter().map(|p| self.at_index(p, n)).collect();
            values.is_some_and(|values| self.point.field.dot(&values, window) == ZERO)
        };
        let windows = counts
            .windows(coefficients.len())
            .skip((text.from + text.shift) as usize);
        let mut agrees = windows.zip(text.from..).all(holds);
        for (term, count) in text.initial_terms.iter().zip(&counts) {
            agrees &= parse::fraction(term, names)?.at(&self.point) == Some(*count);
        }
        Ok(agrees)
    }

    fn has_differential_equation(&self, text: &DifferentialEquationText) -> Result<bool> {
        let field = &self.point.field;
        let read =
            |text: &str| Ok::<_, Error>(self.in_t(&parse::polynomial(text, &self.model.names)?));
        let mut derivative = self.counts(&text.walks, text.period, 0);
        let known = derivative.len().saturating_sub(text.coefficients.len());
        let mut rest = read(&text.h)?;
        for coefficient in &text.coefficients {
            rest = univariate::sub(
                field,
                &rest,
                &univariate::mul(field, &read(coefficient)?, &derivative),
            );
            derivative = univariate::derivative(field, &derivative);
        }
        Ok(rest.iter().take(known).all(|term| *term == ZERO))
    }

    fn has_polynomial(&self, text: &SeriesPolynomialText) -> Result<bool> {
        let field = &self.point.field;
        let counts = self.counts(&text.walks, text.period, 0);
        let p = parse::polynomial(&text.p, &self.names(X, "Q"))?.num;
        let mut value = Vec::new();
        for coefficient in self.point.bivariate(&p, X, T).iter().rev() {
            value = univariate::add(field, &univariate::mul(field, &value, &counts), coefficient);
        }
        Ok(value.iter().take(counts.len()).all(|term| *term == ZERO))
    }

    fn has_closed_form(&self, text: &ClosedFormText) -> Result<bool> {
        let mut agrees = true;
        for class in &text.classes {
            let term = Term::read(class, &self.names(T, "n"))?;
            let counts = self.counts(&text.walks, text.period as i64, class.offset as i64);
            agrees &= counts
                .into_iter()
                .zip(0..)
                .all(|(count, n)| self.value(&term, n) == Some(count));
        }
        Ok(agrees)
    }

    fn value(&self, term: &Term, n: i64) -> Option<Residue> {
        let field = &self.point.field;
        if term.fraction.is_zero() {
            return Some(ZERO);
        }
        let product = |risings: &[Rising]| {
            let mut product = field.one();
            for Rising { slope, start } in risings {
                let start = Fraction::from(start).at(&self.point)?;
                for k in 0..i64::from(*slope) * n {
                    product = field.mul(&product, &field.add(&start, &field.signed(k)));
                }
            }
            Some(product)
        };
        let power = field.pow(&term.base.at(&self.point)?, n as u64);
        let quotient = field.div(&product(&term.above)?, &product(&term.below)?)?;
        Some(field.mul(
            &self.at_index(&term.fraction, n)?,
            &field.mul(&power, &quotient),
        ))
    }
}
