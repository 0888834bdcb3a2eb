//! Finite fields, with polynomials in one variable and linear algebra over them.
//!
//! It uses nothing else in `algebra`. Where a routine returns `None`, an inverse was missing.

pub mod congruence;
pub mod euclid;
pub mod extension;
pub mod factor;
pub mod field;
pub mod interpolate;
pub mod linear;
pub mod p_adic;
pub mod prime_field;
pub mod univariate;
pub mod univariate_fraction;
