//! Exact arithmetic, paid for as it is done. It knows nothing of walks.

pub mod fraction;
mod monomial;
mod point;
pub mod polynomial;
mod residues;
mod ring;

pub use fraction::Fraction;
pub use monomial::{Monomial, T, Terms, Variable, X, Y};
pub use point::Point;
pub use polynomial::Polynomial;
pub use residues::Residues;
pub use ring::Ring;
