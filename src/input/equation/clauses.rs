//! Finds the clauses of a pasted equation among the words around it.
//!
//! The OEIS writes `Conjecture: ... = 0 for n > 2, with a(0) = 1. - _Name_, date`, and Maple `rec := {..., a(0) = 1};`.

use crate::input::tokens::token::{Source, Span};
use crate::job::Result;

/// The equation begins after the last of these.
const OPENINGS: [&str; 8] = [
    ":=",
    "conjecture",
    "conjectured",
    "empirical",
    "recurrence",
    "satisfies",
    "equation",
    "g.f.",
];
/// The OEIS signs a formula with this, and then a name.
const SIGNATURE: &str = "- _";
const JOINING_WORDS: [&str; 10] = [
    "for", "all", "if", "when", "with", "where", "and", "quad", "qquad", "text",
];
/// The signs of a lower bound on the index, each with what it adds to the bound. A longer one comes first.
const BOUNDS: [(&str, i64); 7] = [
    (">=", 0),
    ("≥", 0),
    ("⩾", 0),
    ("\\geqslant", 0),
    ("\\geq", 0),
    ("\\ge", 0),
    (">", 1),
];

fn trimmed(text: &str, span: Span) -> Span {
    let is_filler = |c: char| c.is_whitespace() || ".,;:$".contains(c);
    let start = span.end - text[span.clone()].trim_start_matches(is_filler).len();
    start..start + text[start..span.end].trim_end_matches(is_filler).len()
}

/// The length of the brackets that the text opens with, if they close.
fn group_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    for (index, c) in text.char_indices() {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' if depth == 1 => return Some(index + 1),
            ')' | ']' | '}' if depth > 1 => depth -= 1,
            _ if depth == 0 => return None,
            _ => {}
        }
    }
    None
}

/// The text without what introduces it, its signature, and braces around all of it.
fn body(text: &str) -> Span {
    let end = text.find(SIGNATURE).unwrap_or(text.len());
    let lower = text[..end].to_ascii_lowercase();
    let after = |opening: &&str| lower.rfind(opening).map(|index| index + opening.len());
    let span = trimmed(
        text,
        OPENINGS.iter().filter_map(after).max().unwrap_or(0)..end,
    );
    let inside = &text[span.clone()];
    if inside.starts_with('{') && group_length(inside) == Some(inside.len()) {
        return span.start + 1..span.end - 1;
    }
    span
}

pub fn is_range(clause: &str) -> bool {
    BOUNDS.iter().any(|(sign, _)| clause.contains(sign))
}

/// The parts that commas and joining words separate, outside all brackets.
pub fn split(text: &str) -> Vec<Span> {
    let body = body(text);
    let mut clauses = Vec::new();
    let (mut start, mut at) = (body.start, body.start);
    while let Some(first) = text[at..body.end].chars().next() {
        let rest = &text[at..body.end];
        let unescaped = rest.strip_prefix('\\').unwrap_or(rest);
        let word = unescaped
            .split(|c: char| !c.is_ascii_alphabetic())
            .next()
            .unwrap_or("");
        let escape = rest.len() - unescaped.len();
        let mut length = group_length(rest)
            .unwrap_or(first.len_utf8())
            .max(escape + word.len());
        if JOINING_WORDS.contains(&word.to_lowercase().as_str()) || ",;:".contains(first) {
            if word == "text" {
                length += group_length(&rest[length..]).unwrap_or(0);
            }
            clauses.push(start..at);
            start = at + length;
        } else if first == '(' && is_range(&rest[..length]) {
            clauses.push(start..at);
            start = at;
        } else if first == '\\' && unescaped.starts_with([',', ';', ':']) {
            length += 1;
        }
        at += length;
    }
    clauses.push(start..body.end);
    let clauses = clauses.into_iter().map(|clause| trimmed(text, clause));
    clauses.filter(|clause| !clause.is_empty()).collect()
}

/// The first index of a range such as `n >= 3`.
pub fn first_index(source: Source, clause: &Span) -> Result<i64> {
    let text = source.0[clause.clone()].replace([' ', '(', ')', '$'], "");
    let read = |(sign, excess): &(&str, i64)| {
        let (letter, bound) = text.split_once(sign)?;
        let bound: i16 = bound
            .replace('−', "-")
            .parse()
            .ok()
            .filter(|_| letter.len() == 1)?;
        Some(i64::from(bound) + excess)
    };
    let cause = "expected a range such as n >= 3";
    BOUNDS
        .iter()
        .find_map(read)
        .ok_or_else(|| source.error(clause, cause))
}
