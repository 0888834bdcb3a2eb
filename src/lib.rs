//! Certified Galois invariants and decouplings for weighted walks in the quarter plane.
//!
//! Every [`Certificate`] has been accepted by the independent checker, `galwalk-check`.
//!
//! ```
//! use galwalk::{Answer, Limits, Model};
//!
//! let limits = Limits::default();
//! let model = Model::parse("1/X + 1/Y + X*Y", &limits)?;
//! let Answer::Yes(certificate) = galwalk::decouple(&model, "X*Y", &limits)? else {
//!     panic!("XY decouples for Kreweras walks");
//! };
//! assert!(certificate.statement().contains("H = F + G + K*R"));
//! assert!(matches!(galwalk::decouple(&model, "X^2*Y", &limits)?, Answer::No(_)));
//! # Ok::<(), galwalk::Error>(())
//! ```
#![deny(missing_docs)]
#![forbid(unsafe_code)]

mod algebra;
mod algebraicity;
mod audit;
mod census;
mod certificate;
mod cli;
mod context;
mod decide;
mod decoupling;
mod error;
mod export;
#[cfg(any(test, fuzzing))]
mod fuzzing;
mod group;
mod infinite;
mod input;
mod invariants;
mod model;
mod orbit;
mod output;
mod picture;
mod render;
mod scan;
mod series;

pub use certificate::Certificate;
pub use context::Limits;
pub use decide::{Answer, decouple, invariants};
pub use error::Error;
pub use model::Model;

/// Entry points for this project's own program. They may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::cli::run as run_command_line;
    #[cfg(fuzzing)]
    pub use crate::fuzzing::{arithmetic, checker_bytes, checker_mutations, producer, reader};
}
