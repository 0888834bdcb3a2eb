//! Tells a caller how a long job is going, and lets the caller stop it.

use super::error::{Error, Result};
use std::fmt;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

/// Often enough for a display or a key press, and seldom enough for a slow callback.
const REPORT_INTERVAL: Duration = Duration::from_millis(20);
/// About as many operations as fit between two reports of progress.
const LONG_WORK: u64 = 20_000_000;

/// What a job is busy with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// The geometry of the kernel curve.
    Curve,
    /// Whether the orbit is finite, and its invariants if it is.
    Invariants,
    /// The vertices of a finite orbit, and its chains.
    Orbit,
    /// The group of the walk.
    Group,
    /// A decoupling, or a proof that there is none.
    Decoupling,
    /// A proof of algebraicity.
    Algebraicity,
    /// Counting walks.
    Counting,
    /// Guessing an equation for a series.
    Guess,
    /// Judging a claim.
    Audit,
    /// Classifying many models.
    Census,
    /// Whether a series is algebraic or D-finite.
    Nature,
    /// The proved polynomial of Q(0,0).
    MinimalPolynomial,
    /// The coordinates of an orbit, or sums over it.
    Coordinates,
    /// The search for special values of the parameters.
    Weights,
    /// The formula, and the proved equations of the counts.
    Solution,
}

impl fmt::Display for Stage {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Curve => "studying the kernel curve",
            Self::Invariants => "seeking invariants",
            Self::Orbit => "certifying the orbit",
            Self::Group => "computing the group",
            Self::Decoupling => "decoupling",
            Self::Algebraicity => "proving algebraicity",
            Self::Counting => "counting walks",
            Self::Guess => "guessing an equation",
            Self::Audit => "judging claims",
            Self::Census => "classifying models",
            Self::Nature => "seeking the nature of the series",
            Self::MinimalPolynomial => "deriving the minimal polynomial",
            Self::Coordinates => "computing on the orbit",
            Self::Weights => "solving for the parameters",
            Self::Solution => "solving the model",
        })
    }
}

/// How far a job has got.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// What it is busy with.
    pub stage: Stage,
    /// The word operations that it has been charged so far. Some are charged in advance.
    pub work: u64,
    /// How many of the stage's parts are done.
    pub done: u64,
    /// How many parts the stage has, if that is known.
    pub total: Option<u64>,
}

/// A caller's callback. It may be called from any thread, but from one at a time for each job.
pub type Monitor = Arc<dyn Fn(&Progress) -> ControlFlow<()> + Send + Sync>;

/// Keeps one job's monitor informed.
pub struct Reporter {
    monitor: Monitor,
    work: AtomicU64,
    state: Mutex<State>,
}

struct State {
    progress: Progress,
    reported: Option<Instant>,
    cancelled: bool,
}

impl Reporter {
    pub fn new(monitor: Monitor, stage: Stage) -> Self {
        let progress = Progress {
            stage,
            work: 0,
            done: 0,
            total: None,
        };
        let state = State {
            progress,
            reported: None,
            cancelled: false,
        };
        Self {
            monitor,
            work: AtomicU64::new(0),
            state: Mutex::new(state),
        }
    }

    /// Long work is reported before it begins, so that the monitor can still prevent it.
    pub fn add_work(&self, operations: u64) -> Result<()> {
        add_saturating(&self.work, operations);
        self.update(|state| {
            if operations >= LONG_WORK {
                state.reported = None;
            }
        })
    }

    /// Reports at once.
    pub fn enter(&self, stage: Stage) -> Result<()> {
        self.update(|state| {
            state.progress.stage = stage;
            state.progress.done = 0;
            state.progress.total = None;
            state.reported = None;
        })
    }

    /// Reports at once, if the number of parts is news or the last part is done.
    pub fn count_parts(&self, done: u64, total: u64) -> Result<()> {
        self.update(|state| {
            if state.progress.total.is_none() || done == total {
                state.reported = None;
            }
            state.progress.done = done;
            state.progress.total = Some(total);
        })
    }

    /// Reports, unless the last report is recent.
    pub fn checkpoint(&self) -> Result<()> {
        self.update(|_| {})
    }

    fn update(&self, change: impl FnOnce(&mut State)) -> Result<()> {
        let mut state = self.state.lock().unwrap_or_else(PoisonError::into_inner);
        change(&mut state);
        let is_due = state
            .reported
            .is_none_or(|reported| reported.elapsed() >= REPORT_INTERVAL);
        if is_due && !state.cancelled {
            state.progress.work = self.work.load(Relaxed);
            state.cancelled = (self.monitor)(&state.progress).is_break();
            state.reported = Some(Instant::now());
        }
        if state.cancelled {
            return Err(Error::Cancelled);
        }
        Ok(())
    }
}

pub fn add_saturating(counter: &AtomicU64, amount: u64) {
    let before = counter.fetch_add(amount, Relaxed);
    if before.checked_add(amount).is_none() {
        counter.store(u64::MAX, Relaxed);
    }
}
