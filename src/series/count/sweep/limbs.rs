//! Cells that hold exact counts: for each slot, an integer as signed limbs with spare bits.
//!
//! The spare bits take the sums of several lengths, so limbs are added like any other lanes, and
//! carries are rare. A carry moves by only one limb, since the limbs need only be small again.

use super::cells::{Cells, Endings};
use super::column::{Arithmetic, CHUNK, Layout, chunk_at, chunk_at_mut};
use super::lattice::Lattice;
use crate::algebra::{Monomial, Polynomial};
use crate::job::{Memory, Task, Work};
use crate::model::FIRST_PARAMETER;
use malachite::Integer;
use std::collections::BTreeMap;

/// Between carries, no limb grows past this many bits.
const LANE_BITS: u32 = 62;
/// More spare bits would save fewer carries than they cost in limbs.
const USUAL_SPARE_BITS: u32 = 10;
/// A limb then has 34 bits, which still hold the carry from the limb below.
const MOST_SPARE_BITS: u32 = 28;
/// For the sign, and so that the top limb never has a carry.
const GUARD_BITS: usize = 3;

#[derive(Clone, Copy)]
pub struct Limbs<'a> {
    lattice: &'a Lattice,
    /// The most bits by which a count grows with each step.
    bits_per_step: f64,
    /// After a carry, each limb is below 2 to this power in size.
    limb_bits: u32,
    lengths_per_carry: usize,
}

impl<'a> Limbs<'a> {
    /// The limbs for these weights, unless one step would overflow the spare bits.
    pub fn for_weights(weights: &[i64], lattice: &'a Lattice) -> Option<Self> {
        let add_size = |sum: u64, weight: &i64| sum.saturating_add(weight.unsigned_abs());
        let growth = weights.iter().fold(0, add_size).max(2);
        if growth > 1 << MOST_SPARE_BITS {
            return None;
        }
        let lengths_per_carry = (1u64 << USUAL_SPARE_BITS).ilog(growth).max(1);
        let spare_bits = growth.pow(lengths_per_carry).next_power_of_two().ilog2();
        Some(Self {
            lattice,
            bits_per_step: (growth as f64).log2(),
            limb_bits: LANE_BITS - spare_bits,
            lengths_per_carry: lengths_per_carry as usize,
        })
    }

    /// Rounding to the nearest leaves a small negative number without a carry.
    #[inline(always)]
    fn carry(&self, limb: i64) -> i64 {
        (limb + (1 << (self.limb_bits - 1))) >> self.limb_bits
    }

    fn integer(&self, limbs: &[i128]) -> Integer {
        if let [only] = limbs {
            return Integer::from(*only);
        }
        let (low, high) = limbs.split_at(limbs.len() / 2);
        self.integer(low) + (self.integer(high) << (low.len() as u64 * u64::from(self.limb_bits)))
    }

    /// The monomial in the parameters whose exponents are these multiples of these.
    fn in_parameters(&self, parts: [(i64, &[i64]); 2]) -> Monomial {
        let exponent = |place: usize| match place {
            ..FIRST_PARAMETER => 0,
            _ => parts
                .iter()
                .map(|(times, digits)| times * digits[place])
                .sum::<i64>() as i32,
        };
        (0..self.lattice.drift.len()).map(exponent).collect()
    }
}

impl Arithmetic for Limbs<'_> {
    type Lane = i64;
    type Weight = i64;

    #[inline(always)]
    fn plus(&self, a: i64, b: i64) -> i64 {
        a + b
    }

    #[inline(always)]
    fn times(&self, weight: i64, a: i64) -> i64 {
        weight * a
    }
}

impl Cells for Limbs<'_> {
    /// The lanes of cells, summed under the monomial that their column and row give them.
    type Total = BTreeMap<Monomial, Vec<i128>>;
    type Count = Polynomial;

    const ONE: i64 = 1;

    fn memory(count: &Polynomial) -> Memory {
        count.printed_memory()
    }

    fn layout(&self, length: usize) -> Layout {
        let bits = (length as f64 * self.bits_per_step).ceil() as usize + GUARD_BITS;
        Layout {
            slots: length * self.lattice.slots_per_step() as usize + 1,
            limbs: bits.div_ceil(self.limb_bits as usize),
        }
    }

    fn cost(&self, is_weighted: bool) -> Work {
        let task = if is_weighted {
            Task::LimbProduct
        } else {
            Task::LimbSum
        };
        task.times([1])
    }

    /// From the top down, so that each carry is taken from a limb that is not yet changed.
    #[inline(always)]
    fn tidy(&self, length: usize, lanes: &mut [i64]) {
        if !length.is_multiple_of(self.lengths_per_carry) {
            return;
        }
        let mut end = lanes.len();
        while end > CHUNK {
            let mut chunk = *chunk_at(lanes, end - CHUNK);
            let below = chunk_at(lanes, end - CHUNK - 1);
            for lane in 0..CHUNK {
                let kept = chunk[lane] - (self.carry(chunk[lane]) << self.limb_bits);
                chunk[lane] = kept + self.carry(below[lane]);
            }
            *chunk_at_mut(lanes, end - CHUNK) = chunk;
            end -= CHUNK;
        }
    }

    fn gather(&self, total: &mut Self::Total, endings: Endings<i64>) {
        let Lattice {
            per_column,
            per_row,
            ..
        } = self.lattice;
        let width = endings.layout.lanes();
        let rows_differ = per_row[FIRST_PARAMETER..]
            .iter()
            .any(|exponent| *exponent != 0);
        let alike = if rows_differ {
            width
        } else {
            endings.lanes.len()
        };
        for (cells, row) in endings.lanes.chunks(alike).zip(endings.first_row..) {
            let monomial = self.in_parameters([(endings.column, per_column), (row, per_row)]);
            let sums = total.entry(monomial).or_insert_with(|| vec![0; width]);
            for cell in cells.chunks_exact(width) {
                for (sum, lane) in sums.iter_mut().zip(cell) {
                    *sum += i128::from(*lane);
                }
            }
        }
    }

    fn count(&self, length: usize, layout: Layout, totals: Vec<Self::Total>) -> Polynomial {
        let Lattice {
            drift, per_slot, ..
        } = self.lattice;
        let mut terms = Vec::new();
        for (of_cell, sums) in totals.into_iter().flatten() {
            for (limbs, slot) in sums.chunks_exact(layout.limbs).zip(0..) {
                if limbs.iter().any(|limb| *limb != 0) {
                    let of_slot = self.in_parameters([(length as i64, drift), (slot, per_slot)]);
                    terms.push((of_cell.times(&of_slot), self.integer(limbs)));
                }
            }
        }
        terms.into_iter().collect()
    }
}
