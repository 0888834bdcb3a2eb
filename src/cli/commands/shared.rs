//! Flags that several commands have.

use crate::cli::flag_values::position;
use crate::model::End;
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub struct ModelArgument {
    /// A step polynomial, a kernel, a list of steps, a well-known name, a file, or - for standard input
    #[arg(value_name = "MODEL", allow_hyphen_values = true)]
    pub text: String,
}

#[derive(Args)]
pub struct Start {
    /// Where the walks start
    #[arg(long = "start", value_name = "a,b", default_value = "0,0")]
    #[arg(value_parser = position, allow_hyphen_values = true)]
    pub point: [u32; 2],
}

#[derive(Args)]
pub struct ModelAndFile {
    #[command(flatten)]
    pub model: ModelArgument,
    /// Write the certificate here
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Walks {
    #[command(flatten)]
    pub start: Start,
    /// Where they end: a point, a line such as `0,any` or `any,0`, `diagonal`, or `any`
    #[arg(long, value_name = "a,b", default_value = "0,0")]
    #[arg(allow_hyphen_values = true)]
    pub end: End,
}
