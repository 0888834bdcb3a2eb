//! A column of cells as one flat run of machine words, and the vector loops that fill it.
//!
//! Each cell has the same number of *lanes*. So a step shifts a whole column by some number of lanes,
//! and one loop adds the columns of several steps.

use std::ops::Range;

/// The lanes that a loop takes at once. They fill two to four vector registers.
pub const CHUNK: usize = 16;
/// The zeros before and after a column, which let a short shift stay within it.
const MARGIN: usize = CHUNK;
/// With more sources in one loop, their addresses would not fit the registers.
const MOST_FUSED: usize = 5;

/// How lanes are added and weighted.
pub trait Arithmetic: Copy + Sync {
    type Lane: Copy + Default + Send + Sync;
    type Weight: Copy + Sync;

    fn plus(&self, a: Self::Lane, b: Self::Lane) -> Self::Lane;
    fn times(&self, weight: Self::Weight, a: Self::Lane) -> Self::Lane;
}

/// The lanes of a cell: so many slots, one after the other, each with so many limbs.
#[derive(Clone, Copy, PartialEq)]
pub struct Layout {
    pub slots: usize,
    pub limbs: usize,
}

impl Layout {
    pub const ONE_LANE: Self = Self { slots: 1, limbs: 1 };

    pub fn lanes(self) -> usize {
        self.slots.saturating_mul(self.limbs)
    }
}

#[derive(Clone, Default)]
pub struct Column<L> {
    pub rows: Range<i64>,
    /// The lanes with their margins, unless there are no rows.
    lanes: Vec<L>,
}

/// A column, shifted so that it is one summand of another.
#[derive(Clone, Copy)]
pub struct Summand<'a, A: Arithmetic> {
    /// The lane of the sum to which its first lane is added. That need not exist.
    offset: i64,
    lanes: &'a [A::Lane],
    /// The weight, where `None` stands for 1.
    weight: Option<A::Weight>,
}

impl<L: Copy + Default> Column<L> {
    /// Its lanes keep any values, but its margins are zero.
    #[inline(always)]
    pub fn reshape(&mut self, rows: Range<i64>, layout: Layout) -> &mut [L] {
        let length = (rows.end - rows.start) as usize * layout.lanes();
        self.rows = rows;
        if length == 0 {
            return &mut [];
        }
        let padded = length + 2 * MARGIN;
        if padded > self.lanes.capacity() {
            // Doubling would waste up to half of the memory, and copy what is not needed.
            self.lanes = Vec::with_capacity(padded + padded / 16);
        }
        self.lanes.resize(padded, L::default());
        self.lanes[..MARGIN].fill(L::default());
        self.lanes[MARGIN + length..].fill(L::default());
        &mut self.lanes[MARGIN..MARGIN + length]
    }

    /// The lanes of some of its rows.
    #[inline(always)]
    pub fn cells(&self, rows: &Range<i64>, layout: Layout) -> &[L] {
        let lane = |row: i64| MARGIN + (row - self.rows.start) as usize * layout.lanes();
        &self.lanes[lane(rows.start)..lane(rows.end)]
    }

    /// Its lanes, with the margins. There are none if it has no rows.
    #[inline(always)]
    pub fn padded_mut(&mut self) -> &mut [L] {
        if self.rows.is_empty() {
            &mut []
        } else {
            &mut self.lanes
        }
    }

    /// Becomes a copy of another column, with wider cells.
    pub fn widen(&mut self, other: &Self, from: Layout, to: Layout) {
        let lanes = self.reshape(other.rows.clone(), to);
        if lanes.is_empty() {
            return;
        }
        lanes.fill(L::default());
        let cells = other.cells(&other.rows, from).chunks_exact(from.lanes());
        for (wide, narrow) in lanes.chunks_exact_mut(to.lanes()).zip(cells) {
            let slots = wide
                .chunks_exact_mut(to.limbs)
                .zip(narrow.chunks_exact(from.limbs));
            for (wide, narrow) in slots {
                wide[..from.limbs].copy_from_slice(narrow);
            }
        }
    }

    /// Shifted by so many lanes, for a sum whose first row is given.
    #[inline(always)]
    pub fn summand<A: Arithmetic<Lane = L>>(
        &self,
        shift: i64,
        weight: Option<A::Weight>,
        first_row: i64,
        layout: Layout,
    ) -> Summand<'_, A> {
        let rows_apart = self.rows.start - first_row;
        Summand {
            offset: rows_apart * layout.lanes() as i64 + shift - MARGIN as i64,
            lanes: &self.lanes,
            weight,
        }
    }
}

impl<'a, A: Arithmetic> Summand<'a, A> {
    /// The lanes of a sum, among the given ones, to which it adds.
    #[inline(always)]
    fn overlap(&self, lanes: &Range<usize>) -> Range<usize> {
        let within = |lane: i64| lane.clamp(lanes.start as i64, lanes.end as i64) as usize;
        within(self.offset)..within(self.offset + self.lanes.len() as i64)
    }

    /// What it adds to these, which it must overlap.
    #[inline(always)]
    fn at(&self, lanes: &Range<usize>) -> &'a [A::Lane] {
        &self.lanes[(lanes.start as i64 - self.offset) as usize..][..lanes.len()]
    }

    #[inline(always)]
    fn add_to(&self, arithmetic: &A, sum: &mut [A::Lane], lanes: &Range<usize>) {
        let lanes = self.overlap(lanes);
        if lanes.is_empty() {
            return;
        }
        let pairs = sum[lanes.clone()].iter_mut().zip(self.at(&lanes));
        match self.weight {
            None => {
                for (sum, lane) in pairs {
                    *sum = arithmetic.plus(*sum, *lane);
                }
            }
            Some(weight) => {
                for (sum, lane) in pairs {
                    *sum = arithmetic.plus(*sum, arithmetic.times(weight, *lane));
                }
            }
        }
    }
}

/// Overwrites `sum`. The summands without a weight come first.
#[inline(always)]
pub fn add_up<A: Arithmetic>(arithmetic: &A, sum: &mut [A::Lane], summands: &[Summand<A>]) {
    // A copy can stay in registers, since no store can change it.
    let arithmetic = &{ *arithmetic };
    let whole = 0..sum.len();
    let unweighted = summands.iter().take(MOST_FUSED);
    let (fused, others) = summands.split_at(
        unweighted
            .take_while(|summand| summand.weight.is_none())
            .count(),
    );
    let mut shared = fused
        .iter()
        .fold(whole.clone(), |lanes, summand| summand.overlap(&lanes));
    if fused.is_empty() || shared.len() < CHUNK {
        shared = 0..0;
    } else {
        let part = &mut sum[shared.clone()];
        match fused.len() {
            1 => fuse::<A, 1>(arithmetic, part, fused, &shared),
            2 => fuse::<A, 2>(arithmetic, part, fused, &shared),
            3 => fuse::<A, 3>(arithmetic, part, fused, &shared),
            4 => fuse::<A, 4>(arithmetic, part, fused, &shared),
            _ => fuse::<A, MOST_FUSED>(arithmetic, part, fused, &shared),
        }
    }
    for edge in [0..shared.start, shared.end..whole.end] {
        if edge.is_empty() {
            continue;
        }
        sum[edge.clone()].fill(A::Lane::default());
        for summand in fused {
            summand.add_to(arithmetic, sum, &edge);
        }
    }
    for summand in others {
        summand.add_to(arithmetic, sum, &whole);
    }
}

/// For at least one chunk of lanes, which all summands overlap.
#[inline(always)]
fn fuse<A: Arithmetic, const N: usize>(
    arithmetic: &A,
    sum: &mut [A::Lane],
    summands: &[Summand<A>],
    lanes: &Range<usize>,
) {
    let length = sum.len();
    let mut sources: [&[A::Lane]; N] = [&[]; N];
    for (source, summand) in sources.iter_mut().zip(&summands[..N]) {
        *source = &summand.at(lanes)[..length];
    }
    let mut start = 0;
    while start + CHUNK <= length {
        fuse_chunk(arithmetic, sum, &sources, start);
        start += CHUNK;
    }
    // The last chunk repeats some lanes, which is quicker than taking them one by one.
    fuse_chunk(arithmetic, sum, &sources, length - CHUNK);
}

#[inline(always)]
fn fuse_chunk<A: Arithmetic, const N: usize>(
    arithmetic: &A,
    sum: &mut [A::Lane],
    sources: &[&[A::Lane]; N],
    start: usize,
) {
    let mut chunk = *chunk_at(sources[0], start);
    // Written out, since the compiler would keep a loop over the sources.
    if N > 1 {
        add_chunk(arithmetic, &mut chunk, sources[1], start);
    }
    if N > 2 {
        add_chunk(arithmetic, &mut chunk, sources[2], start);
    }
    if N > 3 {
        add_chunk(arithmetic, &mut chunk, sources[3], start);
    }
    if N > 4 {
        add_chunk(arithmetic, &mut chunk, sources[4], start);
    }
    *chunk_at_mut(sum, start) = chunk;
}

#[inline(always)]
fn add_chunk<A: Arithmetic>(
    arithmetic: &A,
    chunk: &mut [A::Lane; CHUNK],
    source: &[A::Lane],
    start: usize,
) {
    let other = chunk_at(source, start);
    for lane in 0..CHUNK {
        chunk[lane] = arithmetic.plus(chunk[lane], other[lane]);
    }
}

/// Loops over arrays of a fixed size become vector instructions in any optimised build.
#[inline(always)]
pub fn chunk_at<L>(lanes: &[L], start: usize) -> &[L; CHUNK] {
    lanes[start..start + CHUNK]
        .first_chunk()
        .expect("it has that length")
}

#[inline(always)]
pub fn chunk_at_mut<L>(lanes: &mut [L], start: usize) -> &mut [L; CHUNK] {
    lanes[start..start + CHUNK]
        .first_chunk_mut()
        .expect("it has that length")
}
