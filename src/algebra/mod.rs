//! Fields, polynomials, factoring, linear algebra and reconstruction. It uses only `job`, and knows
//! nothing of walks.
//!
//! There are two kinds of polynomial, each with its kind of fraction. `Polynomial` and `Fraction`
//! are exact: sparse, over the integers, in any number of variables. `Univariate` and
//! `UnivariateFraction`, in `modular`, are their images: dense, over a finite field, in one variable.
//! `reconstruct` leads back from the images to the exact values.

pub mod compositum;
pub mod elimination;
pub mod exact_fields;
pub mod fraction;
pub mod gcd;
pub mod integer_factors;
pub mod modular;
pub mod number_field;
pub mod polynomial;
pub mod rational_roots;
pub mod reconstruct;

#[cfg(test)]
mod tests;

pub use elimination::Echelon;
pub use fraction::Fraction;
pub use gcd::common_factor;
pub use modular::congruence::Congruence;
pub use modular::extension::Extension;
pub use modular::field::{Field, FiniteField};
pub use modular::prime_field::{OverPrimeField, PrimeField, Residue, ZERO};
pub use modular::univariate::Univariate;
pub use modular::univariate_fraction::UnivariateFraction;
pub use modular::{euclid, univariate};
pub use number_field::NumberField;
pub use polynomial::Polynomial;
pub use polynomial::division::Division;
pub use polynomial::monomial::{Monomial, Variable};
pub use polynomial::specialise::{Bivariate, Point};
