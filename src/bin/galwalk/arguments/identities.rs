//! The flags of `invariants`, `decouple` and `scan`.

use super::{ModelArgument, Question};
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
    pub question: Question,
    /// Write this Galois invariant as a fraction in the generator I, and certify that instead
    #[arg(long, value_name = "H", allow_hyphen_values = true)]
    pub express: Option<String>,
    #[command(flatten)]
    pub values: Values,
}

#[derive(Args)]
pub struct Decouple {
    #[command(flatten)]
    pub question: Question,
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
