//! The results of many questions at once: a scan, and a census.

use crate::page::{Page, counted};
use galwalk::{CensusSummary, Scan, ScanVerdict, files};
use itertools::Itertools;
use std::collections::BTreeMap;
use std::fmt::Display;

fn symbol(verdict: ScanVerdict) -> char {
    match verdict {
        ScanVerdict::TDecouples => 'T',
        ScanVerdict::Decouples => 'D',
        ScanVerdict::DoesNotDecouple => '.',
        _ => '?',
    }
}

fn columns(entries: impl Iterator<Item = impl Display>) -> String {
    entries.map(|entry| format!("{entry:>3}")).collect()
}

pub fn scan(page: &mut Page, scan: &Scan) {
    page.heading(format!("Decoupling of X^a*Y^b{}", page.conditions(&[])));
    for b in (1..=scan.up_to).rev() {
        let row = scan.cells.iter().filter(|cell| cell.exponents[1] == b);
        let symbols = columns(row.map(|cell| symbol(cell.verdict)));
        page.line(format!("b ={b:>3} |{symbols}"));
    }
    page.line(format!("     a ={}", columns(1..=scan.up_to)));
    page.line("T: a t-decoupling, D: a decoupling, .: none; all certified. ?: unknown.");
    page.assumptions(&scan.assumptions);
}

/// Such as `23 (19 cycle, 4 O12)`.
fn with_breakdown(total: u64, counts: &BTreeMap<String, u64>) -> String {
    if counts.is_empty() {
        return total.to_string();
    }
    let mut entries = counts.iter().map(|(key, count)| format!("{count} {key}"));
    files::printable(&format!("{total} ({})", entries.join(", ")))
}

pub fn census(page: &mut Page, title: &str, summary: &CensusSummary) {
    let CensusSummary {
        models,
        step_sets,
        unknown,
        xy_decouples,
        certificates,
        ..
    } = summary;
    let models = counted(*models, ["model", "models"]);
    let step_sets = counted(*step_sets, ["step set", "step sets"]);
    page.heading(format!("{title}: {models}, from {step_sets}"));
    page.line(format!(
        "finite: {}",
        with_breakdown(summary.finite, &summary.types)
    ));
    page.line(format!(
        "infinite: {}",
        with_breakdown(summary.infinite, &summary.witnesses)
    ));
    page.line(format!("unknown: {unknown}"));
    page.line(format!(
        "finite orbits on which XY decouples, as oriented: {xy_decouples}"
    ));
    for model in &summary.xy_examples {
        page.line(format!("  {}", files::printable(model)));
    }
    let unlisted = xy_decouples.saturating_sub(summary.xy_examples.len() as u64);
    if unlisted > 0 {
        page.line(format!("  and {unlisted} more, which --table lists"));
    }
    if let Some(xy) = summary.xy {
        page.line(format!(
            "XY on all models, as oriented: {} decouple, {} do not, {} unknown",
            xy.decouples, xy.does_not_decouple, xy.unknown
        ));
    }
    if let Some(nature) = summary.nature {
        page.line(format!(
            "Q(X,Y,t): {} algebraic, {} more D-finite (of which {} not algebraic), {} not D-finite, {} unknown",
            nature.algebraic,
            nature.d_finite,
            summary.d_finite_not_algebraic.unwrap_or(0),
            nature.not_d_finite,
            nature.unknown
        ));
        page.line("  some may rest on unreviewed theorems; galwalk-check names them in the file that -o writes");
    }
    page.line(format!(
        "certificates accepted by the checker: {certificates}"
    ));
}
