//! `galwalk-check FILE...`: verify certificates and print what they prove.

use std::process::ExitCode;

fn main() -> ExitCode {
    ExitCode::from(galwalk_check::program::run(std::env::args_os().collect()))
}
