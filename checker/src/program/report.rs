//! The verdict on one file, as text or as a line of JSON.

use crate::program::arguments::Arguments;
use crate::program::output::{Failure, NOT_CHECKED, REJECTED, complain, print, printable};
use crate::{Assumption, Statement};
use serde::Serialize;

pub enum Proved {
    One(Statement),
    Many(Stream),
}

/// What the certificates of a stream have in all.
#[derive(Default)]
pub struct Stream {
    pub count: u64,
    assumptions: Vec<Assumption>,
    glosses: Vec<&'static str>,
}

impl Stream {
    pub fn add(&mut self, statement: &Statement) {
        self.count += 1;
        add_new(&mut self.assumptions, statement.assumptions());
        add_new(&mut self.glosses, statement.glosses());
    }
}

fn add_new<T: Copy + PartialEq>(known: &mut Vec<T>, items: &[T]) {
    for item in items {
        if !known.contains(item) {
            known.push(*item);
        }
    }
}

#[derive(Default, Serialize)]
struct Line<'a> {
    file: &'a str,
    verdict: &'a str,
    statement: Option<String>,
    digest: Option<String>,
    assumptions: &'a [Assumption],
    glosses: &'a [&'static str],
    /// How many a stream holds.
    certificates: Option<u64>,
    reason: Option<&'a str>,
}

impl Line<'_> {
    fn print(&self) -> Result<(), Failure> {
        let json = serde_json::to_string(self).map_err(std::io::Error::from)?;
        print(&(json + "\n"))
    }
}

pub fn success(file: &str, proved: &Proved, arguments: &Arguments) -> Result<(), Failure> {
    let mut line = Line {
        file,
        verdict: "verified",
        ..Line::default()
    };
    match proved {
        Proved::One(statement) => {
            line.statement = Some(statement.to_string());
            line.digest = Some(statement.digest());
            line.assumptions = statement.assumptions();
            line.glosses = statement.glosses();
        }
        Proved::Many(stream) => {
            line.certificates = Some(stream.count);
            line.assumptions = &stream.assumptions;
            line.glosses = &stream.glosses;
        }
    }
    if arguments.json {
        return line.print();
    }
    let name = printable(file);
    match proved {
        Proved::One(proved) => {
            print(&format!("{name}: VERIFIED\n"))?;
            statement(proved, arguments)?;
        }
        Proved::Many(Stream { count, .. }) => {
            print(&format!("{name}: VERIFIED, {count} certificates\n"))?;
        }
    }
    if !arguments.quiet {
        basis(&name, &line);
    }
    Ok(())
}

pub fn statement(statement: &Statement, arguments: &Arguments) -> Result<(), Failure> {
    if arguments.quiet || arguments.json {
        return Ok(());
    }
    print(&format!("{statement}Digest: {}\n\n", statement.digest()))
}

/// It goes to standard error, since programs rely on every character of standard output.
fn basis(name: &str, line: &Line) {
    for assumption in line.assumptions {
        complain(&format!("{name}: rests on {assumption}"));
    }
    for gloss in line.glosses {
        complain(&format!("{name}: note: {gloss}"));
    }
}

pub fn failure(file: &str, failure: &Failure, arguments: &Arguments) {
    complain(&format!("{file}: {}", failure.message));
    let line = Line {
        file,
        verdict: match failure.code {
            REJECTED => "rejected",
            NOT_CHECKED => "not_judged",
            _ => "unreadable",
        },
        reason: Some(&failure.message),
        ..Line::default()
    };
    if arguments.json {
        // The exit code says that this file failed, even if the line cannot be written.
        let _ = line.print();
    }
}
