//! The verdicts on one model as a row of a table, and the counts over many rows.
//!
//! It uses nothing else in `census`.

mod examples;
pub mod nature;
pub mod public_row;
pub mod row;
pub mod table;
pub mod tally;
