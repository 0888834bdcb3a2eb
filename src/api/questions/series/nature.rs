//! The question `nature`: whether a series is algebraic, D-finite or neither.

use crate::api::analysis::Analysis;
use crate::api::analysis::series::nature::{Nature, NatureOptions, NatureProof};
use crate::api::questions::question::{Given, Question};
use crate::api::questions::reply::{Asker, Reply, Status};
use crate::certificate::Certificate;
use crate::job::{Error, Result};
use crate::model::{End, NatureVerdict};
use crate::present::Page;
use crate::present::text::page::Standing::{Computed, Proved, Unknown};
use itertools::Itertools;
use serde::Deserialize;
use serde_json::{Value, json};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NatureQuestion {
    pub start: [u32; 2],
    /// Without an end, the question is about Q(X,Y,t).
    pub end: Option<Given<End>>,
}

impl Question for NatureQuestion {
    const CERTIFICATES: &[&str] = &[
        "algebraic",
        "d_finite",
        "not_algebraic",
        "not_d_finite",
        "exponent",
    ];

    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        let nature = analysis.nature(&NatureOptions {
            start: self.start,
            end: self.end.map(Given::parse).transpose()?,
        })?;
        asker.show(&nature)?;
        keep_proofs(&nature, asker)?;
        keep_exponent(&nature, asker)
    }
}

/// Each certificate is named after its verdict.
pub fn keep_proofs(nature: &Nature, asker: &mut dyn Asker) -> Result<()> {
    for verdict in NatureVerdict::ALL {
        if let Some(proof) = nature.proofs.iter().find(|proof| proof.verdict == verdict) {
            asker.keep(verdict.key(), &proof.certificate)?;
        }
    }
    Ok(())
}

pub fn keep_exponent(nature: &Nature, asker: &mut dyn Asker) -> Result<()> {
    match &nature.exact_exponent {
        Some(exact) => asker.keep("exponent", &exact.certificate),
        None => Ok(()),
    }
}

impl Reply for Nature {
    fn write(&self, page: &mut Page) {
        page.heading("Verdicts");
        verdicts(page, self);
        proofs(page, self);
        remainder(page, self);
    }

    fn certificates(&self) -> Vec<&Certificate> {
        let of_verdicts = self.proofs.iter().map(|proof| &proof.certificate);
        let of_exponent = self.exact_exponent.iter().map(|exact| &exact.certificate);
        of_verdicts.chain(of_exponent).collect()
    }

    fn notes(&self) -> Value {
        json!({ "subject": self.subject() })
    }

    fn status(&self) -> Status {
        Status::undecided_if(self.answer.is_none() || matches!(self.reason, Some(Error::Limit(_))))
    }

    fn reason_for_nothing(&self) -> Option<&Error> {
        self.reason
            .as_ref()
            .filter(|_| self.certificates().is_empty())
    }
}

pub fn verdicts(page: &mut Page, nature: &Nature) {
    let subject = nature.subject();
    // A weaker verdict may have a proof of its own, on which an algebraic series does not rest.
    let is_needed = |proof: &&NatureProof| match nature.answer {
        Some(strongest @ (NatureVerdict::Algebraic | NatureVerdict::NotDFinite)) => {
            proof.verdict == strongest
        }
        _ => true,
    };
    let needed = nature.proofs.iter().filter(is_needed);
    let proofs = needed.map(|proof| &proof.certificate).collect_vec();
    let mut proved =
        |what: &str| page.verdict(Proved(&proofs), capitalised(format!("{subject} is {what}")));
    match (nature.algebraic, nature.d_finite) {
        (Some(true), _) => proved("algebraic"),
        (_, Some(false)) => proved("not D-finite, and so not algebraic"),
        (Some(false), Some(true)) => proved("D-finite, but not algebraic"),
        (None, Some(true)) => {
            proved("D-finite");
            page.verdict(Unknown, "Whether it is algebraic");
        }
        (Some(false), None) => {
            proved("not algebraic");
            page.verdict(Unknown, "Whether it is D-finite");
        }
        (None, None) => page.verdict(
            Unknown,
            format!("Whether {subject} is algebraic, or D-finite"),
        ),
    }
    growth(page, nature);
}

fn growth(page: &mut Page, nature: &Nature) {
    if let (Some(growth), Some(exponent)) = (&nature.growth, &nature.exponent) {
        let law = "At the lengths n for which there are any, the walks to a point number about C*rho^n*n^alpha";
        page.verdict(
            Computed,
            format!("{law}, with rho = {growth} and alpha = {exponent}"),
        );
    }
    if let Some(exact) = &nature.exact_exponent {
        let angle = "The angle theta at the critical point of S, which predicts alpha,";
        page.verdict(
            Proved(&[&exact.certificate]),
            format!("{angle} has -1 - pi/theta = {}", exact.value),
        );
    }
}

pub fn proofs(page: &mut Page, nature: &Nature) {
    for proof in &nature.proofs {
        let heading = capitalised(format!("{}: {}", proof.verdict, proof.method));
        page.verdict_heading(heading, &proof.certificate);
        page.line(proof.explanation);
        page.certificate(&proof.certificate);
    }
}

/// The exponent's certificate, and the reason for what stays open.
pub fn remainder(page: &mut Page, nature: &Nature) {
    if let Some(exact) = &nature.exact_exponent {
        page.heading(format!("Angle: -1 - pi/theta = {}", exact.value));
        page.certificate(&exact.certificate);
    }
    if let Some(reason) = &nature.reason {
        let subject = match (nature.algebraic, nature.d_finite) {
            (None, None) => "Nature",
            (None, _) => "Algebraicity",
            _ => "D-finiteness",
        };
        page.unknown(subject, reason);
    }
}

fn capitalised(mut text: String) -> String {
    text[..1].make_ascii_uppercase();
    text
}
