//! A file of many models, one on each line, perhaps with their names.
//!
//! A line is a model, an assignment `name = model`, or `name,model`. Under a header, the two columns
//! are found by name.

mod named_line;
pub mod number_signs;

use super::table::cells::{self, Separator, column_key};
use super::tokens::directions;
use crate::job::{Error, Result};
use named_line::{Named, after_name, may_begin_with_a_name};

const MODEL_COLUMNS: [&str; 9] = [
    "kernel",
    "formula",
    "model",
    "models",
    "steps",
    "stepset",
    "steppolynomial",
    "polynomial",
    "modell",
];
const NAME_COLUMNS: [&str; 4] = ["name", "id", "label", "title"];

/// A file without a header is not searched to its end for one.
pub const MOST_LINES_ABOVE_A_HEADER: usize = 10;

#[derive(Clone, Copy)]
pub struct Columns {
    separator: Separator,
    model: usize,
    name: Option<usize>,
    count: usize,
    has_weights: bool,
}

/// How the lines of a list are to be read.
#[derive(Clone, Copy)]
pub struct Layout {
    /// The number of the header's line, or 0 if there is none.
    pub header_line: u64,
    columns: Option<Columns>,
    /// Whether some line begins with a name and a separator, so that any line might.
    has_leading_names: bool,
    /// Whether the lines begin with consecutive numbers, and only a space after each.
    is_numbered: bool,
    /// Whether the lines are numbered, with a full stop after each number.
    is_enumerated: bool,
}

impl Layout {
    /// Lines above a header are titles, unless one of them holds a model.
    pub fn of(text: &str, is_model: impl Fn(&str) -> bool) -> Self {
        let mut layout = Self {
            header_line: 0,
            columns: None,
            has_leading_names: text.lines().any(|line| after_name(line).is_some()),
            is_numbered: is_numbered(text, " "),
            is_enumerated: is_numbered(text, ". "),
        };
        for (line, number) in text.lines().zip(1..).take(MOST_LINES_ABOVE_A_HEADER) {
            if Separator::declared_by(line).is_some() {
                layout.header_line = number;
            } else if let Some(columns) = Columns::of_header(line) {
                return Self {
                    header_line: number,
                    columns: Some(columns),
                    ..layout
                };
            } else if layout.read(line).is_ok_and(|named| is_model(named.model)) {
                break;
            }
        }
        layout
    }

    /// Whether a line holds anything but separators, and the rules of a table.
    pub fn has_model(line: &str) -> bool {
        line.contains(|c: char| !c.is_whitespace() && !",;\"|-:".contains(c))
    }

    pub fn read<'a>(&self, line: &'a str) -> Result<Named<'a>> {
        if let Some(columns) = self.columns {
            return columns.read(line);
        }
        if !self.is_enumerated && may_begin_with_a_float(line) {
            let cause = "ambiguous: this line may begin with its number or with a weight; \
                write name = model, or * after the weight";
            return Err(Error::Input(cause.into()));
        }
        let named = Named::of(line);
        let name = named.as_ref().and_then(|named| named.name.as_deref());
        let first_word_is_name = name.is_some_and(|name| !name.contains(' '));
        if !first_word_is_name && may_begin_with_a_name(line) {
            let cause = "ambiguous: the first word may be a name, or a part of the model; \
                write name = model, or * after a weight";
            return Err(Error::Input(cause.into()));
        }
        if let Some(named) = named {
            return Ok(named);
        }
        let first_cell = line.split([',', ';', '\t']).next().unwrap_or("").trim();
        let may_be_a_name = first_cell.len() == 1
            && (directions::of_compass(first_cell).is_some() || first_cell == "0");
        if self.is_numbered || self.has_leading_names && may_be_a_name {
            let cause = "ambiguous: this line may begin with a name or a number, as others do; \
                give the list the header `name,model`, or write name = model";
            return Err(Error::Input(cause.into()));
        }
        Ok(Named {
            name: None,
            model: line,
        })
    }
}

impl Columns {
    fn of_header(line: &str) -> Option<Self> {
        let separator = match Separator::candidates(line)[0] {
            Separator::Spaces => Separator::Sign(','),
            sign => sign,
        };
        let cells = cells::split(line, 0..line.len(), separator);
        let keys: Vec<String> = cells
            .filled()
            .iter()
            .map(|cell| column_key(&line[cell.clone()]))
            .collect();
        let find = |names: &[&str]| keys.iter().position(|key| names.contains(&key.as_str()));
        if line.contains('=') {
            return None;
        }
        let name = find(&NAME_COLUMNS);
        // Alone, `S` is the step south.
        let model = find(&MODEL_COLUMNS).or(name.and(find(&["s"])))?;
        Some(Self {
            separator,
            model,
            name,
            count: keys.len(),
            has_weights: find(&["weight", "weights"]).is_some(),
        })
    }

    /// If the line is a header, its separator and the columns that do not hold the model.
    pub fn label_columns(line: &str) -> Option<(Separator, Vec<usize>)> {
        let header = Self::of_header(line)?;
        let others = (0..header.count).filter(|column| *column != header.model);
        Some((header.separator, others.collect()))
    }

    fn read(self, line: &str) -> Result<Named<'_>> {
        if self.has_weights {
            let cause = "a list cannot have a column of weights; put them into the models, as in {NE: 2, W: 1}";
            return Err(Error::Input(cause.into()));
        }
        if line.matches('"').count() % 2 == 1 {
            return Err(Error::Input(
                "a quote is never closed; keep each cell on one line".into(),
            ));
        }
        let cells = cells::split(line, 0..line.len(), self.separator);
        let cells = cells.filled();
        let Some(first) = cells.get(self.model).filter(|cell| !cell.is_empty()) else {
            return Err(Error::Input("the cell for the model is empty".into()));
        };
        let mut model = &line[first.clone()];
        if cells.len() > self.count {
            if self.model + 1 != self.count || line[..first.start].ends_with('"') {
                let cause = "this row has more cells than the header; a model with commas in it needs quotes";
                return Err(Error::Input(cause.into()));
            }
            // The last column may be a list of steps without quotes.
            model = &line[first.start..];
        }
        let name = self.name.and_then(|column| cells.get(column));
        let name = name.filter(|cell| !cell.is_empty());
        Ok(Named {
            name: name.map(|cell| line[cell.clone()].replace("\"\"", "\"")),
            model,
        })
    }
}

/// Mathematica prints 2.0·x as `2. x`.
fn may_begin_with_a_float(line: &str) -> bool {
    let Some((number, rest)) = line.trim_start().split_once(". ") else {
        return false;
    };
    number.parse::<u32>().is_ok()
        && rest
            .trim_start()
            .starts_with(|c: char| c.is_alphabetic() || c == '(')
}

/// Whether the lines count up from 0 or 1, with this mark after each number.
fn is_numbered(text: &str, mark: &str) -> bool {
    let number = |line: &str| line.trim_start().split_once(mark)?.0.parse::<u32>().ok();
    let lines = text.lines().filter(|line| Layout::has_model(line));
    let Some(numbers) = lines.map(number).collect::<Option<Vec<u32>>>() else {
        return false;
    };
    numbers.len() > 1 && numbers[0] <= 1 && numbers.is_sorted_by(|a, b| a + 1 == *b)
}
