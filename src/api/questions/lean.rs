//! What an export to Lean tells people.

use super::Reply;
use crate::job::error::printable;
use crate::present::Page;
use crate::present::export::LeanProject;

impl Reply for LeanProject {
    fn write(&self, page: &mut Page) {
        if !self.theorems().is_empty() {
            page.heading("Theorems for Lean to check");
        }
        for theorem in self.theorems() {
            let file = printable(&theorem.file);
            page.line(format!(
                "{}: {}, from {file}",
                theorem.name, theorem.proposition
            ));
        }
        if !self.skipped().is_empty() {
            page.heading("Skipped");
        }
        for skipped in self.skipped() {
            page.line(format!("{}: {}", printable(&skipped.file), skipped.reason));
        }
    }
}
