//! Relations Σ p_i·f_i = 0 with polynomials p_i of least degree, by Beckermann and Labahn's
//! iteration. Each condition in turn is cleared by the row of lowest degree, which is then
//! multiplied by the linear polynomial that meets the condition.

use crate::algebra::modular::prime_field::rows::{NarrowRows, Rows};
use crate::algebra::{Field, PrimeField, Residue, Univariate, univariate};
use crate::job::{Task, Work};

/// What the list of each f_i holds.
#[derive(Clone, Copy)]
pub enum Conditions {
    /// Each column is a vector with so many components: their coefficients of u⁰, then those of u¹, and so on.
    Orders { components: usize },
    /// Its values at u = 0, u = 1, and so on.
    Values,
}

impl Conditions {
    pub const SERIES: Self = Self::Orders { components: 1 };
}

pub struct Relation {
    pub degree: usize,
    /// The coefficient of u^k in p_i stands at k·(number of columns) + i.
    pub coefficients: Vec<Residue>,
}

/// A relation that meets the conditions so far.
struct Row<R: Rows> {
    degree: usize,
    coefficients: Vec<R::Entry>,
    /// The error in the conditions not yet cleared, from the last down.
    error: Vec<R::Entry>,
}

/// The work of `basis` for one more column than `last_column`, each of this length.
pub fn cost(length: usize, last_column: usize) -> Work {
    Task::RelationEntry.times([last_column + 1, length, length])
}

/// A basis of all relations among columns of one length, by increasing degree.
pub fn basis(
    field: &PrimeField,
    columns: Vec<Vec<Residue>>,
    conditions: Conditions,
) -> Vec<Relation> {
    let shifted = columns.into_iter().map(|column| (0, column));
    shifted_basis(field, shifted.collect(), conditions)
}

/// A basis of the relations, where each column has a shift that is added to the degree of its p_i.
pub fn shifted_basis(
    field: &PrimeField,
    columns: Vec<(usize, Vec<Residue>)>,
    conditions: Conditions,
) -> Vec<Relation> {
    match NarrowRows::of(field) {
        Some(narrow) => eliminate(&narrow, columns, conditions),
        None => eliminate(field, columns, conditions),
    }
}

fn eliminate<R: Rows>(
    arithmetic: &R,
    columns: Vec<(usize, Vec<Residue>)>,
    conditions: Conditions,
) -> Vec<Relation> {
    let field = arithmetic.field();
    let zero = R::Entry::default();
    let width = columns.len();
    let length = columns[0].1.len();
    let start = |(index, (degree, column)): (usize, (usize, Vec<Residue>))| {
        let mut coefficients = vec![zero; (degree + 1) * width];
        coefficients[index] = R::entry(field.one());
        Row {
            degree,
            coefficients,
            error: column.into_iter().rev().map(R::entry).collect(),
        }
    };
    let mut rows: Vec<Row<R>> = columns.into_iter().enumerate().map(start).collect();
    rows.sort_by_key(|row| row.degree);
    for (condition, top) in (0..length).rev().enumerate() {
        let Some(index) = rows.iter().position(|row| row.error[top] != zero) else {
            continue;
        };
        let mut pivot = rows.remove(index);
        let scale = field.inverse(&R::residue(pivot.error[top]));
        let scale = scale.expect("it is not zero");
        for row in rows.iter_mut().filter(|row| row.error[top] != zero) {
            let factor = field.mul(&R::residue(row.error[top]), &scale);
            arithmetic.subtract_multiple(&mut row.error[..top], factor, &pivot.error);
            arithmetic.subtract_multiple(&mut row.coefficients, factor, &pivot.coefficients);
        }
        pivot.error.truncate(top + 1);
        match conditions {
            Conditions::Orders { components } => pivot.multiply_by_u(width, components),
            Conditions::Values => pivot.vanish_at(arithmetic, condition, top, width),
        }
        let place = rows.partition_point(|row| row.degree < pivot.degree);
        rows.insert(place, pivot);
    }
    rows.into_iter().map(Row::into_relation).collect()
}

impl<R: Rows> Row<R> {
    fn zeros(count: usize) -> impl Iterator<Item = R::Entry> {
        std::iter::repeat_n(R::Entry::default(), count)
    }

    fn raise(&mut self, width: usize) {
        self.degree += 1;
        self.coefficients.splice(..0, Self::zeros(width));
    }

    fn multiply_by_u(&mut self, width: usize, components: usize) {
        self.raise(width);
        self.error.extend(Self::zeros(components));
        self.error.drain(..components);
    }

    /// Multiplies by u − node. The error at that node stands at `top`.
    fn vanish_at(&mut self, arithmetic: &R, node: usize, top: usize, width: usize) {
        let field = arithmetic.field();
        let before = self.coefficients.clone();
        self.raise(width);
        arithmetic.subtract_multiple(&mut self.coefficients, field.unsigned(node as u64), &before);
        let mut distance = Residue::default();
        for error in self.error[..top].iter_mut().rev() {
            distance = field.add(&distance, &field.one());
            *error = R::entry(field.mul(&R::residue(*error), &distance));
        }
    }

    fn into_relation(self) -> Relation {
        Relation {
            degree: self.degree,
            coefficients: self.coefficients.into_iter().map(R::residue).collect(),
        }
    }
}

impl Relation {
    /// The p_i, up to the last that is not zero.
    pub fn polynomials(&self) -> Vec<Univariate> {
        let width = self.coefficients.len() / (self.degree + 1);
        let polynomial = |column: usize| {
            let entries = self.coefficients.iter().skip(column).step_by(width);
            univariate::trimmed(entries.copied().collect())
        };
        univariate::trimmed((0..width).map(polynomial).collect())
    }
}
