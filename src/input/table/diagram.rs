//! A grid of weights after the word `diagram`, with north at the top and (0,0) in the middle.

use super::WeightReader;
use super::cells::{self, Separator};
use crate::input::steps::rows::{Row, Weight};
use crate::input::tokens::nesting::{self, Item};
use crate::input::tokens::tidy;
use crate::input::tokens::token::{Source, Span, Token};
use crate::job::{Limits, Result};

const KEYWORD: &str = "diagram";

/// The part of the text that follows the word, if it begins with it.
pub fn after_keyword(source: Source) -> Option<Span> {
    let text = source.0.trim_start();
    let (word, rest) = text.split_at_checked(KEYWORD.len())?;
    let is_whole_word = !rest.starts_with(|c: char| c.is_alphanumeric() || "_*^/+".contains(c));
    if !word.eq_ignore_ascii_case(KEYWORD) || !is_whole_word {
        return None;
    }
    let grid = rest.trim_start_matches(|c: char| c.is_whitespace() || ":=,;".contains(c));
    Some(source.0.len() - grid.len()..source.0.len())
}

struct Entry {
    weight: Weight,
    span: Span,
}

pub fn rows(source: Source, part: Span, limits: &Limits) -> Result<Vec<Row>> {
    let grid = if source.0[part.clone()].starts_with(['(', '[', '{']) {
        let tokens = tidy::part_of_input(source, part.clone(), source.is_latex(), limits)?;
        in_brackets(source, &tokens)?
    } else {
        in_lines(source, part.clone(), limits)?
    };
    let height = grid.len();
    let width = grid.first().map_or(0, Vec::len);
    if height % 2 == 0 || width % 2 == 0 || grid.iter().any(|line| line.len() != width) {
        let cause =
            "a diagram has an odd number of rows, all of one odd length, with (0,0) in the middle";
        return Err(source.error(&part, cause));
    }
    let top = height as i64 / 2;
    let left = -(width as i64 / 2);
    let mut rows = Vec::new();
    for (line, down) in grid.into_iter().zip(0..) {
        for (Entry { weight, span }, i) in line.into_iter().zip(left..) {
            let coordinates = [i, top - down];
            rows.push(Row {
                coordinates,
                weight,
                span,
            });
        }
    }
    Ok(rows)
}

fn in_brackets(source: Source, tokens: &[Token]) -> Result<Vec<Vec<Entry>>> {
    let whole = nesting::outermost(source, tokens)?;
    let malformed = || {
        source.error(
            &whole.span,
            "a diagram is a list of rows, each a list of weights",
        )
    };
    let mut grid = Vec::new();
    for item in &whole.items {
        let Item::Group(group) = item else {
            return Err(malformed());
        };
        let mut line = Vec::new();
        for entry in &group.items {
            let Item::Atom(tokens) = entry else {
                return Err(malformed());
            };
            line.push(Entry {
                weight: Weight::of_tokens(source, tokens)?,
                span: group.span.clone(),
            });
        }
        grid.push(line);
    }
    Ok(grid)
}

fn in_lines(source: Source, part: Span, limits: &Limits) -> Result<Vec<Vec<Entry>>> {
    let reader = WeightReader::new(source, limits);
    let mut grid = Vec::new();
    for line in cells::lines(source.0, part) {
        let separator = Separator::candidates(&source.0[line.clone()])[0];
        let mut entries = Vec::new();
        for span in cells::split(source.0, line.clone(), separator).filled() {
            if span.is_empty() {
                return Err(
                    source.error(&line, "a cell of a diagram is empty; write 0 for no step")
                );
            }
            let weight = reader.read(span, separator)?;
            entries.push(Entry {
                weight,
                span: span.clone(),
            });
        }
        if !entries.is_empty() {
            grid.push(entries);
        }
    }
    Ok(grid)
}
