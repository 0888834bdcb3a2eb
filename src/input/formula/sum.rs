//! A long sum of fractions, in little time and memory.

use crate::algebra::Fraction;
use crate::job::{Context, Limit, Result};

/// Adds as a binary counter carries, so that only sums of about equal length meet.
pub struct Sum<'a> {
    context: &'a Context,
    count: u64,
    /// A partial sum for each bit of the count, with the longest first.
    partial_sums: Vec<Fraction>,
}

impl<'a> Sum<'a> {
    pub fn new(context: &'a Context) -> Self {
        Self {
            context,
            count: 0,
            partial_sums: Vec::new(),
        }
    }

    pub fn add(&mut self, term: Fraction) -> Result<()> {
        self.partial_sums.push(term);
        for _ in 0..self.count.trailing_ones() {
            self.join_last_two()?;
        }
        self.count += 1;
        Ok(())
    }

    pub fn total(mut self) -> Result<Fraction> {
        while self.partial_sums.len() > 1 {
            self.join_last_two()?;
        }
        Ok(self.partial_sums.pop().unwrap_or(Fraction::constant(0)))
    }

    fn join_last_two(&mut self) -> Result<()> {
        let last = self.partial_sums.pop().expect("there are two");
        let earlier = self.partial_sums.last_mut().expect("there are two");
        *earlier = earlier.plus(&last, self.context)?;
        self.context.allow(Limit::Terms, earlier.num.terms().len())
    }
}
