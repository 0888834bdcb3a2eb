//! In a column of names or remarks, `#5` is a number, and does not open a comment.

use super::{Columns, MOST_LINES_ABOVE_A_HEADER};
use crate::input::table::Header;
use crate::input::table::cells::{self, Separator};
use crate::input::tokens::token::Source;
use crate::job::Result;

/// A longer line is not searched for its cells.
const LONGEST_ROW: usize = 10_000;

/// The columns in which the sign may stand.
pub struct LabelColumns {
    separator: Separator,
    columns: Vec<usize>,
}

impl LabelColumns {
    /// The label columns of the header, if the text has one.
    pub fn of(text: &str) -> Option<Self> {
        let lines = text
            .lines()
            .filter(|line| line.len() <= LONGEST_ROW && !line.starts_with(['#', '%']));
        lines
            .take(MOST_LINES_ABOVE_A_HEADER)
            .find_map(Self::of_header)
    }

    fn of_header(line: &str) -> Option<Self> {
        let (separator, columns) =
            Header::label_columns(line).or_else(|| Columns::label_columns(line))?;
        Some(Self { separator, columns })
    }

    /// Whether the sign between these texts stands in one of them.
    pub fn hold(&self, before: &str, after: &str) -> bool {
        let mut recent = before.bytes().rev().take(LONGEST_ROW);
        let Some(length) = recent.position(|byte| byte == b'\n') else {
            return false;
        };
        let rest_of_line = after.lines().next().unwrap_or("");
        let is_one_cell = || {
            cells::split(rest_of_line, 0..rest_of_line.len(), self.separator)
                .0
                .len()
                < 2
        };
        if length == 0 && matches!(self.separator, Separator::Sign(_)) && is_one_cell() {
            return false;
        }
        let row = format!("{}#", &before[before.len() - length..]);
        let cells = cells::split(&row, 0..row.len(), self.separator).0;
        self.columns.contains(&(cells.len() - 1))
    }
}

/// Refuses a row that may or may not be a comment, in a text without its comments. Among rows that are numbered
/// without the sign, it may have been put there to leave a row out.
pub fn refuse_doubtful_rows(text: &str) -> Result<()> {
    let begins_with_digit = |line: &str| line.starts_with(|c: char| c.is_ascii_digit());
    let signs = text.match_indices('#').map(|(offset, _)| offset);
    let mut signs = signs.filter(|sign| *sign == 0 || text[..*sign].ends_with('\n'));
    match signs.find(|sign| begins_with_digit(&text[sign + 1..])) {
        Some(sign) if text.lines().any(begins_with_digit) => {
            let cause = "ambiguous: this may be a name, or a row that is commented out; \
                put a name in quotes, or a space after # for a comment";
            Err(Source(text).error(&(sign..sign + 1), cause))
        }
        _ => Ok(()),
    }
}
