//! The library's public face, which may use every other wing.
//!
//! An `Analysis` answers questions about one model, and a `Census` classifies many. Each question has
//! a file in the folder of its subject, with the type of its answer.

pub mod analysis;
pub mod audit;
pub mod census;
pub mod decoupling;
pub mod files;
pub mod orbit;
pub mod outcome;
pub mod parameters;
pub mod prove;
pub mod series;
pub mod short_cuts;
