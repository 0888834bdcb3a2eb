//! The flags of `audit`.

use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub struct Audit {
    /// A step polynomial, a list of steps, a well-known name or a file
    #[arg(allow_hyphen_values = true, required_unless_present = "claims")]
    pub model: Option<String>,
    /// The fraction said to decouple [default: X*Y]
    #[arg(long = "H", allow_hyphen_values = true)]
    pub h: Option<String>,
    /// Its part in X
    #[arg(long = "F", allow_hyphen_values = true)]
    pub f: Option<String>,
    /// Its part in Y
    #[arg(long = "G", allow_hyphen_values = true)]
    pub g: Option<String>,
    /// The invariant in X
    #[arg(long = "I", allow_hyphen_values = true)]
    pub i: Option<String>,
    /// The invariant in Y
    #[arg(long = "J", allow_hyphen_values = true)]
    pub j: Option<String>,
    /// The cofactor, if the claim gives one
    #[arg(long = "R", allow_hyphen_values = true)]
    pub r: Option<String>,
    /// A file of many claims, as lines such as `F = ...`
    #[arg(long, value_name = "FILE", conflicts_with_all = ["h", "f", "g", "i", "j", "r"])]
    pub claims: Option<PathBuf>,
    /// Write the certificate here; with --claims, a folder for one of each true claim
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

impl Audit {
    /// Those beside H that were given, each with its name.
    pub fn fractions(&self) -> Vec<(&'static str, &str)> {
        let flags = [
            ("F", &self.f),
            ("G", &self.g),
            ("I", &self.i),
            ("J", &self.j),
            ("R", &self.r),
        ];
        let mut given = Vec::new();
        for (name, value) in flags {
            if let Some(text) = value {
                given.push((name, text.as_str()));
            }
        }
        given
    }
}
