//! The reflections of a model in the axes. Both together reverse every step.

use super::{Model, X, Y};
use crate::algebra::{Fraction, Monomial};
use crate::job::Result;

/// A reflection, as the factors of the exponents of X and Y.
pub type Flip = [i32; 2];
pub const NO_FLIP: Flip = [1, 1];
pub const FLIP_X: Flip = [-1, 1];
pub const FLIP_Y: Flip = [1, -1];
pub const FLIP_BOTH: Flip = [-1, -1];

pub fn flipped(fraction: &Fraction, flip: Flip) -> Fraction {
    fraction.map_monomials(|monomial: &Monomial| {
        let of_x = flip[X] * monomial.exponent(X);
        let of_y = flip[Y] * monomial.exponent(Y);
        monomial.with(X, of_x).with(Y, of_y)
    })
}

impl Model {
    pub(crate) fn flipped(&self, flip: Flip) -> Result<Self> {
        self.with_step(&flipped(&self.step_fraction(), flip))
    }
}
