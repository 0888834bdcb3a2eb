//! Bounds on one job. `docs/reference/limits.md` says what each means.

use super::error::{Error, Result};
use galwalk_check::Assumption;

/// Bounds on one job. Start from the default and change fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Limits {
    /// Vertices to which an orbit may grow.
    pub orbit: u64,
    /// Degree of F and G in the search for a decoupling on an infinite orbit.
    pub degree: u64,
    /// Bytes in one file.
    pub file_size: u64,
    /// Digits in one number.
    pub digits: u64,
    /// Size of an exponent in the input.
    pub exponent: u64,
    /// Terms in one polynomial.
    pub terms: u64,
    /// Depth of brackets in the input.
    pub nesting: u64,
    /// Parameters of a model.
    pub parameters: u64,
    /// Word operations for one job, in millions. The default is about a minute.
    pub work: u64,
    /// What no answer may rest on. A method that needs one of these is done without.
    pub refused: Vec<Assumption>,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            orbit: 2_000,
            degree: 128,
            file_size: 256 << 20,
            digits: 20_000,
            exponent: 1_000,
            terms: 1_000_000,
            nesting: 200,
            parameters: 64,
            work: 50_000,
            refused: Vec::new(),
        }
    }
}

/// A limit past which a job is refused. The other two, on orbits and degrees, only end a search.
#[derive(Clone, Copy)]
pub enum Limit {
    FileSize,
    Digits,
    Exponent,
    Terms,
    Nesting,
    Parameters,
    Work,
}

impl Limit {
    fn flag(self) -> &'static str {
        match self {
            Self::FileSize => "--max-file-size",
            Self::Digits => "--max-digits",
            Self::Exponent => "--max-exponent",
            Self::Terms => "--max-terms",
            Self::Nesting => "--max-nesting",
            Self::Parameters => "--max-parameters",
            Self::Work => "--max-work",
        }
    }
}

impl Limits {
    fn value(&self, limit: Limit) -> u64 {
        match limit {
            Limit::FileSize => self.file_size,
            Limit::Digits => self.digits,
            Limit::Exponent => self.exponent,
            Limit::Terms => self.terms,
            Limit::Nesting => self.nesting,
            Limit::Parameters => self.parameters,
            Limit::Work => self.work,
        }
    }

    /// The error that names a limit and the flag that raises it.
    pub(crate) fn passed(&self, limit: Limit) -> Error {
        let flag = limit.flag();
        let value = self.value(limit);
        let unit = match limit {
            Limit::Work => " million word operations",
            _ => "",
        };
        Error::Limit(format!("past a limit: {flag} is {value}{unit}"))
    }

    /// Leaves the question open if its proof rests on something that is refused.
    pub(crate) fn allow_assumptions(&self, assumptions: &[Assumption]) -> Result<()> {
        match assumptions
            .iter()
            .find(|assumption| self.refused.contains(assumption))
        {
            Some(Assumption { name, .. }) => Err(Error::Undecided(format!(
                "the proof rests on the assumption {name}, which is refused"
            ))),
            None => Ok(()),
        }
    }

    /// Refuses an amount above its limit.
    pub(crate) fn allow(&self, limit: Limit, amount: impl TryInto<u64>) -> Result<()> {
        self.allow_up_to(limit, amount, u64::MAX)
    }

    /// Refuses an amount above a limit that no flag can raise above `ceiling`.
    pub(crate) fn allow_up_to(
        &self,
        limit: Limit,
        amount: impl TryInto<u64>,
        ceiling: u64,
    ) -> Result<()> {
        let value = self.value(limit);
        match amount.try_into() {
            Ok(amount) if amount <= value.min(ceiling) => Ok(()),
            _ if value <= ceiling => Err(self.passed(limit)),
            _ => Err(Error::Limit(format!(
                "past a fixed limit: {} counts only up to {ceiling} here",
                limit.flag()
            ))),
        }
    }
}
