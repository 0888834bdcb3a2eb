//! The text of the files that differ from one project to the next.

use super::formula;
use super::theorems::Translation;
use crate::job::error::printable;
use crate::model::{FIRST_PARAMETER, Model};
use itertools::Itertools;
use std::iter::once;

/// The folder of the proofs, and the first part of the names of their modules.
pub const PROOFS: &str = "Proofs";
/// The name of each certificate's module is this and a number.
pub const CLAIM: &str = "Claim";
/// The first line of each proof, by which a later export knows that it may replace the file.
pub const PROOF_HEAD: &str = "-- Written by galwalk export, which replaces or removes this file.";

const STATEMENT_HEAD: &str = "\
import Galwalk.Definitions

/-!
`lake build` fails unless each `def ... : Prop` below is proved, and it lists them all.

A proposition that says no excludes only fractions with rational coefficients. Each parameter is an
indeterminate, so nothing is said of its particular values.
-/

open Galwalk Powers";

/// A certificate, with its place in the project.
pub struct Entry {
    pub file: String,
    pub digest: String,
    /// The index of its model.
    pub model: usize,
    /// The name of its module, and of its namespace within the model's.
    pub claim: String,
    pub translation: Translation,
}

fn model_name(index: usize) -> String {
    format!("Model{}", index + 1)
}

impl Entry {
    pub fn namespace(&self) -> String {
        format!("{}.{}", model_name(self.model), self.claim)
    }
}

/// The path and the text of each file.
pub fn all(models: &[Model], entries: &[Entry]) -> Vec<(String, String)> {
    let mut files = vec![
        ("lakefile.toml".into(), lakefile(entries)),
        ("Statement.lean".into(), statement(models, entries)),
    ];
    let proof_file = |entry: &Entry| (format!("{PROOFS}/{}.lean", entry.claim), proofs(entry));
    files.extend(entries.iter().map(proof_file));
    files
}

/// The audit is the one default target.
fn lakefile(entries: &[Entry]) -> String {
    let library = galwalk_lean::LAKEFILE.replace(r#"["LibraryAudit"]"#, r#"["Audit"]"#);
    let module = |entry: &Entry| format!("\"{PROOFS}.{}\"", entry.claim);
    let modules = formula::list(entries.iter().map(module));
    format!(
        r#"{library}
[[lean_lib]]
name = "Statement"

[[lean_lib]]
name = "Proofs"
roots = {modules}

[[lean_lib]]
name = "Audit"
needs = ["Statement", "Proofs"]
"#
    )
}

fn paragraphs(parts: impl IntoIterator<Item = String>) -> String {
    let mut written = parts.into_iter().filter(|part| !part.is_empty());
    written.join("\n\n")
}

fn in_namespace(name: &str, parts: impl IntoIterator<Item = String>) -> String {
    format!("namespace {name}\n\n{}\n\nend {name}", paragraphs(parts))
}

fn statement(models: &[Model], entries: &[Entry]) -> String {
    let section = |(index, model): (usize, &Model)| {
        let names = formula::names(model);
        let parameters = names[FIRST_PARAMETER..].iter().enumerate();
        let mut definitions = parameters
            .map(|(index, name)| formula::definition(name, &format!("parameter {index}")))
            .collect_vec();
        definitions.push(formula::definition(
            "S",
            &formula::step_polynomial(model, &names),
        ));
        let its_entries = entries.iter().filter(|entry| entry.model == index);
        let claims = its_entries.map(|entry| claim(entry, &names));
        in_namespace(
            &model_name(index),
            once(definitions.join("\n")).chain(claims),
        )
    };
    let sections = models.iter().enumerate().map(section);
    paragraphs(once(STATEMENT_HEAD.into()).chain(sections)) + "\n"
}

/// A line comment ends only at a line break, and a printable name has none.
fn claim(entry: &Entry, names: &[String]) -> String {
    let mut lines = vec![
        format!("-- File: {}", printable(&entry.file)),
        format!("-- Digest: {}", entry.digest),
        format!("namespace {}", entry.claim),
    ];
    for (name, value) in &entry.translation.fractions {
        lines.push(formula::definition(name, &formula::fraction(value, names)));
    }
    for theorem in &entry.translation.theorems {
        lines.extend(theorem.remark.map(|remark| format!("-- {remark}")));
        let (name, proposition) = (theorem.name, &theorem.proposition);
        lines.push(format!("def {name} : Prop := {proposition}"));
    }
    lines.push(format!("end {}", entry.claim));
    lines.join("\n")
}

fn proofs(entry: &Entry) -> String {
    let Translation { data, theorems, .. } = &entry.translation;
    let theorems = theorems.iter().map(|theorem| {
        let (name, proof) = (theorem.name, &theorem.proof);
        format!("theorem {name}.proof : {name} :=\n  {proof}")
    });
    let body = in_namespace(&entry.namespace(), data.iter().cloned().chain(theorems));
    format!(
        "{PROOF_HEAD}\nimport Galwalk\nimport Literal\nimport Statement\n\nopen Galwalk\n\n{body}\n"
    )
}
