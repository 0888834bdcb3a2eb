//! Formulas, chains and proofs as people read them, and the page that they are written on.
//!
//! What each command prints is put together in its file of `api/questions`.

pub mod chains;
pub mod equations;
pub mod formula;
pub mod latex;
pub mod nature_proof;
#[doc(hidden)]
pub mod page;
mod plain;
pub mod proof;
pub mod readable;
pub mod style;
pub mod symbols;

#[cfg(test)]
mod tests;
