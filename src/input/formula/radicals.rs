//! Roots of rational numbers, and roots of unity.

use super::scope::Scope;
use crate::algebra::Fraction;
use crate::input::tokens::token::Span;
use crate::job::Result;
use crate::model::constant::Constant;

/// No root of a higher order has a degree that a number field may have.
const HIGHEST_ORDER: u32 = 240;

fn order(scope: &Scope, value: &Fraction, span: &Span) -> Result<u32> {
    let order = value
        .as_integer()
        .and_then(|order| u32::try_from(&order).ok());
    let cause = format!("the order of a root must be a whole number from 1 to {HIGHEST_ORDER}");
    let order = order.filter(|order| (1..=HIGHEST_ORDER).contains(order));
    order.ok_or_else(|| scope.source.error(span, cause))
}

pub fn root_of_unity(scope: &Scope, n: &Fraction, span: &Span) -> Result<Fraction> {
    scope.constant(Constant::RootOfUnity(order(scope, n, span)?))
}

/// Takes a root. The root of p/q is written as the root of an integer, over q.
pub fn root(scope: &Scope, radicand: &Fraction, index: &Fraction, span: &Span) -> Result<Fraction> {
    let refuse = |cause: &str| Err(scope.source.error(span, cause));
    let Some(value) = radicand.as_rational() else {
        return refuse(
            "only a rational number may stand under a root; \
             declare any other algebraic weight by its polynomial, as in `where z^4 = 2*z^2 + 1`",
        );
    };
    let index = order(scope, index, span)?;
    if value < 0 && index != 2 {
        return refuse(
            "ambiguous: this root of a negative number may be real or complex; take its sign out",
        );
    }
    if value == 0 {
        return Ok(radicand.clone());
    }
    let context = &scope.context;
    let integer = radicand
        .num
        .times(&radicand.den.pow(index - 1, context)?, context)?;
    let radicand_value = integer.as_constant().expect("it is a number");
    let root = scope.constant(Constant::Radical {
        radicand: radicand_value,
        index,
    })?;
    Ok(Fraction::new(root.num, radicand.den.clone()))
}
