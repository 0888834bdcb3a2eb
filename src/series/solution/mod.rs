//! Solves a model: what is proved of the counts themselves. `docs/specification/solution.md` has the proofs.
//!
//! The invariants give a `formula`, and `telescoping` turns that into a `system` of recurrences. A minimal
//! polynomial gives one too. Either is a `source`, from which any true linear `equation` follows. So the
//! `solver` needs only to guess the smallest equations, and any `closed_form`, from terms that it unrolls.
//! An `audit` does the same for the equations of others.

pub mod audit;
pub mod closed_form;
pub mod equation;
pub mod formula;
mod recover;
pub mod solver;
pub mod source;
mod system;
mod telescoping;
