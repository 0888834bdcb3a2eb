//! Verifies galwalk certificates by exact arithmetic.
//!
//! The checker shares no code with the producer, draws no random numbers, and never looks for a
//! witness. `docs/specification` lists its conditions, and proves that they suffice. A [`Statement`]
//! names each [`Assumption`] that it rests on.
//!
//! Without the default feature `all-claims`, it judges only the claims `invariants`, `decoupling`
//! and `no_decoupling`, without an algebraic parameter. It answers any other with [`RejectionKind::NotJudged`].
//!
//! ```
//! let certificate = r#"{
//!   "format": "galwalk-certificate", "version": 1,
//!   "model": {"parameters": [], "step_polynomial": "X + Y"},
//!   "claim": {"invariants": {
//!     "I": {"num": "1 - t*X", "den": "1"},
//!     "J": {"num": "t*Y", "den": "1"},
//!     "R": {"num": "1", "den": "1"}}}}"#;
//! let statement = galwalk_check::verify(certificate.as_bytes(), &Default::default())?;
//! assert!(statement.to_string().contains("J = Y*t"));
//! # Ok::<(), galwalk_check::Rejection>(())
//! ```
#![deny(missing_docs, clippy::unwrap_used, clippy::expect_used, clippy::panic)]
#![deny(clippy::indexing_slicing)]

mod assumption;
mod core;
// Without the feature, a stand-in that adds nothing takes the place of the whole folder.
#[cfg_attr(not(feature = "all-claims"), path = "core/unextended.rs")]
mod extended;
#[doc(hidden)]
pub mod program;

pub use crate::assumption::{Assumption, Standing};
pub use crate::core::limits::Limits;
pub use crate::core::rejection::{Rejection, RejectionKind};
pub use crate::core::statement::Statement;

use crate::core::basis::Basis;
use crate::core::{Meter, Model, at, certificate};

/// Checks one certificate, given as the bytes of its file, and returns what it proves.
pub fn verify(file: &[u8], limits: &Limits) -> Result<Statement, Rejection> {
    let meter = Meter::new(limits, file.len());
    let certificate = certificate::read(file, limits)?;
    let basis = Basis::default();
    let model = Model::read(&certificate.model, &meter, &basis).map_err(at("model"))?;
    let conclusion = certificate.claim.verify(&model)?;
    basis.require_none_of(&limits.refused)?;
    let parameters = certificate.claim.parameter_lines(&model)?;
    Statement::new(&model, &parameters, &conclusion)
}
