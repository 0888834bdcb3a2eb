//! Gathers the results of a command as text or as one JSON object, and ends with an exit code.

use crate::page::{Detail, Page};
use crate::stale;
use anstyle::{AnsiColor, Style};
use galwalk::{Certificate, Error, files};
use serde::Serialize;
use serde_json::value::RawValue;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

const BAD: Style = AnsiColor::Red.on_default().bold();
const DOUBTFUL: Style = AnsiColor::Yellow.on_default().bold();

/// The exit code.
#[derive(Clone, Copy)]
pub enum Status {
    Answered = 0,
    FalseClaim = 1,
    BadInput = 2,
    Undecided = 3,
    Bug = 4,
}

/// The values stay as text, so that no long integer is rounded.
type Object = BTreeMap<String, Box<RawValue>>;

enum Output {
    Text(Page),
    Json(Object),
}

#[derive(Serialize)]
struct Verbatim<'a> {
    text: &'a str,
}

pub struct Report {
    output: Output,
    /// Whether standard output is for another program, which must not get our remarks.
    pub is_piped: bool,
    pub status: Status,
    /// The folder that the command fills, if it has one.
    pub folder: Option<PathBuf>,
    written: BTreeSet<PathBuf>,
    warnings: Vec<String>,
}

impl Report {
    pub fn new(json: bool, verbose: bool) -> Self {
        let detail = if verbose { Detail::Full } else { Detail::Usual };
        let output = if json {
            Output::Json(Object::new())
        } else {
            Output::Text(Page::new(detail))
        };
        Self {
            output,
            is_piped: false,
            status: Status::Answered,
            folder: None,
            written: BTreeSet::new(),
            warnings: Vec::new(),
        }
    }

    /// Adds a result: its fields to the JSON, or else what `write` makes of it to the text.
    pub fn show<T: Serialize>(&mut self, result: &T, write: impl FnOnce(&mut Page, &T)) {
        match &mut self.output {
            Output::Text(page) => write(page, result),
            Output::Json(object) => {
                let json = serde_json::to_string(result).expect("results have only string keys");
                let fields: Object = serde_json::from_str(&json).expect("results are objects");
                object.extend(fields);
            }
        }
    }

    /// The same for a result that is one field of the JSON.
    pub fn show_as<T: Serialize>(
        &mut self,
        field: &str,
        result: &T,
        write: impl FnOnce(&mut Page, &T),
    ) {
        self.show(&BTreeMap::from([(field, result)]), |page, _| {
            write(page, result)
        });
    }

    /// Adds fields that the text has no use for.
    pub fn add_to_json(&mut self, fields: &impl Serialize) {
        self.show(fields, |_, _| {});
    }

    /// Adds a line that the JSON has no use for.
    pub fn remark(&mut self, text: impl Display) {
        if let Output::Text(page) = &mut self.output {
            page.line(text);
        }
    }

    /// They go to standard error, and to the JSON as `warnings`.
    pub fn warn(&mut self, warnings: &[String]) {
        for warning in warnings {
            // A closed standard error is no reason to stop.
            let _ = writeln!(
                anstream::stderr(),
                "{DOUBTFUL}warning:{DOUBTFUL:#} {warning}"
            );
        }
        self.warnings.extend_from_slice(warnings);
    }

    pub fn heading(&mut self, text: &str) {
        if let Output::Text(page) = &mut self.output {
            page.heading(text);
        }
    }

    /// The whole output, or with `--json` its `text` field.
    pub fn verbatim(&mut self, text: &str) {
        self.show(&Verbatim { text }, |page, _| page.text = text.into());
    }

    /// For one of many files, which are not worth a line each.
    pub fn save_quietly(&mut self, path: &Path, contents: &str) -> Result<(), Error> {
        files::write(path, contents)?;
        self.written.insert(path.into());
        Ok(())
    }

    pub fn save(&mut self, path: &Path, contents: &str) -> Result<(), Error> {
        self.save_quietly(path, contents)?;
        self.remark(format!(
            "written to {}",
            files::printable(&path.to_string_lossy())
        ));
        Ok(())
    }

    /// Writes the certificate, if a file was asked for.
    pub fn keep(&mut self, certificate: &Certificate, path: Option<&Path>) -> Result<(), Error> {
        match path {
            Some(path) => self.save(path, certificate.json()),
            None => Ok(()),
        }
    }

    /// What was shown before an error is still printed.
    pub fn finish(mut self, outcome: Result<(), Error>) -> Status {
        if let Err(error) = outcome {
            self.fail(&error);
        }
        if let Some(folder) = &self.folder {
            self.warn(stale::warning(folder, &self.written).as_slice());
        }
        let warnings = std::mem::take(&mut self.warnings);
        if !warnings.is_empty() {
            self.show_as("warnings", &warnings, |_, _| {});
        }
        match self.print() {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                complain(format!("cannot write the answer: {error}"));
                Status::BadInput
            }
            _ => self.status,
        }
    }

    fn fail(&mut self, error: &Error) {
        self.status = match error {
            Error::Input(_) => Status::BadInput,
            Error::Bug(_) => Status::Bug,
            _ => Status::Undecided,
        };
        if !error.is_unknown() {
            complain(error);
            self.add_to_json(error);
        } else if self.is_piped {
            self.show(error, |_, error| complain(error));
        } else {
            self.show(error, |page, error| page.unknown("Answer", error));
        }
    }

    fn print(&self) -> io::Result<()> {
        let mut out = anstream::stdout();
        match &self.output {
            Output::Text(page) => out.write_all(page.text.as_bytes())?,
            Output::Json(object) => {
                let json = serde_json::to_string(object).expect("the fields are JSON") + "\n";
                out.write_all(json.as_bytes())?;
            }
        }
        out.flush()
    }
}

fn complain(message: impl Display) {
    // If standard error is closed, the exit code is all that is left to say it.
    let _ = writeln!(anstream::stderr(), "{BAD}error:{BAD:#} {message}");
}
