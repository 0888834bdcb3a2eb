//! Walks step by step, on a grid cut down to the cells that can still matter. This is the plain way, which
//! takes cells of any kind. The tests hold the [`sweep`](super::sweep) against it.
//!
//! The weight of the walks of length n + 1 to a cell is the sum, over the steps, of the step's
//! weight times that of the walks of length n to the cell from which it comes.

use super::recurrence::Recurrence;
use crate::job::{Context, Memory, Result, Work};
use crate::model::{End, Model, Position, Series, Step, X, Y};
use rayon::prelude::*;

/// The bytes of a grid below which threads do not pay.
const PARALLEL_BYTES: usize = 200_000;
/// The grids of one length and of the next are held at once.
pub const GRIDS: usize = 2;
/// However small the grid, one length costs about as much as this many cells.
const CELLS_OF_OVERHEAD: usize = 64;

#[derive(Clone, Copy)]
pub struct Walks<'a> {
    pub model: &'a Model,
    pub start: Position,
    pub end: End,
    /// How many lengths are counted, from 0.
    pub terms: usize,
    /// The terms are those of the multiples of this length. Only `exact` and `modular` take one above 1.
    pub period: usize,
    /// If one is known, the counts are unrolled from it.
    pub recurrence: Option<&'a Recurrence>,
}

impl<'a> Walks<'a> {
    pub fn new(model: &'a Model, start: Position, end: End, terms: usize) -> Self {
        Self {
            model,
            start,
            end,
            terms,
            period: 1,
            recurrence: None,
        }
    }

    pub fn every(self, period: usize) -> Self {
        Self { period, ..self }
    }

    /// The walks of every length up to the last of these.
    pub(super) fn without_gaps(self) -> Self {
        Self {
            terms: (self.terms * self.period).saturating_sub(self.period - 1),
            ..self.every(1)
        }
    }

    pub fn series(&self) -> Series {
        Series {
            start: self.start,
            end: Some(self.end),
        }
    }
}

impl Walks<'_> {
    /// The sides of the box that holds, at each length, all walks that can still reach the end.
    pub(super) fn boxes(&self) -> impl Iterator<Item = [usize; 2]> {
        let highest = self.model.step.highest();
        let forward = [X, Y].map(|side| highest.exponent(side).max(0) as usize);
        let backward = [X, Y].map(|side| self.model.backward_reach(side) as usize);
        let farthest = move |length: usize, side: usize| {
            let reached = self.start[side] + length * forward[side];
            let steps_left = self.terms - 1 - length;
            match self.end.coordinate(side) {
                Some(end) => reached.min(end + steps_left * backward[side]),
                None => reached,
            }
        };
        (0..self.terms).map(move |length| [X, Y].map(|side| 1 + farthest(length, side)))
    }

    /// Pays for a run in which one addition to a cell is this much work, and a cell this many words.
    pub fn pay(&self, addition: Work, words: usize, context: &Context) -> Result<()> {
        let for_cell = addition.times(self.model.step.terms().len());
        for [width, height] in self.boxes() {
            let cells = width.saturating_mul(height);
            context.allow_memory(Memory::of_words(words).times(cells).times(GRIDS))?;
            context.spend(for_cell.times(cells.saturating_add(CELLS_OF_OVERHEAD)))?;
        }
        Ok(())
    }

    /// `add` adds a weighted run of cells to another. `observe` sees the columns at each length.
    pub fn run<C: Clone + Default + Send + Sync, W: Sync, T>(
        &self,
        one: C,
        weights: &[(Step, W)],
        add: impl Fn(&mut [C], &W, &[C]) + Sync,
        mut observe: impl FnMut(&[Vec<C>]) -> Result<T>,
        context: &Context,
    ) -> Result<Vec<T>> {
        let mut grid: Vec<Vec<C>> = Vec::new();
        let mut next: Vec<Vec<C>> = Vec::new();
        let mut observed = Vec::new();
        for (length, [width, height]) in self.boxes().enumerate() {
            context.checkpoint()?;
            let fill = |(x, column): (usize, &mut Vec<C>)| {
                column.clear();
                column.resize(height, C::default());
                for (step, weight) in weights {
                    if let Some((target, source)) = overlap(column, x, &grid, *step) {
                        add(target, weight, source);
                    }
                }
            };
            next.resize(width, Vec::new());
            if width * height * size_of::<C>() < PARALLEL_BYTES {
                next.iter_mut().enumerate().for_each(fill);
            } else {
                next.par_iter_mut().enumerate().for_each(fill);
            }
            std::mem::swap(&mut grid, &mut next);
            let can_reach_end = self.start[X] < width && self.start[Y] < height;
            if length == 0 && can_reach_end {
                grid[self.start[X]][self.start[Y]] = one.clone();
            }
            observed.push(observe(&grid)?);
        }
        Ok(observed)
    }

    /// The cells where the walks may end.
    pub fn endings<'g, C>(&self, grid: &'g [Vec<C>]) -> impl Iterator<Item = &'g C> {
        let columns = grid.iter().enumerate();
        columns.flat_map(|(x, column)| self.end.cells_of(x, column))
    }
}

/// The cells of column x that a step can reach, and the cells of the grid from which it does.
#[inline]
fn overlap<'a, C>(
    column: &'a mut [C],
    x: usize,
    grid: &'a [Vec<C>],
    [i, j]: Step,
) -> Option<(&'a mut [C], &'a [C])> {
    let source = grid.get(x.checked_add_signed(-i as isize)?)?;
    let up = j.max(0) as usize;
    let down = (-j).max(0) as usize;
    Some((column.get_mut(up..)?, source.get(down..)?))
}
