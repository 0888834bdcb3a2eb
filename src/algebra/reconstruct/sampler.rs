//! Runs a probe at many points, on all cores once that pays.

use crate::algebra::{Point, Residue};
use crate::job::progress::add_saturating;
use crate::job::{Attempt, Context, Result, Setback, Work};
use fastrand::Rng;
use rayon::prelude::*;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// What one probe returns, or the coefficients that go with a list of supports.
pub type Vectors = Vec<Vec<Residue>>;

/// Starting the threads costs about as much as this many word operations.
const SERIAL_WORK: u64 = 3_000_000;

pub type Probe<'a> = dyn Fn(&Point, &mut Rng) -> Attempt<Vectors> + Sync + 'a;

pub struct Sampler<'a> {
    probe: &'a Probe<'a>,
    cost: Work,
    /// The work so far, in word operations.
    spent: AtomicU64,
    pub context: &'a Context,
}

impl<'a> Sampler<'a> {
    pub fn new(probe: &'a Probe<'a>, cost: Work, context: &'a Context) -> Self {
        Self {
            probe,
            cost,
            spent: AtomicU64::new(0),
            context,
        }
    }

    pub fn raw_probe(&self) -> &'a Probe<'a> {
        self.probe
    }

    /// A sampler for another probe of the same cost. The threads stay in use if they are.
    pub fn with_probe<'b>(&'b self, probe: &'b Probe<'b>) -> Sampler<'b> {
        Sampler {
            probe,
            spent: self.spent.load(Relaxed).into(),
            ..*self
        }
    }

    /// One attempt for each point. Each has its own seed, so the results do not depend on the
    /// number of threads.
    pub fn probe(&self, points: Vec<Point>, rng: &mut Rng) -> Result<Vec<Attempt<Vectors>>> {
        let Self { probe, context, .. } = *self;
        let work = self.cost.times(points.len());
        context.spend(work)?;
        add_saturating(&self.spent, work.operations());

        let with_seed = |point: Point| (point, rng.u64(..));
        let jobs: Vec<(Point, u64)> = points.into_iter().map(with_seed).collect();
        let run = |(point, seed): &(Point, u64)| {
            context.checkpoint()?;
            match probe(point, &mut Rng::with_seed(*seed)) {
                Err(Setback::Stop(error)) => Err(error),
                attempt => Ok(attempt),
            }
        };
        if jobs.len() > 1 && self.spent.load(Relaxed) > SERIAL_WORK {
            return jobs.par_iter().map(run).collect();
        }
        jobs.iter().map(run).collect()
    }
}
