//! The nature of a series: a line for each verdict, and then what each rests on.

use crate::page::Page;
use crate::page::Standing::{Computed, Proved, Unknown};
use galwalk::{Nature, NatureProof, NatureVerdict};
use itertools::Itertools;

pub fn all(page: &mut Page, nature: &Nature) {
    page.heading("Verdicts");
    verdicts(page, nature);
    proofs(page, nature);
    remainder(page, nature);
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
