//! Keeps the specification's lists of trusted files true, by deriving them from the sources.

use crate::imports::{folder_of, imports};
use crate::sources::{self, CLAIMS_TABLE, declared_claims, pages, section_range, source};
use std::collections::BTreeSet;
use std::fs;

type Files = BTreeSet<String>;

const GATE: &str = "extended/mod.rs";

fn files_in(prefixes: &[&str]) -> Files {
    let mut files = sources::files();
    files.retain(|file| prefixes.iter().any(|prefix| file.starts_with(prefix)));
    files
}

fn core_build() -> Files {
    files_in(&["lib.rs", "assumption.rs", "core/"])
}

/// The table imports a claim's module under its key, if that is not the module's name already.
fn claim_file(key: &str) -> String {
    let table = source(CLAIMS_TABLE);
    let name = match table.split_once(&format!(" as {key}")) {
        Some((before, _)) => before.rsplit([' ', ':', '{']).next().unwrap(),
        None => key,
    };
    let is_named = |file: &String| folder_of(file).ends_with(&format!("/{name}/"));
    imports(CLAIMS_TABLE).into_iter().find(is_named).expect(key)
}

/// A file and all that it reaches in `extended`. The table reaches no claim, since it only picks one.
fn reached_from(start: &str) -> Files {
    let mut reached = Files::new();
    let mut pending = vec![start.to_string()];
    while let Some(file) = pending.pop() {
        let is_new = file.starts_with("extended/") && reached.insert(file.clone());
        if is_new && file != CLAIMS_TABLE {
            pending.extend(imports(&file));
        }
    }
    reached
}

fn lines_of_code(files: &Files) -> usize {
    let sources: String = files.iter().map(|file| source(file)).collect();
    let lines = sources.lines().map(str::trim);
    lines
        .filter(|line| !line.is_empty() && !line.starts_with("//"))
        .count()
}

/// The outermost folder of each file whose files are all among them, or else the file.
fn listed(files: &Files) -> String {
    let entry = |file: &String| {
        let folders = file.match_indices('/').map(|(end, _)| &file[..=end]);
        let is_whole = |folder: &&str| files_in(&[folder]).is_subset(files);
        format!("`{}`", folders.into_iter().find(is_whole).unwrap_or(file))
    };
    Vec::from_iter(files.iter().map(entry).collect::<Files>()).join(", ")
}

/// No path names `operations.rs`, which only adds methods to the core's types.
fn common_extension() -> Files {
    &reached_from(GATE) | &reached_from("extended/algebra/operations.rs")
}

fn files_of_claim(key: &str) -> String {
    let own = &reached_from(&claim_file(key)) - &common_extension();
    match lines_of_code(&own) {
        0 => " Only the common part.\n".into(),
        lines => format!(" The common part, and {lines} lines in {}.\n", listed(&own)),
    }
}

fn common_part() -> String {
    let parts = [
        ("The core build", core_build()),
        ("In the default build, also", common_extension()),
        ("The program", files_in(&["main.rs", "program/"])),
    ];
    let row = |(part, files)| {
        format!(
            "| {part} | {} | {} |\n",
            lines_of_code(&files),
            listed(&files)
        )
    };
    parts.map(row).concat()
}

/// Replaces what follows the mark in a part of the page.
fn replace_after(mark: &str, page: &mut String, part: std::ops::Range<usize>, text: &str) {
    let start = part.start + page[part.clone()].find(mark).unwrap() + mark.len();
    let length = page[start..part.end].find("\n\n").map(|end| end + 1);
    page.replace_range(
        start..length.map_or(part.end, |length| start + length),
        text,
    );
}

#[test]
fn the_specification_lists_what_each_claim_trusts() {
    for (path, page) in pages() {
        let mut derived = page.clone();
        for key in declared_claims() {
            if let Some(section) = section_range(&derived, &key) {
                replace_after(
                    "**Trusted files.**",
                    &mut derived,
                    section,
                    &files_of_claim(&key),
                );
            }
        }
        if path.ends_with("trust.md") {
            let heading = "| Part | Lines | Files |\n|---|---|---|\n";
            replace_after(heading, &mut derived, 0..page.len(), &common_part());
        }
        if std::env::var_os("GALWALK_UPDATE_DOCS").is_some() {
            fs::write(path, derived).unwrap();
        } else {
            assert!(
                page == derived,
                "{path:?} is stale; set GALWALK_UPDATE_DOCS=1"
            );
        }
    }
}

#[test]
fn every_file_of_extended_is_in_some_list() {
    let mut listed = common_extension();
    for key in declared_claims() {
        listed.extend(reached_from(&claim_file(&key)));
    }
    assert_eq!(listed, files_in(&["extended/"]));
}

#[test]
fn one_gate_separates_the_builds() {
    let sources: String = sources::files().iter().map(|file| source(file)).collect();
    assert_eq!(sources.matches("feature = ").count(), 1);
}
