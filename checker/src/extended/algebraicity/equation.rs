//! The Invariant Lemma: a pair of t-invariants with no pole at 0 on either side is constant.
//!
//! So if a polynomial in the pairs P1 and P2 has no such pole, then on each side it equals its
//! value at 0. That is an equation E = 0 for the section.

use crate::core::algebra::{Fraction, Polynomial, Variable, X, Y};
use crate::core::{Condition, Meter, Result, conditions, parse, require, within};
use crate::extended::algebra::substitution::substitute;
use crate::extended::algebraicity::section::{Section, Sections};

conditions! { Invalid:
    DividesByASeries = "a pair or a Taylor coefficient has a negative exponent",
    PoleRemains = "the combination has a pole at 0",
}

/// The certificate writes the pairs with the letters X and Y.
const WRITTEN_P1: Variable = X;
const WRITTEN_P2: Variable = Y;

/// A polynomial in the pairs and the Taylor coefficients.
pub struct Combination(Polynomial);

pub fn read_combination(text: &str, sections: &Sections, meter: &Meter) -> Result<Combination> {
    let polynomial = parse::polynomial(text, &sections.names, meter)?;
    let taylor = sections.on_x.origin..sections.on_x.whole;
    for series in taylor.chain([WRITTEN_P1, WRITTEN_P2]) {
        require(polynomial.lowest(series) >= 0, Condition::DividesByASeries)?;
    }
    Ok(Combination(polynomial))
}

/// Takes the values of the two pairs on one side, and requires that the combination has no pole at
/// 0 there. Returns E: the numerator of the combination less its value at 0.
pub fn equation(
    section: &Section,
    combination: &Combination,
    p1: &Fraction,
    p2: &Fraction,
    meter: &Meter,
) -> Result<Polynomial> {
    let value = evaluate(section, combination, p1, p2, meter)?;
    let order = value.den.lowest(section.axis);
    let expanded = expand(section, &value.num, order, meter)?;
    let polar_part = expanded.clone().truncated(section.axis, order - 1);
    require(polar_part.is_zero(), Condition::PoleRemains)?;
    let at_zero = Fraction {
        num: expanded.coefficient(section.axis, order, meter)?,
        den: value.den.coefficient(section.axis, order, meter)?,
    };
    Ok(value.minus(&at_zero, meter)?.num)
}

fn evaluate(
    section: &Section,
    Combination(polynomial): &Combination,
    p1: &Fraction,
    p2: &Fraction,
    meter: &Meter,
) -> Result<Fraction> {
    // The pairs' values contain the true X or Y, so the pairs move to unused variables first.
    let spare_p1 = section.whole + 1;
    let spare_p2 = section.whole + 2;
    let alone = |variable| Fraction::whole(Polynomial::power(variable, 1));
    let mut value = Fraction::whole(polynomial.clone());
    value = substitute(&value, WRITTEN_P1, &alone(spare_p1), meter)?;
    value = substitute(&value, WRITTEN_P2, &alone(spare_p2), meter)?;
    value = substitute(&value, spare_p2, p2, meter)?;
    substitute(&value, spare_p1, p1, meter)
}

/// The numerator up to Z^order, with the section replaced by its Taylor series.
fn expand(section: &Section, num: &Polynomial, order: i32, meter: &Meter) -> Result<Polynomial> {
    let needed = order - num.lowest(section.axis);
    within(needed.max(0), meter.limits.exponent, "exponent")?;
    let mut coefficients = section.taylor.iter();
    let mut series = Polynomial::default();
    for exponent in 0..=needed {
        let Some(&coefficient) = coefficients.next() else {
            return Err(Condition::WrongLength.fails());
        };
        let power = Polynomial::power(section.axis, exponent);
        let term = Polynomial::power(coefficient, 1).times(&power, meter)?;
        series = series.plus(term, meter)?;
    }
    let mut expanded = Polynomial::default();
    for exponent in (0..=num.highest(section.whole)).rev() {
        let next = num.coefficient(section.whole, exponent, meter)?;
        expanded = expanded.times(&series, meter)?.plus(next, meter)?;
        expanded = expanded.truncated(section.axis, order);
    }
    Ok(expanded)
}
