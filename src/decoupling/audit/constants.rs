//! Fractions that are constant on the kernel curve, where a constant may involve t and the parameters.

use crate::algebra::{Fraction, Monomial, Variable};
use crate::job::{Context, Result};
use crate::model::{Model, X, Y};

/// The value of a regular fraction there, if it has only one.
pub fn on_curve(model: &Model, fraction: Fraction, context: &Context) -> Result<Option<Fraction>> {
    let kernel = &model.kernel;
    let degree = kernel.degree(Y);
    let leading = kernel.coefficient(Y, degree);
    let highest = fraction.degrees().exponent(Y);
    let mut parts = [fraction.num, fraction.den];
    // Both parts are divided by K in step, so that their remainders keep their ratio.
    for top in (degree..=highest).rev() {
        for part in &mut parts {
            let excess = part
                .coefficient(Y, top)
                .shifted(&Monomial::power(Y, top - degree));
            *part = part.times(&leading, context)? - excess.times(kernel, context)?;
        }
    }
    let [num, den] = parts.map(|part| model.remainder(&part));
    if den.is_zero() {
        return Ok(None);
    }
    let value = model.lowest_terms(Fraction::new(num, den), context)?;
    Ok((!value.involves(X) && !value.involves(Y)).then_some(value))
}

/// The c for which I − c·J is constant on the curve. It is dI/dJ there.
pub fn scale(model: &Model, [i, j]: [&Fraction; 2], context: &Context) -> Result<Option<Fraction>> {
    let [along_x, along_y] = [X, Y].map(|side| Fraction::from(model.kernel.derivative(side)));
    let of_i = derivative(i, X, context)?.times(&along_y, context)?;
    let of_j = derivative(j, Y, context)?.times(&along_x, context)?;
    let Some(inverse) = of_j.negated().inverse() else {
        return Ok(None);
    };
    on_curve(model, of_i.times(&inverse, context)?, context)
}

fn derivative(
    Fraction { num, den }: &Fraction,
    side: Variable,
    context: &Context,
) -> Result<Fraction> {
    let above =
        num.derivative(side).times(den, context)? - num.times(&den.derivative(side), context)?;
    Ok(Fraction::new(above, den.times(den, context)?))
}
