//! The generating functions of walks.
//!
//! `count` gives their terms, and `guess` equations that those seem to satisfy. `algebraicity` proves
//! a series algebraic by the paper's strategy, and `minimal_polynomial` then finds the polynomial of
//! Q(0,0). `nature` says whether a series is algebraic, D-finite or neither.
//!
//! It may use the wings up to `decoupling`.

pub mod algebraicity;
pub mod count;
pub mod functional_equation;
pub mod guess;
pub mod minimal_polynomial;
pub mod nature;
