//! The paper's strategy: from a t-decoupling and t-invariants to an algebraic generating function.

mod equation;
pub mod functional_equation;
mod poles;
pub mod section;
pub mod strategy;
pub mod t_decoupling;
mod well_founded;
