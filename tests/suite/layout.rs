//! The imports between source files, against what `docs/contributing/architecture.md` says of them.

use crate::support::*;
use petgraph::algo::tarjan_scc;
use petgraph::graph::DiGraph;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// A path from the root of a crate.
type Module = Vec<String>;

fn files(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(path) else {
        return vec![path.into()];
    };
    entries
        .flat_map(|entry| files(&entry.unwrap().path()))
        .collect()
}

/// Each module of a crate that has a file, with its code but not its comments or its tests.
fn modules(folder: &Path) -> BTreeMap<Module, String> {
    let mut modules = BTreeMap::new();
    for file in files(folder) {
        let relative = file.strip_prefix(folder).unwrap().with_extension("");
        if relative.ends_with("main") || relative.ends_with("tests") {
            continue;
        }
        let names = relative.iter().map(|name| name.to_str().unwrap());
        let module = names.filter(|name| !["mod", "lib"].contains(name));
        let text = fs::read_to_string(&file).unwrap();
        let lines = text.lines().take_while(|line| *line != "mod tests {");
        let code: Vec<&str> = lines
            .filter(|line| !line.trim().starts_with("//"))
            .collect();
        modules.insert(module.map(String::from).collect(), code.join("\n"));
    }
    modules
}

/// `a::{b, c::{d, e}}` gives `a::b`, `a::c::d` and `a::c::e`.
fn leaves(tree: &str) -> Vec<Module> {
    let mut leaves = Vec::new();
    let mut prefixes: Vec<Module> = vec![Vec::new()];
    for piece in tree.split_inclusive(['{', '}', ',']) {
        let names = piece.trim_end_matches(['{', '}', ',']).trim().split("::");
        let mut path = prefixes.last().unwrap().clone();
        let prefix_length = path.len();
        path.extend(names.filter(|name| !name.is_empty()).map(String::from));
        if piece.ends_with('{') {
            prefixes.push(path);
        } else if path.len() > prefix_length {
            leaves.push(path);
        }
        if piece.ends_with('}') {
            prefixes.pop();
        }
    }
    leaves
}

/// The paths that it imports, and those from the crate's root that it spells out. What it only
/// re-exports is left out.
fn paths(code: &str) -> Vec<Module> {
    let mut paths = Vec::new();
    for statement in code.split(';') {
        let mut lines = statement
            .lines()
            .skip_while(|line| line.is_empty() || line.starts_with('#'));
        if lines
            .next()
            .is_some_and(|line| line.starts_with("pub use "))
        {
            continue;
        }
        if let Some((_, tree)) = format!("\n{statement}").rsplit_once("\nuse ") {
            paths.extend(leaves(tree));
            continue;
        }
        for (start, _) in statement.match_indices("crate::") {
            let ends_path = |c: char| !c.is_alphanumeric() && !"_:".contains(c);
            paths.extend(leaves(statement[start..].split(ends_path).next().unwrap()));
        }
    }
    paths
}

/// The path from a module to an item that it exports from further in.
fn exported(code: &str, name: &str) -> Option<Module> {
    let trees = code
        .split("\npub use ")
        .skip(1)
        .map(|rest| rest.split(';').next().unwrap());
    trees
        .flat_map(leaves)
        .find(|path| path.last().unwrap() == name)
}

/// The innermost file on a path, unless the path leads out of the crate.
fn resolve(path: &[String], from: &Module, modules: &BTreeMap<Module, String>) -> Option<Module> {
    let mut target = from.clone();
    let mut is_ours = false;
    for name in path {
        let child = [target.as_slice(), std::slice::from_ref(name)].concat();
        match name.as_str() {
            "crate" => target.clear(),
            "super" => target.truncate(target.len() - 1),
            _ if modules.contains_key(&child) => target = child,
            _ => match exported(&modules[&target], name).filter(|_| is_ours) {
                Some(inner) => return resolve(&inner, &target, modules),
                None => break,
            },
        }
        is_ours = true;
    }
    is_ours.then_some(target)
}

/// Each pair of a module and another that it uses.
fn imports(folder: &str) -> BTreeSet<[Module; 2]> {
    let modules = modules(&root().join(folder));
    let mut imports = BTreeSet::new();
    for (module, code) in &modules {
        for path in paths(code) {
            if let Some(used) = resolve(&path, module, &modules)
                && used != *module
            {
                imports.insert([module.clone(), used]);
            }
        }
    }
    imports
}

fn circles(imports: &BTreeSet<[Module; 2]>) -> Vec<Vec<&Module>> {
    let modules: BTreeSet<&Module> = imports.iter().flatten().collect();
    let modules: Vec<&Module> = modules.into_iter().collect();
    let index = |module| modules.binary_search(&module).unwrap() as u32;
    let edges = imports.iter().map(|[from, to]| (index(from), index(to)));
    let mut components = tarjan_scc(&DiGraph::<(), ()>::from_edges(edges));
    components.retain(|component| component.len() > 1);
    let named = |component: Vec<petgraph::graph::NodeIndex>| {
        component.iter().map(|node| modules[node.index()]).collect()
    };
    components.into_iter().map(named).collect()
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    for folder in ["src", "checker/src"] {
        let imports = imports(folder);
        assert!(imports.len() > 10, "the imports of {folder} were not found");
        assert_eq!(circles(&imports), Vec::<Vec<&Module>>::new(), "{folder}");
    }
}

#[test]
fn a_planted_circle_is_found() {
    let mut imports = imports("src");
    let field = ["algebra", "modular", "field"].map(String::from).to_vec();
    let prime_field = ["algebra", "modular", "prime_field"]
        .map(String::from)
        .to_vec();
    imports.insert([field, prime_field]);
    assert_eq!(circles(&imports).len(), 1);
}

/// The row of the page's table in which each top-level module stands.
fn rows_of_the_architecture_page() -> BTreeMap<String, usize> {
    let page = fs::read_to_string(root().join("docs/contributing/architecture.md")).unwrap();
    let (_, from_table) = page.split_once("| In `src/`").unwrap();
    let table = from_table
        .lines()
        .skip(2)
        .take_while(|line| !line.is_empty());
    let mut rows = BTreeMap::new();
    for (row, line) in table.enumerate() {
        let first_cell = line.split('|').nth(1).unwrap();
        for name in first_cell.split('`').skip(1).step_by(2) {
            rows.insert(name.to_string(), row);
        }
    }
    rows
}

#[test]
fn imports_run_one_way_as_the_architecture_page_says() {
    let rows = rows_of_the_architecture_page();
    let row = |module: &Module| match rows.get(&module[0]) {
        Some(row) => *row,
        None => panic!("docs/contributing/architecture.md has no row for {module:?}"),
    };
    for [module, used] in imports("src") {
        if !module.is_empty() {
            assert!(row(&used) <= row(&module), "{module:?} imports {used:?}");
        }
    }
}

#[test]
fn the_architecture_page_names_only_files_that_exist() {
    let page = fs::read_to_string(root().join("docs/contributing/architecture.md")).unwrap();
    let quoted = page.split('`').skip(1).step_by(2);
    let is_path = |text: &&str| {
        ["src/", "checker/", "tests/"]
            .iter()
            .any(|top| text.starts_with(top))
    };
    let paths: Vec<&str> = quoted.filter(is_path).collect();
    assert!(paths.len() > 40);
    for path in paths {
        assert!(root().join(path).exists(), "{path}");
    }
}

#[test]
fn each_folder_is_small_and_opens_with_what_it_holds() {
    let all = [
        files(&root().join("src")),
        files(&root().join("checker/src")),
    ]
    .concat();
    let folders: BTreeSet<&Path> = all.iter().filter_map(|file| file.parent()).collect();
    for folder in folders
        .into_iter()
        .filter(|folder| !folder.ends_with("src"))
    {
        let opening = fs::read_to_string(folder.join("mod.rs")).unwrap();
        assert!(opening.starts_with("//! "), "{folder:?}");
        let beside_the_opening = fs::read_dir(folder).unwrap().count() - 1;
        assert!(beside_the_opening <= 12, "{folder:?}");
    }
}
