//! Special values of the parameters.

use crate::page::{Page, counted};
use galwalk::{DecouplingWeights, FiniteWeights, WeightsCase};
use itertools::Itertools;

pub fn finite(page: &mut Page, found: &FiniteWeights) {
    page.heading("Values for which the orbit is finite");
    for (case, number) in found.finite_for.iter().zip(1..) {
        let size = counted(case.result.size, ["vertex", "vertices"]);
        page.line(format!("{number}. {}: {size}", conditions(case)));
        proof(page, case);
    }
    let bound = counted(found.complete_up_to as usize, ["vertex", "vertices"]);
    let scope = format!("orbits of up to {bound}; --up-to raises that");
    extent(
        page,
        found.finite_for.is_empty(),
        &scope,
        &found.not_searched,
    );
}

pub fn decoupling(page: &mut Page, found: &DecouplingWeights) {
    page.heading("Values for which H decouples");
    page.fraction("H", &found.h);
    for (case, number) in found.decouples_for.iter().zip(1..) {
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
        found.complete_up_to
    );
    extent(
        page,
        found.decouples_for.is_empty(),
        &scope,
        &found.not_searched,
    );
}

fn conditions<T>(case: &WeightsCase<T>) -> String {
    if case.conditions.is_empty() {
        return "indeterminate parameters".into();
    }
    let mut equations = case.conditions.iter().map(|own| format!("{own} = 0"));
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
        .map(|own| own.name)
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
