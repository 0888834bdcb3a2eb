//! What happens at particular values of a model's parameters.
//!
//! `specialisation` says at which values an identity stays true. `weights` solves for the values at
//! which the orbit is finite, or a fraction decouples.
//!
//! It may use `series`, and the wings before that in `lib.rs`.

pub mod specialisation;
pub mod weights;
