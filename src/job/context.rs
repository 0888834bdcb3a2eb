//! What one job may spend, what it has spent, and who is watching it.

use super::error::{Error, Result};
use super::limits::{Limit, Limits};
use super::memory::Memory;
use super::prices::Work;
use super::progress::{Monitor, Reporter, Stage, add_saturating};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// The largest size that `PrimeField` takes. Bad luck is then too rare ever to be seen.
pub const FULL_PRIME_BITS: u32 = 62;

/// `Limits::work` counts in these.
const MILLION: u64 = 1_000_000;

/// Expanding the input gets this fraction of the work limit, so that a slip fails at once.
const READING_SHARE: u64 = 1_000;
/// It also gets this many operations for each byte, so that a long, plain file is never refused.
const READING_WORK_PER_BYTE: u64 = 1_000;

#[derive(Clone, Copy)]
enum Budget {
    WholeJob,
    Reading { bytes: u64 },
}

pub struct Context {
    pub limits: Limits,
    /// The size of the primes used. Tests shrink it to make bad luck common.
    pub prime_bits: u32,
    /// Whether certificates are written on one line, as a stream needs them.
    pub one_line: bool,
    budget: Budget,
    reporter: Option<Arc<Reporter>>,
    work: AtomicU64,
    retries: AtomicU64,
}

impl Context {
    pub fn new(limits: &Limits) -> Self {
        Self {
            limits: limits.clone(),
            prime_bits: FULL_PRIME_BITS,
            one_line: false,
            budget: Budget::WholeJob,
            reporter: None,
            work: AtomicU64::new(0),
            retries: AtomicU64::new(0),
        }
    }

    /// The context of a job that begins with this stage.
    pub fn watched(limits: &Limits, monitor: Option<&Monitor>, stage: Stage) -> Self {
        let reporter = monitor.map(|monitor| Reporter::new(monitor.clone(), stage));
        Self {
            reporter: reporter.map(Arc::new),
            ..Self::new(limits)
        }
    }

    /// A context for expanding an input of this length.
    pub fn for_reading(limits: &Limits, bytes: usize) -> Self {
        Self {
            budget: Budget::Reading {
                bytes: bytes as u64,
            },
            ..Self::new(limits)
        }
    }

    /// A context for a part of this job that gets the whole work limit to itself.
    pub fn with_fresh_budget(&self) -> Self {
        Self {
            prime_bits: self.prime_bits,
            one_line: self.one_line,
            reporter: self.reporter.clone(),
            ..Self::new(&self.limits)
        }
    }

    /// A context for an attempt that may fail without harm. It gets this fraction of the work limit to itself.
    pub fn with_share(&self, divisor: u64) -> Self {
        let mut part = self.with_fresh_budget();
        part.limits.work /= divisor;
        part
    }

    /// A context for an attempt that is worth at most this much work.
    pub fn with_at_most(&self, work: Work) -> Self {
        let mut part = self.with_fresh_budget();
        part.limits.work = part.limits.work.min(work.operations() / MILLION);
        part
    }

    pub fn allow(&self, limit: Limit, amount: impl TryInto<u64>) -> Result<()> {
        self.limits.allow(limit, amount)
    }

    pub fn allow_memory(&self, memory: Memory) -> Result<()> {
        self.limits.allow_memory(memory)
    }

    /// Adds to the memory that a computation holds, and refuses a total past the bound.
    pub fn hold(&self, held: &mut Memory, more: Memory) -> Result<()> {
        *held = *held + more;
        self.allow_memory(*held)
    }

    /// Refuses work in advance, when it is known not to fit.
    pub fn afford(&self, work: Work) -> Result<()> {
        let total = self.work.load(Relaxed).saturating_add(work.operations());
        let Budget::Reading { bytes } = self.budget else {
            return self.allow(Limit::Work, total / MILLION);
        };
        let share = self.limits.work.saturating_mul(MILLION / READING_SHARE);
        let allowed = share.saturating_add(bytes.saturating_mul(READING_WORK_PER_BYTE));
        if total <= allowed.max(MILLION) {
            return Ok(());
        }
        Err(Error::Limit(format!(
            "past a limit: expanding the input takes over a thousandth of --max-work, which is {} million word operations",
            self.limits.work
        )))
    }

    /// Pays for work that is about to be done.
    pub fn spend(&self, work: Work) -> Result<()> {
        self.afford(work)?;
        add_saturating(&self.work, work.operations());
        self.report(|reporter| reporter.add_work(work.operations()))
    }

    /// Lets the monitor cancel a long loop that has been paid for in advance.
    pub fn checkpoint(&self) -> Result<()> {
        self.report(Reporter::checkpoint)
    }

    pub fn enter(&self, stage: Stage) -> Result<()> {
        self.report(|reporter| reporter.enter(stage))
    }

    pub fn count_parts(&self, done: u64, total: u64) -> Result<()> {
        self.report(|reporter| reporter.count_parts(done, total))
    }

    fn report(&self, news: impl FnOnce(&Reporter) -> Result<()>) -> Result<()> {
        match &self.reporter {
            Some(reporter) => news(reporter),
            None => Ok(()),
        }
    }

    /// Records a prime, a point or a candidate that had to be given up.
    pub fn count_retry(&self) {
        self.retries.fetch_add(1, Relaxed);
    }

    /// With full-size primes this stays at zero, so a retry there points to a bug.
    #[cfg(any(test, fuzzing))]
    pub fn retries(&self) -> u64 {
        self.retries.load(Relaxed)
    }
}

impl Default for Context {
    fn default() -> Self {
        Self::new(&Limits::default())
    }
}
