//! `galwalk-check FILE...`: verify certificates and print what they prove.

pub use galwalk_check::program::run;
use std::process::ExitCode;

/// The entry of the program.
pub fn main() -> ExitCode {
    ExitCode::from(run(std::env::args_os().collect()))
}
