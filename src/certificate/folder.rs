//! The certificates that a path names: one file, or those of a folder.

use super::Certificate;
use super::format::FORMAT;
use crate::input;
use crate::job::{Error, Limits, Result};
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};

/// Each file with its certificate, or with the reason why it gives none. A file is checked only when
/// its turn comes.
///
/// A folder gives its files `*.json` and `*.jsonl` in the order of their names, without hidden ones.
pub fn read(
    path: &Path,
    limits: &Limits,
) -> Result<impl Iterator<Item = (PathBuf, Result<Certificate>)>> {
    let is_folder = path.is_dir() && path != Path::new("-");
    let files = if is_folder {
        listed(path)?
    } else {
        vec![path.into()]
    };
    Ok(files.into_iter().map(move |file| {
        let certificate = read_one(&file, is_folder, limits);
        (file, certificate)
    }))
}

fn has_extension(path: &Path, extension: &str) -> bool {
    let own = path.extension().unwrap_or_default();
    own.eq_ignore_ascii_case(extension)
}

fn listed(folder: &Path) -> Result<Vec<PathBuf>> {
    let unreadable = |error| Error::file("read", folder, error);
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).map_err(unreadable)? {
        let name = entry.map_err(unreadable)?.file_name();
        let path = folder.join(&name);
        let is_hidden = name.as_encoded_bytes().starts_with(b".");
        let is_json = has_extension(&path, "json") || has_extension(&path, "jsonl");
        if is_json && !is_hidden && !path.is_dir() {
            files.push(path);
        }
    }
    if files.is_empty() {
        let cause = "it holds no file *.json; folders within it are not searched";
        return Err(Error::file("read certificates from", folder, cause));
    }
    files.sort();
    Ok(files)
}

fn read_one(file: &Path, is_in_folder: bool, limits: &Limits) -> Result<Certificate> {
    if has_extension(file, "jsonl") && file.exists() {
        let reason = "it is a stream; put each line that you need into a file of its own";
        return Err(Error::Undecided(reason.into()));
    }
    match Certificate::read(file, limits) {
        Err(Error::Input(_)) if is_in_folder && is_other_json(file, limits) => {
            Err(Error::Undecided("it is not a certificate".into()))
        }
        outcome => outcome,
    }
}

/// A certificate that was cut short is no JSON at all, so it is not passed over.
fn is_other_json(file: &Path, limits: &Limits) -> bool {
    let text = input::file::read_text(file, limits).unwrap_or_default();
    serde_json::from_str::<Value>(&text).is_ok_and(|value| value["format"] != FORMAT)
}
