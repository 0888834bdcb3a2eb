//! One run of the program: its limits, its signs of life, its files and its report.

use super::outputs::{Listing, Outputs};
use super::progress::ProgressLine;
use super::report::Report;
use crate::api::analysis::Analysis;
use crate::api::files::{self, FilesInUse};
use crate::api::questions::{Asker, Given, Question, Reply, Status, Subject};
use crate::certificate::Certificate;
use crate::job::{Limits, Progress, Result};
use crate::model::Model;
use crate::present::{PictureFormat, RationalFunction};
use std::ops::ControlFlow;
use std::path::Path;

type Fraction = Given<RationalFunction>;

pub struct Job {
    pub limits: Limits,
    progress: Option<ProgressLine>,
    pub report: Report,
    pub files: FilesInUse,
    pub outputs: Outputs,
    /// Whether the next line about a file must open a section.
    owes_heading: bool,
}

impl Job {
    pub fn new(limits: Limits, report: Report) -> Self {
        Self {
            limits,
            progress: ProgressLine::start(),
            report,
            files: FilesInUse::default(),
            outputs: Outputs::default(),
            owes_heading: false,
        }
    }

    /// There is no monitor unless a terminal can show the progress.
    pub fn monitor(&self) -> Option<impl Fn(&Progress) -> ControlFlow<()> + use<>> {
        self.progress.as_ref().map(ProgressLine::monitor)
    }

    /// Every answer begins with the model as it was understood.
    pub fn analyse(&mut self, argument: &str) -> Result<Analysis> {
        let model = self.read(argument, Model::parse)?;
        Ok(self.begin(model))
    }

    /// Reads a model and a fraction H, which may bring parameters of its own.
    pub fn analyse_with(&mut self, model: &str, h: &str) -> Result<(Analysis, Fraction)> {
        let model = self.read(model, Model::parse)?;
        let read = self.read(h, |text, limits| {
            let extended = model.extended_for("H", text, limits)?;
            let reader = Analysis::new(extended.model.clone(), limits.clone());
            Ok((extended, reader.fraction("H", text)?))
        });
        let (extended, h) = read.inspect_err(|_| drop(self.begin(model)))?;
        self.report.warn(&extended.warnings);
        Ok((self.begin(extended.model), Given::Read(h)))
    }

    pub fn analyse_perhaps_with(
        &mut self,
        model: &str,
        h: Option<&str>,
    ) -> Result<(Analysis, Option<Fraction>)> {
        let Some(h) = h else {
            return Ok((self.analyse(model)?, None));
        };
        let (analysis, h) = self.analyse_with(model, h)?;
        Ok((analysis, Some(h)))
    }

    fn begin(&mut self, model: Model) -> Analysis {
        self.report.warn(&model.warnings());
        let mut analysis = Analysis::new(model, self.limits.clone());
        if let Some(monitor) = self.monitor() {
            analysis = analysis.with_monitor(monitor);
        }
        self.report.show(&Subject(&analysis));
        analysis
    }

    pub fn fraction(
        &mut self,
        analysis: &Analysis,
        name: &str,
        argument: &str,
    ) -> Result<Fraction> {
        self.read(argument, |text, _| analysis.fraction(name, text))
            .map(Given::Read)
    }

    /// Refuses, before any work is done, outputs that would replace an input or each other.
    pub fn ask<Q: Question>(
        &mut self,
        analysis: &Analysis,
        question: Q,
        mut outputs: Outputs,
    ) -> Result<()> {
        for path in outputs.plan::<Q>() {
            self.files.add_output(path)?;
        }
        self.outputs = outputs;
        question.ask(analysis, self)
    }

    /// Reads an argument that is either the text itself, a file that holds it, or `-`.
    pub fn read<T>(
        &mut self,
        argument: &str,
        reader: impl FnOnce(&str, &Limits) -> Result<T>,
    ) -> Result<T> {
        if !names_a_file(argument) {
            return reader(argument, &self.limits);
        }
        self.files.add_input(argument);
        files::read(argument, &self.limits, |text| reader(text, &self.limits))
    }

    pub fn finish(self, outcome: Result<()>) -> Status {
        if let Some(line) = self.progress {
            line.clear();
        }
        self.report.finish(outcome, self.outputs.stale_files())
    }

    fn save(&mut self, path: &Path, contents: &str) -> Result<()> {
        self.files.spare_inputs(path)?;
        files::write(path, contents)?;
        self.outputs.written.insert(path.into());
        let name = files::printable(&path.to_string_lossy());
        self.list(&format!("written to {name}"));
        Ok(())
    }

    fn list(&mut self, line: &str) {
        if std::mem::take(&mut self.owes_heading) {
            self.report.write(|page| page.heading("Files"));
        }
        if self.outputs.listing != Listing::Silent {
            self.report.write(|page| page.line(line));
        }
    }
}

impl Asker for Job {
    fn show(&mut self, reply: &dyn Reply) -> Result<()> {
        self.report.show(reply);
        self.owes_heading = self.outputs.listing == Listing::Section;
        Ok(())
    }

    fn keep(&mut self, stem: &str, certificate: &Certificate) -> Result<()> {
        match self.outputs.certificate_path(stem) {
            Some(path) => self.save(&path, certificate.json()),
            None => Ok(()),
        }
    }

    fn draw(
        &mut self,
        stem: &str,
        picture: &dyn Fn(PictureFormat) -> Result<String>,
    ) -> Result<()> {
        for file in self.outputs.picture_files(stem) {
            self.save(&file.path, &picture(file.format)?)?;
        }
        Ok(())
    }

    fn cannot_draw(&mut self, stem: &str, reason: &str) {
        if !self.outputs.picture_files(stem).is_empty() {
            self.list(reason);
        }
    }
}

fn names_a_file(argument: &str) -> bool {
    let path = Path::new(argument);
    let extension = path.extension().unwrap_or_default().to_string_lossy();
    let has_extension =
        extension.starts_with(char::is_alphabetic) && extension.chars().all(char::is_alphanumeric);
    // A folder may share its name with a model, as after `prove gessel -o gessel`.
    let exists = path.exists() && !path.is_dir();
    argument == "-" || has_extension || exists
}
