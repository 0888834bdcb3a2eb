//! Damaged certificates into the checker. Whatever it accepts, the producer must not contradict.

use super::choices::{Choices, tight_limits};
use super::second_opinion::{Opinion, second_opinion};
use crate::certificate::{Certificate, Opened};
use crate::job::Context;
use serde_json::Value;
use std::fs;
use std::path::PathBuf;
use std::sync::LazyLock;

/// What is spliced into a polynomial or a number.
const PIECES: [&str; 16] = [
    "", "0", "1", "2", "7", "-", " + ", " - ", "*X", "*Y", "*t", "^-1", "^2", "/3", " + 1",
    " + X*Y",
];

/// What became of an input that showed no fault.
#[derive(Debug, PartialEq)]
pub enum Fate {
    Rejected,
    /// The checker accepted it, and the producer agrees.
    Confirmed,
    /// The checker accepted it, and the producer could not tell within its limits.
    Unconfirmed,
}

/// Any bytes.
pub fn checker_bytes(bytes: &[u8]) -> Fate {
    let mut tight = galwalk_check::Limits::default();
    tight.exponent = 200;
    tight.digits = 300;
    tight.work = 1_000_000;
    if let Err(rejection) = galwalk_check::verify(bytes, &tight) {
        assert!(!rejection.to_string().contains(char::is_control));
        return Fate::Rejected;
    }
    let limits = tight_limits();
    let certificate = Certificate::check(bytes, &limits).expect("its limits are no tighter");
    let opened = Opened::new(&certificate).expect("the producer reads what the checker accepts");
    match second_opinion(&opened, &Context::new(&limits)) {
        Opinion::Agrees => Fate::Confirmed,
        Opinion::Contradicts => panic!("the checker accepted a false claim"),
        Opinion::GivesUp(reason) if reason.is_unknown() => Fate::Unconfirmed,
        Opinion::GivesUp(fault) => panic!("{fault}"),
    }
}

pub fn samples() -> &'static [Value] {
    static SAMPLES: LazyLock<Vec<Value>> = LazyLock::new(read_samples);
    &SAMPLES
}

/// The checker's valid certificates, without the files beside them that are not one JSON value.
fn read_samples() -> Vec<Value> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/checker/tests/valid");
    let entries = fs::read_dir(folder).expect("this is a checkout");
    let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    paths.sort();
    let read = |path: &PathBuf| serde_json::from_slice(&fs::read(path).ok()?).ok();
    paths.iter().filter_map(read).collect()
}

/// A real certificate with a few of its values changed.
pub fn checker_mutations(bytes: &[u8]) -> Fate {
    let mut choose = Choices::new(bytes);
    let mut document = choose.pick(samples()).clone();
    for _ in 0..choose.number(1..=4) {
        let part = if choose.one_in(4) { "model" } else { "claim" };
        let donor = &choose.pick(samples())[part];
        mutate(&mut document[part], donor, &mut choose);
    }
    checker_bytes(document.to_string().as_bytes())
}

/// Walks down the value and the donor together, so that a graft has the right shape.
fn mutate(value: &mut Value, donor: &Value, choose: &mut Choices) {
    if !donor.is_null() && choose.one_in(8) {
        *value = donor.clone();
        return;
    }
    match value {
        Value::Object(fields) => {
            let index = choose.index(fields.len());
            if let Some((key, field)) = fields.iter_mut().nth(index) {
                mutate(field, &donor[key], choose);
            }
        }
        Value::Array(items) if !items.is_empty() => mutate_list(items, donor, choose),
        Value::Number(_) => *value = choose.number(-3..=12).into(),
        Value::String(text) => {
            let piece = choose.pick(&PIECES);
            let start = text.len() - choose.index(text.len() + 1);
            let end = text.len().min(start + choose.index(4));
            text.replace_range(start..end, piece);
        }
        _ => {}
    }
}

fn mutate_list(items: &mut Vec<Value>, donor: &Value, choose: &mut Choices) {
    let index = choose.index(items.len());
    let other = choose.index(items.len());
    match choose.number(0..=7) {
        5 => {
            items.remove(index);
        }
        6 => items.insert(index, items[other].clone()),
        7 => items.swap(index, other),
        _ => mutate(&mut items[index], &donor[index], choose),
    }
}
