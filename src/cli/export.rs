//! The `export` and `completions` commands, whose output is another program's input.

use super::arguments::Arguments;
use super::report::Report;
use crate::certificate::opened::Opened;
use crate::context::Context;
use crate::error::Result;
use crate::export::{self, Target};
use crate::input;
use clap::CommandFactory;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Export {
    /// A certificate, or - for standard input
    file: PathBuf,
    #[arg(long, value_name = "TARGET", ignore_case = true)]
    to: Target,
}

pub fn run(job: &Export, context: &Context, report: &mut Report) -> Result<()> {
    report.keep_output_clean();
    let bytes = input::file::read_bytes(&job.file, &context.limits)?;
    let opened = Opened::new(&bytes, context).map_err(|error| error.within(job.file.display()))?;
    report.field("digest", &opened.digest);
    report.verbatim(export::write(&opened, job.to, context)?);
    Ok(())
}

pub fn completions(shell: clap_complete::Shell, report: &mut Report) -> Result<()> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "galwalk", &mut script);
    report.verbatim(String::from_utf8_lossy(&script).into_owned());
    Ok(())
}
