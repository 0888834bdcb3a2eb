//! If K has degree 2 in X and in Y, as it has for small steps, then each coordinate of a point has
//! one other value on the curve. The two involutions that exchange them generate the group.

use crate::algebra::{Fraction, Monomial, Variable};
use crate::job::{Context, Result};
use crate::model::{Model, X, Y};

/// The other value of X and the other value of Y, as fractions in X and Y. Other kernels have none.
pub fn other_values(model: &Model, context: &Context) -> Result<Option<[Fraction; 2]>> {
    if model.bidegree() != [2, 2] {
        return Ok(None);
    }
    let of_x = other_value(model, X, context)?;
    Ok(Some([of_x, other_value(model, Y, context)?]))
}

/// With S = A/B for quadratics in this variable, the roots of A(Z)·B − B(Z)·A have a known sum.
fn other_value(model: &Model, side: Variable, context: &Context) -> Result<Fraction> {
    let Fraction { num, den } = model.step_fraction();
    let coefficient = |power: i32| {
        let first = num.coefficient(side, power).times(&den, context)?;
        Ok(first - den.coefficient(side, power).times(&num, context)?)
    };
    let leading = coefficient(2)?;
    let other = -coefficient(1)? - leading.clone().shifted(&Monomial::power(side, 1));
    model.lowest_terms(Fraction::new(other, leading), context)
}
