//! Gathers the results of a command as text or as one JSON object, and ends with an exit code.

use crate::api::questions::{Detail, JsonObject, Page, Reply, Status};
use crate::job::Error;
use anstyle::{AnsiColor, Style};
use serde_json::json;
use serde_json::value::RawValue;
use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

const BAD: Style = AnsiColor::Red.on_default().bold();
const DOUBTFUL: Style = AnsiColor::Yellow.on_default().bold();

/// The values stay as text, so that no long integer is rounded.
type Object = BTreeMap<String, Box<RawValue>>;

enum Output {
    Text(Page),
    Json(Object),
}

pub struct Report {
    output: Output,
    /// Whether standard output is for another program, which must not get our remarks.
    pub is_piped: bool,
    status: Status,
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
            warnings: Vec::new(),
        }
    }

    pub fn show(&mut self, reply: &dyn Reply) {
        self.add_to_json(reply);
        self.write(|page| reply.write(page));
        if reply.status() != Status::Answered {
            self.status = reply.status();
        }
    }

    pub fn add_to_json(&mut self, fields: &dyn JsonObject) {
        if let Output::Json(object) = &mut self.output {
            let fields: Object = serde_json::from_str(&fields.json()).expect("results are objects");
            object.extend(fields);
        }
    }

    pub fn write(&mut self, write: impl FnOnce(&mut Page)) {
        if let Output::Text(page) = &mut self.output {
            write(page);
        }
    }

    /// Warnings go to standard error, and to the JSON as `warnings`.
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

    /// What was shown before an error is still printed.
    pub fn finish(mut self, outcome: Result<(), Error>, last_warning: Option<String>) -> Status {
        if let Err(error) = outcome {
            self.fail(&error);
        }
        self.warn(last_warning.as_slice());
        if !self.warnings.is_empty() {
            self.add_to_json(&json!({ "warnings": self.warnings }));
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
        self.add_to_json(error);
        if !error.is_unknown() {
            complain(error);
        } else if self.is_piped {
            self.write(|_| complain(error));
        } else {
            self.write(|page| page.unknown("Answer", error));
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
