//! The library's public face, which may use every other wing.
//!
//! `analysis` has the typed methods for one model, and `census` classifies many. `questions` defines
//! what the command line and Python ask, with the text and the files of each answer.

pub mod analysis;
pub mod census;
pub mod files;
#[doc(hidden)]
pub mod questions;
pub mod short_cuts;
