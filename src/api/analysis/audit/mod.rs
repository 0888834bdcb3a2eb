//! Is a claimed identity true?

pub mod claim;
pub mod claims_file;
pub mod equation;

use super::Analysis;
use super::decoupling::Decoupling;
use super::orbit::invariants::Invariants;
use super::outcome::Outcome;
use crate::certificate::Certificate;
use crate::decoupling::audit::counterexample::{Place, RationalPoint};
use crate::decoupling::audit::explanation;
use crate::decoupling::audit::relation::{Finding, Kind};
use crate::job::{Context, Result, Stage};
use crate::model::t_relation::has_bounded_poles;
use crate::present::{Number, RationalFunction};
use claim::Claim;
use serde::Serialize;
use std::collections::BTreeMap;

/// The verdict on a claim.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Audit {
    /// What was claimed.
    #[serde(flatten)]
    pub claim: Claim,
    /// Whether I and J are one constant. Such a pair holds for every model, and so fails the audit.
    pub trivial: bool,
    /// Whether the claim is true.
    #[serde(flatten)]
    pub judgement: Judgement,
}

/// Whether a claim is true.
#[derive(Clone, Debug, Serialize)]
#[serde(tag = "answer", rename_all = "snake_case")]
#[allow(
    clippy::large_enum_variant,
    reason = "callers match on its fields, and it is made once"
)]
pub enum Judgement {
    /// The claim is true.
    #[non_exhaustive]
    Holds {
        /// The cofactor.
        #[serde(rename = "R")]
        r: RationalFunction,
        /// Whether R has poles of bounded order at 0. This is computed, and not certified.
        t_relation: bool,
        /// If the model was typed as another multiple of K, which of the two the claimed R fits.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        notes: Vec<String>,
        /// It proves the claim.
        #[serde(flatten)]
        certificate: Certificate,
    },
    /// The claim is false.
    Fails(Box<Refutation>),
}

/// Why a claim is false.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Refutation {
    /// The fault in a sentence, and then what would mend it, if a common slip explains it.
    pub notes: Vec<String>,
    /// A trivial pair has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub counterexample: Option<Counterexample>,
    /// The right cofactor, if only the claimed one is wrong.
    #[serde(rename = "R", skip_serializing_if = "Option::is_none")]
    pub right_cofactor: Option<RationalFunction>,
    /// galwalk's own answer, for comparison, if more than the cofactor is wrong.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub right_answer: Option<Outcome<RightAnswer>>,
}

/// A point in small rationals at which the two sides of a claim differ.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Counterexample {
    /// The value of each variable, by name.
    pub point: BTreeMap<String, Number>,
    /// Whether it was chosen with K = 0. A wrong cofactor shows only off the curve.
    pub on_curve: bool,
    /// H and F + G + K·R there, or I and J + K·R.
    pub sides: [Number; 2],
}

/// galwalk's own answer to the question that a false claim is about.
#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub enum RightAnswer {
    /// The right answer to a claimed decoupling.
    Decoupling(Decoupling),
    /// The right answer to a claimed pair of invariants.
    Invariants(Invariants),
}

impl Analysis {
    /// Certifies a claim, or refutes it with a counterexample.
    pub fn audit(&self, claim: &Claim) -> Result<Audit> {
        let context = self.context(Stage::Audit);
        let mut audit = self.audit_in(claim, &context)?;
        if let Judgement::Fails(refutation) = &mut audit.judgement
            && refutation.right_cofactor.is_none()
        {
            refutation.right_answer = Some(Outcome::of(self.right_answer(claim, &context))?);
        }
        Ok(audit)
    }

    /// Without a right answer, which may take far longer than the audit.
    pub(crate) fn audit_in(&self, claim: &Claim, context: &Context) -> Result<Audit> {
        let relation = self.relation(claim, context)?;
        let finding = relation.judge(&self.model, context)?;
        let notes = explanation::notes(&self.model, &relation, &finding, context)?;
        Ok(Audit {
            claim: claim.clone(),
            trivial: matches!(finding, Finding::Trivial),
            judgement: self.judgement(finding, notes),
        })
    }

    fn judgement(&self, finding: Finding, notes: Vec<String>) -> Judgement {
        let mut refutation = Refutation {
            notes,
            ..Refutation::default()
        };
        match finding {
            Finding::Holds {
                cofactor,
                certificate,
                ..
            } => {
                return Judgement::Holds {
                    notes: refutation.notes,
                    t_relation: has_bounded_poles(&self.model, &cofactor),
                    r: self.function(cofactor),
                    certificate,
                };
            }
            Finding::Trivial => {}
            Finding::WrongCofactor { cofactor, point } => {
                refutation.counterexample =
                    point.map(|at| self.counterexample(at, Place::Anywhere));
                refutation.right_cofactor = Some(self.function(cofactor));
            }
            Finding::Fails { point } => {
                refutation.counterexample = point.map(|at| self.counterexample(at, Place::OnCurve));
            }
        }
        Judgement::Fails(Box::new(refutation))
    }

    fn counterexample(&self, point: RationalPoint, place: Place) -> Counterexample {
        let names = self.model.names.iter().cloned();
        Counterexample {
            point: names.zip(Number::list(&point.values)).collect(),
            on_curve: place == Place::OnCurve,
            sides: point.sides.map(Number),
        }
    }

    fn right_answer(&self, claim: &Claim, context: &Context) -> Result<RightAnswer> {
        Ok(match self.relation(claim, context)?.kind {
            Kind::Decoupling { h } => RightAnswer::Decoupling(self.decouple_in(h, context)?),
            Kind::Invariants => RightAnswer::Invariants(self.invariants_in(context)?),
        })
    }
}
