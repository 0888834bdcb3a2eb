//! From a system to any other linear equation L·a = 0 for the counts.
//!
//! The system shows that M·L·a vanishes from some index on, for a multiplier M whose leading
//! coefficient does not. So L·a vanishes everywhere if its first values do.

use crate::assumption::Assumption;
use crate::core::algebra::{Polynomial, T};
use crate::core::{Condition, Result, at, conditions, require};
use crate::extended::solution::proof::operator::{
    Operator, at_index, read_coefficients, require_safe,
};
use crate::extended::solution::proof::source::Source;
pub use crate::extended::solution::proof::system::Lengths;
use serde::Deserialize;

conditions! { Invalid:
    InductionStartsTooSoon = "the induction must start within the claim, at a length that is not negative, and past the right side",
    NotAConsequence = "the system does not rewrite the multiplier times the operator to zero",
    FailsOnTheCounts = "the equation does not hold for the first numbers of walks",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct InductionText {
    multiplier: Vec<String>,
    from: i32,
}

/// For every n ≥ `from`, Σ p_k(n)·a(lengths.at(n + k)) is the coefficient of t^n in the right side.
pub struct Equation<'a> {
    pub operator: &'a Operator,
    pub lengths: Lengths,
    pub from: i64,
    pub right_side: &'a Polynomial,
}

pub fn require_holds(source: &Source, equation: &Equation, text: &InductionText) -> Result<()> {
    let check = || {
        let multiplier =
            read_coefficients(&source.in_n, &text.multiplier).map_err(at("multiplier"))?;
        let multiplier = Operator(multiplier);
        let start = i64::from(text.from);
        require_step(source, equation, &multiplier, start)?;
        require_first_values(source, equation, start + multiplier.order())
    };
    check().map_err(at("induction"))?;
    source.in_n.basis.assume(&[Assumption::induction]);
    Ok(())
}

/// Shows that the left side vanishes at every n ≥ `start`, if it does at as many as M's order.
fn require_step(
    source: &Source,
    equation: &Equation,
    multiplier: &Operator,
    start: i64,
) -> Result<()> {
    let meter = source.in_n.meter;
    let shortest = equation.lengths.at(start);
    let right_side = equation.right_side;
    let is_homogeneous = right_side.is_zero() || start > i64::from(right_side.highest(T));
    let is_late_enough = start >= equation.from && shortest >= 0 && is_homogeneous;
    require(is_late_enough, Condition::InductionStartsTooSoon).map_err(at("from"))?;
    require_safe(multiplier.leading()?, start, meter).map_err(at("multiplier"))?;
    for factor in &source.system.denominator {
        require_safe(factor, shortest, meter).map_err(at("from"))?;
    }
    let product = multiplier.times(equation.operator, meter)?;
    let follows = source
        .system
        .annihilates(&product, equation.lengths, meter)?;
    require(follows, Condition::NotAConsequence)
}

/// Checks the equation on counted walks, at every n below `end`.
fn require_first_values(source: &Source, equation: &Equation, end: i64) -> Result<()> {
    let meter = source.in_n.meter;
    if end <= equation.from {
        return Ok(());
    }
    let longest = equation.lengths.at(end - 1 + equation.operator.order());
    let counts = source.walks.count(&source.in_n, longest)?;
    for n in equation.from..end {
        let mut sum = Polynomial::default();
        for (coefficient, k) in equation.operator.0.iter().zip(0..) {
            meter.spend(1)?;
            if let Some(count) = counts.numerator(equation.lengths.at(n + k))? {
                sum = sum.plus(at_index(coefficient, n, meter)?.times(count, meter)?, meter)?;
            }
        }
        let exponent = i32::try_from(n).unwrap_or(-1);
        let right = equation.right_side.coefficient(T, exponent, meter)?;
        if sum != right.times(&counts.denominator, meter)? {
            return Err(Condition::FailsOnTheCounts.because(format!("at n = {n}")));
        }
    }
    Ok(())
}
