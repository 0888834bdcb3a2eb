//! The question `scan`: which monomials X^a·Y^b decouple.

use super::question::Question;
use super::reply::{Asker, Reply, Status};
use crate::api::analysis::Analysis;
use crate::api::analysis::decoupling::scan::{Scan, ScanVerdict};
use crate::job::Result;
use crate::present::Page;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::fmt::Display;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ScanQuestion {
    pub up_to: u16,
}

impl Question for ScanQuestion {
    const CERTIFICATES: &[&str] = &["x#-y#"];

    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        let mut cells = Vec::new();
        let scan = analysis.scan(self.up_to, |cell, certificate| {
            let [a, b] = cell.exponents;
            cells.push(json!({ "exponents": [a, b], "digest": certificate.digest() }));
            asker.keep(&format!("x{a}-y{b}"), &certificate)
        })?;
        asker.show(&Grid { scan, cells })
    }
}

#[derive(Serialize)]
#[serde(transparent)]
struct Grid {
    scan: Scan,
    /// The exponents and the digest of each certificate. A large grid could not keep them all.
    #[serde(skip)]
    cells: Vec<Value>,
}

impl Reply for Grid {
    fn write(&self, page: &mut Page) {
        let scan = &self.scan;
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

    fn notes(&self) -> Value {
        json!({ "cells": self.cells })
    }

    fn status(&self) -> Status {
        Status::undecided_if(!self.scan.exponents_with(&[ScanVerdict::Unknown]).is_empty())
    }
}

fn symbol(verdict: ScanVerdict) -> char {
    match verdict {
        ScanVerdict::TDecouples => 'T',
        ScanVerdict::Decouples => 'D',
        ScanVerdict::DoesNotDecouple => '.',
        ScanVerdict::Unknown => '?',
    }
}

fn columns(entries: impl Iterator<Item = impl Display>) -> String {
    entries.map(|entry| format!("{entry:>3}")).collect()
}
