//! The files of a census, which survive an interruption, and can be merged from shards.
//!
//! Within `census` it uses `models` and `rows`.

pub mod journal;
pub mod manifest;
pub mod merge;
mod partial;
