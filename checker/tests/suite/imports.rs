//! Finds the files that a source file names, in its imports or in any other path.

use crate::sources::source;
use crate::support::*;
use std::collections::BTreeSet;

/// The folder that holds a file's submodules, such as `core/model/`. It identifies the module.
pub fn folder_of(file: &str) -> String {
    if file == "lib.rs" || file == "main.rs" {
        return String::new();
    }
    match file.strip_suffix("mod.rs") {
        Some(folder) => folder.to_string(),
        None => file.replace(".rs", "/"),
    }
}

/// The file of a submodule, if there is one of that name.
fn module_file(folder: &str, name: &str) -> Option<String> {
    let candidates = [
        format!("{folder}{name}.rs"),
        format!("{folder}{name}/mod.rs"),
    ];
    // A file system that ignores case would take the type `Model` for the module `model`.
    let may_be_module = name == name.to_lowercase();
    let exists = |file: &String| may_be_module && path("../src").join(file).is_file();
    candidates.into_iter().find(exists)
}

fn parent_of(folder: &str) -> String {
    match folder.trim_end_matches('/').rsplit_once('/') {
        Some((parent, _)) => format!("{parent}/"),
        None => String::new(),
    }
}

/// Words, `::` and single signs, without the lines of comments.
fn tokens(code: &str) -> Vec<String> {
    let mut spaced = String::new();
    for line in code.lines().filter(|line| !line.trim().starts_with("//")) {
        for character in line.chars() {
            if character.is_alphanumeric() || character == '_' || character == ':' {
                spaced.push(character);
            } else {
                spaced.extend([' ', character, ' ']);
            }
        }
        spaced.push(' ');
    }
    let spaced = spaced.replace("::", " :: ");
    spaced.split_whitespace().map(String::from).collect()
}

pub fn imports(file: &str) -> BTreeSet<String> {
    files_named(&source(file), &folder_of(file))
}

fn files_named(code: &str, own_folder: &str) -> BTreeSet<String> {
    let mut files = BTreeSet::new();
    // The module that the path has reached, or `None` once it has left the crate's modules.
    let mut reached: Option<String> = None;
    // For each open brace, the module whose items it lists.
    let mut groups: Vec<Option<String>> = Vec::new();
    for window in tokens(&format!(";\n{code}\n;")).windows(3) {
        let [before, token, after] = [0, 1, 2].map(|index| window[index].as_str());
        let group = groups.last().cloned().flatten();
        let within = match (before, after) {
            ("::", _) => reached.clone(),
            ("{" | ",", _) if group.is_some() => group,
            (_, "::") => Some(own_folder.to_string()),
            _ => None,
        };
        match (token, within) {
            ("::", _) => {}
            ("{", within) => groups.push(within),
            ("}", _) => drop(groups.pop()),
            (_, None) => reached = None,
            ("crate", Some(_)) => reached = Some(String::new()),
            ("super", Some(folder)) => reached = Some(parent_of(&folder)),
            ("self", Some(folder)) => reached = Some(folder),
            (name, Some(folder)) => {
                let file = module_file(&folder, name);
                reached = file.as_deref().map(folder_of);
                files.extend(file);
            }
        }
    }
    files
}

#[test]
fn every_form_of_path_is_followed() {
    let cases: [(&str, &[&str]); 6] = [
        ("use crate::assumption::Assumption;", &["assumption.rs"]),
        ("use crate::{core::{self}};", &["core/mod.rs"]),
        ("use super::{json::*};", &["core/json.rs"]),
        ("fn f() { g(1, loops::h()) }", &["core/claims/loops.rs"]),
        ("mod loops; use std::values::Value;", &[]),
        ("// crate::assumption::Assumption", &[]),
    ];
    for (code, expected) in cases {
        let found = Vec::from_iter(files_named(code, "core/claims/"));
        assert_eq!(found, expected, "{code}");
    }
}
