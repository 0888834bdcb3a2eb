//! Checks each file, as one certificate or as a stream of them.

use crate::Statement;
use crate::program::arguments::Arguments;
use crate::program::output::{Failure, VERIFIED};
use crate::program::report::{self, Proved, Stream};
use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

/// Returns the exit code: the least one among the failures, or 0.
pub fn check_all(arguments: &Arguments) -> u8 {
    let mut codes = Vec::new();
    for path in &arguments.files {
        let name = path.to_string_lossy();
        let checked = check_file(path, arguments);
        if let Err(failure) = checked.and_then(|proved| report::success(&name, &proved, arguments))
        {
            report::failure(&name, &failure, arguments);
            codes.push(failure.code);
        }
    }
    codes.into_iter().min().unwrap_or(VERIFIED)
}

fn check_file(path: &Path, arguments: &Arguments) -> Result<Proved, Failure> {
    let mut source: Box<dyn BufRead> = if path.as_os_str() == "-" {
        Box::new(io::stdin().lock())
    } else {
        Box::new(BufReader::new(File::open(path)?))
    };
    if arguments.stream || path.extension() == Some(OsStr::new("jsonl")) {
        return check_stream(&mut source, arguments);
    }
    let mut bytes = Vec::new();
    bounded(&mut source, arguments).read_to_end(&mut bytes)?;
    Ok(Proved::One(check_certificate(&bytes, arguments)?))
}

/// Yields one byte more than the limit allows, so that a longer certificate is seen to be too long.
fn bounded(source: &mut dyn BufRead, arguments: &Arguments) -> impl BufRead {
    source.take(arguments.limits.file_size.saturating_add(1))
}

fn check_certificate(bytes: &[u8], arguments: &Arguments) -> Result<Statement, Failure> {
    let statement = crate::verify(bytes, &arguments.limits)?;
    let digest = statement.digest();
    if let Some(expected) = &arguments.expect
        && *expected != digest
    {
        let reason = format!("it proves another statement, with digest {digest}");
        return Err(Failure::rejected(&reason));
    }
    Ok(statement)
}

/// Prints each statement as it goes, since a stream may hold millions.
fn check_stream(source: &mut dyn BufRead, arguments: &Arguments) -> Result<Proved, Failure> {
    let mut stream = Stream::default();
    let mut ended = false;
    for number in 1.. {
        let mut line = Vec::new();
        bounded(source, arguments).read_until(b'\n', &mut line)?;
        if line.is_empty() && ended {
            return Ok(Proved::Many(stream));
        }
        let blank = line.trim_ascii().is_empty();
        if line.is_empty() || (ended && !blank) {
            break;
        }
        if blank {
            continue;
        }
        // An empty stream does not prove an expected statement.
        let may_end = stream.count > 0 || arguments.expect.is_none();
        if may_end && is_last_line(&line, stream.count) {
            ended = true;
            continue;
        }
        let outcome = check_certificate(&line, arguments);
        let statement = outcome.map_err(|failure| failure.in_line(number))?;
        report::statement(&statement, arguments)?;
        stream.add(&statement);
    }
    let reason = "the stream is cut short, or does not end at its last line";
    Err(Failure::rejected(reason))
}

/// The last line counts the others, so a stream that was cut short is not accepted.
fn is_last_line(line: &[u8], count: u64) -> bool {
    #[derive(serde::Deserialize)]
    #[serde(deny_unknown_fields)]
    struct End {
        format: String,
        certificates: u64,
    }
    let Ok(end) = serde_json::from_slice::<End>(line) else {
        return false;
    };
    end.format == "galwalk-stream-end" && end.certificates == count
}
