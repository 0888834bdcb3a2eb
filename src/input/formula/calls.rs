//! Brackets after a name that hold its argument or its index, and would pass for a factor or a power.

use crate::input::tokens::names::{is_symbol, is_variable};
use crate::input::tokens::nesting::bracket_length;
use crate::input::tokens::token::{Kind, Token};

/// Whether `rest` begins like the brackets of `x[2]`, `w(2)`, `inv(x)` or `p(x)`, as against `a(1 + x)`.
pub fn follows(name: &str, gap: &str, rest: &[Token], is_latex: bool) -> bool {
    let Some(length) = bracket_length(rest) else {
        return false;
    };
    let inside = &rest[1..length - 1];
    let is_round = rest[0].kind == Kind::Open('(');
    let is_remainder = name == "O";
    if is_round && !is_variable(name) && (is_remainder || is_one_variable(inside)) {
        return true;
    }
    let is_index = rest[0].kind == Kind::Open('[') || is_number(inside);
    !is_latex && gap.is_empty() && (is_index || !is_symbol(name))
}

/// Whether the tokens are one variable, as in `x`, `x^2` and `\bar x`. A factor of that form needs no brackets.
fn is_one_variable(tokens: &[Token]) -> bool {
    let is_decoration =
        |token: &&Token| matches!(token.kind, Kind::Bar | Kind::Open('{') | Kind::Close('}'));
    let mut parts = tokens.iter().filter(|token| !is_decoration(token));
    if !parts.next().and_then(Token::name).is_some_and(is_variable) {
        return false;
    }
    let exponent: Vec<&Kind> = parts.map(|token| &token.kind).collect();
    matches!(
        exponent[..],
        [] | [Kind::Symbol('^'), Kind::Number(_)]
            | [Kind::Symbol('^'), Kind::Symbol('-'), Kind::Number(_)]
    )
}

/// Whether an exponent is an upper index, as in `a^{(2)}`. Here `rest` follows the `^`.
pub fn is_upper_index(base: &Token, rest: &[Token]) -> bool {
    let [brace, index @ ..] = rest else {
        return false;
    };
    let is_bracketed =
        bracket_length(index).is_some_and(|length| Some(length + 2) == bracket_length(rest));
    base.name().is_some_and(|name| !is_variable(name))
        && brace.kind == Kind::Open('{')
        && is_bracketed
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
