//! Where walks end. Without an end, X and Y mark it.

use crate::model::End;
use serde::{Deserialize, Serialize};

const MARKED: &str = "marked";

#[derive(Clone, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct EndText(pub Option<End>);

impl From<EndText> for String {
    fn from(EndText(end): EndText) -> Self {
        end.map_or(MARKED.into(), |end| end.to_string())
    }
}

impl TryFrom<String> for EndText {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let number = |digits: &str| digits.parse().map_err(|_| format!("{text} is no end"));
        let end = match (text.as_str(), text.split_once(',')) {
            (MARKED, _) => return Ok(Self(None)),
            ("diagonal", _) => End::Diagonal,
            ("any", _) => End::Anywhere,
            (_, Some((x, "any"))) => End::WithX(number(x)?),
            (_, Some(("any", y))) => End::WithY(number(y)?),
            (_, Some((x, y))) => End::At([number(x)?, number(y)?]),
            (_, None) => return Err(format!("{text} is no end")),
        };
        Ok(Self(Some(end)))
    }
}
