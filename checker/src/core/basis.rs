//! What one statement rests on. Each check records what its own proof uses, so a claim that holds
//! another inherits that one's assumptions.

use crate::assumption::Assumption;
use crate::core::{Condition, Result, conditions};
use std::cell::RefCell;

conditions! { Refused:
    RefusedAssumption = "not judged, since it rests on a refused assumption",
}

#[derive(Default)]
pub struct Basis {
    used: RefCell<Vec<Assumption>>,
    glosses: RefCell<Vec<&'static str>>,
}

impl Basis {
    pub fn assume(&self, assumptions: &[Assumption]) {
        self.used.borrow_mut().extend(assumptions);
    }

    /// Explains words of the statement that could be misread, and that its digest keeps from changing.
    pub fn gloss(&self, sentence: &'static str) {
        self.glosses.borrow_mut().push(sentence);
    }

    pub fn glosses(&self) -> Vec<&'static str> {
        self.glosses.borrow().clone()
    }

    /// The assumptions that were used, each once and in the order of the table.
    pub fn assumptions(&self) -> Vec<Assumption> {
        let mut listed = Assumption::ALL.to_vec();
        listed.retain(|assumption| self.used.borrow().contains(assumption));
        listed
    }

    pub fn require_none_of(&self, refused: &[Assumption]) -> Result<()> {
        match self
            .assumptions()
            .iter()
            .find(|assumption| refused.contains(assumption))
        {
            Some(assumption) => Err(Condition::RefusedAssumption.because(assumption.name)),
            None => Ok(()),
        }
    }
}
