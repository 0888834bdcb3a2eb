//! Finite fields, polynomials, linear algebra and interpolation. Nothing here knows of walks.

pub mod extension;
pub mod factor;
pub mod field;
pub mod fraction;
pub mod gcd;
pub mod interpolate;
pub mod linear;
pub mod monomial;
pub mod poly;
pub mod polynomial;
pub mod prime_field;
pub mod reconstruct;
pub mod specialise;

#[cfg(test)]
mod tests;
