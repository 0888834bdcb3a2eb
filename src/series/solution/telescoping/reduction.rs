//! Sparse elimination modulo a prime, which keeps track of the vectors that it combines.
//!
//! Most relations lead with a place of their own, and are stored as they come. So the work is about linear in
//! their number, where a dense elimination would be cubic.

use crate::algebra::{Field, PrimeField, Residue, ZERO};
use crate::job::{Task, Work};

/// Places with their values.
pub type Sparse = Vec<(usize, Residue)>;

/// A vector that leads with 1: `scale` times an inserted one, from which multiples of earlier pivots were subtracted.
struct Pivot {
    /// Its entries below the leading place.
    lower: Sparse,
    inserted: usize,
    scale: Residue,
    /// The earlier pivots, each with its multiple.
    subtracted: Sparse,
}

pub struct Reducer {
    field: PrimeField,
    pivots: Vec<Pivot>,
    /// For each place, the pivot that leads there.
    leading_at: Vec<Option<usize>>,
    inserted: usize,
}

/// A vector, as a combination of the inserted ones plus a remainder at the places where no pivot leads.
pub struct Reduced {
    pub multipliers: Vec<Residue>,
    pub remainder: Vec<Residue>,
}

impl Reducer {
    pub fn new(field: PrimeField, places: usize) -> Self {
        Self {
            field,
            pivots: Vec::new(),
            leading_at: vec![None; places],
            inserted: 0,
        }
    }

    fn dense(&self, vector: &Sparse) -> Vec<Residue> {
        let mut dense = vec![ZERO; self.leading_at.len()];
        for (place, value) in vector {
            dense[*place] = *value;
        }
        dense
    }

    fn subtract(&self, target: &mut [Residue], factor: Residue, source: &Sparse) {
        for (place, value) in source {
            target[*place] = self
                .field
                .sub(&target[*place], &self.field.mul(&factor, value));
        }
    }

    /// Returns the work that it took.
    pub fn insert(&mut self, vector: &Sparse) -> Work {
        let mut rest = self.dense(vector);
        let mut entries = rest.len();
        let mut subtracted = Sparse::new();
        while let Some(top) = rest.pop() {
            if top == ZERO {
                continue;
            }
            let Some(index) = self.leading_at[rest.len()] else {
                self.store(top, &rest, subtracted);
                break;
            };
            self.subtract(&mut rest, top, &self.pivots[index].lower);
            entries += self.pivots[index].lower.len();
            subtracted.push((index, top));
        }
        self.inserted += 1;
        Task::SparseEntry.times([entries])
    }

    fn store(&mut self, top: Residue, lower: &[Residue], subtracted: Sparse) {
        let scale = self.field.inverse(&top).expect("the modulus is prime");
        let non_zero = lower
            .iter()
            .enumerate()
            .filter(|(_, value)| **value != ZERO);
        self.leading_at[lower.len()] = Some(self.pivots.len());
        self.pivots.push(Pivot {
            lower: non_zero
                .map(|(place, value)| (place, self.field.mul(value, &scale)))
                .collect(),
            inserted: self.inserted,
            scale,
            subtracted,
        });
    }

    pub fn cost_of_reducing(&self) -> Work {
        let size = |pivot: &Pivot| 1 + pivot.lower.len() + pivot.subtracted.len();
        Task::SparseEntry.times([self.pivots.iter().map(size).sum()])
    }

    pub fn reduce(&self, vector: &Sparse) -> Reduced {
        let mut remainder = self.dense(vector);
        let mut of_pivots = vec![ZERO; self.pivots.len()];
        for (place, index) in self.leading_at.iter().enumerate().rev() {
            if let Some(index) = index.filter(|_| remainder[place] != ZERO) {
                of_pivots[index] = std::mem::take(&mut remainder[place]);
                self.subtract(&mut remainder, of_pivots[index], &self.pivots[index].lower);
            }
        }
        let mut multipliers = vec![ZERO; self.inserted];
        for (index, pivot) in self.pivots.iter().enumerate().rev() {
            if of_pivots[index] != ZERO {
                let multiplier = self.field.mul(&of_pivots[index], &pivot.scale);
                self.subtract(&mut of_pivots, multiplier, &pivot.subtracted);
                multipliers[pivot.inserted] = multiplier;
            }
        }
        Reduced {
            multipliers,
            remainder,
        }
    }
}
