//! Certificates as a Lean project, which holds the library of `checker/lean`.
//!
//! `theorems` turns a claim into propositions and witnesses, and `sources` lays them out in files.
//! A fault here cannot prove a false theorem, but it could state another one. That is why a reader
//! must read `Statement.lean`.

mod destination;
mod formula;
mod other_witness;
mod probe;
mod sources;
#[cfg(test)]
mod tests;
mod theorems;

use crate::certificate::{Certificate, Opened, folder};
use crate::job::error::printable;
use crate::job::{Context, Error, Limits, Result};
use crate::model::Model;
use serde::Serialize;
use sources::{CLAIM, Entry};
use std::collections::HashMap;
use std::path::Path;

/// A project that `lake build` checks offline, with a theorem for each certificate that Lean judges.
///
/// It serialises as its `theorems` and what it `skipped`.
#[derive(Default, Serialize)]
pub struct LeanProject {
    theorems: Vec<LeanTheorem>,
    skipped: Vec<SkippedFile>,
    #[serde(skip)]
    models: Vec<Model>,
    #[serde(skip)]
    entries: Vec<Entry>,
    /// The name under which each certificate's text was first added.
    #[serde(skip)]
    names: HashMap<String, String>,
}

/// One proposition of `Statement.lean`. Nothing is proved until Lean has built the project.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct LeanTheorem {
    /// The name of its certificate.
    pub file: String,
    /// The digest of that certificate.
    pub digest: String,
    /// Its full name in Lean, such as `Model1.Claim1.statement`.
    pub name: String,
    /// What it says, such as `IsDecoupling S H F G`.
    pub proposition: String,
}

/// A file that gives no theorem.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct SkippedFile {
    /// Its name.
    pub file: String,
    /// Why it gives none.
    pub reason: String,
}

impl LeanProject {
    /// A project with no theorem yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a certificate, under a name for its comment. A repeated one is skipped, and so is one
    /// that Lean does not judge.
    pub fn add(&mut self, name: &str, certificate: &Certificate, limits: &Limits) -> Result<()> {
        let added = match self.names.get(certificate.json()) {
            Some(first) => Err(Error::Undecided(format!("it is a copy of {first}"))),
            None => {
                self.names
                    .insert(certificate.json().into(), printable(name));
                Opened::new(certificate).and_then(|opened| self.add_opened(name, opened, limits))
            }
        };
        self.skip_if_open(name, added)
    }

    /// Checks and adds a certificate file, or each one in a folder. The path `-` is standard input.
    pub fn add_path(&mut self, path: impl AsRef<Path>, limits: &Limits) -> Result<()> {
        for (file, certificate) in folder::read(path.as_ref(), limits)? {
            let name = file.to_string_lossy();
            let added = certificate.and_then(|certificate| self.add(&name, &certificate, limits));
            self.skip_if_open(&name, added)?;
        }
        Ok(())
    }

    /// The propositions, in the order in which their certificates were added.
    pub fn theorems(&self) -> &[LeanTheorem] {
        &self.theorems
    }

    /// The files that give no theorem.
    pub fn skipped(&self) -> &[SkippedFile] {
        &self.skipped
    }

    /// Writes the project into a folder. It replaces an earlier export, and no other file.
    ///
    /// Without a theorem it writes nothing, and ends in [`Error::Undecided`].
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<()> {
        if self.theorems.is_empty() {
            let reason = "no certificate has a claim that Lean judges, so nothing was written";
            return Err(Error::Undecided(reason.into()));
        }
        destination::write(folder.as_ref(), sources::all(&self.models, &self.entries))
    }

    fn add_opened(&mut self, name: &str, opened: Opened, limits: &Limits) -> Result<()> {
        let translation = theorems::translate(&opened, &Context::new(limits))?;
        let known = self.models.iter().position(|model| *model == opened.model);
        let entry = Entry {
            file: name.into(),
            digest: opened.digest,
            model: known.unwrap_or(self.models.len()),
            claim: format!("{CLAIM}{}", self.entries.len() + 1),
            translation,
        };
        if known.is_none() {
            self.models.push(opened.model);
        }
        for theorem in &entry.translation.theorems {
            self.theorems.push(LeanTheorem {
                file: entry.file.clone(),
                digest: entry.digest.clone(),
                name: format!("{}.{}", entry.namespace(), theorem.name),
                proposition: theorem.proposition.clone(),
            });
        }
        self.entries.push(entry);
        Ok(())
    }

    fn skip_if_open(&mut self, name: &str, outcome: Result<()>) -> Result<()> {
        match outcome {
            Err(reason) if reason.is_unknown() => self.skipped.push(SkippedFile {
                file: name.into(),
                reason: reason.to_string(),
            }),
            other => other?,
        }
        Ok(())
    }
}
