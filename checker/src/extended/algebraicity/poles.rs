//! Lemma 2 of `docs/specification/algebraicity.md`. A fraction's expansion in powers of t has poles of bounded order
//! at X = 0 and Y = 0 if its denominator, without its monomial factor and at t = 0, is a(X)·b(Y)
//! with a(0)·b(0) ≠ 0.

use crate::assumption::Assumption;
use crate::core::algebra::{Fraction, T, X, Y};
use crate::core::{Condition, Model, Result, conditions, require};

conditions! { Invalid:
    UnboundedPoles = "the denominator does not give poles of bounded order at 0",
}

pub fn require_bounded(model: &Model, Fraction { den, .. }: &Fraction) -> Result<()> {
    let meter = model.meter;
    model.basis.assume(&[Assumption::bounded_poles]);
    let start = den.coefficient(T, den.lowest(T), meter)?;
    let on_x_axis = start.coefficient(Y, den.lowest(Y), meter)?;
    let on_y_axis = start.coefficient(X, den.lowest(X), meter)?;
    let corner = on_x_axis.coefficient(X, den.lowest(X), meter)?;
    require(!corner.is_zero(), Condition::UnboundedPoles)?;
    let product = on_x_axis.times(&on_y_axis, meter)?;
    let separates = model.are_equal(start.times(&corner, meter)?, &product)?;
    require(separates, Condition::UnboundedPoles)
}
