//! The `galwalk` program. It parses arguments, calls the public library and prints.

mod arguments;
mod commands;
mod flag_values;
mod job;
mod limit_flags;
mod outputs;
mod page;
mod progress;
mod report;
mod stale;
mod text;

use arguments::Arguments;
use clap::Parser;
use job::Job;
use report::Report;
use std::ffi::OsString;
use std::process::ExitCode;

/// The entry of the program.
pub fn main() -> ExitCode {
    ExitCode::from(run(std::env::args_os().collect()))
}

/// Returns the exit code. The Python package builds this file as a library, and calls this.
pub fn run(command_line: Vec<OsString>) -> u8 {
    let arguments = Arguments::parse_from(command_line);
    let report = Report::new(arguments.json, arguments.verbose);
    let mut job = Job::new(arguments.limits.into(), report);
    let outcome = commands::run(arguments.command, &mut job);
    job.finish(outcome) as u8
}
