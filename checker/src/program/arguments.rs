//! Reads the command line, from left to right.

use crate::{Assumption, Limits};
use std::collections::BTreeSet;
use std::ffi::OsString;
use std::path::PathBuf;

pub enum Request {
    Check(Arguments),
    Help,
    Version,
}

#[derive(Default)]
pub struct Arguments {
    pub files: Vec<PathBuf>,
    /// The digest that each statement must have, in lower case.
    pub expect: Option<String>,
    pub stream: bool,
    pub quiet: bool,
    pub json: bool,
    pub limits: Limits,
}

/// An error is the message for the user.
pub fn parse(mut words: impl Iterator<Item = OsString>) -> Result<Request, String> {
    let mut arguments = Arguments::default();
    let mut seen = BTreeSet::new();
    while let Some(word) = words.next() {
        if word == "--" {
            arguments.files.extend(words.by_ref().map(PathBuf::from));
            break;
        }
        if word == "-" || !word.as_encoded_bytes().starts_with(b"-") {
            arguments.files.push(word.into());
            continue;
        }
        for flag in long_flags(&word.to_string_lossy())? {
            // Otherwise a second `--expect` would silently replace the first.
            if !seen.insert(flag.name.clone()) && flag.name != "--refuse" {
                return Err(format!("'{}' is given more than once", flag.name));
            }
            match (flag.name.as_str(), &flag.attached) {
                ("--help", None) => return Ok(Request::Help),
                ("--version", None) => return Ok(Request::Version),
                ("--stream", None) => arguments.stream = true,
                ("--quiet", None) => arguments.quiet = true,
                ("--json", None) => arguments.json = true,
                ("--help" | "--version" | "--stream" | "--quiet" | "--json", Some(_)) => {
                    return Err(format!("'{}' takes no value", flag.name));
                }
                ("--expect", _) => arguments.expect = Some(flag.digest(&mut words)?),
                ("--refuse", _) => {
                    let assumption = Assumption::named(&flag.value(&mut words)?)?;
                    arguments.limits.refused.push(assumption);
                }
                (name, _) => {
                    let limit = limit_named(name, &mut arguments.limits)?;
                    *limit = flag.number(&mut words)?;
                }
            }
        }
    }
    if arguments.files.is_empty() {
        return Err("no file is given".into());
    }
    if arguments.files.contains(&PathBuf::new()) {
        return Err("a file's name is empty".into());
    }
    Ok(Request::Check(arguments))
}

/// The flags in one word: a long one, or a run of short ones such as `-qh`.
fn long_flags(word: &str) -> Result<Vec<Flag>, String> {
    if word.starts_with("--") {
        return Ok(vec![Flag::new(word)]);
    }
    let expand = |letter| match letter {
        'h' => Ok(Flag::new("--help")),
        'V' => Ok(Flag::new("--version")),
        'q' => Ok(Flag::new("--quiet")),
        _ => Err(format!("unexpected argument '{word}'")),
    };
    word.chars().skip(1).map(expand).collect()
}

fn limit_named<'a>(name: &str, limits: &'a mut Limits) -> Result<&'a mut u64, String> {
    match name {
        "--max-file-size" => Ok(&mut limits.file_size),
        "--max-digits" => Ok(&mut limits.digits),
        "--max-exponent" => Ok(&mut limits.exponent),
        "--max-terms" => Ok(&mut limits.terms),
        "--max-parameters" => Ok(&mut limits.parameters),
        "--max-orbit" => Ok(&mut limits.orbit),
        "--max-work" => Ok(&mut limits.work),
        _ => Err(format!("unexpected argument '{name}'")),
    }
}

struct Flag {
    name: String,
    /// What follows `=` in the same word.
    attached: Option<String>,
}

impl Flag {
    fn new(word: &str) -> Self {
        let mut parts = word.splitn(2, '=').map(String::from);
        Self {
            name: parts.next().unwrap_or_default(),
            attached: parts.next(),
        }
    }

    fn value(&self, words: &mut impl Iterator<Item = OsString>) -> Result<String, String> {
        if let Some(value) = &self.attached {
            return Ok(value.clone());
        }
        match words.next() {
            Some(word) => Ok(word.to_string_lossy().into_owned()),
            None => Err(format!("'{}' needs a value", self.name)),
        }
    }

    fn number(&self, words: &mut impl Iterator<Item = OsString>) -> Result<u64, String> {
        let value = self.value(words)?;
        let wanted = format!("a whole number from 0 to {}", u64::MAX);
        value.parse().map_err(|_| self.invalid(&value, &wanted))
    }

    fn digest(&self, words: &mut impl Iterator<Item = OsString>) -> Result<String, String> {
        let value = self.value(words)?;
        if value.len() != 64 || !value.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            return Err(self.invalid(&value, "a digest of 64 hexadecimal digits"));
        }
        Ok(value.to_ascii_lowercase())
    }

    fn invalid(&self, value: &str, wanted: &str) -> String {
        format!("'{}' needs {wanted}, not '{value}'", self.name)
    }
}
