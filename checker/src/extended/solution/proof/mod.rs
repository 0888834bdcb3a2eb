//! The one argument for every equation of the counts a(n).
//!
//! A `source` proves a `system` of first-order recurrences for sequences that a(n) is a combination of.
//! It does so by `telescoping` the formula, or through the `roots` of a polynomial. Then `induction`
//! proves that an `operator` annihilates the counts, of which it takes the first from plain `walks`.

pub mod induction;
pub mod operator;
pub mod roots;
pub mod source;
mod system;
mod telescoping;
pub mod walks;
