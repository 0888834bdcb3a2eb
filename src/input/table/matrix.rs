//! A matrix of numbers as NumPy, Sage, MATLAB or PARI prints it. It is a table in brackets.

use super::diagram;
use crate::input::tokens::token::Source;

/// The text with a line for each row, and without brackets, if it is such a matrix.
pub fn as_table(text: &str) -> Option<String> {
    let (before, matrix) = text.split_at(text.find('[')?);
    let is_diagram =
        diagram::after_keyword(Source(text)).is_some_and(|grid| grid.start == before.len());
    let has_label = before.trim_end().ends_with('=') && !before.contains(',');
    let is_entry = |c: char| c.is_ascii_digit() || c.is_whitespace() || "+-−./e".contains(c);
    let is_numeric = matrix.chars().all(|c| is_entry(c) || "[],;".contains(c));
    // Commas between rows make it a list, which has its own reader.
    let is_list = matrix.contains(',') && matrix.matches('[').count() > 1;
    let stands_alone = is_diagram || has_label || before.trim().is_empty();
    if !is_numeric || is_list || !stands_alone || !is_one_matrix(matrix) {
        return None;
    }
    let rows = matrix.split(['[', ']', ';', '\n']).map(str::trim);
    let rows: Vec<&str> = rows.filter(|row| !row.is_empty()).collect();
    let has_cells = |row: &&str| row.contains([' ', '\t', ',']) && !row.ends_with(',');
    if rows.len() < 2 || !rows.iter().all(has_cells) {
        return None;
    }
    let keyword = if is_diagram { before } else { "" };
    Some(keyword.to_string() + &rows.join("\n"))
}

/// Several matrices would be merged into one model.
fn is_one_matrix(text: &str) -> bool {
    let text = text.trim_end().trim_end_matches(';').trim_end();
    let Some(inside) = within_brackets(text) else {
        return false;
    };
    !inside.contains(['[', ']']) || are_rows(inside.trim()) || are_rows(text)
}

fn within_brackets(text: &str) -> Option<&str> {
    text.trim().strip_prefix('[')?.strip_suffix(']')
}

/// Whether each row has brackets and a line of its own. PARI leaves a blank line after every one.
fn are_rows(text: &str) -> bool {
    let is_row =
        |line: &str| within_brackets(line).is_some_and(|row| !row.contains(['[', ']', ';']));
    let is_blank = |line: &str| line.trim().is_empty();
    let is_double_spaced = text.lines().skip(1).step_by(2).all(is_blank);
    let spacing = if is_double_spaced { 2 } else { 1 };
    text.lines().step_by(spacing).all(is_row)
}
