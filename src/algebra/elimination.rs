//! Gaussian elimination over any field, one row at a time.

use super::modular::field::Field;
use super::modular::prime_field::{PrimeField, Residue, ZERO};
use itertools::Itertools;

/// Independent rows, each with a 1 in its pivot column and zeros in the pivots of earlier rows.
pub struct Echelon<F: Field = PrimeField> {
    field: F,
    width: usize,
    rows: Vec<(usize, Vec<F::Element>)>,
}

impl<F: Field + Clone> Echelon<F> {
    pub fn new(field: &F, width: usize) -> Self {
        Self {
            field: field.clone(),
            width,
            rows: Vec::new(),
        }
    }

    /// The equations that ask for a vanishing combination of these columns, of one length.
    pub fn of_columns(field: &F, columns: &[Vec<F::Element>]) -> Self {
        let mut echelon = Self::new(field, columns.len());
        for index in 0..columns.first().map_or(0, Vec::len) {
            echelon.insert(columns.iter().map(|column| column[index].clone()).collect());
        }
        echelon
    }

    /// The dimension of the space of solutions.
    pub fn nullity(&self) -> usize {
        self.width - self.rows.len()
    }

    /// The pivot columns. With the rows that raised the rank, they form an invertible matrix.
    pub fn pivots(&self) -> Vec<usize> {
        self.rows.iter().map(|(pivot, _)| *pivot).collect()
    }

    /// Returns the pivot that was scaled to 1, unless the row is a combination of the earlier ones.
    pub fn insert(&mut self, mut row: Vec<F::Element>) -> Option<F::Element> {
        let field = &self.field;
        let zero = F::Element::default();
        for (pivot, known) in &self.rows {
            let factor = row[*pivot].clone();
            if factor != zero {
                field.subtract_multiple(&mut row[*pivot..], factor, &known[*pivot..]);
            }
        }
        let pivot = row.iter().position(|entry| *entry != zero)?;
        let leading = row[pivot].clone();
        let inverse = field
            .inverse(&leading)
            .expect("a field inverts all but zero");
        for entry in &mut row[pivot..] {
            *entry = field.mul(entry, &inverse);
        }
        self.rows.push((pivot, row));
        Some(leading)
    }

    /// The solution with a 1 in this column and zeros in the other columns without a pivot.
    /// There is one if the column is a combination of the columns before it.
    pub fn solution(&self, column: usize) -> Option<Vec<F::Element>> {
        if self.rows.iter().any(|(pivot, _)| *pivot == column) {
            return None;
        }
        let mut solution = vec![F::Element::default(); self.width];
        solution[column] = self.field.one();
        for (pivot, row) in self.rows.iter().rev() {
            solution[*pivot] = self.field.neg(&self.field.dot(row, &solution));
        }
        Some(solution)
    }

    /// The solution whose last non-zero entry comes soonest. That entry is 1.
    pub fn first_solution(&self) -> Option<Vec<F::Element>> {
        (0..self.width).find_map(|column| self.solution(column))
    }
}

pub fn determinant(field: &PrimeField, rows: Vec<Vec<Residue>>) -> Residue {
    let mut echelon = Echelon::new(field, rows.len());
    let mut product = field.one();
    for row in rows {
        product = field.mul(&product, &echelon.insert(row).unwrap_or(ZERO));
    }
    let pairs = echelon.pivots().into_iter().tuple_combinations();
    let inversions = pairs.filter(|(earlier, later)| earlier > later).count();
    if inversions % 2 == 1 {
        field.neg(&product)
    } else {
        product
    }
}
