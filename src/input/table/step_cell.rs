//! The step that one or two cells of a table hold.

use super::numbers::Decimal;
use crate::input::tokens::directions;

pub fn of_pair([i, j]: [&str; 2]) -> Option<[i64; 2]> {
    Some([Decimal::of(i)?.whole()?, Decimal::of(j)?.whole()?])
}

/// A point of the compass, an arrow, or a pair in brackets.
pub fn named(cell: &str) -> Option<[i64; 2]> {
    let Some(inside) = cell.strip_prefix(['(', '[', '{']) else {
        return directions::of_text(cell);
    };
    let (i, j) = inside
        .strip_suffix([')', ']', '}'])?
        .split_once([',', ';'])?;
    of_pair([i.trim(), j.trim()])
}

/// In a column that is known to hold steps, `0` is one too.
pub fn in_own_column(cell: &str) -> Option<[i64; 2]> {
    if cell == "0" {
        return Some([0, 0]);
    }
    named(cell)
}
