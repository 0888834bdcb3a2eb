//! Verdicts on claims.

use super::identities;
use crate::page::Page;
use galwalk::{Audit, AuditedFile, Judgement, Model, Refutation, RightAnswer};

pub fn claim(page: &mut Page, audit: &Audit) {
    let answer = match audit.judgement {
        Judgement::Holds { .. } => "holds",
        Judgement::Fails(_) => "fails",
    };
    let identity = audit.claim.identity();
    page.heading(format!(
        "The claim {identity} {answer}{}",
        page.conditions(&[])
    ));
    for (name, value) in audit.claim.parts() {
        page.fraction(name, value);
    }
    match &audit.judgement {
        Judgement::Holds {
            r,
            t_relation,
            notes,
            certificate,
            ..
        } => {
            identities::cofactor(page, r, *t_relation);
            for note in notes {
                page.line(note);
            }
            page.certificate(certificate);
        }
        Judgement::Fails(found) => refutation(page, found),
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
        page.outcome("A right answer", answer, right_answer);
    }
}

fn right_answer(page: &mut Page, answer: &RightAnswer) {
    match answer {
        RightAnswer::Decoupling(decoupling) => identities::decoupling(page, decoupling),
        RightAnswer::Invariants(invariants) => identities::invariants(page, invariants),
    }
}

/// A model is named wherever it changes. `shown` is the one that the page has named already.
pub fn file<'a>(page: &mut Page, audited: &'a AuditedFile, mut shown: Option<&'a Model>) {
    page.heading("Claims");
    page.line("claim  line  answer   digest or cause");
    for claim in &audited.claims {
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
