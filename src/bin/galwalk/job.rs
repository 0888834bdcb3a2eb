//! One run of the program: its limits, its signs of life and its report.

use crate::progress::ProgressLine;
use crate::report::{Report, Status};
use crate::text;
use galwalk::files::FilesInUse;
use galwalk::{Analysis, Error, Limits, Model, Progress, RationalFunction, files};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

pub struct Job {
    pub limits: Limits,
    progress: Option<ProgressLine>,
    pub report: Report,
    pub files: FilesInUse,
}

impl Job {
    pub fn new(limits: Limits, report: Report) -> Self {
        Self {
            limits,
            progress: ProgressLine::start(),
            report,
            files: FilesInUse::default(),
        }
    }

    /// There is none unless a terminal can show the progress.
    pub fn monitor(&self) -> Option<impl Fn(&Progress) -> ControlFlow<()> + use<>> {
        self.progress.as_ref().map(ProgressLine::monitor)
    }

    /// Every answer begins with the model as it was understood.
    pub fn analyse(&mut self, argument: &str) -> Result<Analysis, Error> {
        let model = self.read(argument, Model::parse)?;
        Ok(self.begin(model))
    }

    /// The same, for a question about a fraction H that may bring parameters of its own.
    pub fn analyse_with(
        &mut self,
        model: &str,
        h: &str,
    ) -> Result<(Analysis, RationalFunction), Error> {
        let model = self.read(model, Model::parse)?;
        let read = self.read(h, |text, limits| {
            let extended = model.extended_for("H", text, limits)?;
            let reader = Analysis::new(extended.model.clone(), limits.clone());
            Ok((extended, reader.fraction("H", text)?))
        });
        let (extended, h) = read.inspect_err(|_| drop(self.begin(model)))?;
        self.report.warn(&extended.warnings);
        Ok((self.begin(extended.model), h))
    }

    fn begin(&mut self, model: Model) -> Analysis {
        self.report.warn(&model.warnings());
        let mut analysis = Analysis::new(model, self.limits.clone());
        if let Some(monitor) = self.monitor() {
            analysis = analysis.with_monitor(monitor);
        }
        self.report
            .show(analysis.model(), |page, _| text::model(page, &analysis));
        analysis
    }

    pub fn fraction(
        &mut self,
        analysis: &Analysis,
        name: &str,
        argument: &str,
    ) -> Result<RationalFunction, Error> {
        self.read(argument, |text, _| analysis.fraction(name, text))
    }

    /// Refuses, before any work is done, outputs that would replace an input or each other.
    pub fn will_write<'a>(
        &mut self,
        paths: impl IntoIterator<Item = &'a PathBuf>,
    ) -> Result<(), Error> {
        paths
            .into_iter()
            .try_for_each(|path| self.files.add_output(path))
    }

    /// Reads an argument that is either the text itself, a file that holds it, or `-`.
    fn read<T>(
        &mut self,
        argument: &str,
        reader: impl FnOnce(&str, &Limits) -> Result<T, Error>,
    ) -> Result<T, Error> {
        if !names_a_file(argument) {
            return reader(argument, &self.limits);
        }
        self.files.add_input(argument);
        files::read(argument, &self.limits, |text| reader(text, &self.limits))
    }

    pub fn finish(self, outcome: Result<(), Error>) -> Status {
        if let Some(line) = self.progress {
            line.clear();
        }
        self.report.finish(outcome)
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
