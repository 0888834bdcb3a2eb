//! The flags that set the library's limits.

use crate::job::Limits;
use galwalk_check::Assumption;

#[derive(clap::Args)]
#[command(next_help_heading = "Limits")]
pub struct LimitFlags {
    /// Vertices to which an orbit may grow
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().orbit)]
    max_orbit: u64,
    /// Degree of F and G in the search for a decoupling on an infinite orbit
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().degree)]
    max_degree: u64,
    /// Bytes in one file
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().file_size)]
    max_file_size: u64,
    /// Digits in one number
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().digits)]
    max_digits: u64,
    /// Size of an exponent in the input
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().exponent)]
    max_exponent: u64,
    /// Terms in one polynomial
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().terms)]
    max_terms: u64,
    /// Depth of brackets in the input
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().nesting)]
    max_nesting: u64,
    /// Parameters of a model
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().parameters)]
    max_parameters: u64,
    /// Word operations for one job, in millions
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().work)]
    max_work: u64,
    /// Do without an assumption, such as `gluing`; may be repeated
    #[arg(long, global = true, value_name = "NAME", value_parser = Assumption::named)]
    refuse: Vec<Assumption>,
}

impl From<LimitFlags> for Limits {
    fn from(flags: LimitFlags) -> Self {
        Self {
            orbit: flags.max_orbit,
            degree: flags.max_degree,
            file_size: flags.max_file_size,
            digits: flags.max_digits,
            exponent: flags.max_exponent,
            terms: flags.max_terms,
            nesting: flags.max_nesting,
            parameters: flags.max_parameters,
            work: flags.max_work,
            refused: flags.refuse,
        }
    }
}
