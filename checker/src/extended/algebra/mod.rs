//! Exact arithmetic beyond that of the core. It knows nothing of walks.

pub mod fast_product;
mod operations;
pub mod prime_field;
pub mod quotient;
pub mod rationals;
pub mod remainder;
pub mod substitution;
pub mod torsion;
