//! The command `export`.

use crate::api::questions::Verbatim;
use crate::certificate::Certificate;
use crate::cli::job::Job;
use crate::job::Result;
use crate::present::export::ExportTarget;
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub struct Export {
    /// A certificate, or - for standard input
    pub file: PathBuf,
    #[arg(long, value_name = "TARGET", ignore_case = true)]
    pub to: Target,
}

impl Export {
    pub fn run(self, job: &mut Job) -> Result<()> {
        job.report.is_piped = true;
        let certificate = Certificate::read(&self.file, &job.limits)?;
        job.report.add_to_json(&certificate);
        let text = &certificate.export(self.to.into(), &job.limits)?;
        job.report.show(&Verbatim { text });
        Ok(())
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Target {
    /// A theorem with its identity and digest
    Latex,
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

impl From<Target> for ExportTarget {
    fn from(target: Target) -> Self {
        match target {
            Target::Latex => Self::Latex,
            Target::Sage => Self::Sage,
            Target::Maple => Self::Maple,
            Target::Pari => Self::Pari,
            Target::Coq => Self::Coq,
            Target::Rocq => Self::Rocq,
        }
    }
}
