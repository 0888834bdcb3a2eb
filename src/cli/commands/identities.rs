//! The commands `invariants`, `decouple` and `scan`.

use super::shared::{ModelAndFile, ModelArgument};
use crate::api::questions::decouple::{DecoupleQuestion, NoPower};
use crate::api::questions::invariants::InvariantsQuestion;
use crate::api::questions::scan::ScanQuestion;
use crate::cli::job::Job;
use crate::cli::outputs::{Listing, Outputs};
use crate::job::Result;
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub struct Values {
    /// Certify the identity for all values of the parameters that meet its conditions
    #[arg(long, alias = "specialization")]
    pub specialisation: bool,
}

#[derive(Args)]
pub struct Invariants {
    #[command(flatten)]
    pub about: ModelAndFile,
    /// Write this Galois invariant as a fraction in the generator I, and certify that instead
    #[arg(long, value_name = "H", allow_hyphen_values = true)]
    pub express: Option<String>,
    #[command(flatten)]
    pub values: Values,
}

impl Invariants {
    pub fn run(self, job: &mut Job) -> Result<()> {
        let (analysis, h) =
            job.analyse_perhaps_with(&self.about.model.text, self.express.as_deref())?;
        let specialisation = self.values.specialisation;
        let outputs = Outputs::file(self.about.output, Listing::Lines);
        job.ask(&analysis, InvariantsQuestion { h, specialisation }, outputs)
    }
}

#[derive(Args)]
pub struct Decouple {
    #[command(flatten)]
    pub about: ModelAndFile,
    /// A fraction in X, Y, t and parameters, or a file that holds one
    #[arg(value_name = "H", default_value = "X*Y", allow_hyphen_values = true)]
    pub h: String,
    /// Seek H^m = F(X)*G(Y) + K*R instead
    #[arg(long)]
    pub multiplicative: bool,
    /// If the decoupling is a t-decoupling, certify that too
    #[arg(long, conflicts_with_all = ["multiplicative", "specialisation"])]
    pub t_decoupling: bool,
    #[command(flatten)]
    pub values: Values,
}

impl Decouple {
    pub fn run(self, job: &mut Job) -> Result<()> {
        // The field is promised even if the model cannot be read.
        if self.multiplicative {
            job.report.show(&NoPower::default());
        }
        let (analysis, h) = job.analyse_with(&self.about.model.text, &self.h)?;
        let question = DecoupleQuestion {
            h,
            multiplicative: self.multiplicative,
            t_decoupling: self.t_decoupling,
            specialisation: self.values.specialisation,
        };
        job.ask(
            &analysis,
            question,
            Outputs::file(self.about.output, Listing::Lines),
        )
    }
}

#[derive(Args)]
pub struct Scan {
    #[command(flatten)]
    pub model: ModelArgument,
    /// The largest a and b
    #[arg(long, value_name = "N", default_value_t = 6)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..))]
    pub up_to: u16,
    /// Write one certificate for each monomial into this folder
    #[arg(short, long, value_name = "DIR")]
    pub output: Option<PathBuf>,
}

impl Scan {
    pub fn run(self, job: &mut Job) -> Result<()> {
        let analysis = job.analyse(&self.model.text)?;
        let outputs = Outputs::folder(self.output, Listing::Silent);
        job.ask(&analysis, ScanQuestion { up_to: self.up_to }, outputs)
    }
}
