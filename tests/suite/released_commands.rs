//! Commands whose answers were recorded from earlier releases. A record is never regenerated.
//!
//! A later release may add JSON fields and files, and may reword what is meant for people.
//! Each line of a record has `arguments` and `exit_code`, and any of these fields.
//!
//! | Field | Meaning |
//! |---|---|
//! | `program` | The program to run, if it is not `galwalk --json` |
//! | `json` | The JSON that it prints |
//! | `printed` | Passages of its standard output |
//! | `complaints` | Passages of its standard error |
//! | `digests` | The digest of each certificate that it writes into `out` |
//! | `files` | Passages of each other file that it writes into `out` |

use crate::support::{Run, root, text, verify};
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The releases, oldest first. A command may read the inputs of its own and of earlier ones.
const RELEASES: [&str; 2] = ["6751df8", "1811c6d"];

/// Fields that hold a message for people, so that only their presence is promised.
const PROSE: [&str; 3] = ["reason", "error", "detail"];

fn record(release: &str) -> PathBuf {
    root().join(format!("tests/data/release-{release}"))
}

fn assert_kept(recorded: &Value, now: &Value, place: &str) {
    match (recorded, now) {
        (Value::Object(recorded), Value::Object(now)) => {
            for (key, value) in recorded {
                let place = format!("{place}/{key}");
                let kept = now.get(key).unwrap_or_else(|| panic!("{place} is gone"));
                if PROSE.contains(&key.as_str()) && value.is_string() {
                    assert!(kept.is_string(), "{place}");
                } else if key == "text"
                    && let Some(digest) = recorded.get("digest")
                {
                    // An export may be written better, but it stays about the same statement.
                    assert!(text(kept).contains(text(digest)), "{place}");
                } else {
                    assert_kept(value, kept, &place);
                }
            }
        }
        (Value::Array(recorded), Value::Array(now)) => {
            assert_eq!(recorded.len(), now.len(), "{place}");
            for (index, (value, kept)) in recorded.iter().zip(now).enumerate() {
                assert_kept(value, kept, &format!("{place}/{index}"));
            }
        }
        _ => assert_eq!(recorded, now, "{place}"),
    }
}

fn assert_contains(passages: &Value, now: &str, place: &str) {
    for passage in passages.as_array().into_iter().flatten().map(text) {
        assert!(now.contains(passage), "{place}: no {passage:?} in {now}");
    }
}

fn copy_inputs(releases: &[&str], folder: &Path) {
    for release in releases {
        for entry in fs::read_dir(record(release).join("inputs")).unwrap() {
            let entry = entry.unwrap();
            fs::copy(entry.path(), folder.join(entry.file_name())).unwrap();
        }
    }
}

fn command_of(recorded: &Value) -> Command {
    let galwalk = Path::new(env!("CARGO_BIN_EXE_galwalk"));
    let program = recorded.get("program").map(text);
    // Cargo builds both programs into one folder, if it tests the whole workspace.
    let mut command = Command::new(galwalk.with_file_name(program.unwrap_or("galwalk")));
    if program.is_none() {
        command.arg("--json");
    }
    command.args(recorded["arguments"].as_array().unwrap().iter().map(text));
    command.env_remove("CLICOLOR_FORCE");
    command
}

fn assert_answer_kept(recorded: &Value, folder: &Path) {
    let mut command = command_of(recorded);
    let place = format!("{command:?}");
    let run = Run::from(command.current_dir(folder).output().expect(&place));
    assert_eq!(run.code, recorded["exit_code"], "{place}: {}", run.err);
    if let Some(json) = recorded.get("json") {
        assert_kept(json, &serde_json::from_str(&run.out).unwrap(), &place);
    }
    assert_contains(&recorded["printed"], &run.out, &place);
    assert_contains(&recorded["complaints"], &run.err, &place);

    let written = |name| fs::read_to_string(folder.join("out").join(name)).expect(&place);
    for (name, digest) in recorded["digests"].as_object().into_iter().flatten() {
        assert_eq!(verify(&written(name)).unwrap().digest(), *digest, "{place}");
    }
    for (name, passages) in recorded["files"].as_object().into_iter().flatten() {
        assert_contains(passages, &written(name), &place);
    }
}

/// Replays the record of the last of these releases, which must have so many commands.
fn replay(releases: &[&str], commands: usize) {
    let path = record(releases.last().unwrap()).join("commands.jsonl");
    let lines = fs::read_to_string(path).unwrap();
    assert_eq!(lines.lines().count(), commands);
    for line in lines.lines() {
        let folder = tempfile::tempdir().unwrap();
        copy_inputs(releases, folder.path());
        assert_answer_kept(&serde_json::from_str(line).unwrap(), folder.path());
    }
}

#[test]
fn the_commands_of_6751df8_keep_their_answers() {
    replay(&RELEASES[..1], 56);
}

#[test]
fn the_commands_of_1811c6d_keep_their_answers() {
    replay(&RELEASES[..2], 92);
}
