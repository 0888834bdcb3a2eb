//! The ways in which a job ends without an answer.

use serde::{Serialize, Serializer};
use std::fmt;
use std::path::Path;

/// Why no answer was given.
///
/// It serialises as the command line reports it: `"answer": "unknown"` with a `reason` where the
/// question stays open, and otherwise as an `error`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The input or a file is at fault. The message names the cause.
    Input(String),
    /// The job would pass one of the [`Limits`](crate::Limits), which the message names.
    Limit(String),
    /// The search ended without a proof either way.
    Undecided(String),
    /// The monitor asked for the job to stop.
    Cancelled,
    /// galwalk contradicted itself, as when the checker keeps rejecting what the producer writes.
    Bug(String),
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// For one part of a larger answer, which a fault in the question must not end.
    pub(crate) fn into_open(self) -> Self {
        match self {
            Self::Input(cause) => Self::Undecided(cause),
            other => other,
        }
    }

    /// Whether nothing went wrong, and the question merely stays open.
    pub fn is_unknown(&self) -> bool {
        matches!(self, Self::Limit(_) | Self::Undecided(_))
    }

    /// Says where a fault in the input lies.
    pub(crate) fn within(self, place: impl fmt::Display) -> Self {
        let Self::Input(cause) = self else {
            return self;
        };
        let place = printable(&place.to_string());
        Self::Input(format!("{place}: {cause}"))
    }

    pub(crate) fn file(action: &str, path: &Path, cause: impl fmt::Display) -> Self {
        let message = format!("cannot {action} {}: {cause}", path.display());
        Self::Input(printable(&message))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(message) | Self::Limit(message) | Self::Undecided(message) => {
                out.write_str(message)
            }
            Self::Cancelled => out.write_str("the job was cancelled"),
            Self::Bug(message) => write!(
                out,
                "this is a bug in galwalk, so please report this input: {message}"
            ),
        }
    }
}

impl std::error::Error for Error {}

#[derive(Serialize)]
#[serde(untagged)]
enum Fields {
    Open {
        answer: &'static str,
        reason: String,
    },
    Refused {
        error: String,
    },
    Bug {
        error: String,
        bug: bool,
    },
}

impl Serialize for Error {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let message = self.to_string();
        let fields = match self {
            Self::Limit(_) | Self::Undecided(_) | Self::Cancelled => Fields::Open {
                answer: "unknown",
                reason: message,
            },
            Self::Input(_) => Fields::Refused { error: message },
            Self::Bug(_) => Fields::Bug {
                error: message,
                bug: true,
            },
        };
        fields.serialize(serializer)
    }
}

/// Text from outside, made safe to print on one line of a terminal.
pub fn printable(text: &str) -> String {
    let reorders_text = |c: char| matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    let is_hidden = |c: char| c.is_control() || reorders_text(c);
    text.replace('\t', " ").replace(is_hidden, "\u{FFFD}")
}

/// Serialises a field that gives the reason why something stays open.
pub fn as_message<S: Serializer>(
    reason: &Option<Error>,
    serializer: S,
) -> std::result::Result<S::Ok, S::Error> {
    reason.as_ref().map(Error::to_string).serialize(serializer)
}
