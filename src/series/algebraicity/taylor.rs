//! The Taylor coefficients of the sections Q(X,0) and Q(0,Y), as variables after the model's.
//!
//! They come in the order q_0_0, q_1_0, q_0_1, q_2_0, q_0_2, and so on.

use crate::algebra::{Polynomial, Variable};
use crate::model::Model;

/// The variable for the coefficient of X^order or Y^order. Q(0,0) belongs to both sides.
pub fn variable(model: &Model, side: Variable, order: usize) -> Variable {
    match order {
        0 => model.width(),
        _ => model.width() + 2 * order - 1 + side,
    }
}

/// The highest order of a side's Taylor coefficients in a polynomial.
pub fn highest_order(model: &Model, side: Variable, polynomial: &Polynomial) -> usize {
    let occurs = |order: &usize| polynomial.involves(variable(model, side, *order));
    (1..polynomial.width()).rfind(occurs).unwrap_or(0)
}

/// The model's names, then a name for the coefficient at each end point up to this order.
pub fn names(model: &Model, highest: usize, name: impl Fn([usize; 2]) -> String) -> Vec<String> {
    let mut names = model.names.clone();
    names.push(name([0, 0]));
    for order in 1..=highest {
        names.push(name([order, 0]));
        names.push(name([0, order]));
    }
    names
}
