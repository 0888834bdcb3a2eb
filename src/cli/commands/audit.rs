//! The command `audit`.

use super::shared::Walks;
use crate::api::analysis::Analysis;
use crate::api::analysis::audit::claims_file::ClaimsFile;
use crate::api::files;
use crate::api::questions::Given;
use crate::api::questions::audit::{AuditQuestion, audit_file};
use crate::api::questions::series::audit::EquationAuditQuestion;
use crate::cli::job::Job;
use crate::cli::outputs::{Listing, Outputs};
use crate::input::EquationKind;
use crate::job::Result;
use clap::{ArgGroup, Args};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

#[derive(Args)]
#[command(group = ArgGroup::new("equation").conflicts_with_all(["h", "f", "g", "i", "j", "r", "claims"]))]
#[command(group = ArgGroup::new("counts").args(["point", "end", "period"]).multiple(true).requires("equation"))]
pub struct Audit {
    /// A step polynomial, a list of steps, a well-known name or a file
    #[arg(allow_hyphen_values = true, required_unless_present = "claims")]
    pub model: Option<String>,
    /// The fraction said to decouple [default: X*Y]
    #[arg(long = "H", allow_hyphen_values = true)]
    pub h: Option<String>,
    /// Its part in X
    #[arg(long = "F", allow_hyphen_values = true)]
    pub f: Option<String>,
    /// Its part in Y
    #[arg(long = "G", allow_hyphen_values = true)]
    pub g: Option<String>,
    /// The invariant in X
    #[arg(long = "I", allow_hyphen_values = true)]
    pub i: Option<String>,
    /// The invariant in Y
    #[arg(long = "J", allow_hyphen_values = true)]
    pub j: Option<String>,
    /// The cofactor, if the claim gives one
    #[arg(long = "R", allow_hyphen_values = true)]
    pub r: Option<String>,
    /// A file of many claims, as lines such as `F = ...`
    #[arg(long, value_name = "FILE", conflicts_with_all = ["h", "f", "g", "i", "j", "r"])]
    pub claims: Option<PathBuf>,
    /// A recurrence for the counts, such as '(n+2)*a(n+1) = (4*n+2)*a(n)'
    #[arg(
        long,
        value_name = "TEXT",
        allow_hyphen_values = true,
        group = "equation"
    )]
    pub recurrence: Option<String>,
    /// A linear differential equation for their series, in f(t), f'(t), diff(f(t), t, t) and so on
    #[arg(
        long,
        value_name = "TEXT",
        allow_hyphen_values = true,
        group = "equation"
    )]
    pub ode: Option<String>,
    /// A polynomial in that series and t, which is said to be zero
    #[arg(
        long,
        value_name = "TEXT",
        allow_hyphen_values = true,
        group = "equation"
    )]
    pub polynomial: Option<String>,
    #[command(flatten)]
    pub walks: Walks,
    /// In such an equation, a(n) counts the length m*n
    #[arg(long, value_name = "m", default_value_t = 1)]
    pub period: u32,
    /// Write the certificate here; with --claims, a folder for one of each true claim
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

impl Audit {
    pub fn run(self, job: &mut Job) -> Result<()> {
        if let Some(path) = &self.claims {
            return self.run_file(path, job);
        }
        let model = self.model.expect("clap asks for a model or a file");
        let equations = [
            (EquationKind::Recurrence, self.recurrence),
            (EquationKind::Ode, self.ode),
            (EquationKind::Polynomial, self.polynomial),
        ];
        let outputs = Outputs::file(self.output, Listing::Lines);
        if let Some((kind, argument)) = equations
            .into_iter()
            .find_map(|(kind, argument)| Some((kind, argument?)))
        {
            let analysis = job.analyse(&model)?;
            let question = EquationAuditQuestion {
                kind,
                text: job.read(&argument, |text, _| Ok(text.into()))?,
                start: self.walks.start.point,
                end: Given::Read(self.walks.end),
                period: self.period,
            };
            return job.ask(&analysis, question, outputs);
        }
        let (analysis, h) = job.analyse_perhaps_with(&model, self.h.as_deref())?;
        let mut parts = BTreeMap::new();
        for (name, argument) in [
            ("F", self.f),
            ("G", self.g),
            ("I", self.i),
            ("J", self.j),
            ("R", self.r),
        ] {
            if let Some(argument) = argument {
                parts.insert(name.into(), job.fraction(&analysis, name, &argument)?);
            }
        }
        job.ask(&analysis, AuditQuestion { h, parts }, outputs)
    }

    fn run_file(&self, path: &Path, job: &mut Job) -> Result<()> {
        let analysis = self
            .model
            .as_ref()
            .map(|model| job.analyse(model))
            .transpose()?;
        job.files.add_input(path);
        let limits = &job.limits;
        let mut file = files::read(path, limits, |text| ClaimsFile::parse(text, limits))?;
        if let Some(monitor) = job.monitor() {
            file = file.with_monitor(monitor);
        }
        job.outputs = Outputs::folder(self.output.clone(), Listing::Silent);
        audit_file(file, analysis.as_ref().map(Analysis::model), job)
    }
}
