//! What is copied along with a formula, and would pass for a factor: an equation's number, a name in
//! brackets, or the next cell of a table.

use crate::input::tokens::names::is_symbol;
use crate::input::tokens::token::{Kind, Source, Token};

/// Why the token at this index does not begin a factor of what stands before it, if it may not.
pub fn between(source: Source, tokens: &[Token], index: usize) -> Option<&'static str> {
    let (before, after) = tokens.split_at(index);
    let gap = source
        .0
        .get(before.last()?.span.end..after.first()?.span.start)?;
    if gap.contains(['\t', '&']) || gap.contains("quad") {
        return Some(
            "ambiguous: this stands apart from what precedes it, like another cell or a remark; \
             leave out what is not part of the formula, or write * for a product",
        );
    }
    let ends_with_aside = !gap.is_empty() && before.len() == 3 && is_aside(before);
    if ends_with_aside || is_aside(after) {
        return Some(
            "ambiguous: a number or a word in brackets may be a label; \
             leave it out, or write * for a product",
        );
    }
    None
}

/// Whether they begin like `(2.1)`, `[12]` or `(Kreweras)`.
fn is_aside(tokens: &[Token]) -> bool {
    let [open, inside, close, ..] = tokens else {
        return false;
    };
    let is_label = match &inside.kind {
        Kind::Number(_) => true,
        Kind::Name(name) => !is_symbol(name),
        _ => false,
    };
    matches!(open.kind, Kind::Open('(' | '[')) && is_label && matches!(close.kind, Kind::Close(_))
}
