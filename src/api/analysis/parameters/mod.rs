//! The questions on particular values of the parameters, which the wing `parameters` answers.

mod specialisation;
pub mod weights;
