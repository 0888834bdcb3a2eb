//! Gaussian elimination over a prime field, one row at a time.

use super::field::Field;
use super::prime_field::{PrimeField, Residue, ZERO};

/// Independent rows, each with a 1 in its pivot column and zeros in the pivots of earlier rows.
pub struct Echelon {
    field: PrimeField,
    width: usize,
    rows: Vec<(usize, Vec<Residue>)>,
}

impl Echelon {
    pub fn new(field: &PrimeField, width: usize) -> Self {
        Self {
            field: *field,
            width,
            rows: Vec::new(),
        }
    }

    /// The equations that ask for a vanishing combination of these columns, of one length.
    pub fn of_columns(field: &PrimeField, columns: &[Vec<Residue>]) -> Self {
        let mut echelon = Self::new(field, columns.len());
        for index in 0..columns.first().map_or(0, Vec::len) {
            echelon.insert(columns.iter().map(|column| column[index]).collect());
        }
        echelon
    }

    /// The dimension of the space of solutions.
    pub fn nullity(&self) -> usize {
        self.width - self.rows.len()
    }

    /// With the rows that raised the rank, these columns form an invertible matrix.
    pub fn pivots(&self) -> Vec<usize> {
        self.rows.iter().map(|(pivot, _)| *pivot).collect()
    }

    pub fn insert(&mut self, mut row: Vec<Residue>) {
        let field = &self.field;
        for (pivot, known) in &self.rows {
            let factor = row[*pivot];
            if factor != ZERO {
                field.subtract_multiple(&mut row[*pivot..], factor, &known[*pivot..]);
            }
        }
        let Some(pivot) = row.iter().position(|entry| *entry != ZERO) else {
            return;
        };
        let inverse = field.inverse(&row[pivot]).expect("the modulus is prime");
        for entry in &mut row[pivot..] {
            *entry = field.mul(entry, &inverse);
        }
        self.rows.push((pivot, row));
    }

    /// The solution with a 1 in this column and zeros in the other columns without a pivot.
    /// There is one if the column is a combination of the columns before it.
    pub fn solution(&self, column: usize) -> Option<Vec<Residue>> {
        if self.rows.iter().any(|(pivot, _)| *pivot == column) {
            return None;
        }
        let mut solution = vec![ZERO; self.width];
        solution[column] = self.field.one();
        for (pivot, row) in self.rows.iter().rev() {
            solution[*pivot] = self.field.neg(&self.field.dot(row, &solution));
        }
        Some(solution)
    }

    /// The solution whose last non-zero entry comes soonest. That entry is 1.
    pub fn first_solution(&self) -> Option<Vec<Residue>> {
        (0..self.width).find_map(|column| self.solution(column))
    }
}

pub fn determinant(field: &PrimeField, mut rows: Vec<Vec<Residue>>) -> Residue {
    let mut product = field.one();
    for column in (0..rows.len()).rev() {
        let Some(found) = rows.iter().rposition(|row| row[column] != ZERO) else {
            return ZERO;
        };
        let pivot = rows.swap_remove(found);
        if found != column {
            product = field.neg(&product);
        }
        product = field.mul(&product, &pivot[column]);
        let inverse = field.inverse(&pivot[column]).expect("the modulus is prime");
        for row in &mut rows {
            let factor = field.mul(&row[column], &inverse);
            field.subtract_multiple(&mut row[..column], factor, &pivot[..column]);
        }
    }
    product
}
