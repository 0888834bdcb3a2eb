//! The question `audit`: whether a claimed identity holds. A file of claims has one answer for all.

use super::identity::cofactor;
use super::question::{Given, Question};
use super::reply::{Asker, Reply, Status};
use crate::api::analysis::Analysis;
use crate::api::analysis::audit::claims_file::{AuditedFile, ClaimOutcome, ClaimsFile};
use crate::api::analysis::audit::{Audit, Judgement, Refutation, RightAnswer};
use crate::api::analysis::outcome::Outcome;
use crate::certificate::Certificate;
use crate::job::Result;
use crate::model::Model;
use crate::present::{Page, RationalFunction};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AuditQuestion {
    pub h: Option<Given<RationalFunction>>,
    /// The other fractions of the claim, by their names.
    pub parts: BTreeMap<String, Given<RationalFunction>>,
}

impl Question for AuditQuestion {
    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        let mut parts = Vec::new();
        let named_h = self.h.map(|h| ("H".to_string(), h));
        for (name, given) in named_h.into_iter().chain(self.parts) {
            let fraction = given.read(&name, analysis)?;
            parts.push((name, fraction));
        }
        let parts = Vec::from_iter(
            parts
                .iter()
                .map(|(name, part)| (name.as_str(), part.clone())),
        );
        let audit = analysis.audit(&analysis.claim(&parts)?)?;
        asker.show(&audit)?;
        match &audit.judgement {
            Judgement::Holds { certificate, .. } => asker.keep("claim", certificate),
            Judgement::Fails(_) => Ok(()),
        }
    }
}

impl Reply for Audit {
    fn write(&self, page: &mut Page) {
        let answer = match self.judgement {
            Judgement::Holds { .. } => "holds",
            Judgement::Fails(_) => "fails",
        };
        let identity = self.claim.identity();
        page.heading(format!(
            "The claim {identity} {answer}{}",
            page.conditions(&[])
        ));
        for (name, value) in self.claim.parts() {
            page.fraction(name, value);
        }
        match &self.judgement {
            Judgement::Holds {
                r,
                t_relation,
                notes,
                certificate,
                ..
            } => {
                cofactor(page, r, *t_relation);
                for note in notes {
                    page.line(note);
                }
                page.certificate(certificate);
            }
            Judgement::Fails(found) => refutation(page, found),
        }
    }

    fn certificates(&self) -> Vec<&Certificate> {
        match &self.judgement {
            Judgement::Holds { certificate, .. } => vec![certificate],
            Judgement::Fails(refutation) => refutation
                .right_answer
                .iter()
                .flat_map(Outcome::certificates)
                .collect(),
        }
    }

    fn status(&self) -> Status {
        match self.judgement {
            Judgement::Holds { .. } => Status::Answered,
            Judgement::Fails(_) => Status::FalseClaim,
        }
    }
}

fn refutation(page: &mut Page, refutation: &Refutation) {
    for note in &refutation.notes {
        page.line(note);
    }
    if let Some(r) = &refutation.right_cofactor {
        page.heading("The right cofactor");
        page.fraction("R", r);
    }
    if let Some(answer) = &refutation.right_answer {
        page.heading("For comparison, galwalk's own answer follows");
        answer.write("A right answer", page);
    }
}

impl Reply for RightAnswer {
    fn write(&self, page: &mut Page) {
        match self {
            Self::Decoupling(decoupling) => decoupling.write(page),
            Self::Invariants(invariants) => invariants.write(page),
        }
    }

    fn certificates(&self) -> Vec<&Certificate> {
        match self {
            Self::Decoupling(decoupling) => decoupling.certificates(),
            Self::Invariants(invariants) => invariants.certificates(),
        }
    }
}

pub const CLAIM_FILES: &[&str] = &["claim-#"];

/// Judges a file of claims. The model is for those claims that name none.
pub fn audit_file(file: ClaimsFile, model: Option<&Model>, asker: &mut dyn Asker) -> Result<()> {
    let audited = &file.audit(model)?;
    asker.show(&ClaimsTable { audited, model })?;
    for claim in &audited.claims {
        if let ClaimOutcome::Holds(certificate) = &claim.outcome {
            asker.keep(&format!("claim-{}", claim.number), certificate)?;
        }
    }
    Ok(())
}

#[derive(Serialize)]
#[serde(transparent)]
struct ClaimsTable<'a> {
    audited: &'a AuditedFile,
    /// The model that the page has named already. Another is named wherever it changes.
    #[serde(skip)]
    model: Option<&'a Model>,
}

impl Reply for ClaimsTable<'_> {
    fn write(&self, page: &mut Page) {
        let mut shown = self.model;
        page.heading("Claims");
        page.line("claim  line  answer   digest or cause");
        for claim in &self.audited.claims {
            if let Some(model) = &claim.model
                && shown != Some(model)
            {
                page.line(format!("for S = {model}"));
                shown = Some(model);
            }
            let answer = claim.outcome.answer();
            let detail = claim.outcome.detail();
            page.line(format!(
                "{:>5} {:>5}  {answer:<8} {detail}",
                claim.number, claim.line
            ));
        }
    }

    fn status(&self) -> Status {
        let audited = self.audited;
        if audited.any(|outcome| matches!(outcome, ClaimOutcome::Unreadable(_))) {
            Status::BadInput
        } else if audited.any(|outcome| matches!(outcome, ClaimOutcome::Fails(_))) {
            Status::FalseClaim
        } else {
            Status::undecided_if(audited.any(|outcome| !matches!(outcome, ClaimOutcome::Holds(_))))
        }
    }
}
