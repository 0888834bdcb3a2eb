//! Which function of the generating invariant is a given one?

use crate::api::analysis::Analysis;
use crate::certificate::Certificate;
use crate::job::{Result, Stage};
use crate::model::X;
use crate::orbit::invariants::through_generator::express;
use crate::present::{LaurentPolynomial, RationalFunction};
use serde::Serialize;

/// H = Φ(I) + K·R, where I is the generator that [`Analysis::invariants`] gives.
#[derive(Clone, Debug, Serialize)]
#[serde(tag = "answer", rename = "found")]
#[non_exhaustive]
pub struct FunctionOfInvariant {
    /// The given invariant.
    #[serde(rename = "H")]
    pub h: RationalFunction,
    /// The generator.
    #[serde(rename = "I")]
    pub i: RationalFunction,
    /// The fraction J in Y, which equals I on the curve.
    #[serde(rename = "J")]
    pub j: RationalFunction,
    /// The fraction Φ, in `I`, t and the parameters. If a parameter has that name, the variable is `II`.
    #[serde(rename = "Phi")]
    pub phi: RationalFunction,
    /// The cofactor.
    #[serde(rename = "R")]
    pub r: RationalFunction,
    /// The identity holds for all complex values of the parameters at which none of these
    /// vanishes. That is computed, and [`Analysis::specialise`] certifies it. It is `None` if it passes a limit.
    pub nonzero: Option<Vec<LaurentPolynomial>>,
    /// It proves the identity, and that I and J are a pair.
    #[serde(flatten)]
    pub certificate: Certificate,
}

impl Analysis {
    /// Writes a Galois invariant, which may involve X, Y or both, as a fraction in the generator.
    /// A fraction that is not an invariant is an [`Error::Input`](crate::Error::Input).
    pub fn function_of_invariant(&self, h: &RationalFunction) -> Result<FunctionOfInvariant> {
        let context = &self.context(Stage::Invariants);
        let fraction = self.accept(h, context)?;
        let cause =
            "the orbit is infinite, so the only invariants are constants, and none generates";
        let pair = self.invariants_or_refuse(cause, context)?;
        let found = express(&self.model, pair, &fraction, context)?;
        let mut names = self.model.names.clone();
        names[X] = self.model.fresh_stem("I");
        Ok(FunctionOfInvariant {
            nonzero: self.nonzero(
                &[&fraction, &pair.i, &pair.j, &found.phi],
                Some(&pair.i),
                context,
            )?,
            h: h.clone(),
            i: self.function(pair.i.clone()),
            j: self.function(pair.j.clone()),
            phi: RationalFunction::new(found.phi, &names.into()),
            r: self.function(found.r),
            certificate: found.certificate,
        })
    }
}
