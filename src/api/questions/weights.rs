//! The question `weights`: the values of the parameters at which the orbit is finite, or H decouples.

use super::question::{Given, Question};
use super::reply::{Asker, Reply};
use crate::api::analysis::Analysis;
use crate::api::analysis::parameters::weights::{DecouplingWeights, FiniteWeights, WeightsCase};
use crate::job::Result;
use crate::present::text::page::counted;
use crate::present::{Page, RationalFunction};
use itertools::Itertools;
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WeightsQuestion {
    /// Without an H, the question is about finite orbits.
    pub h: Option<Given<RationalFunction>>,
    /// The bound on the size of the orbit, or else on the degree of F and G.
    pub bound: u32,
}

impl Question for WeightsQuestion {
    const CERTIFICATES: &[&str] = &["orbit-#", "decoupling-#"];

    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        let Some(h) = self.h else {
            let found = analysis.finite_weights(self.bound)?;
            asker.show(&found)?;
            return keep(&found.finite_for, "orbit", asker);
        };
        let found = analysis.decoupling_weights(&h.read("H", analysis)?, self.bound)?;
        asker.show(&found)?;
        keep(&found.decouples_for, "decoupling", asker)
    }
}

/// Each file has the number of its case.
fn keep<T>(cases: &[WeightsCase<T>], stem: &str, asker: &mut dyn Asker) -> Result<()> {
    for (case, number) in cases.iter().zip(1..) {
        if let Some(certificate) = &case.certificate {
            asker.keep(&format!("{stem}-{number}"), certificate)?;
        }
    }
    Ok(())
}

impl Reply for FiniteWeights {
    fn write(&self, page: &mut Page) {
        page.heading("Values for which the orbit is finite");
        for (case, number) in self.finite_for.iter().zip(1..) {
            let size = counted(case.result.size, ["vertex", "vertices"]);
            page.line(format!("{number}. {}: {size}", conditions(case)));
            proof(page, case);
        }
        let bound = counted(self.complete_up_to as usize, ["vertex", "vertices"]);
        let scope = format!("orbits of up to {bound}; --up-to raises that");
        extent(page, self.finite_for.is_empty(), &scope, &self.not_searched);
    }
}

impl Reply for DecouplingWeights {
    fn write(&self, page: &mut Page) {
        page.heading("Values for which H decouples");
        page.fraction("H", &self.h);
        for (case, number) in self.decouples_for.iter().zip(1..) {
            page.line(format!("{number}. {}", conditions(case)));
            for (name, part) in [("F", &case.result.f), ("G", &case.result.g)] {
                if let Some(part) = part {
                    page.fraction(&format!("   {name}"), part);
                }
            }
            proof(page, case);
        }
        let scope = format!(
            "F and G of degree up to {}; --degree raises that",
            self.complete_up_to
        );
        extent(
            page,
            self.decouples_for.is_empty(),
            &scope,
            &self.not_searched,
        );
    }
}

fn conditions<T>(case: &WeightsCase<T>) -> String {
    if case.conditions.is_empty() {
        return "indeterminate parameters".into();
    }
    let mut equations = case
        .conditions
        .iter()
        .map(|condition| format!("{condition} = 0"));
    equations.join(" and ")
}

fn proof<T>(page: &mut Page, case: &WeightsCase<T>) {
    let (Some(model), Some(certificate)) = (&case.model, &case.certificate) else {
        page.line("   computed, not certified: the condition is linear in no parameter");
        return;
    };
    page.line(page.shortened(&format!("   S = {model}")));
    page.line(format!("   certified: {}", certificate.digest()));
    let names = certificate
        .assumptions()
        .iter()
        .map(|assumption| assumption.name)
        .join(", ");
    if !names.is_empty() {
        page.line(format!("   rests on {names}"));
    }
}

fn extent(page: &mut Page, is_empty: bool, scope: &str, not_searched: &[String]) {
    if is_empty {
        page.line("none was found");
    }
    page.heading("How far the list is complete (computed, not certified)");
    page.line(format!("The search covers {scope}."));
    for sentence in not_searched {
        page.line(sentence);
    }
}
