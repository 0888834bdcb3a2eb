//! Evaluates tokens to a fraction, and refuses a formula that was probably meant otherwise.
//!
//! Within `input` it uses only `tokens`.

mod asides;
mod calls;
pub mod doubts;
pub mod expression;
pub mod kernel;
mod radicals;
pub mod scope;
pub mod size;
pub mod slips;
pub mod sum;
