//! `galwalk-check FILE...`: verify certificates and print what they prove.

use clap::Parser;
use galwalk_check::{Limits, Rejection, RejectionKind, verify};
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// Verify galwalk certificates by exact arithmetic, and print what each one proves.
#[derive(Parser)]
#[command(version, after_help = AFTER_HELP)]
struct Arguments {
    /// Certificates; `-` is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Fail unless each statement has this SHA-256 digest
    #[arg(long, value_name = "DIGEST", value_parser = digest)]
    expect: Option<String>,
    /// Bytes in one certificate
    #[arg(long, help_heading = "Limits", value_name = "N", default_value_t = Limits::default().file_size)]
    max_file_size: u64,
    /// Characters in one number or name
    #[arg(long, help_heading = "Limits", value_name = "N", default_value_t = Limits::default().digits)]
    max_digits: u64,
    /// Size of one written exponent
    #[arg(long, help_heading = "Limits", value_name = "N", default_value_t = Limits::default().exponent)]
    max_exponent: u64,
    /// Terms in one polynomial
    #[arg(long, help_heading = "Limits", value_name = "N", default_value_t = Limits::default().terms)]
    max_terms: u64,
    /// Declared names
    #[arg(long, help_heading = "Limits", value_name = "N", default_value_t = Limits::default().parameters)]
    max_parameters: u64,
    /// Vertices in an orbit or a loop
    #[arg(long, help_heading = "Limits", value_name = "N", default_value_t = Limits::default().orbit)]
    max_orbit: u64,
    /// Arithmetic operations for one certificate
    #[arg(long, help_heading = "Limits", value_name = "N", default_value_t = Limits::default().work)]
    max_work: u64,
}

const AFTER_HELP: &str = "\
Examples:
  galwalk-check proofs/*.json
  galwalk-check decoupling.json --expect DIGEST

Exit codes: 0 all verified, 1 rejected, 2 bad usage or unreadable file,
3 past a limit or a newer format. With several files the least non-zero code wins.";

const REJECTED: u8 = 1;
const UNREADABLE: u8 = 2;
const UNDECIDED: u8 = 3;

/// An exit code, and the message that goes with it.
struct Failure(u8, String);

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self(UNREADABLE, format!("cannot be read: {error}"))
    }
}

impl From<Rejection> for Failure {
    fn from(rejection: Rejection) -> Self {
        match rejection.kind() {
            RejectionKind::Invalid => Self(REJECTED, format!("REJECTED: {rejection}")),
            _ => Self(UNDECIDED, format!("NOT CHECKED: {rejection}")),
        }
    }
}

fn digest(text: &str) -> Result<String, &'static str> {
    let well_formed = text.len() == 64 && text.bytes().all(|byte| byte.is_ascii_hexdigit());
    well_formed.then(|| text.to_ascii_lowercase()).ok_or("a digest is 64 hexadecimal digits")
}

impl Arguments {
    fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        limits.file_size = self.max_file_size;
        limits.digits = self.max_digits;
        limits.exponent = self.max_exponent;
        limits.terms = self.max_terms;
        limits.parameters = self.max_parameters;
        limits.orbit = self.max_orbit;
        limits.work = self.max_work;
        limits
    }

    fn check(&self, path: &Path) -> Result<String, Failure> {
        let source: Box<dyn Read> =
            if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
        let mut bytes = Vec::new();
        source.take(self.max_file_size.saturating_add(1)).read_to_end(&mut bytes)?;
        let statement = verify(&bytes, &self.limits())?;
        let digest = statement.digest();
        if self.expect.as_ref().is_some_and(|expected| *expected != digest) {
            let message = format!("REJECTED: it proves another statement, with digest {digest}");
            return Err(Failure(REJECTED, message));
        }
        Ok(format!("{statement}Digest: {digest}\n"))
    }
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let mut failures: Vec<u8> = Vec::new();
    for path in &arguments.files {
        let name = path.to_string_lossy().replace(char::is_control, "\u{FFFD}");
        let written = match arguments.check(path) {
            Ok(report) => writeln!(io::stdout(), "{name}: VERIFIED\n{report}"),
            Err(Failure(code, message)) => {
                failures.push(code);
                writeln!(io::stderr(), "{name}: {message}")
            }
        };
        // A closed pipe does not stop the checking: the exit code must cover every file.
        if written.is_err_and(|error| error.kind() != io::ErrorKind::BrokenPipe) {
            failures.push(UNREADABLE);
        }
    }
    ExitCode::from(failures.into_iter().min().unwrap_or(0))
}
