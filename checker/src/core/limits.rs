//! Bounds that keep a small file from buying a large computation.

use crate::assumption::Assumption;
use crate::core::rejection::{Condition, Result};
use std::cell::Cell;

/// How much the checker will do for one certificate. Start from the default and change fields.
/// A field at `u64::MAX` sets no limit.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Limits {
    /// Bytes in one certificate.
    pub file_size: u64,
    /// Digits in one number.
    pub digits: u64,
    /// Absolute value of one written exponent.
    pub exponent: u64,
    /// Terms in one polynomial, written or computed. A long term counts as several.
    pub terms: u64,
    /// Declared names.
    pub parameters: u64,
    /// Vertices in an orbit or a loop.
    pub orbit: u64,
    /// Operations on small numbers, beyond 100 for each byte of the file. Large ones count more.
    pub work: u64,
    /// A certificate that rests on one of these is not judged.
    pub refused: Vec<Assumption>,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            file_size: 256 << 20,
            digits: 20_000,
            exponent: 100_000,
            terms: 1_000_000,
            parameters: 64,
            orbit: 100_000,
            work: 10_000_000,
            refused: Vec::new(),
        }
    }
}

/// A long certificate may take long: each of its bytes pays for this many operations.
const WORK_PER_BYTE: u64 = 100;

/// A number with fewer bits than this is small.
pub const BITS_PER_OPERATION: u64 = 512;

/// A term counts once more for each such length, so that the limit on terms bounds memory.
const BITS_PER_TERM: u64 = 1024;

/// How many terms one of this size counts as.
pub fn term_weight(bits: u64) -> u64 {
    1 + bits / BITS_PER_TERM
}

/// Refuses an amount above its limit, and names the flag that raises it.
pub fn within(amount: impl TryInto<u64>, limit: u64, flag: &str) -> Result<()> {
    if amount.try_into().unwrap_or(u64::MAX) > limit {
        return Err(Condition::PastLimit.because(format!("--max-{flag} is {limit}")));
    }
    Ok(())
}

/// Counts the work done on one certificate.
pub struct Meter<'a> {
    pub limits: &'a Limits,
    /// What the file's own length pays for.
    allowance: u64,
    spent: Cell<u64>,
}

impl<'a> Meter<'a> {
    pub fn new(limits: &'a Limits, file_size: usize) -> Self {
        Self {
            limits,
            allowance: (file_size as u64).saturating_mul(WORK_PER_BYTE),
            spent: Cell::new(0),
        }
    }

    /// Refuses work in advance, when it is known not to fit.
    pub fn afford(&self, work: u64) -> Result<()> {
        let total = self.spent.get().saturating_add(work);
        let unpaid = total.saturating_sub(self.allowance);
        within(unpaid, self.limits.work, "work")
    }

    pub fn spend(&self, work: u64) -> Result<()> {
        self.afford(work)?;
        self.spent.set(self.spent.get().saturating_add(work));
        Ok(())
    }

    /// Refuses a polynomial whose terms weigh more together than the limit allows.
    pub fn allow_terms(&self, weight: u64) -> Result<()> {
        within(weight, self.limits.terms, "terms")
    }

    /// Pays for one operation on numbers of this many bits, at the schoolbook rate.
    pub fn spend_on_bits(&self, bits: u64) -> Result<()> {
        self.spend((1 + bits / BITS_PER_OPERATION).saturating_pow(2))
    }
}
