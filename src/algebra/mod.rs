//! Finite fields, polynomials, linear algebra and interpolation. Nothing here knows of walks.
//!
//! There are two kinds of polynomial, each with its kind of fraction. `Polynomial` and `Fraction`
//! are exact: sparse, over the integers, in any number of variables. `Univariate` and
//! `UnivariateFraction` are their images: dense, over a finite field, in one variable.
//!
//! Where a computation over a finite field returns `None`, an inverse was missing.

pub mod compositum;
pub mod congruence;
pub mod division;
pub mod euclid;
pub mod extension;
pub mod factor;
pub mod field;
mod field_fractions;
pub mod fraction;
pub mod gcd;
pub mod integer_factors;
pub mod interpolate;
pub mod linear;
pub mod metered;
pub mod monomial;
pub mod number_field;
pub mod p_adic;
pub mod partial_fractions;
pub mod polynomial;
pub mod prime_field;
pub mod rational_roots;
pub mod reconstruct;
pub mod reconstruct_fractions;
pub mod remainders;
pub mod specialise;
pub mod univariate;
pub mod univariate_fraction;

#[cfg(test)]
mod tests;
