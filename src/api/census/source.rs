//! The models of a census, in numbered chunks.

use super::files::manifest::sha256_of_lines;
use super::models::entry::Entry;
use super::models::few_steps::FewSteps;
use super::models::list::{LINES_PER_CHUNK, List};
use super::models::step_box::StepBox;
use crate::job::Result;
use itertools::Itertools;
use std::sync::Arc;

pub enum Source {
    Box(StepBox),
    FewSteps(FewSteps),
    List(List),
    Given(Arc<[Entry]>),
}

impl Source {
    /// What a manifest calls it: `LO..HI`, or the SHA-256 of the list.
    pub fn name(&self) -> String {
        let hash = |text: &str| sha256_of_lines(text.as_bytes()).expect("it is text in memory");
        match self {
            Self::Box(steps) => format!("{}..{}", steps.low, steps.high),
            Self::FewSteps(few) => format!("{}..{}", few.range.start(), few.range.end()),
            Self::List(list) => hash(&list.text),
            Self::Given(entries) => hash(&entries.iter().map(as_line).join("\n")),
        }
    }

    pub fn has_names(&self) -> bool {
        match self {
            Self::Box(_) | Self::FewSteps(_) => false,
            Self::List(list) => list.has_names,
            Self::Given(entries) => entries.iter().any(|entry| entry.name.is_some()),
        }
    }

    pub fn chunks(&self) -> u64 {
        match self {
            Self::Box(steps) => steps.chunks(),
            Self::FewSteps(few) => few.chunks(),
            Self::List(list) => list.chunks(),
            Self::Given(entries) => entries.len().div_ceil(LINES_PER_CHUNK) as u64,
        }
    }

    pub fn entries(&self, chunk: u64) -> Result<Vec<Entry>> {
        match self {
            Self::Box(steps) => Ok(steps.entries(chunk)),
            Self::FewSteps(few) => Ok(few.entries(chunk)),
            Self::List(list) => list.entries(chunk),
            Self::Given(entries) => {
                let found = entries.chunks(LINES_PER_CHUNK).nth(chunk as usize);
                Ok(found.unwrap_or_default().to_vec())
            }
        }
    }
}

fn as_line(entry: &Entry) -> String {
    match &entry.name {
        Some(name) => format!("{name} := {}", entry.model),
        None => entry.model.to_string(),
    }
}
