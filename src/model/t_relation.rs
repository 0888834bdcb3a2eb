//! Poles of bounded order: the paper's Definition 2.5.
//!
//! A fraction in lowest terms, expanded in t, has poles of bounded order at X = 0 and Y = 0 if its
//! denominator, without its term factor and at t = 0, is A(X)·B(Y) with A(0)·B(0) ≠ 0. A relation
//! whose cofactor has them is a t-relation, which the Invariant Lemma can use.

use super::{Model, T, X, Y};
use crate::algebra::Fraction;

pub fn has_bounded_poles(model: &Model, fraction: &Fraction) -> bool {
    let start = fraction.den.stripped().coefficient(T, 0);
    let on_x_axis = start.coefficient(Y, 0);
    let on_y_axis = start.coefficient(X, 0);
    let corner = on_x_axis.coefficient(X, 0);
    let difference = &start * &corner - &on_x_axis * &on_y_axis;
    !corner.is_zero() && model.remainder(&difference).is_zero()
}
