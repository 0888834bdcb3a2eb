//! The command `prove`.

use super::shared::{ModelArgument, Start};
use crate::api::questions::prove::ProveQuestion;
use crate::cli::job::Job;
use crate::cli::outputs::{Listing, Outputs};
use crate::job::Result;
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub struct Prove {
    #[command(flatten)]
    pub model: ModelArgument,
    #[command(flatten)]
    pub start: Start,
    /// Write the certificates and pictures into this folder
    #[arg(short, long, value_name = "DIR")]
    pub output: Option<PathBuf>,
}

impl Prove {
    pub fn run(self, job: &mut Job) -> Result<()> {
        let analysis = job.analyse(&self.model.text)?;
        let start = self.start.point;
        let outputs = Outputs::folder(self.output, Listing::Section);
        job.ask(&analysis, ProveQuestion { start }, outputs)
    }
}
