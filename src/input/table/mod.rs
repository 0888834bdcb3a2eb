//! Steps as the rows of a table, such as a CSV file, or as a `diagram` or `matrix` of weights.
//!
//! With a header the columns are found by name, and without one a row is `i j [weight]`.

pub mod cells;
pub mod diagram;
mod header;
pub mod matrix;
mod numbers;
mod step_cell;
mod weights;

pub use header::Header;
pub use weights::WeightReader;

use super::steps::rows::{Row, Weight};
use super::steps::triples::{self, Notation};
use super::tokens::token::{Source, Span};
use crate::job::{Limits, Result};
use cells::Separator;
use itertools::Itertools;

/// Text that does not begin with a bracket is a table if it has a header or a row. One line with a
/// direction in it may as well be a list.
pub fn is_table(text: &str) -> bool {
    if text.trim_start().starts_with(['(', '[', '{']) {
        return false;
    }
    let mut directions = 0;
    for line in filled_lines(text) {
        match PlainRow::of(text, &line) {
            Some(row) if row.step_cells == 2 => return true,
            Some(_) => directions += 1,
            None if Header::is_in(text, &line) => return true,
            None => {}
        }
    }
    directions >= 2 && !text.contains('=')
}

/// The lines with more than separators in them. A line of dashes rules a table in Markdown.
fn filled_lines(text: &str) -> impl Iterator<Item = Span> {
    let is_content = |c: char| !c.is_whitespace() && !",;|\"".contains(c);
    let is_rule = |line: &str| line.contains("---") && !line.contains(char::is_alphanumeric);
    cells::lines(text, 0..text.len()).filter(move |line| {
        let line = &text[line.clone()];
        line.contains(is_content) && !is_rule(line)
    })
}

/// `original` still has its comments, since NumPy writes its header as one.
pub fn rows(source: Source, original: &str, limits: &Limits) -> Result<Vec<Row>> {
    let text = source.0;
    let weights = WeightReader::new(source, limits);
    let mut lines = filled_lines(text).peekable();
    let mut declared = None;
    let mut titles = Vec::new();
    while let Some(line) = lines.peek().cloned() {
        if let Some(separator) = Separator::declared_by(&text[line.clone()]) {
            declared = Some(separator);
        } else if Header::is_in(text, &line) {
            let body: Vec<Span> = lines.skip(1).collect();
            return Header::of(source, &line, declared)?.rows(source, &body, &weights);
        } else if begins_like_a_row(text, &line) {
            break;
        } else {
            titles.push(line);
        }
        lines.next();
    }
    let body: Vec<Span> = lines.collect();
    let Some(first) = body.first() else {
        return Err(source.error(&source.everything(), "the table has no row of steps"));
    };
    if let Some(last) = titles.last() {
        refuse_unknown_header(source, last, first)?;
    }
    let lines_above = text[..first.start].matches('\n').count();
    let separator = Separator::candidates(&text[first.clone()])[0];
    let row_length = cells::split(text, first.clone(), separator).0.len();
    if let Some(header) = Header::in_comment(original, lines_above, row_length)? {
        return header
            .with_separator_of(text, first)
            .rows(source, &body, &weights);
    }
    refuse_numbered_header(source, &body)?;
    plain_rows(source, &body, &weights)
}

/// An empty line may part two tables, or only two groups of one model's steps.
pub fn warning_on_blocks(text: &str, original: &str) -> Option<String> {
    let lines = text.lines().zip(original.lines());
    let blocks = lines.chunk_by(|(_, written)| written.trim().is_empty());
    let is_row = |(line, _): &(&str, &str)| begins_like_a_row(line, &(0..line.len()));
    let sizes = blocks
        .into_iter()
        .map(|(_, block)| block.filter(is_row).count());
    let tables = sizes.filter(|rows| *rows > 1).count();
    (tables > 1).then(|| {
        format!("empty lines part these steps into {tables} tables, which are read as one model")
    })
}

/// pandas calls unnamed columns 0 and 1. That shows where they follow an index, or stand above floats.
fn refuse_numbered_header(source: Source, body: &[Span]) -> Result<()> {
    let [first, second, ..] = body else {
        return Ok(());
    };
    let is_header = match source.0[first.clone()].trim() {
        ",0,1" | ",0,1,2" => true,
        "0,1" => source.0[second.clone()].contains('.'),
        _ => false,
    };
    if is_header {
        return Err(source.error(first, header::NO_COORDINATES));
    }
    Ok(())
}

/// Even a damaged row must not pass for a title, or a step would be lost in silence.
fn begins_like_a_row(text: &str, line: &Span) -> bool {
    let has_step = |separator: Separator| {
        let cells = cells::split(text, line.clone(), separator);
        let mut first_two = cells.0.iter().take(2).map(|cell| &text[cell.clone()]);
        let is_coordinate = |cell: &str| {
            let after_damaged_sign = cell.trim_start_matches(char::REPLACEMENT_CHARACTER);
            numbers::Decimal::of(after_damaged_sign).is_some()
        };
        match separator {
            Separator::Sign(_) => {
                first_two.any(|cell| is_coordinate(cell) || step_cell::named(cell).is_some())
            }
            Separator::Spaces => first_two.next().is_some_and(is_coordinate),
        }
    };
    PlainRow::of(text, line).is_some()
        || Separator::candidates(&text[line.clone()])
            .into_iter()
            .any(has_step)
}

/// A line above the rows is a title if it does not divide as they do.
fn refuse_unknown_header(source: Source, line: &Span, first_row: &Span) -> Result<()> {
    let text = source.0;
    let row = PlainRow::of(text, first_row);
    let separator = row.map_or(Separator::candidates(&text[first_row.clone()])[0], |row| {
        row.separator
    });
    let cells = cells::split(text, line.clone(), separator);
    let row_length = cells::split(text, first_row.clone(), separator)
        .filled()
        .len();
    let length = cells.filled().len();
    if length < 2 || separator == Separator::Spaces && length > row_length {
        return Ok(());
    }
    Err(source.error(line, header::NO_COORDINATES))
}

/// A row of a table that has no header.
struct PlainRow {
    separator: Separator,
    coordinates: [i64; 2],
    /// Two for a pair of numbers, and one for a direction.
    step_cells: usize,
    /// The weight, and then remarks.
    rest: Vec<Span>,
}

impl PlainRow {
    fn of(text: &str, line: &Span) -> Option<Self> {
        let mut separators = Separator::candidates(&text[line.clone()]).into_iter();
        separators.find_map(|separator| Self::with(separator, text, line))
    }

    fn with(separator: Separator, text: &str, line: &Span) -> Option<Self> {
        let cells = cells::split(text, line.clone(), separator);
        let [first, second, ..] = cells.filled() else {
            return None;
        };
        let first = &text[first.clone()];
        let second = &text[second.clone()];
        let (coordinates, step_cells) = match step_cell::of_pair([first, second]) {
            Some(pair) => (pair, 2),
            None if step_cell::named(second).is_some() => return None,
            None => (step_cell::named(first)?, 1),
        };
        Some(Self {
            separator,
            coordinates,
            step_cells,
            rest: cells.filled()[step_cells..].to_vec(),
        })
    }
}

fn plain_rows(source: Source, body: &[Span], weights: &WeightReader) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    let mut are_all_triples = true;
    for line in body {
        let Some(row) = PlainRow::of(source.0, line) else {
            let cause = "a row of steps is two whole numbers, then perhaps a weight";
            return Err(source.error(line, cause));
        };
        let is_remark = |cell: &Span| cell.is_empty() || weights::is_prose(&source.0[cell.clone()]);
        if let Some(extra) = row.rest.get(1)
            && (!is_remark(extra) || row.separator == Separator::Spaces)
        {
            let cause = "a row has more than i, j and a weight; name the columns in a header, \
                such as `i,j,weight,remark`";
            return Err(source.error(line, cause));
        }
        are_all_triples &= row.step_cells == 2 && row.rest.len() == 1;
        let weight = match row.rest.first() {
            Some(cell) => weights.read(cell, row.separator)?,
            None => Weight::Absent,
        };
        rows.push(Row {
            coordinates: row.coordinates,
            weight,
            span: line.clone(),
        });
    }
    if are_all_triples {
        triples::refuse_other_readings(source, &rows, Notation::Table)?;
    }
    Ok(rows)
}
