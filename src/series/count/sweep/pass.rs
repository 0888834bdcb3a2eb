//! Takes a strip of columns through several lengths, while they are in the cache.
//!
//! A column depends only on the few columns to its left, at the length before. So each column in
//! turn goes through all lengths, and only the last few columns of each length are kept. A strip also
//! needs some columns of its left neighbour, and repeats the work on those.

use super::cells::{Cells, Endings};
use super::column::{Column, Layout, add_up};
use super::lattice::Move;
use super::region::Polygon;
use crate::job::{Context, Result};
use std::mem;
use std::ops::Range;

/// A checkpoint can take as long as a short column does.
const COLUMNS_BETWEEN_CHECKPOINTS: i64 = 32;

/// What is stored and counted at one length.
pub struct Level {
    pub length: usize,
    pub live: Polygon,
    pub endings: Polygon,
}

pub struct Pass<'a, C: Cells> {
    pub cells: &'a C,
    /// The moves with their weights. Those whose weight is 1, and so `None`, come first.
    pub terms: &'a [(Move, Option<C::Weight>)],
    /// The most columns by which a term moves.
    pub reach: i64,
    /// For consecutive lengths, from the one after that of the input.
    pub levels: Vec<Level>,
    pub input_layout: Layout,
    pub layout: Layout,
    pub context: &'a Context,
}

pub struct Strip<L> {
    pub columns: Range<i64>,
    /// The columns of its neighbour and then its own, as they are before the pass.
    pub input: Vec<Column<L>>,
}

pub struct Advanced<C: Cells> {
    pub columns: Vec<Column<C::Lane>>,
    /// The total of each level.
    pub totals: Vec<C::Total>,
}

struct Job<'a, C: Cells> {
    pass: &'a Pass<'a, C>,
    strip: Strip<C::Lane>,
}

impl<C: Cells> pulp::WithSimd for Job<'_, C> {
    type Output = Result<Advanced<C>>;

    /// All that is inlined here is compiled once for each set of vector instructions.
    #[inline(always)]
    fn with_simd<S: pulp::Simd>(self, _: S) -> Self::Output {
        self.pass.sweep(self.strip)
    }
}

/// The last few columns of one length. Their number is a power of two.
struct Ring<L>(Vec<Column<L>>);

impl<L> Ring<L> {
    #[inline(always)]
    fn place(&self, column: i64) -> usize {
        column as usize & (self.0.len() - 1)
    }
}

impl<C: Cells> Pass<'_, C> {
    /// How many columns of its neighbour a strip needs.
    pub fn overlap(&self) -> i64 {
        self.levels.len() as i64 * self.reach
    }

    pub fn advance(&self, strip: Strip<C::Lane>) -> Result<Advanced<C>> {
        pulp::Arch::new().dispatch(Job { pass: self, strip })
    }

    #[inline(always)]
    fn sweep(&self, strip: Strip<C::Lane>) -> Result<Advanced<C>> {
        let depth = self.levels.len();
        let ring_size = (self.reach as usize + 1).next_power_of_two();
        let empty_ring = |_| Ring(vec![Column::default(); ring_size]);
        let mut rings: Vec<Ring<C::Lane>> = (0..depth).map(empty_ring).collect();
        let mut advanced = Advanced {
            columns: Vec::new(),
            totals: (0..depth).map(|_| C::Total::default()).collect(),
        };
        let first = strip.columns.end - strip.input.len() as i64;
        for (input, index) in strip.input.into_iter().zip(first..) {
            if index % COLUMNS_BETWEEN_CHECKPOINTS == 0 {
                self.context.checkpoint()?;
            }
            let place = rings[0].place(index);
            let mut output = self.take_in(input, &mut rings[0].0[place]);
            for (number, level) in self.levels.iter().enumerate() {
                let later_levels = (depth - 1 - number) as i64;
                if index < strip.columns.start - later_levels * self.reach {
                    break;
                }
                let (earlier, later) = rings.split_at_mut(number + 1);
                let column = match later.first_mut() {
                    Some(ring) => &mut ring.0[place],
                    None => &mut output,
                };
                self.fill(column, index, level, &earlier[number]);
                if index >= strip.columns.start {
                    self.gather(&mut advanced.totals[number], column, index, level);
                }
            }
            if index >= strip.columns.start {
                advanced.columns.push(output);
            }
        }
        Ok(advanced)
    }

    /// Puts a column into the first ring, and returns one whose memory is free for other use.
    #[inline(always)]
    fn take_in(&self, input: Column<C::Lane>, place: &mut Column<C::Lane>) -> Column<C::Lane> {
        if self.input_layout == self.layout {
            return mem::replace(place, input);
        }
        place.widen(&input, self.input_layout, self.layout);
        input
    }

    #[inline(always)]
    fn fill(
        &self,
        column: &mut Column<C::Lane>,
        index: i64,
        level: &Level,
        before: &Ring<C::Lane>,
    ) {
        let rows = level.live.rows(index);
        let first_row = rows.start;
        let lanes = column.reshape(rows, self.layout);
        if lanes.is_empty() {
            return;
        }
        let mut summands = smallvec::SmallVec::<[_; 16]>::new();
        for (step, weight) in self.terms {
            let source = &before.0[before.place(index - step.columns)];
            if !source.rows.is_empty() {
                let shift =
                    step.rows * self.layout.lanes() as i64 + step.slots * self.layout.limbs as i64;
                summands.push(source.summand(shift, *weight, first_row, self.layout));
            }
        }
        add_up(self.cells, lanes, &summands);
        self.cells.tidy(level.length, column.padded_mut());
    }

    #[inline(always)]
    fn gather(&self, total: &mut C::Total, column: &Column<C::Lane>, index: i64, level: &Level) {
        let rows = level.endings.rows(index);
        if rows.is_empty() {
            return;
        }
        let endings = Endings {
            column: index,
            first_row: rows.start,
            layout: self.layout,
            lanes: column.cells(&rows, self.layout),
        };
        self.cells.gather(total, endings);
    }
}
