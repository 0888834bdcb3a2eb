//! The places where walks start and end.

use crate::core::{Condition, Meter, Result, conditions, parse};

conditions! { Invalid:
    EndNotAPoint = "only the walks to one point can be reversed",
    WrongStart = "the inner proof is for walks from another point",
}

pub type Position = [u16; 2];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum End {
    At(Position),
    WithX(u16),
    WithY(u16),
    Diagonal,
    Anywhere,
}

impl End {
    pub fn read(text: &str, meter: &Meter) -> Result<Self> {
        let coordinate = |digits: &str| {
            let number = parse::natural(digits, meter)?;
            u16::try_from(&number).map_err(|_| Condition::Malformed.because("above 65535"))
        };
        match (text, text.split_once(',')) {
            ("diagonal", _) => Ok(Self::Diagonal),
            ("any", _) => Ok(Self::Anywhere),
            (_, Some((c, "any"))) => Ok(Self::WithX(coordinate(c)?)),
            (_, Some(("any", d))) => Ok(Self::WithY(coordinate(d)?)),
            (_, Some((c, d))) => Ok(Self::At([coordinate(c)?, coordinate(d)?])),
            (_, None) => Err(Condition::Malformed.because(text)),
        }
    }

    /// The walks from a start to this end, in the words of a statement.
    pub fn walks_from(self, [a, b]: Position) -> String {
        let place = match self {
            Self::At([c, d]) => format!("at ({c},{d})"),
            Self::WithX(c) => format!("on the line x = {c}"),
            Self::WithY(d) => format!("on the line y = {d}"),
            Self::Diagonal => "on the diagonal".to_string(),
            Self::Anywhere => "anywhere".to_string(),
        };
        format!("the quadrant walks that start at ({a},{b}) and end {place}")
    }
}
