//! The questions on generating functions, which the wing `series` answers.

pub mod algebraic;
pub mod count;
pub mod equations;
pub mod functional_equation;
pub mod guess;
pub mod minimal_polynomial;
pub mod nature;
