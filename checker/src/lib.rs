//! Verifies galwalk certificates by exact arithmetic.
//!
//! The checker shares no code with the producer, draws no random numbers and never searches.
//! `docs/format.md` lists its conditions, and `docs/soundness.md` proves that they suffice. A
//! [`Statement`] names each [`Assumption`] that it rests on.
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

mod algebra;
mod algebraic;
mod assumption;
mod basis;
mod certificate;
mod claims;
mod json;
mod limits;
mod model;
#[cfg(feature = "all-claims")]
mod number_field;
mod parse;
#[doc(hidden)]
pub mod program;
mod rejection;
mod statement;
mod unjudged;

pub use crate::assumption::{Assumption, Standing};
pub use crate::limits::Limits;
pub use crate::rejection::{Rejection, RejectionKind};
pub use crate::statement::Statement;

/// Checks one certificate, given as the bytes of its file, and returns what it proves.
pub fn verify(file: &[u8], limits: &Limits) -> Result<Statement, Rejection> {
    let meter = limits::Meter::new(limits, file.len());
    let certificate = certificate::read(file, limits)?;
    let basis = basis::Basis::default();
    let model =
        model::Model::read(&certificate.model, &meter, &basis).map_err(rejection::at("model"))?;
    #[cfg(feature = "all-claims")]
    if let (Some(root), Some(text)) = (&model.algebraic, &certificate.model.algebraic) {
        number_field::require_irreducible(root, text, &meter)
            .map_err(rejection::at("model.algebraic"))?;
    }
    let conclusion = claims::verify(&model, &certificate.claim)?;
    basis.require_none_of(&limits.refused)?;
    Statement::new(&model, certificate.claim.parameters(), &conclusion)
}
