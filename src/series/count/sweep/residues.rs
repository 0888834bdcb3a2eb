//! Cells that hold one residue modulo a prime below 2^30, so that eight fill a vector register.

use super::cells::{Cells, Endings};
use super::column::{Arithmetic, Layout};
use crate::algebra::modular::prime_field::narrow::{Multiplier, NarrowField};
use crate::job::{Memory, Task, Work};

impl Arithmetic for NarrowField {
    type Lane = u32;
    type Weight = Multiplier;

    #[inline(always)]
    fn plus(&self, a: u32, b: u32) -> u32 {
        self.add(a, b)
    }

    #[inline(always)]
    fn times(&self, weight: Multiplier, a: u32) -> u32 {
        self.mul(weight, a)
    }
}

impl Cells for NarrowField {
    type Total = u128;
    type Count = u64;

    const ONE: u32 = 1;

    fn memory(_: &u64) -> Memory {
        Memory::of_words(1)
    }

    fn layout(&self, _: usize) -> Layout {
        Layout::ONE_LANE
    }

    fn cost(&self, is_weighted: bool) -> Work {
        let task = if is_weighted {
            Task::NarrowProduct
        } else {
            Task::NarrowSum
        };
        task.times([1])
    }

    #[inline(always)]
    fn tidy(&self, _: usize, _: &mut [u32]) {}

    #[inline(always)]
    fn gather(&self, total: &mut u128, endings: Endings<u32>) {
        let mut sum = 0u64;
        for lane in endings.lanes {
            sum += u64::from(*lane);
        }
        *total += u128::from(sum);
    }

    fn count(&self, _: usize, _: Layout, totals: Vec<u128>) -> u64 {
        (totals.into_iter().sum::<u128>() % u128::from(self.modulus())) as u64
    }
}
