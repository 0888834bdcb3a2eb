//! Keeps `docs/trust.md` true: its tables are derived here from the sources.

use crate::imports::{folder_of, imports, module_file};
use crate::sources::{self, CLAIMS_TABLE, declared_claims, source};
use crate::support::*;
use std::collections::BTreeSet;

type Files = BTreeSet<String>;

fn claim_file(key: &str) -> String {
    module_file("claims/", key).unwrap()
}

/// Only a model with an algebraic parameter needs this, and the core build leaves it out.
const NUMBER_FIELD: &str = "number_field.rs";

/// A file and all that it needs. The table of claims needs none of them: it only picks one.
fn needed_by(start: &str) -> Files {
    let claims: Files = declared_claims()
        .iter()
        .map(|key| claim_file(key))
        .collect();
    let mut needed = Files::new();
    let mut pending = vec![start.to_string()];
    while let Some(file) = pending.pop() {
        if !needed.insert(file.clone()) {
            continue;
        }
        let mut named = imports(&file);
        if file == CLAIMS_TABLE {
            named = &named - &claims;
        }
        named.remove(NUMBER_FIELD);
        pending.extend(named);
    }
    needed
}

/// The files of the library that these claims need.
fn library_for(keys: &[impl AsRef<str>]) -> Files {
    let mut files = needed_by("lib.rs");
    for key in keys {
        files.extend(needed_by(&claim_file(key.as_ref())));
    }
    files
}

fn whole_library() -> Files {
    &library_for(&declared_claims()) | &needed_by(NUMBER_FIELD)
}

fn program() -> Files {
    &needed_by("main.rs") | &needed_by("program/mod.rs")
}

fn lines(files: &Files) -> usize {
    files.iter().map(|file| source(file).lines().count()).sum()
}

fn listed(files: &Files) -> String {
    let names: Vec<String> = files.iter().map(|file| format!("`{file}`")).collect();
    names.join(", ")
}

fn tables() -> String {
    let common = needed_by("lib.rs");
    let program = program();
    let mut text = String::from("| Part | Lines | Files |\n|---|---|---|\n");
    let number_field = &needed_by(NUMBER_FIELD) - &common;
    for (part, files) in [
        ("Common to all claims", &common),
        ("For an algebraic parameter, also", &number_field),
        ("The program", &program),
    ] {
        text += &format!("| {part} | {} | {} |\n", lines(files), listed(files));
    }

    text +=
        "\n| Claim | Lines to trust | Beyond the common part | Files beyond the common part |\n";
    text += "|---|---|---|---|\n";
    for key in declared_claims() {
        let all = library_for(&[&key]);
        let own = &all - &common;
        let counts = format!("{} | {}", lines(&all), lines(&own));
        text += &format!("| `{key}` | {counts} | {} |\n", listed(&own));
    }

    text += "\n| Build | Lines in the library |\n|---|---|\n";
    text += &format!("| Core | {} |\n", lines(&library_for(&CORE_CLAIMS)));
    text += &format!("| Default | {} |\n", lines(&whole_library()));
    text
}

#[test]
fn the_page_lists_what_each_claim_trusts() {
    let page = text("../../docs/trust.md");
    let (_, shown) = page.split_once("## Tables\n\n").unwrap();
    let derived = tables();
    assert!(
        shown == derived,
        "Put this under the last heading of docs/trust.md:\n\n{derived}"
    );
}

#[test]
fn every_file_is_in_some_list() {
    let listed = &whole_library() | &program();
    assert_eq!(listed, sources::files());
}

/// The submodules that a file declares for the core build.
fn core_submodules(file: &str) -> Vec<String> {
    let left_out = ["#[cfg(feature = \"all-claims\")]", "#[cfg(test)]"];
    let mut submodules = Vec::new();
    let mut previous = "";
    let source = source(file);
    for line in source.lines() {
        if let Some(name) = line.trim_start_matches("pub ").strip_prefix("mod ")
            && !left_out.contains(&previous)
        {
            submodules.push(module_file(&folder_of(file), name.trim_end_matches(';')).unwrap());
        }
        previous = line;
    }
    submodules
}

#[test]
fn the_core_build_holds_only_what_its_claims_need() {
    let mut compiled = Files::new();
    let mut pending = vec!["lib.rs".to_string()];
    while let Some(file) = pending.pop() {
        pending.extend(core_submodules(&file));
        compiled.insert(file);
    }
    assert_eq!(&compiled - &program(), library_for(&CORE_CLAIMS));
}
