//! The commands `orbit` and `sum`.

use super::shared::{ModelAndFile, ModelArgument};
use crate::api::analysis::orbit::sum::ChainName;
use crate::api::questions::Given;
use crate::api::questions::orbit::OrbitQuestion;
use crate::api::questions::orbit::sum::SumQuestion;
use crate::cli::flag_values::{PictureFile, picture_file};
use crate::cli::job::Job;
use crate::cli::outputs::{Listing, Outputs};
use crate::job::Result;
use clap::Args;

#[derive(Args)]
pub struct Orbit {
    #[command(flatten)]
    pub about: ModelAndFile,
    /// Also give the vertices as fractions where they are, and the polynomials of the level lines
    #[arg(long)]
    pub coordinates: bool,
    /// Draw the orbit, as .svg, .dot or .tex (TikZ); may be repeated
    #[arg(long, value_name = "FILE", value_parser = picture_file)]
    pub picture: Vec<PictureFile>,
    /// Draw the step set, in the same formats
    #[arg(long, value_name = "FILE", value_parser = picture_file)]
    pub step_picture: Vec<PictureFile>,
}

impl Orbit {
    pub fn run(self, job: &mut Job) -> Result<()> {
        let analysis = job.analyse(&self.about.model.text)?;
        let mut outputs = Outputs::file(self.about.output, Listing::Section);
        outputs.add_pictures("orbit", self.picture);
        outputs.add_pictures("steps", self.step_picture);
        let coordinates = self.coordinates;
        job.ask(&analysis, OrbitQuestion { coordinates }, outputs)
    }
}

#[derive(Args)]
pub struct Sum {
    #[command(flatten)]
    pub model: ModelArgument,
    /// A fraction in X, Y, t and parameters, or a file that holds one
    #[arg(value_name = "H", default_value = "X*Y", allow_hyphen_values = true)]
    pub h: String,
    /// A level line such as X0 or Y2, gamma_x, gamma_y, alpha, or alternating; may be repeated
    /// [default: all but the level lines]
    #[arg(long, value_name = "CHAIN")]
    pub over: Vec<ChainName>,
}

impl Sum {
    pub fn run(self, job: &mut Job) -> Result<()> {
        let (analysis, h) = job.analyse_with(&self.model.text, &self.h)?;
        let over = self.over.into_iter().map(Given::Read).collect();
        job.ask(&analysis, SumQuestion { h, over }, Outputs::default())
    }
}
