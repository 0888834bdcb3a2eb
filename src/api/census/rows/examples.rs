//! The first few models of some kind, in the order of the table.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Enough for all small-step ones, and short of a screen.
const MOST_EXAMPLES: usize = 20;

/// The examples by their index, so that shards merge into the first few. The weightings of a step set share theirs.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Examples(BTreeMap<u64, WithOneIndex>);

/// Version 1 of the manifest has only the first form.
#[derive(Clone, Serialize, Deserialize)]
#[serde(untagged)]
enum WithOneIndex {
    One(String),
    Several(Vec<String>),
}

impl WithOneIndex {
    fn models(&self) -> &[String] {
        match self {
            Self::One(model) => std::slice::from_ref(model),
            Self::Several(models) => models,
        }
    }
}

impl Examples {
    /// It comes after all that are here.
    pub fn push(&mut self, index: u64, model: &str) {
        if self.models().count() == MOST_EXAMPLES {
            return;
        }
        let model = model.to_string();
        let alike = match self.0.get(&index) {
            Some(earlier) => WithOneIndex::Several([earlier.models(), &[model]].concat()),
            None => WithOneIndex::One(model),
        };
        self.0.insert(index, alike);
    }

    /// The two have no index in common.
    pub fn add(&mut self, other: &Self) {
        let mut all = std::mem::take(&mut self.0);
        all.extend(other.0.clone());
        for (index, alike) in all {
            for model in alike.models() {
                self.push(index, model);
            }
        }
    }

    pub fn models(&self) -> impl Iterator<Item = &String> {
        self.0.values().flat_map(WithOneIndex::models)
    }
}
