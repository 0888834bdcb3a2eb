//! The series whose nature is sought, with what every method needs.

use crate::certificate::format::{Claim, GoalText};
use crate::certificate::{Certificate, NatureText, certify};
use crate::job::{Context, Result, Search};
use crate::model::{Model, NatureVerdict, Series};
use crate::orbit::Finiteness;

/// A method is exhausted if its theorem does not apply. It ends in an open error if it came close
/// enough for the reason to be worth telling.
pub type Sought = Result<Search<Certificate>>;

#[derive(Clone, Copy)]
pub struct Question<'a> {
    pub model: &'a Model,
    pub series: Series,
    /// Most verdicts do not need it, and it can take long to settle.
    pub finiteness: &'a dyn Fn() -> Result<&'a Finiteness>,
    pub context: &'a Context,
}

impl Question<'_> {
    pub fn goal(&self, verdict: NatureVerdict) -> GoalText {
        GoalText::new(self.series, verdict)
    }

    /// For a claim whose conditions have all been tested, so that a rejection is a bug.
    pub fn certify(&self, text: NatureText) -> Result<Certificate> {
        let checked = certify(self.model, Claim::Nature(Box::new(text)), self.context);
        checked.map_err(|setback| setback.into_error("the verdict on the series"))
    }

    pub fn found(&self, text: NatureText) -> Sought {
        self.certify(text).map(Search::Found)
    }
}
