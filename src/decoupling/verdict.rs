//! The ways in which a question about a decoupling can end.

use crate::algebra::{Division, Fraction};
use crate::certificate::format::Claim;
use crate::certificate::{Certificate, DecouplingText, FractionText, certify};
use crate::job::{Attempt, Context, Result, Unlucky};
use crate::model::Model;
use crate::model::t_relation::has_bounded_poles;

/// An identity that the checker has accepted.
pub struct DecouplingPair {
    pub f: Fraction,
    pub g: Fraction,
    pub r: Fraction,
    pub text: DecouplingText,
    /// Whether the certificate also says that R has poles of bounded order at 0.
    pub certifies_t_relation: bool,
    pub certificate: Certificate,
}

impl DecouplingPair {
    /// For a candidate from a search, which was unlucky unless K divides H − F − G.
    pub fn of_candidate(
        model: &Model,
        h: &Fraction,
        [f, g]: [Fraction; 2],
        context: &Context,
    ) -> Attempt<Self> {
        let difference = h.minus(&f, context)?.minus(&g, context)?;
        match model.cofactor(difference, context)? {
            Division::Exact(r) => Self::certify(model, h, [f, g], r, context),
            Division::Inexact => Err(Unlucky),
        }
    }

    pub fn certify(
        model: &Model,
        h: &Fraction,
        [f, g]: [Fraction; 2],
        r: Fraction,
        context: &Context,
    ) -> Attempt<Self> {
        let text = DecouplingText {
            h: FractionText::new(h, model),
            f: FractionText::new(&f, model),
            g: FractionText::new(&g, model),
            r: FractionText::new(&r, model),
        };
        let certificate = certify(model, Claim::Decoupling(text.clone()), context)?;
        Ok(Self {
            f,
            g,
            r,
            text,
            certifies_t_relation: false,
            certificate,
        })
    }

    /// Takes the certificate of the stronger statement, if this is a t-decoupling.
    pub fn certify_t_relation(&mut self, model: &Model, context: &Context) -> Result<()> {
        if has_bounded_poles(model, &self.r) {
            let stronger = certify(model, Claim::TDecoupling(self.text.clone()), context);
            self.certificate =
                stronger.map_err(|setback| setback.into_error("the t-decoupling"))?;
            self.certifies_t_relation = true;
        }
        Ok(())
    }
}

pub enum Verdict {
    Decouples(Box<DecouplingPair>),
    DoesNot(Disproof),
}

impl Verdict {
    pub fn by_loop(certificate: Certificate) -> Self {
        Self::DoesNot(Disproof {
            obstruction: Obstruction::Loop,
            certificate,
        })
    }

    pub fn into_certificate(self) -> Certificate {
        match self {
            Self::Decouples(found) => found.certificate,
            Self::DoesNot(disproof) => disproof.certificate,
        }
    }
}

/// A proof that there is no decoupling.
pub struct Disproof {
    pub obstruction: Obstruction,
    pub certificate: Certificate,
}

impl Disproof {
    /// For a claim whose conditions have all been tested, so that a rejection is a bug.
    pub fn certify(
        model: &Model,
        claim: Claim,
        obstruction: Obstruction,
        context: &Context,
    ) -> Result<Self> {
        let goal = match obstruction {
            Obstruction::ProductLoop | Obstruction::IsolatedProduct => {
                "the proof that no power of H is a product"
            }
            _ => "the proof that H does not decouple",
        };
        let certificate =
            certify(model, claim, context).map_err(|setback| setback.into_error(goal))?;
        Ok(Self {
            obstruction,
            certificate,
        })
    }
}

/// The kinds of witness that give one.
#[derive(Clone, Copy)]
pub enum Obstruction {
    Loop,
    IsolatedLoop,
    Rectangle,
    Reduction,
    Grading,
    ProductLoop,
    IsolatedProduct,
}

impl Obstruction {
    pub fn key(self) -> &'static str {
        match self {
            Self::Loop | Self::ProductLoop => "loop",
            Self::IsolatedLoop | Self::IsolatedProduct => "isolated_loop",
            Self::Rectangle => "rectangle",
            Self::Reduction => "reduction",
            Self::Grading => "grading",
        }
    }

    /// Why it is a proof, in words that need no formula.
    pub fn explanation(self) -> &'static str {
        match self {
            Self::Loop => {
                "The alternating sum of the fraction around a bicoloured loop of the orbit is not zero."
            }
            Self::IsolatedLoop => {
                "The kernel curve has an isolated bicoloured loop on which a decoupling could have no pole, \
                 and the alternating sum of the fraction around it is not zero."
            }
            Self::Rectangle => {
                "A symmetry of the steps gives the orbit a bicoloured loop of four vertices, \
                 and the alternating sum of the fraction around it is not zero."
            }
            Self::Reduction => {
                "A decoupling would reduce modulo a prime at which the kernel curve keeps its shape, \
                 but there the alternating sum of the fraction around a bicoloured loop is not zero."
            }
            Self::Grading => {
                "The steps lie on a line, so each homogeneous part of the fraction would have to be a combination \
                 of a power of each variable, and one part is not."
            }
            Self::ProductLoop => {
                "The alternating product of the fraction around a bicoloured loop of the orbit is not a root of unity."
            }
            Self::IsolatedProduct => {
                "The alternating product of the fraction around an isolated bicoloured loop \
                 is multiplicatively independent of the loop's multiplier."
            }
        }
    }
}
