//! Lines and cells of a table, as places in its text, so that a message can underline them.

use crate::input::tokens::token::Span;

#[derive(Clone, Copy, PartialEq)]
pub enum Separator {
    Sign(char),
    Spaces,
}

/// The likeliest to be meant comes first, since a comma may also be a decimal one.
const SIGNS: [char; 4] = [';', '\t', '|', ','];

impl Separator {
    /// The separators that might divide this line, the likeliest first. Spaces are always among them.
    pub fn candidates(line: &str) -> Vec<Self> {
        // A last semicolon may only end the row, as in a matrix.
        let line = line.trim_end().trim_end_matches(';');
        let present = SIGNS.into_iter().filter(|sign| line.contains(*sign));
        present.map(Self::Sign).chain([Self::Spaces]).collect()
    }

    /// The separator that a line such as `sep=;` declares, as Excel has it.
    pub fn declared_by(line: &str) -> Option<Self> {
        let line = line.trim_matches(['"', ' ']);
        let (key, sign) = line.split_at_checked("sep=".len())?;
        if !key.eq_ignore_ascii_case("sep=") {
            return None;
        }
        Some(Self::Sign(sign.chars().next()?))
    }

    fn is(self, c: char) -> bool {
        match self {
            Self::Sign(sign) => c == sign,
            Self::Spaces => c.is_whitespace(),
        }
    }
}

/// The lines of one part of a text. A line break between quotes stays within its line.
pub fn lines(text: &str, part: Span) -> impl Iterator<Item = Span> {
    let quotes_pair_up = text[part.clone()].matches('"').count().is_multiple_of(2);
    let mut next = Some(part.start);
    std::iter::from_fn(move || {
        let start = next?;
        let mut is_quoted = false;
        let ends_line = |c: char| {
            is_quoted ^= c == '"' && quotes_pair_up;
            c == '\n' && !is_quoted
        };
        let end = text[start..part.end]
            .find(ends_line)
            .map(|length| start + length);
        next = end.map(|end| end + 1);
        Some(start..end.unwrap_or(part.end))
    })
}

/// The cells of one line, without the spaces and the quotes around them.
pub struct Cells(pub Vec<Span>);

impl Cells {
    /// The cells, without the empty ones at the end.
    pub fn filled(&self) -> &[Span] {
        let length = self.0.iter().rposition(|cell| !cell.is_empty());
        &self.0[..length.map_or(0, |last| last + 1)]
    }
}

pub fn split(text: &str, mut line: Span, separator: Separator) -> Cells {
    let content = &text[line.clone()];
    if separator == Separator::Sign('|') {
        // Markdown puts one before the first cell too.
        let inside = content.trim_start();
        line.start = line.end - inside.strip_prefix('|').unwrap_or(inside).len();
    } else if separator != Separator::Sign(';') {
        line.end = line.start + content.trim_end_matches([' ', ';']).len();
    }
    let mut cells = Vec::new();
    let mut start = line.start;
    let mut is_quoted = false;
    let mut depth = 0usize;
    for (index, c) in text[line.clone()].char_indices() {
        match c {
            '"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            // A pair or a subscript may hold a comma or a space. No other separator is ever meant.
            '(' | '[' | '{' if separator.is(',') || separator.is(' ') => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ if depth == 0 && separator.is(c) => {
                cells.push(start..line.start + index);
                start = line.start + index + c.len_utf8();
            }
            _ => {}
        }
    }
    cells.push(start..line.end);
    if separator == Separator::Spaces {
        cells.retain(|cell| !cell.is_empty());
    }
    Cells(
        cells
            .into_iter()
            .map(|cell| without_padding(text, cell))
            .collect(),
    )
}

fn without_padding(text: &str, span: Span) -> Span {
    let is_padding = |c: char| c.is_whitespace() || "\"“”„\u{200B}\u{FEFF}".contains(c);
    // A spreadsheet's user puts an apostrophe first to keep a cell as text.
    let from_start = text[span.clone()].trim_start_matches(is_padding);
    let inside = match from_start.strip_prefix('\'') {
        Some(rest) => rest.trim_end_matches(is_padding).trim_end_matches('\''),
        None => from_start.trim_end_matches(is_padding),
    };
    let start = span.end - from_start.len() + usize::from(from_start.starts_with('\''));
    start..start + inside.len()
}

/// A column's name as it is compared: `Step X (dx)` gives `stepx`.
pub fn column_key(name: &str) -> String {
    let before_remark = name.split(['(', '[']).next().unwrap_or("");
    let letters = before_remark.chars().filter(|c| c.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}
