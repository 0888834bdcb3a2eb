//! A file of many claims, as lines `KEY = value`.
//!
//! A claim ends where a key comes that it cannot take, so blank lines mean nothing.

use crate::input::comments::without_comments;
use crate::job::{Error, Result};
use std::collections::BTreeMap;

const MODEL: &str = "model";
const COFACTOR: &str = "R";
const KEYS: [&str; 7] = [MODEL, "H", "F", "G", "I", "J", COFACTOR];

pub struct Entry {
    /// The number of the line where the claim starts.
    pub line: usize,
    /// The last one named above it.
    pub model: Option<String>,
    pub fields: BTreeMap<&'static str, String>,
}

impl Entry {
    fn has_all(&self, keys: &[&str]) -> bool {
        keys.iter().all(|key| self.fields.contains_key(key))
    }

    /// A complete claim can take only its cofactor.
    fn can_take(&self, key: &str) -> bool {
        let is_complete = self.has_all(&["H", "F", "G"]) || self.has_all(&["I", "J"]);
        key == COFACTOR || !is_complete
    }
}

/// `KEY = value`, with the lines that continue the value.
struct Assignment {
    line: usize,
    key: &'static str,
    value: String,
}

/// Takes `F`, `F :` and `F(X)`, as they stand before `=`.
fn key_of(label: &str) -> Option<&'static str> {
    let name = label.split(['(', ':']).next()?.trim();
    if name == "S" {
        return Some(MODEL);
    }
    KEYS.into_iter().find(|key| key.eq_ignore_ascii_case(name))
}

fn assignments(text: &str) -> Result<Vec<Assignment>> {
    let mut found: Vec<Assignment> = Vec::new();
    for (content, line) in without_comments(text).lines().zip(1..) {
        if content.trim().is_empty() {
            continue;
        }
        let no_key = || {
            let keys = KEYS.join(", ");
            Error::Input(format!("line {line}: expected one of {keys}, then ="))
        };
        let Some((label, value)) = content.split_once('=') else {
            let continued = found.last_mut().ok_or_else(no_key)?;
            continued.value.push('\n');
            continued.value.push_str(content);
            continue;
        };
        found.push(Assignment {
            line,
            key: key_of(label).ok_or_else(no_key)?,
            value: value.trim().to_string(),
        });
    }
    Ok(found)
}

pub fn read(text: &str) -> Result<Vec<Entry>> {
    let mut entries: Vec<Entry> = Vec::new();
    let mut current: Option<Entry> = None;
    let mut model = None;
    for Assignment { line, key, value } in assignments(text)? {
        entries.extend(current.take_if(|entry| key == MODEL || !entry.can_take(key)));
        if key == MODEL {
            model = Some(value);
            continue;
        }
        let entry = current.get_or_insert_with(|| Entry {
            line,
            model: model.clone(),
            fields: BTreeMap::new(),
        });
        if entry.fields.insert(key, value).is_some() {
            return Err(Error::Input(format!(
                "line {line}: a second {key}, before the claim has all of H, F and G, or I and J"
            )));
        }
    }
    entries.extend(current);
    if entries.is_empty() {
        return Err(Error::Input("there is no claim".into()));
    }
    Ok(entries)
}
