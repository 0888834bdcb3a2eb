//! The one bound on memory, and the sizes from which every estimate of it is made.

use super::error::{Error, Result};
use super::limits::Limits;
use std::iter::Sum;
use std::ops::Add;

/// The memory for each term that `--max-terms` allows. By default, that leaves a third of a GiB for all that is too
/// small to be estimated.
const BYTES_PER_ALLOWED_TERM: f64 = 700.0;
/// A monomial and an integer, apart from what they keep on the heap.
const BYTES_PER_TERM: f64 = 56.0;
/// What the allocator adds to each block on the heap.
const BYTES_PER_BLOCK: f64 = 16.0;
/// A result is kept as it was found, in lowest terms, and as the text of a page or of JSON.
const COPIES_OF_A_TERM: usize = 4;
/// The copies of a result make more of its digits, since a decimal one takes a byte for under four bits.
const COPIES_OF_A_DIGIT: usize = 9;

/// An estimate in bytes. It is a float so that no estimate can overflow.
#[derive(Clone, Copy, Default)]
pub struct Memory(f64);

impl Memory {
    pub fn of_words(words: usize) -> Self {
        Self(8.0 * words as f64)
    }

    /// The memory of one term, with so many exponents on the heap.
    pub fn of_term(bits: u64, wide_exponents: usize) -> Self {
        let block = |bytes: u64| match bytes {
            0 => 0.0,
            _ => BYTES_PER_BLOCK + bytes as f64,
        };
        let digits = if bits > 64 { bits / 8 } else { 0 };
        Self(BYTES_PER_TERM + block(digits) + block(4 * wide_exponents as u64))
    }

    /// The memory of a term of an answer, which will be printed.
    pub fn of_printed_term(bits: u64, wide_exponents: usize) -> Self {
        let digits = Self::of_words(bits as usize / 64);
        Self::of_term(0, wide_exponents).times(COPIES_OF_A_TERM) + digits.times(COPIES_OF_A_DIGIT)
    }

    pub fn times(self, count: usize) -> Self {
        Self(self.0 * count as f64)
    }
}

impl Add for Memory {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sum for Memory {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), Add::add)
    }
}

impl Limits {
    /// Refuses a computation that would hold this much at once.
    pub(crate) fn allow_memory(&self, memory: Memory) -> Result<()> {
        // A low limit on terms is meant for results, and should not starve an ordinary job.
        let terms = self.terms.max(Self::default().terms);
        let allowed = BYTES_PER_ALLOWED_TERM * terms as f64;
        if memory.0 <= allowed {
            return Ok(());
        }
        Err(Error::Limit(format!(
            "past a limit: this needs over {:.0} MB of memory; raise --max-terms above {terms} to allow more",
            allowed / 1e6
        )))
    }
}
