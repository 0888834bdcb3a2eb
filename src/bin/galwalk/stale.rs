//! The files that an earlier run left in an output folder.

use galwalk::files;
use itertools::Itertools;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// What any command writes into a folder, without the extension, and with `#` for a number.
const CERTIFICATES: [&str; 13] = [
    "invariants",
    "decoupling",
    "orbit",
    "algebraicity",
    "algebraic",
    "d_finite",
    "not_algebraic",
    "not_d_finite",
    "exponent",
    "x#-y#",
    "orbit-#",
    "decoupling-#",
    "claim-#",
];
const PICTURES: [&str; 2] = ["steps", "orbit"];

/// The warning that names them, if there are any. They may be wanted, so none is deleted.
pub fn warning(folder: &Path, written: &BTreeSet<PathBuf>) -> Option<String> {
    let entries = std::fs::read_dir(folder).ok()?.flatten();
    let paths = entries.map(|entry| folder.join(entry.file_name()));
    let stale: Vec<PathBuf> = paths
        .filter(|path| is_ours(path) && !written.contains(path))
        .collect();
    if stale.is_empty() {
        return None;
    }
    let names = stale.iter().filter_map(|path| path.file_name()?.to_str());
    Some(files::printable(&format!(
        "{} also holds stale files, which this run did not write, and which may be about another \
         model or question: {}",
        folder.display(),
        names.sorted().join(", ")
    )))
}

fn is_ours(path: &Path) -> bool {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let marked = stem
        .chars()
        .map(|c| if c.is_ascii_digit() { '#' } else { c });
    let pattern: String = marked.dedup_by(|a, b| *a == '#' && *b == '#').collect();
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("json") => CERTIFICATES.contains(&pattern.as_str()),
        Some("svg" | "dot" | "tex") => PICTURES.contains(&pattern.as_str()),
        _ => false,
    }
}
