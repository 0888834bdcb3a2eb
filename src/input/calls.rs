//! Brackets after a name that hold its argument or its index, and would pass for a factor or a power.

use super::names::{is_symbol, is_variable};
use super::nesting::bracket_length;
use super::token::{Kind, Token};

/// Whether `rest` begins like the brackets of `x[2]`, `w(2)`, `inv(x)` or `p(x)`, as against `a(1 + x)`.
pub fn follows(name: &str, gap: &str, rest: &[Token], is_latex: bool) -> bool {
    let Some(length) = bracket_length(rest) else {
        return false;
    };
    let inside = &rest[1..length - 1];
    let is_raised = rest
        .get(length)
        .is_some_and(|next| next.kind == Kind::Symbol('^'));
    // A product needs brackets only around a sum, or around a base of several symbols.
    let is_needed = is_sum(inside) || is_raised && inside.len() > 1;
    let mut names = inside.iter().filter_map(Token::name).peekable();
    let is_weight = names.peek().is_some() && !names.any(is_variable);
    let is_argument =
        rest[0].kind == Kind::Open('(') && !is_variable(name) && !is_needed && !is_weight;
    if is_latex {
        return is_argument;
    }
    let is_index = rest[0].kind == Kind::Open('[') || is_number(inside);
    gap.is_empty() && (is_argument || is_index || !is_symbol(name))
}

/// As in `a^{(2)}`, where `rest` follows the `^`.
pub fn is_upper_index(base: &Token, rest: &[Token]) -> bool {
    let [brace, bracket, number, close, ..] = rest else {
        return false;
    };
    let signs = [&brace.kind, &bracket.kind, &close.kind];
    base.name().is_some_and(|name| !is_variable(name))
        && signs == [&Kind::Open('{'), &Kind::Open('('), &Kind::Close(')')]
        && matches!(number.kind, Kind::Number(_))
}

fn is_number(tokens: &[Token]) -> bool {
    matches!(
        tokens,
        [Token {
            kind: Kind::Number(_),
            ..
        }]
    )
}

/// Whether a sign stands between two terms, outside any inner brackets.
fn is_sum(mut tokens: &[Token]) -> bool {
    while !tokens.is_empty() {
        let (part, rest) = tokens.split_at(bracket_length(tokens).unwrap_or(1));
        let is_operand = !matches!(part[0].kind, Kind::Symbol(_));
        if is_operand
            && rest
                .first()
                .is_some_and(|next| matches!(next.kind, Kind::Symbol('+' | '-')))
        {
            return true;
        }
        tokens = rest;
    }
    false
}
