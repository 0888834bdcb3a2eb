//! Weighted numbers of walks.

use super::function::RationalFunction;
use serde::{Serialize, Serializer};
use std::fmt;
use std::ops::Deref;

/// A fraction in the model's parameters. Unless a weight divides by a sum, it is a Laurent polynomial,
/// and then displays and serialises as the sum of its terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WalkCount(pub(crate) RationalFunction);

impl Deref for WalkCount {
    type Target = RationalFunction;

    fn deref(&self) -> &RationalFunction {
        &self.0
    }
}

impl fmt::Display for WalkCount {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.as_laurent() {
            Some(polynomial) => polynomial.fmt(out),
            None => self.0.fmt(out),
        }
    }
}

impl Serialize for WalkCount {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
