//! The parts of a name that each system spells in its own way: subscripts, and commands for letters.

use super::cursor::Cursor;
use super::names;

/// What continues a name, if anything. `_1`, `_{1}` and `[1]` all give `_1`.
pub fn subscript(cursor: &mut Cursor) -> String {
    let start = cursor.at;
    let digits = cursor.run(|c| c.is_ascii_digit());
    if !digits.is_empty() {
        return digits;
    }
    let index = index(cursor);
    if index.is_empty() {
        cursor.at = start;
        return index;
    }
    format!("_{index}")
}

fn index(cursor: &mut Cursor) -> String {
    if cursor.take('[') {
        return indices_up_to(cursor, ']', |c| c.is_ascii_digit());
    }
    if !cursor.take('_') {
        return String::new();
    }
    if let Some(greek) = greek_index(cursor) {
        return greek;
    }
    if cursor.take('{') {
        return indices_up_to(cursor, '}', |c| c.is_ascii_alphanumeric());
    }
    if cursor.peek(0).is_ascii_alphanumeric() {
        return cursor.next().to_string();
    }
    String::new()
}

/// Reads a Greek index, as in `S_\lambda`, `S_{\lambda}` or `S_λ`.
fn greek_index(cursor: &mut Cursor) -> Option<String> {
    let start = cursor.at;
    let is_braced = cursor.take('{');
    let name = match cursor.next() {
        '\\' => Some(command_name(cursor)).filter(|name| names::is_greek(name)),
        letter => names::greek_name(letter),
    };
    if name.is_some() && (!is_braced || cursor.take('}')) {
        return name;
    }
    cursor.at = start;
    None
}

/// `1, -1` is spelled `1_m1`, which any system takes as part of a name.
fn indices_up_to(cursor: &mut Cursor, close: char, is_index: fn(char) -> bool) -> String {
    let mut spelled = String::new();
    loop {
        match cursor.next() {
            ' ' => {}
            ',' => spelled.push('_'),
            '-' => spelled.push('m'),
            c if is_index(c) => spelled.push(c),
            c if c == close => return spelled,
            _ => return String::new(),
        }
    }
}

/// What follows a backslash: letters, or one other character.
pub fn command_name(cursor: &mut Cursor) -> String {
    let letters = cursor.run(|c| c.is_ascii_alphabetic());
    if !letters.is_empty() || cursor.is_done() {
        return letters;
    }
    let symbol = cursor.next();
    if symbol == '['
        && let Some(greek) = mathematica_letter(cursor)
    {
        return greek;
    }
    symbol.to_string()
}

/// Mathematica writes λ as `\[Lambda]`, and Λ as `\[CapitalLambda]`.
fn mathematica_letter(cursor: &mut Cursor) -> Option<String> {
    let start = cursor.at;
    let word = cursor.run(|c| c.is_ascii_alphabetic());
    let name = match word.strip_prefix("Capital") {
        Some(capital) => capital.to_string(),
        None => word.to_lowercase(),
    };
    if names::is_greek(&name) && cursor.take(']') {
        return Some(name);
    }
    cursor.at = start;
    None
}
