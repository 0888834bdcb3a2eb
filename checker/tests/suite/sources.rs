//! Reads the checker's own sources and its specification, for the tests that keep lists about them true.

use crate::support::*;
use std::collections::BTreeSet;
use std::fs;
use std::ops::Range;
use std::path::PathBuf;

pub const CLAIMS_TABLE: &str = "extended/table.rs";

/// The file at this path from `src/`.
pub fn source(file: &str) -> String {
    text(&format!("../src/{file}"))
}

/// Every file but the unit tests, by its path from `src/`.
pub fn files() -> BTreeSet<String> {
    let mut files = BTreeSet::new();
    let mut folders = vec![String::new()];
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(path("../src").join(&folder)).unwrap() {
            let entry = entry.unwrap();
            let name = entry.file_name().into_string().unwrap();
            if entry.path().is_dir() {
                folders.push(format!("{folder}{name}/"));
            } else if name.ends_with(".rs") && name != "tests.rs" {
                files.insert(format!("{folder}{name}"));
            }
        }
    }
    files
}

/// The lines inside each use of a macro, such as `conditions! { ... }`.
fn rows_of(name: &str, source: &str) -> Vec<String> {
    let mut rows = Vec::new();
    for rest in source.split(&format!("\n{name}! {{")).skip(1) {
        let (body, _) = rest.split_once("\n}").unwrap();
        rows.extend(body.lines().skip(1).map(|line| line.trim().to_string()));
    }
    rows
}

pub fn declared_conditions() -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    for file in files() {
        for row in rows_of("conditions", &source(&file)) {
            let (name, _) = row.split_once(" = ").unwrap();
            names.insert(name.to_string());
        }
    }
    names
}

/// The keys in the table of claims, in its order.
pub fn declared_claims() -> Vec<String> {
    let mut keys = Vec::new();
    for row in rows_of("claims", &source(CLAIMS_TABLE)) {
        if let Some((key, _)) = row.split_once(": ") {
            keys.push(key.to_string());
        }
    }
    keys
}

/// Each page of the specification, with its path.
pub fn pages() -> Vec<(PathBuf, String)> {
    let entries = fs::read_dir(path("../../docs/specification")).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    let with_text = |path: PathBuf| (path.clone(), fs::read_to_string(path).unwrap());
    paths.map(with_text).collect()
}

/// Where a page has the section of a claim, if it has it.
pub fn section_range(page: &str, key: &str) -> Option<Range<usize>> {
    let start = page.find(&format!("\n## `{key}`\n"))? + 1;
    let length = page[start..].find("\n## ").unwrap_or(page.len() - start);
    Some(start..start + length)
}
