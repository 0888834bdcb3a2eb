//! The program `galwalk-check`: its command line, its files and its reports.
//!
//! It uses only the crate's public items. It lies in the library so that the Python package can call it.

mod arguments;
mod files;
mod help;
mod output;
mod report;

use crate::program::arguments::Request;
use crate::program::output::{BAD_INPUT, VERIFIED, complain};
use std::ffi::OsString;
use std::io::{self, Write};

/// Runs the program on a command line whose first word is its own name, and returns the exit code.
pub fn run(command_line: Vec<OsString>) -> u8 {
    let text = match arguments::parse(command_line.into_iter().skip(1)) {
        Ok(Request::Check(arguments)) => return files::check_all(&arguments),
        Ok(Request::Help) => help::text(),
        Ok(Request::Version) => format!("galwalk-check {}\n", env!("CARGO_PKG_VERSION")),
        Err(message) => {
            complain(&format!("error: {message}"));
            complain(help::USAGE);
            complain("For more information, try '--help'.");
            return BAD_INPUT;
        }
    };
    let _ = io::stdout().write_all(text.as_bytes());
    VERIFIED
}
