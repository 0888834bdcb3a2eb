//! Putting fractions for variables, none of which may have a negative exponent.

use crate::core::algebra::fraction::Simplify;
use crate::core::algebra::{Fraction, Polynomial, Variable};
use crate::core::{Meter, Result};

/// Puts a/b for a variable that the denominator lacks. A numerator of degree n in that variable
/// brings the factor b^n into the denominator.
pub fn substitute(
    Fraction { num, den }: &Fraction,
    variable: Variable,
    value: &Fraction,
    meter: &Meter,
) -> Result<Fraction> {
    let exponents = (0..=num.highest(variable)).rev();
    let falling = exponents.map(|exponent| num.coefficient(variable, exponent, meter));
    let mut sum = value.horner(falling, &Ok, meter)?;
    sum.den = sum.den.times(den, meter)?;
    Ok(sum)
}

/// The value at several fractions at once, times each denominator to the polynomial's degree in its
/// variable. The fractions may use the same numbers for variables of their own.
pub fn numerator_at<'a>(
    polynomial: &Polynomial,
    values: &[(Variable, &'a Fraction)],
    simplify: &Simplify,
    meter: &Meter,
) -> Result<Polynomial> {
    let with_degree = |(variable, value): &(Variable, &'a Fraction)| Replacement {
        variable: *variable,
        degree: polynomial.highest(*variable),
        value,
    };
    let replacements: Vec<Replacement> = values.iter().map(with_degree).collect();
    replace(polynomial, &replacements, simplify, meter)
}

struct Replacement<'a> {
    variable: Variable,
    /// The degree of the whole polynomial, so that all its parts are scaled alike.
    degree: i32,
    value: &'a Fraction,
}

fn replace(
    part: &Polynomial,
    replacements: &[Replacement],
    simplify: &Simplify,
    meter: &Meter,
) -> Result<Polynomial> {
    let Some((last, earlier)) = replacements.split_last().filter(|_| !part.is_zero()) else {
        return simplify(part.clone());
    };
    let falling = (0..=last.degree).rev().map(|exponent| {
        let coefficient = part.coefficient(last.variable, exponent, meter)?;
        replace(&coefficient, earlier, simplify, meter)
    });
    Ok(last.value.horner(falling, simplify, meter)?.num)
}
