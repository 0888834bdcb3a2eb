//! The command `weights`.

use super::shared::ModelArgument;
use crate::api::questions::weights::WeightsQuestion;
use crate::cli::job::Job;
use crate::cli::outputs::{Listing, Outputs};
use crate::job::Result;
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub struct Weights {
    #[command(flatten)]
    pub model: ModelArgument,
    /// Find every value whose orbit has at most this many vertices
    #[arg(
        long,
        value_name = "N",
        default_value_t = 24,
        conflicts_with = "decouple"
    )]
    pub up_to: u32,
    /// Find the values for which this fraction decouples instead [default: X*Y]
    #[arg(long, value_name = "H", num_args = 0..=1, default_missing_value = "X*Y")]
    pub decouple: Option<String>,
    /// With --decouple, seek F and G up to this degree
    #[arg(long, value_name = "N", default_value_t = 12, requires = "decouple")]
    pub degree: u32,
    /// Write one certificate for each value into this folder
    #[arg(short, long, value_name = "DIR")]
    pub output: Option<PathBuf>,
}

impl Weights {
    pub fn run(self, job: &mut Job) -> Result<()> {
        let (analysis, h) = job.analyse_perhaps_with(&self.model.text, self.decouple.as_deref())?;
        let bound = if h.is_some() { self.degree } else { self.up_to };
        let outputs = Outputs::folder(self.output, Listing::Section);
        job.ask(&analysis, WeightsQuestion { h, bound }, outputs)
    }
}
