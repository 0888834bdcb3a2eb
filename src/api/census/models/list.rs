//! A file with one model on each line that is not blank.

use super::entry::Entry;
use crate::input::comments::without_comments;
use crate::input::model_list::Layout;
use crate::input::model_list::number_signs::refuse_doubtful_rows;
use crate::job::{Error, Limits, Result};
use crate::model::Model;

/// Shards and checkpoints count in chunks, so this is part of the census format.
pub const LINES_PER_CHUNK: usize = 16;

/// A list that earns more has the same doubt on every line.
const MOST_WARNINGS: usize = 10;

pub struct List {
    /// The text of the list, without its comments.
    pub text: String,
    /// The offset of each chunk's first line.
    starts: Vec<usize>,
    layout: Layout,
    /// Whether any of its models has a name.
    pub has_names: bool,
    /// The first few warnings on its models, each with its line.
    pub warnings: Vec<String>,
    limits: Limits,
}

impl List {
    /// Reads every line once, so that a mistake is reported before any work is done.
    pub fn new(text: &str, limits: &Limits) -> Result<Self> {
        let text = without_comments(text);
        refuse_doubtful_rows(&text)?;
        let later_lines = text.match_indices('\n').map(|(offset, _)| offset + 1);
        let line_starts = std::iter::once(0).chain(later_lines);
        let mut list = Self {
            starts: line_starts.step_by(LINES_PER_CHUNK).collect(),
            layout: Layout::of(&text, |line| Model::parse(line, limits).is_ok()),
            has_names: false,
            warnings: Vec::new(),
            text,
            limits: limits.clone(),
        };
        let mut models = 0;
        for chunk in 0..list.chunks() {
            let entries = list.entries(chunk)?;
            models += entries.len();
            list.has_names |= entries.iter().any(|entry| entry.name.is_some());
            list.warnings.extend(entries.iter().flat_map(warnings));
            list.warnings.truncate(MOST_WARNINGS);
        }
        if models == 0 {
            return Err(Error::Input("the list has no model".into()));
        }
        Ok(list)
    }

    pub fn chunks(&self) -> u64 {
        self.starts.len() as u64
    }

    pub fn entries(&self, chunk: u64) -> Result<Vec<Entry>> {
        let lines = self.text[self.starts[chunk as usize]..].lines();
        let first_number = 1 + chunk * LINES_PER_CHUNK as u64;
        let mut entries = Vec::new();
        for (line, number) in lines.take(LINES_PER_CHUNK).zip(first_number..) {
            if number > self.layout.header_line && Layout::has_model(line) {
                let entry = self.entry(line, number);
                entries.push(entry.map_err(|error| error.within(format!("line {number}")))?);
            }
        }
        Ok(entries)
    }

    fn entry(&self, line: &str, number: u64) -> Result<Entry> {
        let named = self.layout.read(line)?;
        Ok(Entry {
            index: number,
            model: Model::parse(named.model, &self.limits)?,
            name: named.name,
            step_sets: 1,
        })
    }
}

fn warnings(entry: &Entry) -> impl Iterator<Item = String> {
    let on_its_line = |warning| format!("line {}: {warning}", entry.index);
    entry.model.warnings().into_iter().map(on_its_line)
}
