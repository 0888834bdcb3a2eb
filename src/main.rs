//! The program `galwalk`. Its code is in `cli`, where the Python package can call it too.

use std::process::ExitCode;

fn main() -> ExitCode {
    ExitCode::from(galwalk::cli::run(std::env::args_os().collect()))
}
