//! Coordinates in which the walks of one length fill whole columns.
//!
//! Take the exponents of the terms of S as vectors. Any sum of n of them is n times the first, plus an
//! element of the lattice that their differences span. So only one class modulo that lattice needs
//! to be stored. In an echelon basis, the first coordinate numbers the *columns*, the second the
//! *rows*, and a third the *slots*, which tell apart the monomials in the parameters within one cell.

use crate::algebra::Monomial;
use crate::model::{X, Y};
use itertools::Itertools;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::DivMod;

/// With longer steps, coordinates in a skew basis could overflow. They keep the plain basis.
const LONGEST_SKEWED_STEP: i32 = 1 << 12;
/// With a wider range of slots for one step, nearly all slots would hold zero.
const MOST_SLOTS_PER_STEP: i64 = 16;

/// The exponents of X, Y, t and the parameters.
pub type Exponents = Vec<i64>;

/// What one term adds to the coordinates. Only its `rows` can be negative.
#[derive(Clone, Copy)]
pub struct Move {
    pub columns: i64,
    pub rows: i64,
    pub slots: i64,
}

pub struct Lattice {
    /// What a step adds to the exponents, apart from its move.
    pub drift: Exponents,
    pub per_column: Exponents,
    /// It leaves x as it is.
    pub per_row: Exponents,
    /// It leaves x and y as they are, and is zero if one slot is enough.
    pub per_slot: Exponents,
    /// A move for each term.
    pub moves: Vec<Move>,
}

type Vector = Vec<Integer>;

/// Takes as many times `other` from the vector as fit at this place, and says how many did.
fn reduce(vector: &mut Vector, other: &Vector, place: usize) -> Integer {
    let (times, _) = (&vector[place]).div_mod(&other[place]);
    for (entry, subtracted) in vector.iter_mut().zip(other) {
        *entry -= &times * subtracted;
    }
    times
}

/// For each place, the vector of the basis that begins there, if there is one.
struct Echelon(Vec<Option<Vector>>);

impl Echelon {
    fn include(&mut self, mut vector: Vector) {
        for (place, pivot) in self.0.iter_mut().enumerate() {
            if vector[place] == 0 {
                continue;
            }
            let mut divisor = pivot.take().unwrap_or_else(|| vec![0.into(); vector.len()]);
            while vector[place] != 0 {
                reduce(&mut divisor, &vector, place);
                std::mem::swap(&mut divisor, &mut vector);
            }
            if divisor[place] < 0 {
                divisor.iter_mut().for_each(|entry| *entry = -&*entry);
            }
            *pivot = Some(divisor);
        }
    }

    /// Each vector with its place. Entries are reduced by the later vectors, which keeps them small.
    fn into_basis(self) -> Vec<(usize, Vector)> {
        let mut basis: Vec<(usize, Vector)> = Vec::new();
        for (place, pivot) in self.0.into_iter().enumerate() {
            let Some(pivot) = pivot else { continue };
            for (_, earlier) in &mut basis {
                reduce(earlier, &pivot, place);
            }
            basis.push((place, pivot));
        }
        basis
    }
}

fn basis_for(differences: &[Vector], has_long_steps: bool) -> Vec<(usize, Vector)> {
    let width = differences[0].len();
    let mut echelon = Echelon(vec![None; width]);
    for difference in differences {
        echelon.include(difference.clone());
    }
    // A finer lattice is never wrong.
    for side in [X, Y] {
        if has_long_steps || echelon.0[side].is_none() {
            echelon.include((0..width).map(|place| (place == side).into()).collect());
        }
    }
    echelon.into_basis()
}

fn small(vector: &[Integer]) -> Option<Exponents> {
    vector.iter().map(|entry| entry.try_into().ok()).collect()
}

impl Lattice {
    /// The lattice of monomials in `width` variables. There is none if one coordinate cannot number the slots.
    pub fn of(monomials: &[Monomial], width: usize) -> Option<Self> {
        let first = &monomials[0];
        let difference = |monomial: &Monomial| -> Vector {
            let quotient = monomial.over(first);
            (0..width)
                .map(|place| quotient.exponent(place).into())
                .collect()
        };
        let differences = monomials.iter().map(difference).collect_vec();
        let is_long = |monomial: &Monomial| {
            [X, Y]
                .iter()
                .any(|side| monomial.exponent(*side).abs() > LONGEST_SKEWED_STEP)
        };
        let basis = basis_for(&differences, monomials.iter().any(is_long));
        let (per_column, per_row, per_slot) = match &basis[..] {
            [(_, column), (_, row)] => (small(column)?, small(row)?, vec![0; width]),
            [(_, column), (_, row), (_, slot)] => (small(column)?, small(row)?, small(slot)?),
            _ => return None,
        };
        let mut moves = Vec::new();
        for mut rest in differences {
            let along = |(place, vector): &(usize, Vector)| reduce(&mut rest, vector, *place);
            let coordinates = small(&basis.iter().map(along).collect_vec())?;
            moves.push(Move {
                columns: coordinates[0],
                rows: coordinates[1],
                slots: coordinates.get(2).copied().unwrap_or(0),
            });
        }
        let mut lattice = Self {
            drift: (0..width)
                .map(|place| first.exponent(place).into())
                .collect(),
            per_column,
            per_row,
            per_slot,
            moves,
        };
        lattice.start_moves_from_zero();
        (lattice.slots_per_step() <= MOST_SLOTS_PER_STEP).then_some(lattice)
    }

    /// Then a column depends only on columns that are not to its right.
    fn start_moves_from_zero(&mut self) {
        let columns = self
            .moves
            .iter()
            .map(|step| step.columns)
            .min()
            .unwrap_or(0);
        let slots = self.moves.iter().map(|step| step.slots).min().unwrap_or(0);
        for step in &mut self.moves {
            step.columns -= columns;
            step.slots -= slots;
        }
        for (place, entry) in self.drift.iter_mut().enumerate() {
            *entry += columns * self.per_column[place] + slots * self.per_slot[place];
        }
    }

    pub fn columns_per_step(&self) -> i64 {
        self.moves
            .iter()
            .map(|step| step.columns)
            .max()
            .unwrap_or(0)
    }

    pub fn slots_per_step(&self) -> i64 {
        self.moves.iter().map(|step| step.slots).max().unwrap_or(0)
    }
}
