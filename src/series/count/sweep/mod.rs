//! The fast count of walks, for exact, symbolic and modular weights alike.
//!
//! It does what [`grid`](super::grid) does, but stores only one class of cells within a polygon, adds
//! flat columns in vector instructions, and gives each thread a strip of them for several lengths.

mod cells;
mod column;
pub mod lattice;
pub mod limbs;
mod pass;
mod region;
mod residues;

#[cfg(test)]
mod tests;

use super::grid::Walks;
use crate::job::{Context, Memory, Result, Task, Work};
use cells::{Cells, Endings};
use column::{Column, Layout};
use itertools::Itertools;
use lattice::{Lattice, Move};
use pass::{Level, Pass, Strip};
use rayon::prelude::*;
use region::Region;
use std::mem;
use std::ops::Range;

/// More lengths in one pass would not stay in the cache.
const DEEPEST_PASS: usize = 16;
/// A pass is made so shallow that strips repeat at most this fraction of all columns.
const OVERLAP_DIVISOR: usize = 16;
/// With fewer lanes to fill, a strip does not pay for its thread.
const LEAST_LANES_PER_STRIP: usize = 100_000;

pub struct Sweep<'a, C: Cells> {
    cells: &'a C,
    region: Region<'a>,
    /// The moves with their weights. Those whose weight is 1, and so `None`, come first.
    terms: Vec<(Move, Option<C::Weight>)>,
    reach: i64,
    lengths: usize,
}

/// The columns at one length.
struct Board<L> {
    first: i64,
    columns: Vec<Column<L>>,
    layout: Layout,
}

impl<L> Board<L> {
    fn get_mut(&mut self, column: i64) -> Option<&mut Column<L>> {
        self.columns
            .get_mut(usize::try_from(column - self.first).ok()?)
    }
}

impl<'a, C: Cells> Sweep<'a, C> {
    /// There is a weight for each move of the lattice, or `None` for 1.
    pub fn new(
        walks: &Walks,
        lattice: &'a Lattice,
        cells: &'a C,
        weights: impl IntoIterator<Item = Option<C::Weight>>,
    ) -> Self {
        let terms = lattice.moves.iter().copied().zip_eq(weights);
        Self {
            cells,
            region: Region::of(walks, lattice),
            terms: terms
                .sorted_by_key(|(_, weight)| weight.is_some())
                .collect(),
            reach: lattice.columns_per_step(),
            lengths: walks.terms,
        }
    }

    /// Refuses a count that would pass a limit, and otherwise says how much work it is.
    pub fn estimate(&self, context: &Context) -> Result<Work> {
        let costs = self
            .terms
            .iter()
            .map(|(_, weight)| self.cells.cost(weight.is_some()));
        let for_lane: Work = costs.sum();
        let for_column = Task::ColumnTerm.times([self.terms.len()]);
        let mut work = Work::default();
        for length in 0..self.lengths {
            let live = self.region.live(length);
            let lanes = live
                .area()
                .saturating_mul(self.cells.layout(length).lanes());
            let columns = live.width() + self.reach as usize;
            let words = lanes / (size_of::<u64>() / size_of::<C::Lane>())
                + columns * size_of::<Column<C::Lane>>() / size_of::<u64>();
            context.allow_memory(Memory::of_words(words))?;
            work = work
                + for_lane.times(lanes)
                + for_column.times(columns)
                + Task::SweptLength.times([1]);
            context.afford(work)?;
        }
        Ok(work)
    }

    /// The count of each length. The caller has paid for it.
    pub fn run(&self, context: &Context) -> Result<Vec<C::Count>> {
        let mut counts = Vec::new();
        if self.lengths == 0 {
            return Ok(counts);
        }
        let mut board = self.first_board();
        counts.push(self.first_count(&board));
        let mut held = Memory::default();
        while counts.len() < self.lengths {
            context.checkpoint()?;
            let pass = self.pass(counts.len(), &board, context);
            let strips = self.strips(&pass, board);
            board = Board {
                first: strips.first().map_or(0, |strip| strip.columns.start),
                columns: Vec::new(),
                layout: pass.layout,
            };
            let advance = |strip| pass.advance(strip);
            let advanced: Result<Vec<_>> = match strips.len() {
                // A short count must not wait for threads to start.
                ..=1 => strips.into_iter().map(advance).collect(),
                _ => strips.into_par_iter().map(advance).collect(),
            };
            let mut totals = Vec::new();
            for strip in advanced? {
                board.columns.extend(strip.columns);
                totals.push(strip.totals.into_iter());
            }
            for level in &pass.levels {
                let of_level = totals.iter_mut().filter_map(Iterator::next).collect();
                let count = self.cells.count(level.length, pass.layout, of_level);
                context.hold(&mut held, C::memory(&count))?;
                counts.push(count);
            }
        }
        Ok(counts)
    }

    /// The start has the column and the row 0.
    fn first_board(&self) -> Board<C::Lane> {
        let layout = self.cells.layout(0);
        let mut column = Column::default();
        column.reshape(0..1, layout)[0] = C::ONE;
        Board {
            first: 0,
            columns: vec![column],
            layout,
        }
    }

    fn first_count(&self, board: &Board<C::Lane>) -> C::Count {
        let mut total = C::Total::default();
        if self.region.endings(0).rows(0).contains(&0) {
            let endings = Endings {
                column: 0,
                first_row: 0,
                layout: board.layout,
                lanes: board.columns[0].cells(&(0..1), board.layout),
            };
            self.cells.gather(&mut total, endings);
        }
        self.cells.count(0, board.layout, vec![total])
    }

    fn pass(
        &'a self,
        first_length: usize,
        board: &Board<C::Lane>,
        context: &'a Context,
    ) -> Pass<'a, C> {
        let affordable = board.columns.len() / (OVERLAP_DIVISOR * (self.reach as usize).max(1));
        let end = self
            .lengths
            .min(first_length + affordable.clamp(1, DEEPEST_PASS));
        let level = |length: usize| Level {
            length,
            live: self.region.live(length),
            endings: self.region.endings(length),
        };
        Pass {
            cells: self.cells,
            terms: &self.terms,
            reach: self.reach,
            levels: (first_length..end).map(level).collect(),
            input_layout: board.layout,
            layout: self.cells.layout(end - 1),
            context,
        }
    }

    /// Deals out the board. A column that two strips need is copied.
    fn strips(&self, pass: &Pass<C>, mut board: Board<C::Lane>) -> Vec<Strip<C::Lane>> {
        let mut strips = Vec::new();
        for columns in shares(pass).into_iter().rev() {
            let mut input = Vec::new();
            for index in columns.start - pass.overlap()..columns.end {
                input.push(match board.get_mut(index) {
                    Some(column) if index >= columns.start => mem::take(column),
                    Some(column) => column.clone(),
                    None => Column::default(),
                });
            }
            strips.push(Strip { columns, input });
        }
        strips.reverse();
        strips
    }
}

/// Adjacent ranges with about equally many cells, which cover the columns of every level.
fn shares<C: Cells>(pass: &Pass<C>) -> Vec<Range<i64>> {
    let ranges = pass.levels.iter().map(|level| level.live.columns.clone());
    let hull = |a: Range<i64>, b: Range<i64>| a.start.min(b.start)..a.end.max(b.end);
    let Some(all) = ranges.filter(|range| !range.is_empty()).reduce(hull) else {
        return Vec::new();
    };
    let middle = &pass.levels[pass.levels.len() / 2].live;
    let cells: usize = all.clone().map(|column| middle.height(column)).sum();
    let lanes = cells * pass.layout.lanes() * pass.levels.len();
    let count = match lanes / LEAST_LANES_PER_STRIP {
        ..=1 => 1,
        paying => paying.min(rayon::current_num_threads()),
    };
    let mut starts = vec![all.start];
    let mut passed = 0;
    for column in all.clone() {
        if starts.len() < count && passed * count >= cells * starts.len() {
            starts.push(column);
        }
        passed += middle.height(column);
    }
    starts.push(all.end);
    starts.windows(2).map(|ends| ends[0]..ends[1]).collect()
}
