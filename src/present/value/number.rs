//! Exact rational numbers.

use crate::job::error;
use malachite::Rational;
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::rounding_modes::RoundingMode::Nearest;
use serde::ser::{Error, Serialize, Serializer};
use serde_json::value::RawValue;
use std::fmt;
use std::str::FromStr;

/// A rational number of any size. It displays and serialises as text, such as `-3/4`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Number(pub(crate) Rational);

impl Number {
    /// The numerator in lowest terms, with the sign.
    pub fn numerator(&self) -> Self {
        Self(&self.0 * self.denominator().0)
    }

    /// The denominator in lowest terms, which is positive.
    pub fn denominator(&self) -> Self {
        Self(self.0.denominator_ref().into())
    }

    /// Its value, if that is an integer that fits.
    pub fn to_i64(&self) -> Option<i64> {
        i64::try_from(&self.0).ok()
    }

    /// The nearest float.
    pub fn to_f64(&self) -> f64 {
        let (nearest, _) = f64::rounding_from(&self.0, Nearest);
        nearest
    }

    pub(crate) fn list(values: &[Rational]) -> Vec<Self> {
        values.iter().cloned().map(Self).collect()
    }

    /// For a field that is always a whole number, and that JSON gives as one whatever its size.
    pub(crate) fn as_integer<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let Some(small) = self.to_i64() {
            return serializer.serialize_i64(small);
        }
        let digits = RawValue::from_string(self.to_string()).map_err(S::Error::custom)?;
        digits.serialize(serializer)
    }
}

impl From<i64> for Number {
    fn from(value: i64) -> Self {
        Self(value.into())
    }
}

/// It reads an integer, a quotient of two, or a decimal such as `0.25`, which is exact.
impl FromStr for Number {
    type Err = error::Error;

    fn from_str(text: &str) -> Result<Self, error::Error> {
        let text = text.trim().replace('−', "-");
        let quotient = match text.split_once('.') {
            Some((whole, decimals)) if decimals.bytes().all(|byte| byte.is_ascii_digit()) => {
                format!("{whole}{decimals}/1{}", "0".repeat(decimals.len()))
            }
            _ => text,
        };
        let refusal =
            |()| error::Error::Input("expected a number such as 2, -1, 3/4 or 0.25".into());
        quotient.parse().map(Self).map_err(refusal)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&self.0.to_string())
    }
}

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
