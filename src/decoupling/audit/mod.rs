//! Judges a decoupling or a pair of invariants that someone claims.
//!
//! The claim is true exactly when K divides the numerator of the difference of its two sides.

pub mod claims_file;
mod constants;
pub mod counterexample;
pub mod explanation;
mod hints;
pub mod relation;
