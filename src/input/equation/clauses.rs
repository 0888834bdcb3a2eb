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
    "equation:",
    "g.f.",
];
const JOINING_WORDS: [&str; 7] = ["for", "all", "if", "when", "with", "where", "and"];
/// In LaTeX, these commands and their arguments stand between clauses.
const COMMANDS_WITH_WORDS: [&str; 5] = ["text", "begin", "end", "label", "tag"];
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
    let end = signature(text).unwrap_or(text.len());
    let lower = text[..end].to_ascii_lowercase();
    let after = |opening: &&str| lower.rfind(opening).map(|index| index + opening.len());
    let mut span = trimmed(
        text,
        OPENINGS.iter().filter_map(after).max().unwrap_or(0)..end,
    );
    // The package gfun answers `[{...}, ogf]`.
    let list = text[span.clone()]
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix("ogf]"));
    if let Some(inside) = list {
        span = trimmed(text, span.start + 1..span.start + 1 + inside.len());
    }
    let inside = &text[span.clone()];
    if inside.starts_with('{') && group_length(inside) == Some(inside.len()) {
        return span.start + 1..span.end - 1;
    }
    span
}

/// The OEIS signs a formula with a dash and a name, after a full stop or between underscores.
fn signature(text: &str) -> Option<usize> {
    let opens_signature = |index: &usize| {
        let rest = &text[index + "- ".len()..];
        let name = rest.strip_prefix('_').unwrap_or(rest);
        let is_set_off = name != rest || text[..*index].trim_end().ends_with('.');
        let after_capital = name.strip_prefix(char::is_uppercase);
        is_set_off
            && after_capital
                .is_some_and(|later| later.starts_with(|c: char| c.is_alphabetic() || c == '.'))
    };
    text.match_indices("- ")
        .map(|(index, _)| index)
        .find(opens_signature)
}

/// Whether the text opens with something that stands between clauses. The word is its first, without a backslash.
fn separates(rest: &str, word: &str) -> bool {
    if word == "quad" || word == "qquad" {
        // A space before a sign only indents a line.
        let after = rest.split_once(word).map_or("", |(_, after)| after);
        return !after.trim_start().starts_with(['+', '-', '=']);
    }
    let is_command = rest.starts_with('\\') && COMMANDS_WITH_WORDS.contains(&word);
    is_command
        || JOINING_WORDS.contains(&word.to_lowercase().as_str())
        || rest.starts_with([',', ';', ':'])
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
        if separates(rest, word) {
            if COMMANDS_WITH_WORDS.contains(&word) {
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
