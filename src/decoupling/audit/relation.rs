//! A claimed relation, and the verdict on it.

use super::counterexample::{Place, RationalPoint};
use crate::algebra::{Division, Fraction};
use crate::certificate::Certificate;
use crate::decoupling::DecouplingPair;
use crate::job::{Attempt, Context, Error, Result};
use crate::model::{Model, X, Y};
use crate::orbit::InvariantPair;

#[derive(Clone)]
pub enum Kind {
    /// H = left + right + K·R.
    Decoupling { h: Fraction },
    /// left − right = K·R.
    Invariants,
}

/// All its fractions are regular and in lowest terms.
#[derive(Clone)]
pub struct Relation {
    pub kind: Kind,
    pub left: Fraction,
    pub right: Fraction,
    /// The cofactor R, if the claim gives one.
    pub cofactor: Option<Fraction>,
}

pub enum Finding {
    Holds {
        cofactor: Fraction,
        certificate: Certificate,
        /// Whether the claimed R belongs to the kernel as it was typed, and not to the model's K.
        fits_typed_kernel: bool,
    },
    /// I and J are one constant.
    Trivial,
    /// The claim is true but for its R. The point is off the curve, since R does not matter on it.
    WrongCofactor {
        cofactor: Fraction,
        point: Option<RationalPoint>,
    },
    Fails {
        point: Option<RationalPoint>,
    },
}

impl Relation {
    /// The names of the claim's part in X and of its part in Y.
    pub fn names(&self) -> [&'static str; 2] {
        match self.kind {
            Kind::Decoupling { .. } => ["F", "G"],
            Kind::Invariants => ["I", "J"],
        }
    }

    fn require_separate_variables(&self) -> Result<()> {
        if !self.left.involves(Y) && !self.right.involves(X) {
            return Ok(());
        }
        let [left, right] = self.names();
        let mut message = format!("{left} must be free of Y, and {right} free of X");
        if !self.left.involves(X) && !self.right.involves(Y) {
            message += "; they seem to be exchanged";
        }
        Err(Error::Input(message))
    }

    /// The two sides that must agree on the curve: H and F + G, or I and J.
    pub fn sides(&self, context: &Context) -> Result<[Fraction; 2]> {
        Ok(match &self.kind {
            Kind::Decoupling { h } => [h.clone(), self.left.plus(&self.right, context)?],
            Kind::Invariants => [self.left.clone(), self.right.clone()],
        })
    }

    /// The R that makes it true, if there is one.
    pub fn true_cofactor(&self, model: &Model, context: &Context) -> Result<Division<Fraction>> {
        let [first, second] = self.sides(context)?;
        model.cofactor(first.minus(&second, context)?, context)
    }

    pub fn certify(&self, model: &Model, r: Fraction, context: &Context) -> Attempt<Certificate> {
        let parts = [self.left.clone(), self.right.clone()];
        Ok(match &self.kind {
            Kind::Decoupling { h } => {
                DecouplingPair::certify(model, h, parts, r, context)?.certificate
            }
            Kind::Invariants => InvariantPair::certify(model, parts, r, context)?.certificate,
        })
    }

    pub fn judge(&self, model: &Model, context: &Context) -> Result<Finding> {
        self.require_separate_variables()?;
        if matches!(self.kind, Kind::Invariants) && self.left == self.right {
            return Ok(Finding::Trivial);
        }
        let Division::Exact(cofactor) = self.true_cofactor(model, context)? else {
            let sides = self.sides(context)?;
            let point = RationalPoint::separating(model, &sides, Place::OnCurve, context)?;
            return Ok(Finding::Fails { point });
        };
        let certificate = self
            .certify(model, cofactor.clone(), context)
            .map_err(|setback| setback.into_error("the audit"))?;
        let other = self
            .cofactor
            .as_ref()
            .filter(|claimed| **claimed != cofactor);
        let Some(claimed) = other else {
            return Ok(Finding::Holds {
                cofactor,
                certificate,
                fits_typed_kernel: false,
            });
        };
        if fits_typed_kernel(model, claimed, &cofactor, context)? {
            return Ok(Finding::Holds {
                cofactor,
                certificate,
                fits_typed_kernel: true,
            });
        }
        let [first, second] = self.sides(context)?;
        let multiple = model.kernel_fraction().times(claimed, context)?;
        let sides = [first, second.plus(&multiple, context)?];
        let point = RationalPoint::separating(model, &sides, Place::Anywhere, context)?;
        Ok(Finding::WrongCofactor { cofactor, point })
    }
}

/// Whether the claimed R, times the kernel as it was typed, is K times the true cofactor.
fn fits_typed_kernel(
    model: &Model,
    claimed: &Fraction,
    cofactor: &Fraction,
    context: &Context,
) -> Result<bool> {
    let Some(typed) = model.rescaled_kernel(context)? else {
        return Ok(false);
    };
    let right = model.kernel_fraction().times(cofactor, context)?;
    let error = typed.times(claimed, context)?.minus(&right, context)?;
    Ok(model.remainder(&error.num).is_zero())
}
