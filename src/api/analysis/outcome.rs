//! A part of a longer answer, which may stay open while the other parts are decided.

use crate::job::{Error, Result};
use serde::Serialize;

/// One part of an answer. It serialises as what it holds.
#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub enum Outcome<T> {
    /// The part has its answer.
    Decided(T),
    /// It stays open, for this reason: an [`Error::Limit`] or an [`Error::Undecided`].
    Unknown(Error),
}

impl<T> Outcome<T> {
    /// Any other error is not the part's own, and ends the whole question.
    pub(crate) fn of(result: Result<T>) -> Result<Self> {
        match result {
            Ok(answer) => Ok(Self::Decided(answer)),
            Err(reason) if reason.is_unknown() => Ok(Self::Unknown(reason)),
            Err(error) => Err(error),
        }
    }

    pub(crate) fn as_result(&self) -> std::result::Result<&T, &Error> {
        match self {
            Self::Decided(answer) => Ok(answer),
            Self::Unknown(reason) => Err(reason),
        }
    }

    /// The answer, if there is one.
    pub fn decided(&self) -> Option<&T> {
        match self {
            Self::Decided(answer) => Some(answer),
            Self::Unknown(_) => None,
        }
    }

    /// Why it stays open, if it does.
    pub fn reason(&self) -> Option<&Error> {
        match self {
            Self::Decided(_) => None,
            Self::Unknown(reason) => Some(reason),
        }
    }
}
