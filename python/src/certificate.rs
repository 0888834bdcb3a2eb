//! Certificates that the checker has accepted.

use crate::errors::{InputError, LimitError, Rejected};
use crate::limits::{self, Changes};
use crate::worker;
use galwalk::questions::JsonObject;
use galwalk::{Assumption, Certificate, ExportTarget, LeanProject, files};
use galwalk_check::RejectionKind;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use std::path::PathBuf;

/// Python cannot make or change one, so each has been through the checker.
#[pyclass(frozen, get_all, module = "galwalk._core")]
pub struct Verified {
    text: Vec<u8>,
    statement: String,
    digest: String,
    /// The assumptions as JSON.
    assumptions: String,
    /// The assumptions for people, with a line for each.
    basis: Vec<String>,
    unreviewed_theorems: Vec<&'static str>,
}

impl Verified {
    fn new(text: Vec<u8>, statement: String, digest: String, assumptions: &[Assumption]) -> Self {
        let unreviewed = assumptions
            .iter()
            .filter(|assumption| assumption.is_unreviewed_theorem());
        Self {
            text,
            statement,
            digest,
            assumptions: serde_json::to_string(assumptions).expect("it has only string keys"),
            basis: assumptions.iter().map(Assumption::to_string).collect(),
            unreviewed_theorems: unreviewed.map(|assumption| assumption.name).collect(),
        }
    }
}

impl From<&Certificate> for Verified {
    fn from(certificate: &Certificate) -> Self {
        Self::new(
            certificate.json().into(),
            certificate.statement(),
            certificate.digest(),
            certificate.assumptions(),
        )
    }
}

/// Runs the checker on the bytes of one certificate.
#[pyfunction]
pub fn verify(py: Python<'_>, text: &[u8], limits: Changes) -> PyResult<Verified> {
    let limits = limits::of_checker(&limits)?;
    let text = text.to_vec();
    let check = move |_: &_| {
        let verdict = galwalk_check::verify(&text, &limits);
        Ok(verdict.map(|proved| {
            Verified::new(
                text,
                proved.to_string(),
                proved.digest(),
                proved.assumptions(),
            )
        }))
    };
    worker::run(py, None, check)?.map_err(|rejection| {
        let message = rejection.to_string();
        if rejection.kind() != RejectionKind::Invalid {
            return LimitError::new_err(message);
        }
        let field = rejection.field().to_string();
        Rejected::new_err((message, field, rejection.condition()))
    })
}

/// A certificate as a theorem or a script for another system.
#[pyfunction]
pub fn export(py: Python<'_>, text: &[u8], to: &str, limits: Changes) -> PyResult<String> {
    let limits = limits::of_producer(&limits)?;
    let target = match to.to_lowercase().as_str() {
        "latex" => ExportTarget::Latex,
        "sage" => ExportTarget::Sage,
        "maple" => ExportTarget::Maple,
        "pari" => ExportTarget::Pari,
        "coq" => ExportTarget::Coq,
        "rocq" => ExportTarget::Rocq,
        _ => {
            let cause = format!(
                "{to:?} is not one of latex, sage, maple, pari, coq and rocq; for Lean, use export_lean"
            );
            return Err(InputError::new_err(cause));
        }
    };
    let text = text.to_vec();
    worker::run(py, None, move |_| {
        Certificate::check(&text, &limits)?.export(target, &limits)
    })
}

/// A certificate's text, or the path of a file or a folder.
#[derive(FromPyObject)]
pub enum Source {
    Text(PyBackedBytes),
    Path(PathBuf),
}

/// Writes a Lean project if there is a theorem for it, and returns the JSON of the command line.
#[pyfunction]
pub fn export_lean(
    py: Python<'_>,
    sources: Vec<Source>,
    folder: PathBuf,
    limits: Changes,
) -> PyResult<String> {
    let limits = limits::of_producer(&limits)?;
    worker::run(py, None, move |_| {
        let mut project = LeanProject::new();
        for (index, source) in sources.iter().enumerate() {
            match source {
                Source::Path(path) => project.add_path(path, &limits)?,
                Source::Text(text) => {
                    let certificate = Certificate::check(text, &limits)?;
                    project.add(&format!("certificate {}", index + 1), &certificate, &limits)?;
                }
            }
        }
        if !project.theorems().is_empty() {
            project.write(folder)?;
        }
        Ok(project.json())
    })
}

/// Writes a file, whole or not at all.
#[pyfunction]
pub fn write(py: Python<'_>, path: PathBuf, text: String) -> PyResult<()> {
    worker::run(py, None, move |_| files::write(path, &text))
}
