//! Decides whether a fraction decouples when the orbit is finite. The answer is a pair F, G or a
//! bicoloured loop.
//!
//! It uses the invariants from `orbit`, and nothing in `infinite` or `product`.

pub mod additive;
mod fixed_poles;
pub mod loops;
