//! The flags of the commands on counts and their series.

use super::{ModelArgument, Question, Start};
use crate::flag_values::{CountFormat, GuessFormat};
use clap::Args;
use galwalk::{AlgebraicOptions, End, GuessOptions};
use std::path::PathBuf;

#[derive(Args)]
pub struct Walks {
    #[command(flatten)]
    pub start: Start,
    /// Where they end: a point, a line such as `0,any` or `any,0`, `diagonal`, or `any`
    #[arg(long, value_name = "a,b", default_value = "0,0")]
    #[arg(allow_hyphen_values = true)]
    pub end: End,
}

#[derive(Args)]
pub struct Count {
    #[command(flatten)]
    pub model: ModelArgument,
    /// Count the walks of length 0 to N-1
    #[arg(long, value_name = "N", default_value_t = 12)]
    pub terms: u32,
    #[command(flatten)]
    pub walks: Walks,
    #[arg(long, default_value = "list")]
    pub format: CountFormat,
}

#[derive(Args)]
pub struct Equation {
    #[command(flatten)]
    pub model: ModelArgument,
    #[command(flatten)]
    pub start: Start,
}

#[derive(Args)]
pub struct Guess {
    #[command(flatten)]
    pub model: ModelArgument,
    /// Guess from the walks of length 0 to N-1, and confirm on longer ones
    #[arg(long, value_name = "N", default_value_t = GuessOptions::default().terms)]
    pub terms: u32,
    #[command(flatten)]
    pub walks: Walks,
    #[arg(long, default_value = "text")]
    pub format: GuessFormat,
}

#[derive(Args)]
pub struct Algebraic {
    #[command(flatten)]
    pub question: Question,
    #[command(flatten)]
    pub start: Start,
    /// Count up to this many terms to guess the minimal polynomial of Q(0,0); 0 skips the guess
    #[arg(long, value_name = "N", default_value_t = AlgebraicOptions::default().guess_terms)]
    pub guess_terms: u32,
    /// Prove the minimal polynomial of Q(0,0), and write the certificate of that
    #[arg(long, conflicts_with = "guess_terms")]
    pub minimal_polynomial: bool,
}

#[derive(Args)]
pub struct Nature {
    #[command(flatten)]
    pub model: ModelArgument,
    #[command(flatten)]
    pub start: Start,
    /// Ask about the series in t of the walks that end here, and not about Q(X,Y,t): a point, a line
    /// such as `0,any` or `any,0`, `diagonal`, or `any`
    #[arg(long, value_name = "a,b")]
    #[arg(allow_hyphen_values = true)]
    pub end: Option<End>,
    /// Write the certificates into this folder
    #[arg(short, long, value_name = "DIR")]
    pub output: Option<PathBuf>,
}
