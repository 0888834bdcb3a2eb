//! What the answers of `invariants` and `decouple` share.

use super::reply::{Asker, Reply};
use crate::api::analysis::Analysis;
use crate::certificate::Certificate;
use crate::job::Result;
use crate::present::{LaurentPolynomial, Page, RationalFunction};
use itertools::Itertools;
use serde::Serialize;

/// The certificate that an identity holds for particular values of the parameters.
#[derive(Serialize)]
struct Specialised<'a> {
    specialisation_digest: String,
    #[serde(skip)]
    certificate: &'a Certificate,
}

impl Reply for Specialised<'_> {
    fn write(&self, page: &mut Page) {
        page.line(format!(
            "certified for those values: {}",
            self.specialisation_digest
        ));
        page.assumptions(self.certificate.assumptions());
    }

    fn certificates(&self) -> Vec<&Certificate> {
        vec![self.certificate]
    }
}

/// Shows an answer with one certificate, and keeps that or else the certificate of its specialisation.
pub fn conclude(
    answer: &dyn Reply,
    specialises: bool,
    analysis: &Analysis,
    asker: &mut dyn Asker,
) -> Result<()> {
    asker.show(answer)?;
    let generic = answer.certificates()[0];
    if !specialises {
        return asker.keep("identity", generic);
    }
    let certificate = &analysis.specialise(generic)?;
    asker.show(&Specialised {
        specialisation_digest: certificate.digest(),
        certificate,
    })?;
    asker.keep("identity", certificate)
}

pub fn witness(page: &mut Page, name: &str, explanation: &str) {
    page.line(format!("witness: {name}"));
    page.line(explanation);
}

pub fn cofactor(page: &mut Page, r: &RationalFunction, t_relation: bool) {
    page.fraction("R", r);
    let answer = if t_relation { "yes" } else { "no" };
    page.line(format!("t-relation: {answer} (computed)"));
}

/// Says for which values of the parameters the identity holds.
pub fn values(page: &mut Page, nonzero: Option<&[LaurentPolynomial]>) {
    let (false, Some(nonzero)) = (page.indeterminates.is_empty(), nonzero) else {
        return;
    };
    let mut line = "holds for all values of the parameters".to_string();
    if !nonzero.is_empty() {
        let mut conditions = nonzero.iter().map(|condition| format!("{condition} != 0"));
        line = format!("{line} with {}", conditions.join(", "));
    }
    page.line(page.shortened(&format!("{line} (computed)")));
}
