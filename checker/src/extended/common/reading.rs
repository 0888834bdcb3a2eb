//! Polynomials into which power series can be put.

use crate::core::algebra::{Polynomial, Variable};
use crate::core::{Condition, Model, Result, conditions, parse, require};

conditions! { Invalid:
    NegativeExponent = "only a parameter may have a negative exponent here",
}

pub fn read_polynomial(
    text: &str,
    names: &[String],
    absent: &[Variable],
    model: &Model,
) -> Result<Polynomial> {
    let polynomial = parse::polynomial(text, names, model.meter)?;
    for variable in 0..names.len() {
        let is_forbidden = absent.contains(&variable) && polynomial.involves(variable);
        require(!is_forbidden, Condition::ForbiddenVariable)?;
        let is_natural = polynomial.lowest(variable) >= 0;
        let is_parameter = model.parameters.contains(&variable);
        require(is_natural || is_parameter, Condition::NegativeExponent)?;
    }
    Ok(polynomial)
}
