//! Commands and flags.

mod audit;
mod census;
mod identities;
mod orbit;
mod series;
mod shared;
mod weights;

pub use audit::*;
pub use census::*;
pub use identities::*;
pub use orbit::*;
pub use series::*;
pub use shared::*;
pub use weights::*;

use crate::flag_values::Target;
use crate::limit_flags::LimitFlags;
use clap::{Args, Parser, Subcommand};
use std::path::PathBuf;

/// Certified Galois invariants, decouplings and algebraicity proofs for quadrant walks.
#[derive(Parser)]
#[command(name = "galwalk", version, after_help = OVERVIEW)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Print one JSON object instead of text
    #[arg(long, global = true)]
    pub json: bool,
    /// Print every formula and list in full, however long
    #[arg(short, long, global = true)]
    pub verbose: bool,
    #[command(flatten)]
    pub limits: LimitFlags,
}

const OVERVIEW: &str = "\
Examples:
  galwalk prove '1/(X*Y) + Y + X/Y + X^2*Y + lambda*X' -o proofs
  galwalk invariants gessel
  galwalk decouple NE,W,S 'X^2*Y^2' -o decoupling.json

Exit codes: 0 answered with proof, 1 an audited claim is false, 2 bad usage or input,
3 undecided or past a limit, 4 a bug in galwalk.";

fn examples(commands: &[&str]) -> String {
    let mut text = String::from(if commands.len() == 1 {
        "Example:"
    } else {
        "Examples:"
    });
    for command in commands {
        text += &format!("\n  galwalk {command}");
    }
    text
}

// Building the flags of every command would take a tenth of a small job.
#[derive(Subcommand)]
#[command(defer = true)]
pub enum Command {
    /// Everything that can be said of a model, with its certificates
    #[command(after_help = examples(&["prove g-lambda -o proofs", "prove h2 --start 1,0 --verbose"]))]
    Prove(Prove),
    /// A pair that generates the Galois invariants: I(X) - J(Y) = K*R
    #[command(after_help = examples(&["invariants '1/X + 1/Y + X*Y' -o invariants.json", "invariants simple --express 'X^2 + 1/X^2'"]))]
    Invariants(Invariants),
    /// A decoupling H = F(X) + G(Y) + K*R, or a proof that there is none
    #[command(after_help = examples(&[
        "decouple gessel",
        "decouple h2 'X^3*Y' -o decoupling.json",
    ]))]
    Decouple(Decouple),
    /// The orbit, its chains, the group of the walk and the kernel curve
    #[command(after_help = examples(&["orbit g-lambda -o orbit.json --picture orbit.svg"]))]
    Orbit(Orbit),
    /// The sum of a fraction over a chain of the orbit
    #[command(after_help = examples(&["sum g-lambda 'X*Y'", "sum simple 'X*Y' --over X1 --over alternating"]))]
    Sum(Sum),
    /// Which monomials X^a*Y^b decouple, as a grid
    #[command(after_help = examples(&["scan gessel --up-to 10"]))]
    Scan(Scan),
    /// The values of the parameters for which the orbit is finite, or H decouples
    #[command(after_help = examples(&[
        "weights 'X + Y + 1/X + 1/Y + z*(X*Y + 1/(X*Y))' -o proofs",
        "weights '2*Y + 3/Y + X*Y + d/(X*Y) + 5/X' --decouple",
    ]))]
    Weights(Weights),
    /// Classify every step set in a box, or a list of models; rerun it to resume
    #[command(after_help = examples(&[
        "census --steps=-2..1 --large --table large.csv -o large.jsonl",
        "census --steps=-3..3 --max-steps 4 --weights 1,2",
        "census models.txt",
    ]))]
    Census(Census),
    /// Join the shards of a census
    #[command(after_help = examples(&["merge shard-*.csv --table all.csv"]))]
    Merge(Merge),
    /// Judge a claimed decoupling or pair of invariants
    #[command(after_help = examples(&[
        "audit kreweras --H xy --F '1/t - 1/x' --G '-1/y'",
        "audit --claims claims.txt -o proofs",
    ]))]
    Audit(Audit),
    /// Exact weighted counts of walks, by length
    #[command(after_help = examples(&[
        "count g-lambda --terms 9",
        "count gessel --terms 100 --end any --format b-file",
    ]))]
    Count(Count),
    /// The functional equation of Q(X,Y,t), with its sections
    #[command(after_help = examples(&["equation g-lambda", "equation o18 --start 1,0"]))]
    Equation(Equation),
    /// Prove the generating function algebraic
    #[command(after_help = examples(&[
        "algebraic g-lambda -o algebraic.json",
        "algebraic h2 --start 1,0",
        "algebraic gessel --minimal-polynomial -o gessel.json",
    ]))]
    Algebraic(Algebraic),
    /// Whether a series is algebraic, D-finite or neither, and how fast it grows
    #[command(after_help = examples(&[
        "nature N,E,S,SW,W -o proofs",
        "nature gessel --start 1,1 --end 0,0",
    ]))]
    Nature(Nature),
    /// A recurrence, a differential equation and a polynomial that fit the counts; none is proved
    #[command(after_help = examples(&[
        "guess gessel",
        "guess simple --end any --format sage > walks.sage",
    ]))]
    Guess(Guess),
    /// A certificate for another system, on standard output
    #[command(after_help = examples(&["export decoupling.json --to latex > theorem.tex"]))]
    Export(Export),
    /// A completion script for a shell, on standard output
    #[command(after_help = examples(&[
        "completions bash > ~/.local/share/bash-completion/completions/galwalk",
    ]))]
    Completions { shell: clap_complete::Shell },
}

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

#[derive(Args)]
pub struct Export {
    /// A certificate, or - for standard input
    pub file: PathBuf,
    #[arg(long, value_name = "TARGET", ignore_case = true)]
    pub to: Target,
}
