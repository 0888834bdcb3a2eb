//! The flags of `orbit` and `sum`.

use super::{ModelArgument, Question};
use crate::flag_values::{PictureFile, picture_file};
use clap::Args;
use galwalk::ChainName;

#[derive(Args)]
pub struct Orbit {
    #[command(flatten)]
    pub question: Question,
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
