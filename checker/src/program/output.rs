//! What the program prints, and its exit codes.

use crate::{Rejection, RejectionKind};
use std::io::{self, Write};

pub const VERIFIED: u8 = 0;
pub const REJECTED: u8 = 1;
pub const BAD_INPUT: u8 = 2;
pub const NOT_CHECKED: u8 = 3;

/// Why a file is not verified.
pub struct Failure {
    pub code: u8,
    pub message: String,
}

impl Failure {
    pub fn rejected(reason: &str) -> Self {
        Self {
            code: REJECTED,
            message: format!("REJECTED: {reason}"),
        }
    }

    pub fn in_line(mut self, number: u64) -> Self {
        self.message = format!("line {number}: {}", self.message);
        self
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self {
            code: BAD_INPUT,
            message: format!("cannot be read: {error}"),
        }
    }
}

impl From<Rejection> for Failure {
    fn from(rejection: Rejection) -> Self {
        if rejection.kind() == RejectionKind::Invalid {
            return Self::rejected(&rejection.to_string());
        }
        Self {
            code: NOT_CHECKED,
            message: format!("NOT CHECKED: {rejection}"),
        }
    }
}

/// A closed pipe does not stop the checking: the exit code must cover every file.
pub fn print(text: &str) -> Result<(), Failure> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Failure {
            code: BAD_INPUT,
            message: format!("cannot write the statement: {error}"),
        }),
        _ => Ok(()),
    }
}

/// Writes one line to standard error.
pub fn complain(line: &str) {
    let _ = writeln!(io::stderr(), "{}", printable(line));
}

/// A name with control characters could pass for a verdict on the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{FFFD}")
}
