//! Censuses of few steps in any box, and of weighted steps.

use crate::support::*;
use serde_json::Value;
use std::collections::BTreeSet;
use std::fs;

fn rows(flags: &str) -> Vec<Value> {
    let folder = tempfile::tempdir().unwrap();
    let line = format!("census {flags} --table table.jsonl");
    let run = run_in(folder.path(), &line.split(' ').collect::<Vec<_>>());
    assert_eq!(run.code, 0, "{line}: {}", run.err);
    let table = fs::read_to_string(folder.path().join("table.jsonl")).unwrap();
    table
        .lines()
        .map(|row| serde_json::from_str(row).unwrap())
        .collect()
}

fn step_sets(flags: &str) -> u64 {
    let arguments: Vec<&str> = ["census"].into_iter().chain(flags.split(' ')).collect();
    json(&arguments)["step_sets"].as_u64().unwrap()
}

#[test]
fn few_steps_give_those_rows_of_the_whole_box() {
    for flags in [
        "--steps=-1..1",
        "--steps=-1..1 --all",
        "--steps=-2..1 --large",
    ] {
        let mut whole = rows(flags);
        whole.retain(|row| row["index"].as_u64().unwrap().count_ones() <= 4);
        assert!(whole.len() > 10);
        assert_eq!(rows(&format!("{flags} --max-steps 4")), whole, "{flags}");
    }
}

#[test]
fn a_box_may_have_more_steps_than_a_mask_has_bits() {
    // Two steps move in all four directions if they lie in opposite open quadrants.
    assert_eq!(step_sets("--steps=-4..4 --all --max-steps 2"), 2 * 16 * 16);
    let indices: Vec<u64> = rows("--steps=-4..4 --all --max-steps 2")
        .iter()
        .map(|row| row["index"].as_u64().unwrap())
        .collect();
    assert!(indices.is_sorted_by(|a, b| a < b));
}

#[test]
fn each_weighted_model_is_counted_once() {
    let up_to = |most: u32| step_sets(&format!("--steps=-1..1 --all --max-steps {most}"));
    let weighted = 4 * up_to(2) + 8 * (up_to(3) - up_to(2)) + 16 * (up_to(4) - up_to(3));
    let flags = "--steps=-1..1 --all --max-steps 4 --weights 1,-1/2,1,-0.50";
    assert_eq!(step_sets(flags), weighted);

    let found = rows(flags);
    let models: BTreeSet<&str> = found.iter().map(|row| text(&row["model"])).collect();
    assert_eq!(models.len(), found.len());
    // The four axes make a necklace of two colours, of which there are six.
    let simple = found.iter().filter(|row| row["index"] == 0b0101_1010);
    assert_eq!(simple.count(), 6);
    assert!(models.contains("(-1/2*X + Y + Y^-1 + X^-1)"));
}

#[test]
fn shards_of_a_weighted_census_merge_into_its_table() {
    let folder = tempfile::tempdir().unwrap();
    let succeed = |line: &str| {
        let run = run_in(folder.path(), &line.split(' ').collect::<Vec<_>>());
        assert_eq!(run.code, 0, "{line}: {}", run.err);
    };
    let census = "census --steps=-1..1 --max-steps 4 --weights";
    succeed(&format!("{census} 1,2 --table whole.csv"));
    succeed(&format!("{census} 2,1 --shard 1/2 --table 1.csv"));
    succeed(&format!("{census} 1,2 --shard 2/2 --table 2.csv"));
    succeed(&format!("{census} 1,3 --shard 2/2 --table other.csv"));
    succeed("merge 2.csv 1.csv --table merged.csv");
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    assert!(read("1.csv").lines().count() > 20 && read("2.csv").lines().count() > 20);
    assert_eq!(read("merged.csv"), read("whole.csv"));
    let mixed = run_in(folder.path(), &["merge", "1.csv", "other.csv"]);
    assert!(mixed.code == 2 && mixed.err.contains("another census"));
}

#[test]
fn the_examples_are_the_first_rows_on_which_xy_decouples() {
    for (weights, decoupling) in [("1,2", 12), ("1,2,3", 36)] {
        let flags = format!("--steps=-1..1 --max-steps 3 --weights {weights}");
        let mut found = rows(&flags);
        found.retain(|row| row["xy"] == true);
        assert_eq!(found.len(), decoupling);
        let first: Vec<Value> = found
            .iter()
            .take(20)
            .map(|row| row["model"].clone())
            .collect();
        let arguments: Vec<&str> = ["census"].into_iter().chain(flags.split(' ')).collect();
        assert_eq!(json(&arguments)["xy_examples"], Value::from(first));
        assert_eq!(run(&arguments).out.contains("and 16 more"), decoupling > 20);
    }
}

/// The shards fit together only if chunks are still cut where they were.
#[test]
fn a_frozen_shard_of_a_weighted_census_merges_with_new_ones() {
    let folder = tempfile::tempdir().unwrap();
    let finish = |line: &str| {
        let run = run_in(folder.path(), &line.split(' ').collect::<Vec<_>>());
        // The nature of some of these models may be unknown.
        assert!([0, 3].contains(&run.code), "{line}: {}", run.err);
    };
    for name in ["4.csv", "4.csv.manifest"] {
        let frozen = root().join("tests/data/census-v2/weighted").join(name);
        fs::copy(frozen, folder.path().join(name)).unwrap();
    }
    let census = "census --steps=-2..1 --max-steps 3 --weights 1,1/2";
    for part in 1..=3 {
        finish(&format!(
            "{census} --nature --shard {part}/4 --table {part}.csv"
        ));
    }
    finish("merge 1.csv 2.csv 3.csv 4.csv --table merged.csv");
    finish(&format!("{census} --table whole.csv"));
    let models = |name: &str| -> Vec<String> {
        let table = fs::read_to_string(folder.path().join(name)).unwrap();
        let model = |row: &str| row.split(',').nth(1).unwrap().to_string();
        table.lines().skip(1).map(model).collect()
    };
    assert_eq!(models("4.csv").len(), 72);
    assert_eq!(models("merged.csv"), models("whole.csv"));
}

#[test]
fn what_cannot_be_listed_is_refused_with_its_cause() {
    for (flags, code, cause) in [
        ("--steps=-1..1 --max-steps 0", 2, "at least 1"),
        ("--steps=-1..1 --weights 0,1", 2, "0 is not a weight"),
        ("--steps=-1..1 --weights 1,a", 2, "expected a number"),
        ("--steps=-1..1 --weights 1.5e3", 2, "expected a number"),
        ("--steps=-1..1 --weights 1/2.5", 2, "expected a number"),
        ("--steps=-1..1 --weights .", 2, "expected a number"),
        ("--steps=-1..1 --weights 1/0", 2, "expected a number"),
        ("--steps=-3..3", 3, "give --max-steps"),
        ("--steps=-9..9 --max-steps 40", 3, "2^64"),
        ("--steps=-2..2 --weights 1,2", 3, "weightings"),
    ] {
        let arguments: Vec<&str> = ["census"].into_iter().chain(flags.split(' ')).collect();
        let run = run(&arguments);
        assert_eq!(run.code, code, "{flags}");
        assert!((run.out + &run.err).contains(cause), "{flags}");
    }
}
