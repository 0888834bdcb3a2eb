//! Galois invariants: pairs of fractions with I(X) − J(Y) = K·R and R regular.
//!
//! By the paper's Theorem 4.3, a non-constant pair exists exactly when the orbit is finite. By its
//! Theorem 4.5, one pair then generates all others.

pub mod certified_orbit;
pub mod pencil;
mod split;
pub mod through_generator;

use crate::algebra::{Division, Fraction, Point, UnivariateFraction};
use crate::certificate::format::Claim;
use crate::certificate::{Certificate, FractionText, InvariantsText, certify};
use crate::job::{Attempt, Context, Result, Unlucky, retrying};
use crate::model::reflection::{Flip, flipped};
use crate::model::{Model, X, Y};

/// A pair that the checker has accepted.
#[derive(Clone)]
pub struct InvariantPair {
    pub i: Fraction,
    pub j: Fraction,
    pub r: Fraction,
    pub text: InvariantsText,
    pub certificate: Certificate,
}

impl InvariantPair {
    /// For a candidate from a search, which was unlucky unless K divides I − J.
    pub fn of_candidate(model: &Model, [i, j]: [Fraction; 2], context: &Context) -> Attempt<Self> {
        match model.cofactor(i.minus(&j, context)?, context)? {
            Division::Exact(r) => Self::certify(model, [i, j], r, context),
            Division::Inexact => Err(Unlucky),
        }
    }

    pub fn certify(
        model: &Model,
        [i, j]: [Fraction; 2],
        r: Fraction,
        context: &Context,
    ) -> Attempt<Self> {
        let text = InvariantsText {
            i: FractionText::new(&i, model),
            j: FractionText::new(&j, model),
            r: FractionText::new(&r, model),
        };
        let certificate = certify(model, Claim::Invariants(text.clone()), context)?;
        Ok(Self {
            i,
            j,
            r,
            text,
            certificate,
        })
    }

    /// A reflected model has the reflected invariants.
    pub fn flipped(&self, flip: Flip, reflected: &Model, context: &Context) -> Result<Self> {
        retrying("the reflection", context, |_| {
            let candidate = [flipped(&self.i, flip), flipped(&self.j, flip)];
            Self::of_candidate(reflected, candidate, context)
        })
    }

    /// The numbers of left and right coordinates of the orbit, if the pair is a generating one.
    pub fn degrees(&self) -> [usize; 2] {
        let left = self.i.degrees().exponent(X);
        let right = self.j.degrees().exponent(Y);
        [left as usize, right as usize]
    }

    /// The number of vertices of the orbit, if the pair is a generating one.
    pub fn orbit_size(&self, model: &Model) -> usize {
        self.degrees()[X] * model.bidegree()[Y]
    }

    /// I and J at a point, unless they lose degree there.
    pub fn at(&self, point: &Point) -> Option<[UnivariateFraction; 2]> {
        let i = self.i.specialised(point, X)?;
        let j = self.j.specialised(point, Y)?;
        if [i.degree(), j.degree()] != self.degrees() {
            return None;
        }
        Some([i, j])
    }
}
