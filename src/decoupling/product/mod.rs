//! Multiplicative decouplings H^m = F(X)·G(Y) + K·R, and proofs that no power of H has one.
//!
//! `multiplicative` decides this on a finite orbit, with the loops of `finite`. On any other orbit,
//! `ansatz` searches for a yes and `obstruction` for a no, with the tools of `infinite`.

pub mod ansatz;
pub mod multiplicative;
pub mod obstruction;
pub mod pair;
mod short_form;
