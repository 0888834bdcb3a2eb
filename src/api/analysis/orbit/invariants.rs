//! Does the model have Galois invariants?

use crate::api::analysis::Analysis;
use crate::certificate::Certificate;
use crate::job::{Context, Result, Stage};
use crate::model::t_relation::has_bounded_poles;
use crate::orbit::Finiteness;
use crate::orbit::infinite::Infinite;
use crate::present::{LaurentPolynomial, RationalFunction};
use serde::Serialize;

/// The Galois invariants of a model.
#[derive(Clone, Debug, Serialize)]
#[serde(tag = "answer", rename_all = "snake_case")]
#[allow(
    clippy::large_enum_variant,
    reason = "callers match on its fields, and it is made once"
)]
pub enum Invariants {
    /// I(X) − J(Y) = K·R, and this pair generates all others.
    #[non_exhaustive]
    Found {
        /// The first non-constant coefficient of the monic polynomial of the left coordinates.
        #[serde(rename = "I")]
        i: RationalFunction,
        /// The fraction J in Y, which equals I on the curve.
        #[serde(rename = "J")]
        j: RationalFunction,
        /// The cofactor.
        #[serde(rename = "R")]
        r: RationalFunction,
        /// Whether R has poles of bounded order at 0. This is computed, and not certified.
        t_relation: bool,
        /// The identity holds for all complex values of the parameters at which none of these
        /// vanishes. That is computed, and [`Analysis::specialise`] certifies it. It is `None` if it passes a limit.
        nonzero: Option<Vec<LaurentPolynomial>>,
        /// It proves the identity.
        #[serde(flatten)]
        certificate: Certificate,
    },
    /// Only constants are invariants, because the orbit is infinite.
    None(InfiniteOrbit),
}

/// A proof that an orbit is infinite.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct InfiniteOrbit {
    /// The kind of witness, by its key in `docs/specification/orbit.md`.
    pub witness: &'static str,
    /// What such a witness shows, as a sentence for people.
    #[serde(skip)]
    pub explanation: &'static str,
    /// It holds the witness.
    #[serde(flatten)]
    pub certificate: Certificate,
}

impl InfiniteOrbit {
    pub(crate) fn new(found: &Infinite) -> Self {
        Self {
            witness: found.witness.key(),
            explanation: found.witness.explanation(),
            certificate: found.certificate.clone(),
        }
    }
}

impl Invariants {
    /// The proof, of either answer.
    pub fn certificate(&self) -> &Certificate {
        match self {
            Self::Found { certificate, .. } => certificate,
            Self::None(orbit) => &orbit.certificate,
        }
    }
}

impl Analysis {
    /// A pair that generates the Galois invariants, or a proof that the orbit is infinite.
    pub fn invariants(&self) -> Result<Invariants> {
        self.invariants_in(&self.context(Stage::Invariants))
    }

    pub(crate) fn invariants_in(&self, context: &Context) -> Result<Invariants> {
        let finiteness = self.finiteness(context)?;
        if let Finiteness::Infinite(found) = finiteness {
            return Ok(Invariants::None(InfiniteOrbit::new(found)));
        }
        let pair = finiteness.invariants()?;
        Ok(Invariants::Found {
            i: self.function(pair.i.clone()),
            j: self.function(pair.j.clone()),
            r: self.function(pair.r.clone()),
            t_relation: has_bounded_poles(&self.model, &pair.r),
            nonzero: self.nonzero(&[&pair.i, &pair.j], Some(&pair.i), context)?,
            certificate: pair.certificate.clone(),
        })
    }
}
