//! Finite fields, with polynomials in one variable over them.
//!
//! The routines take any `Field`. Where a routine returns `None`, an inverse was missing.

pub mod congruence;
pub mod euclid;
pub mod extension;
pub mod factor;
pub mod field;
pub mod interpolate;
pub mod p_adic;
pub mod prime_field;
pub mod univariate;
pub mod univariate_fraction;
