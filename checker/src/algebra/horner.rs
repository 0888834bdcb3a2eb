//! Putting fractions for several variables at once, by Horner's rule in each.

use crate::algebra::fraction::Fraction;
use crate::algebra::monomial::Variable;
use crate::algebra::polynomial::Polynomial;
use crate::limits::Meter;
use crate::rejection::Result;

/// What is applied to every partial result, to keep it short. It must respect sums and products.
pub type Simplify<'a> = dyn Fn(Polynomial) -> Result<Polynomial> + 'a;

/// The value, times each denominator to the polynomial's degree in its variable. No such variable
/// has a negative exponent. The values may use the same numbers for variables of their own.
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
    horner(polynomial, &replacements, simplify, meter)
}

struct Replacement<'a> {
    variable: Variable,
    /// The degree of the whole polynomial, so that all its parts are scaled alike.
    degree: i32,
    value: &'a Fraction,
}

fn horner(
    part: &Polynomial,
    replacements: &[Replacement],
    simplify: &Simplify,
    meter: &Meter,
) -> Result<Polynomial> {
    let Some((last, earlier)) = replacements.split_last().filter(|_| !part.is_zero()) else {
        return simplify(part.clone());
    };
    let Fraction { num, den } = last.value;
    let mut sum = Polynomial::default();
    let mut scale = Polynomial::one();
    for exponent in (0..=last.degree).rev() {
        let coefficient = part.coefficient(last.variable, exponent, meter)?;
        let scaled = horner(&coefficient, earlier, simplify, meter)?.times(&scale, meter)?;
        sum = simplify(sum.times(num, meter)?.plus(scaled, meter)?)?;
        if exponent > 0 {
            scale = simplify(scale.times(den, meter)?)?;
        }
    }
    Ok(sum)
}
