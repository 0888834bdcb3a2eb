//! Parameters that are not indeterminates: an algebraic one, or all at particular values.

pub mod algebraic;
mod irreducibility;
pub mod relations;
pub mod specialisation;
