//! The command line. It reads flags and files into a question of `api`, and prints and saves the
//! replies. No wing uses it.

mod commands;
mod flag_values;
mod job;
mod limit_flags;
mod outputs;
mod progress;
mod report;

use clap::Parser;
use commands::Arguments;
use job::Job;
use report::Report;
use std::ffi::OsString;

/// Runs the program on a command line whose first word is its own name, and returns the exit code.
pub fn run(command_line: Vec<OsString>) -> u8 {
    let arguments = Arguments::parse_from(command_line);
    let report = Report::new(arguments.json, arguments.verbose);
    let mut job = Job::new(arguments.limits.into(), report);
    let outcome = arguments.command.run(&mut job);
    job.finish(outcome) as u8
}
