//! The main questions about a model, each answered by the methods that its orbit allows.

use crate::algebra::fraction::Fraction;
use crate::certificate::Certificate;
use crate::context::{Context, Limits};
use crate::decoupling::{Verdict, additive};
use crate::error::{Error, Result};
use crate::input;
use crate::invariants::{self, Invariants, Outcome};
use crate::model::Model;

/// A proved answer. Where there is none, the functions return an [`Error`].
#[derive(Clone, Debug)]
pub enum Answer {
    /// What was asked for exists, and the certificate holds it.
    Yes(Certificate),
    /// The certificate proves that it does not exist.
    No(Certificate),
}

/// A pair that generates the model's Galois invariants, or a proof that its orbit is infinite.
pub fn invariants(model: &Model, limits: &Limits) -> Result<Answer> {
    Ok(Answer::Yes(Orbit::of(model, &Context::new(limits))?.finite()?.certificate.clone()))
}

/// A decoupling H = F(X) + G(Y) + K·R of the fraction written in `h`, or a proof that it has none.
pub fn decouple(model: &Model, h: &str, limits: &Limits) -> Result<Answer> {
    let (h, context) = (input::fraction("H", h, model, limits)?, Context::new(limits));
    Ok(match Orbit::of(model, &context)?.decouple(model, &h, &context)? {
        Verdict::Decouples(found) => Answer::Yes(found.certificate),
        Verdict::DoesNot(certificate) => Answer::No(certificate),
    })
}

pub enum Orbit {
    Finite(Box<Invariants>),
    /// It has at least `reached` vertices, which is more than `bound`.
    Unknown {
        reached: usize,
        bound: usize,
    },
}

impl Orbit {
    pub fn of(model: &Model, context: &Context) -> Result<Self> {
        let bound = usize::try_from(context.limits.orbit).unwrap_or(usize::MAX);
        Ok(match invariants::search(model, bound, context)? {
            Outcome::Found(pair) => Self::Finite(pair),
            Outcome::Outgrown(reached) => Self::Unknown { reached, bound },
        })
    }

    /// The invariants, or the reason why there are none to work with.
    pub fn finite(&self) -> Result<&Invariants> {
        match self {
            Self::Finite(pair) => Ok(pair),
            Self::Unknown { reached, bound } => Err(Error::Undecided(format!(
                "the orbit reached {reached} vertices without closing, and --max-orbit is {bound}"
            ))),
        }
    }

    pub fn decouple(&self, model: &Model, h: &Fraction, context: &Context) -> Result<Verdict> {
        additive::decide(model, self.finite()?, h, context)
    }
}
