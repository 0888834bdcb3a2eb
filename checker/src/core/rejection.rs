//! How a certificate is refused: a field, and the condition that fails there.

use std::fmt;

/// The ways in which a certificate fails to be verified.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RejectionKind {
    /// The certificate is not a proof.
    Invalid,
    /// Checking it would pass one of the [`Limits`](crate::Limits).
    PastLimit,
    /// It was written in a later format.
    NewerVersion,
    /// Its claim is from a later release, or this build lacks the feature `all-claims`.
    NotJudged,
    /// Its conditions hold, but it rests on an assumption that the [`Limits`](crate::Limits) refuse.
    Refused,
}

/// A condition of `docs/specification`, under the name that it has there.
#[derive(Clone, Copy, Debug)]
pub struct Condition {
    pub name: &'static str,
    pub kind: RejectionKind,
    pub meaning: &'static str,
}

/// Declares constants such as `Condition::BadSyntax`, whose failure has the given kind.
macro_rules! conditions {
    ($kind:ident: $($name:ident = $meaning:literal,)+) => {
        #[allow(non_upper_case_globals)]
        impl Condition {
            $(pub const $name: Self = Self {
                name: stringify!($name),
                kind: $crate::core::rejection::RejectionKind::$kind,
                meaning: $meaning,
            };)+
        }
    };
}
pub(crate) use conditions;

// Any other condition is declared in the file that requires it.
conditions! { PastLimit:
    PastLimit = "past a limit",
}
conditions! { NewerVersion:
    NewerVersion = "the format version is newer than this checker",
}
conditions! { NotJudged:
    NotJudged = "this build does not judge this claim",
}
conditions! { Invalid:
    Malformed = "not a well-formed certificate",
    BadSyntax = "not in the certificate's notation",
    BadName = "not a fresh name of a letter, then letters, digits or _",
    UndeclaredName = "the name is not declared",
    DegenerateModel = "S must involve both X and Y, and not t, and its denominator must have two terms",
    ZeroDenominator = "the denominator is zero",
    NotRegular = "the denominator vanishes at t = 1/S",
    ForbiddenVariable = "contains a variable that it must be free of",
    ConstantInvariant = "the invariant is constant in X",
    IdentityFails = "the identity does not hold",
    ZeroRing = "the ring is zero: the modulus must be at least 2, and an extension of degree at least 1",
    WrongLength = "the list has the wrong length",
    NotAUnit = "a value that must be a unit is not one",
    OffTheCurve = "K is not zero at this point",
    Ramified = "a derivative of K is not a unit at this point",
    NotASimpleRoot = "the derivative of I is not a unit at this point",
    EmptyLoop = "the loop is empty",
    LoopSumNotAUnit = "the alternating sum of H over the loop is not a unit",
}

/// Why a certificate was not verified: a field, and the condition that fails there.
#[derive(Clone, Debug)]
pub struct Rejection {
    field: String,
    condition: Condition,
    detail: String,
}

pub type Result<T, E = Rejection> = std::result::Result<T, E>;

impl Rejection {
    /// Whether the certificate is wrong, or only beyond this checker.
    pub fn kind(&self) -> RejectionKind {
        self.condition.kind
    }

    /// The path of the field at fault, such as `decoupling.F.den`. Empty for the whole file.
    pub fn field(&self) -> &str {
        &self.field
    }

    /// The condition's name in `docs/specification`, such as `IdentityFails`.
    pub fn condition(&self) -> &'static str {
        self.condition.name
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut parts = vec![&self.field, self.condition.meaning, &self.detail];
        parts.retain(|part| !part.is_empty());
        write!(out, "{} [{}]", parts.join(": "), self.condition.name)
    }
}

impl std::error::Error for Rejection {}

impl Condition {
    /// The detail may quote the file, so it is cut short and its control characters escaped.
    pub fn because(self, detail: impl fmt::Display) -> Rejection {
        let shown = |character: char| match character {
            ' '..='~' => character.to_string(),
            _ => character.escape_default().to_string(),
        };
        Rejection {
            field: String::new(),
            condition: self,
            detail: detail.to_string().chars().take(200).map(shown).collect(),
        }
    }

    pub fn fails(self) -> Rejection {
        self.because("")
    }
}

pub fn require(holds: bool, otherwise: Condition) -> Result<()> {
    if !holds {
        return Err(otherwise.fails());
    }
    Ok(())
}

/// Places a rejection inside a field.
pub fn at(field: impl fmt::Display) -> impl Fn(Rejection) -> Rejection {
    move |mut rejection| {
        let dot = if rejection.field.is_empty() { "" } else { "." };
        rejection.field = format!("{field}{dot}{}", rejection.field);
        rejection
    }
}
