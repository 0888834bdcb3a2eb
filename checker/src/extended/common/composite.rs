//! One fraction as a function of another.

use crate::core::algebra::{Fraction, Polynomial, Variable};
use crate::core::{Condition, Model, Result, conditions, require};
use crate::extended::algebra::substitution::substitute;

conditions! { Invalid:
    NegativePowerOfU = "the variable that stands for a fraction must not have a negative exponent",
}

/// The outer fraction, with the inner one for a variable.
pub fn composite(
    model: &Model,
    outer: &Fraction,
    variable: Variable,
    inner: &Fraction,
) -> Result<Fraction> {
    let meter = model.meter;
    let at_inner = |part: &Polynomial| {
        require(part.lowest(variable) >= 0, Condition::NegativePowerOfU)?;
        substitute(&Fraction::whole(part.clone()), variable, inner, meter)
    };
    let above = at_inner(&outer.num)?;
    let Fraction { num, den } = at_inner(&outer.den)?;
    require(!model.is_zero(&num)?, Condition::ZeroDenominator)?;
    above.times(&Fraction { num: den, den: num }, meter)
}
