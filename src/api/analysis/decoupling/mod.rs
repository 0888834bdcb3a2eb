//! Does a fraction decouple, as a sum or as a product? `scan` asks that of many monomials.

pub mod scan;

use super::Analysis;
use crate::algebra::Fraction;
use crate::certificate::Certificate;
use crate::decoupling::Verdict;
use crate::decoupling::product::pair::ProductVerdict;
use crate::job::{Context, Result, Stage};
use crate::model::t_relation::has_bounded_poles;
use crate::present::{LaurentPolynomial, RationalFunction};
use serde::Serialize;

/// Whether H = F(X) + G(Y) + K·R.
#[derive(Clone, Debug, Serialize)]
#[serde(tag = "answer", rename_all = "snake_case")]
#[allow(
    clippy::large_enum_variant,
    reason = "callers match on its fields, and it is made once"
)]
pub enum Decoupling {
    /// H decouples, with these fractions.
    #[non_exhaustive]
    Decouples {
        /// The fraction that was asked about.
        #[serde(rename = "H")]
        h: RationalFunction,
        /// The part in X.
        #[serde(rename = "F")]
        f: RationalFunction,
        /// The part in Y. On a finite orbit it sums to zero over the right coordinates.
        #[serde(rename = "G")]
        g: RationalFunction,
        /// The cofactor.
        #[serde(rename = "R")]
        r: RationalFunction,
        /// Whether R has poles of bounded order at 0.
        t_relation: bool,
        /// Whether the certificate says that too. Otherwise it is only computed.
        t_relation_certified: bool,
        /// The identity holds for all complex values of the parameters at which none of these
        /// vanishes. That is computed, and [`Analysis::specialise`] certifies it. It is `None` if it passes a limit.
        nonzero: Option<Vec<LaurentPolynomial>>,
        /// It proves the identity.
        #[serde(flatten)]
        certificate: Certificate,
    },
    /// There are no such fractions.
    #[non_exhaustive]
    DoesNotDecouple {
        /// The fraction that was asked about.
        #[serde(rename = "H")]
        h: RationalFunction,
        /// The kind of proof: `loop`, `isolated_loop`, `rectangle`, `reduction` or `grading`.
        witness: &'static str,
        /// What it shows, as a sentence for people.
        #[serde(skip)]
        explanation: &'static str,
        /// It holds the witness.
        #[serde(flatten)]
        certificate: Certificate,
    },
}

impl Decoupling {
    /// The proof, of either answer.
    pub fn certificate(&self) -> &Certificate {
        match self {
            Self::Decouples { certificate, .. } | Self::DoesNotDecouple { certificate, .. } => {
                certificate
            }
        }
    }
}

/// Whether H^m = F(X)·G(Y) + K·R for some m.
#[derive(Clone, Debug, Serialize)]
#[serde(tag = "answer", rename_all = "snake_case")]
#[allow(
    clippy::large_enum_variant,
    reason = "callers match on its fields, and it is made once"
)]
pub enum MultiplicativeDecoupling {
    /// A power of H is a product, with these fractions.
    #[non_exhaustive]
    Decouples {
        /// An exponent m for which H^m is a product.
        power: u32,
        /// Whether it is proved to be the least. On a finite orbit it always is.
        least: bool,
        /// The fraction that was asked about.
        #[serde(rename = "H")]
        h: RationalFunction,
        /// The factor in X.
        #[serde(rename = "F")]
        f: RationalFunction,
        /// The factor in Y.
        #[serde(rename = "G")]
        g: RationalFunction,
        /// The cofactor.
        #[serde(rename = "R")]
        r: RationalFunction,
        /// Whether R has poles of bounded order at 0. This is computed, and not certified.
        t_relation: bool,
        /// The identity holds for all complex values of the parameters at which none of these
        /// vanishes. That is computed, and [`Analysis::specialise`] certifies it. It is `None` if it passes a limit.
        nonzero: Option<Vec<LaurentPolynomial>>,
        /// It proves the identity, and what `least` says.
        #[serde(flatten)]
        certificate: Certificate,
    },
    /// No power of H has this form.
    #[non_exhaustive]
    DoesNotDecouple {
        /// The fraction that was asked about.
        #[serde(rename = "H")]
        h: RationalFunction,
        /// The kind of loop that proves it: `loop` or `isolated_loop`.
        witness: &'static str,
        /// What it shows, as a sentence for people.
        #[serde(skip)]
        explanation: &'static str,
        /// It holds the witness.
        #[serde(flatten)]
        certificate: Certificate,
    },
}

impl MultiplicativeDecoupling {
    /// The proof, of either answer.
    pub fn certificate(&self) -> &Certificate {
        match self {
            Self::Decouples { certificate, .. } | Self::DoesNotDecouple { certificate, .. } => {
                certificate
            }
        }
    }
}

impl Analysis {
    /// A decoupling of H, or a proof that it has none. [`fraction`](Self::fraction) reads an H.
    pub fn decouple(&self, h: &RationalFunction) -> Result<Decoupling> {
        let context = self.context(Stage::Decoupling);
        self.decouple_in(self.accept(h, &context)?, &context)
    }

    /// Answers as [`decouple`](Self::decouple) does, but if the decoupling is a t-decoupling, the certificate says
    /// that too. That is another statement, with another digest.
    pub fn t_decouple(&self, h: &RationalFunction) -> Result<Decoupling> {
        let context = self.context(Stage::Decoupling);
        let h = self.accept(h, &context)?;
        let mut verdict = self.verdict(&h, &context)?;
        if let Verdict::Decouples(pair) = &mut verdict {
            pair.certify_t_relation(&self.model, &context)?;
        }
        self.decoupling(h, verdict, &context)
    }

    pub(crate) fn decouple_in(&self, h: Fraction, context: &Context) -> Result<Decoupling> {
        let verdict = self.verdict(&h, context)?;
        self.decoupling(h, verdict, context)
    }

    fn verdict(&self, h: &Fraction, context: &Context) -> Result<Verdict> {
        let finiteness = self.finiteness(context)?;
        context.enter(Stage::Decoupling)?;
        finiteness.decouple(&self.model, h, context)
    }

    fn decoupling(&self, h: Fraction, verdict: Verdict, context: &Context) -> Result<Decoupling> {
        Ok(match verdict {
            Verdict::Decouples(found) => Decoupling::Decouples {
                nonzero: self.nonzero(&[&h, &found.f, &found.g], None, context)?,
                h: self.function(h),
                t_relation: has_bounded_poles(&self.model, &found.r),
                t_relation_certified: found.certifies_t_relation,
                f: self.function(found.f),
                g: self.function(found.g),
                r: self.function(found.r),
                certificate: found.certificate,
            },
            Verdict::DoesNot(disproof) => Decoupling::DoesNotDecouple {
                h: self.function(h),
                witness: disproof.obstruction.key(),
                explanation: disproof.obstruction.explanation(),
                certificate: disproof.certificate,
            },
        })
    }

    /// A power of H that is a product F(X)·G(Y) on the curve, or a proof that none is.
    pub fn decouple_multiplicatively(
        &self,
        h: &RationalFunction,
    ) -> Result<MultiplicativeDecoupling> {
        let context = self.context(Stage::Decoupling);
        let fraction = self.accept(h, &context)?;
        let finiteness = self.finiteness(&context)?;
        context.enter(Stage::Decoupling)?;
        let verdict = finiteness.decouple_product(&self.model, &fraction, &context)?;
        let h = h.clone();
        Ok(match verdict {
            ProductVerdict::Decouples(found) => MultiplicativeDecoupling::Decouples {
                nonzero: self.nonzero(&[&fraction, &found.f, &found.g], None, &context)?,
                power: found.power,
                least: found.is_least,
                h,
                t_relation: has_bounded_poles(&self.model, &found.r),
                f: self.function(found.f),
                g: self.function(found.g),
                r: self.function(found.r),
                certificate: found.certificate,
            },
            ProductVerdict::DoesNot(disproof) => MultiplicativeDecoupling::DoesNotDecouple {
                h,
                witness: disproof.obstruction.key(),
                explanation: disproof.obstruction.explanation(),
                certificate: disproof.certificate,
            },
        })
    }
}
