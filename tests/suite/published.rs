//! `certificates/` holds what its index says. Set GALWALK_REWRITE to write the files afresh.

use crate::support::*;
use serde_json::Value;
use sha2::{Digest, Sha256};
use std::collections::BTreeMap;
use std::fs;

/// Of the five certificates that a census writes for each model of a list, so many of the first.
fn stream(list: &str, kept: usize, has_summary: fn(&Value) -> bool) -> String {
    let folder = tempfile::tempdir().unwrap();
    let list = root().join("certificates").join(list);
    let arguments = [
        "census",
        list.to_str().unwrap(),
        "--decouple",
        "-o",
        "all.jsonl",
        "--json",
    ];
    let summary: Value = serde_json::from_str(&run_in(folder.path(), &arguments).out).unwrap();
    assert!(has_summary(&summary), "{summary}");
    let all = fs::read_to_string(folder.path().join("all.jsonl")).unwrap();
    let lines: Vec<&str> = all.lines().collect();
    let kept: Vec<&str> = lines
        .chunks_exact(5)
        .flat_map(|five| five[..kept].to_vec())
        .collect();
    let end = format!(
        r#"{{"format":"galwalk-stream-end","certificates":{}}}"#,
        kept.len()
    );
    format!("{}\n{end}\n", kept.join("\n"))
}

#[test]
#[ignore = "slow"]
fn the_published_certificates_are_regenerated_and_verified() {
    let folder = root().join("certificates");
    let index = fs::read_to_string(folder.join("README.md")).unwrap();
    let mut files = BTreeMap::new();
    for row in index.lines().filter(|line| line.starts_with("| `")) {
        let quoted: Vec<&str> = row.split('`').skip(1).step_by(2).collect();
        let arguments: Vec<&str> = quoted[1]
            .split(' ')
            .map(|word| word.trim_matches('\''))
            .collect();
        let made = certificate(&arguments);
        verify(&made).unwrap();
        files.insert(quoted[0].to_string(), made);
    }
    let all_decouple = |summary: &Value| {
        [
            &summary["models"],
            &summary["infinite"],
            &summary["xy"]["decouples"],
        ] == [1_848; 3]
    };
    let all_finite = |summary: &Value| [&summary["models"], &summary["finite"]] == [59; 2];
    files.insert(
        "infinite-xy.jsonl".into(),
        stream("infinite-xy.txt", 2, all_decouple),
    );
    files.insert(
        "few-steps.jsonl".into(),
        stream("few-steps.txt", 1, all_finite),
    );
    for list in ["infinite-xy.txt", "few-steps.txt"] {
        files.insert(list.into(), fs::read_to_string(folder.join(list)).unwrap());
    }
    let line = |(name, made): (&String, &String)| {
        let hash: String = Sha256::digest(made)
            .iter()
            .map(|byte| format!("{byte:02x}"))
            .collect();
        format!("{hash}  {name}\n")
    };
    files.insert("SHA256SUMS".into(), files.iter().map(line).collect());
    for (name, made) in &files {
        if std::env::var_os("GALWALK_REWRITE").is_some() {
            fs::write(folder.join(name), made).unwrap();
        }
        assert!(
            fs::read_to_string(folder.join(name)).unwrap() == *made,
            "{name} differs"
        );
    }
    assert_eq!(
        fs::read_dir(folder).unwrap().count(),
        files.len() + 1,
        "a file is not in the index"
    );
}
