//! Numbers, polynomials and fractions as the library hands them out: with their names, and without
//! the types of the arithmetic behind them.

pub mod count;
pub mod function;
pub mod number;
pub mod polynomial;
