//! What the sweep needs to know of the numbers in its cells.

use super::column::{Arithmetic, Layout};
use crate::job::{Memory, Work};

/// Cells of one column at which walks end.
pub struct Endings<'a, L> {
    pub column: i64,
    pub first_row: i64,
    pub layout: Layout,
    pub lanes: &'a [L],
}

pub trait Cells: Arithmetic {
    /// The sum of some cells of one length.
    type Total: Default + Send;
    type Count;

    /// The first lane of a cell that holds 1.
    const ONE: Self::Lane;

    /// It serves up to this length, and never shrinks as the length grows.
    fn layout(&self, length: usize) -> Layout;

    /// The cost of adding one lane, with or without a weight.
    fn cost(&self, is_weighted: bool) -> Work;

    /// Keeps later sums from overflowing. The lanes begin and end with a chunk of zeros.
    fn tidy(&self, length: usize, lanes: &mut [Self::Lane]);

    fn gather(&self, total: &mut Self::Total, endings: Endings<Self::Lane>);

    /// The number of walks of this length, from the totals of all strips.
    fn count(&self, length: usize, layout: Layout, totals: Vec<Self::Total>) -> Self::Count;

    /// What a count takes until the job has ended.
    fn memory(count: &Self::Count) -> Memory;
}
