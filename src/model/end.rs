//! The places where walks start and end.

use super::{X, Y};
use crate::job::Error;
use serde::{Serialize, Serializer};
use std::fmt;
use std::str::FromStr;

pub type Position = [usize; 2];

/// Where the walks that are counted end.
///
/// It displays, parses and serialises as the command line takes it: `2,0`, `0,any`, `diagonal` or `any`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum End {
    /// The walks end at this point.
    At([u32; 2]),
    /// The walks end at any point with this first coordinate. For 0, that is the vertical axis.
    WithX(u32),
    /// The walks end at any point with this second coordinate. For 0, that is the horizontal axis.
    WithY(u32),
    /// The walks end at any point (a, a).
    Diagonal,
    /// Anywhere in the quadrant.
    Anywhere,
}

impl fmt::Display for End {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::At([x, y]) => write!(out, "{x},{y}"),
            Self::WithX(x) => write!(out, "{x},any"),
            Self::WithY(y) => write!(out, "any,{y}"),
            Self::Diagonal => out.write_str("diagonal"),
            Self::Anywhere => out.write_str("any"),
        }
    }
}

impl FromStr for End {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let refusal = || {
            let advice = "expected a point such as 2,0, a line such as 0,any, \
                or one of `diagonal` and `any`";
            Error::Input(advice.into())
        };
        let text = text.to_lowercase();
        match text.trim() {
            "any" | "anywhere" => return Ok(Self::Anywhere),
            "diagonal" => return Ok(Self::Diagonal),
            _ => {}
        }
        let coordinate = |text: &str| match text.trim() {
            "any" => Ok(None),
            number => number.parse::<u32>().map(Some).map_err(|_| refusal()),
        };
        let inside = text.trim_matches(['(', ')', '[', ']', ' ']);
        let (x, y) = inside.split_once(',').ok_or_else(refusal)?;
        Ok(match [coordinate(x)?, coordinate(y)?] {
            [Some(x), Some(y)] => Self::At([x, y]),
            [Some(x), None] => Self::WithX(x),
            [None, Some(y)] => Self::WithY(y),
            [None, None] => Self::Anywhere,
        })
    }
}

impl Serialize for End {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl End {
    /// What follows "walks to" in a sentence.
    pub(crate) fn place(self) -> String {
        match self {
            Self::At([x, y]) => format!("({x},{y})"),
            Self::WithX(x) => format!("the line x = {x}"),
            Self::WithY(y) => format!("the line y = {y}"),
            Self::Diagonal => "the diagonal".into(),
            Self::Anywhere => "anywhere".into(),
        }
    }

    /// The value that one coordinate must have, if it is fixed.
    pub(crate) fn coordinate(self, side: usize) -> Option<usize> {
        match self {
            Self::At(end) => Some(end[side] as usize),
            Self::WithX(x) if side == X => Some(x as usize),
            Self::WithY(y) if side == Y => Some(y as usize),
            _ => None,
        }
    }

    /// The cells of column x where a walk may end.
    pub(crate) fn cells_of<C>(self, x: usize, column: &[C]) -> &[C] {
        if self.coordinate(X).is_some_and(|fixed| fixed != x) {
            return &[];
        }
        let y = match self {
            Self::Diagonal => Some(x),
            _ => self.coordinate(Y),
        };
        match y {
            Some(y) => column.get(y..=y).unwrap_or(&[]),
            None => column,
        }
    }
}
