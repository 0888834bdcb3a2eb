//! What every question has, and the values of its options.

use super::reply::Asker;
use crate::api::analysis::Analysis;
use crate::job::{Error, Result};
use crate::present::RationalFunction;
use serde::{Deserialize, Deserializer};
use std::str::FromStr;

/// A question about one model, with its options.
pub trait Question {
    /// The stems of the certificates that it may put into a folder, with `#` for a number.
    const CERTIFICATES: &[&str] = &[];
    /// The stems of the pictures that it may offer.
    const PICTURES: &[&str] = &[];

    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()>;
}

/// The value of an option, which the front end may have read already. In JSON it is a string.
pub enum Given<T> {
    Text(String),
    Read(T),
}

impl<'de, T> Deserialize<'de> for Given<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        String::deserialize(deserializer).map(Self::Text)
    }
}

impl<T: FromStr<Err = Error>> Given<T> {
    pub(super) fn parse(self) -> Result<T> {
        match self {
            Self::Text(text) => text.parse(),
            Self::Read(value) => Ok(value),
        }
    }
}

impl Given<RationalFunction> {
    /// A message about the text calls the fraction by this name.
    pub(super) fn read(self, name: &str, analysis: &Analysis) -> Result<RationalFunction> {
        match self {
            Self::Text(text) => analysis.fraction(name, &text),
            Self::Read(fraction) => Ok(fraction),
        }
    }
}
