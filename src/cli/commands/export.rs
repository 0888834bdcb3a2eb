//! The command `export`.

use crate::api::files::printable;
use crate::api::questions::{Page, Reply, Verbatim};
use crate::certificate::Certificate;
use crate::cli::job::Job;
use crate::job::{Error, Result};
use crate::present::export::{ExportTarget, LeanProject};
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub struct Export {
    /// A certificate, or - for standard input. For Lean, any number of certificates and folders
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[arg(long, value_name = "TARGET", ignore_case = true)]
    pub to: Target,
    /// Write the Lean project into this folder
    #[arg(short, long, value_name = "DIR")]
    pub output: Option<PathBuf>,
}

impl Export {
    pub fn run(self, job: &mut Job) -> Result<()> {
        match self.to.of_one_text() {
            Some(target) => self.print(target, job),
            None => self.write_lean(job),
        }
    }

    fn print(self, target: ExportTarget, job: &mut Job) -> Result<()> {
        job.report.is_piped = true;
        let ([file], None) = (self.paths.as_slice(), &self.output) else {
            let cause = "this target takes one certificate, and prints to standard output; \
                         only --to lean takes several, and -o";
            return Err(Error::Input(cause.into()));
        };
        let certificate = Certificate::read(file, &job.limits)?;
        job.report.add_to_json(&certificate);
        let text = &certificate.export(target, &job.limits)?;
        job.report.show(&Verbatim { text });
        Ok(())
    }

    fn write_lean(self, job: &mut Job) -> Result<()> {
        let Some(folder) = self.output else {
            let cause = "--to lean writes a project, so name its folder with -o";
            return Err(Error::Input(cause.into()));
        };
        let mut project = LeanProject::new();
        for path in &self.paths {
            project.add_path(path, &job.limits)?;
        }
        let written = project.write(&folder);
        if written.is_ok() || project.theorems().is_empty() {
            job.report.show(&project);
        }
        written?;
        let folder = printable(&folder.to_string_lossy());
        job.report.write(|page| {
            page.heading(format!("The project is in {folder}"));
            page.line(
                "Lean has checked nothing yet: run `lake build` there, and read Statement.lean.",
            );
        });
        Ok(())
    }
}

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

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Target {
    /// A theorem with its identity and digest
    Latex,
    /// A project whose theorems Lean checks, from the definitions on
    Lean,
    /// A script that checks the identity afresh
    Sage,
    /// The same for Maple
    Maple,
    /// The same for PARI/GP
    Pari,
    /// A theorem proved by `ring`, with no axioms, for Coq 8
    Coq,
    /// The same for Rocq 9
    Rocq,
}

impl Target {
    /// The same target in the library, unless it is a folder of files.
    fn of_one_text(self) -> Option<ExportTarget> {
        match self {
            Self::Latex => Some(ExportTarget::Latex),
            Self::Lean => None,
            Self::Sage => Some(ExportTarget::Sage),
            Self::Maple => Some(ExportTarget::Maple),
            Self::Pari => Some(ExportTarget::Pari),
            Self::Coq => Some(ExportTarget::Coq),
            Self::Rocq => Some(ExportTarget::Rocq),
        }
    }
}
