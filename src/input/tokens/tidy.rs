//! Takes off what other systems put around a formula, and checks that its brackets match.

use super::token::{Kind, Source, Span, Token};
use super::{lexer, names};
use crate::job::{Limit, Limits, Result};

/// The parser recurses at each bracket, and `size` gives it a stack for this many.
const DEEPEST_NESTING: u64 = 1_000;
/// `S(X, Y, t) :=` has ten tokens. An `=` much further on is part of an equation.
const LONGEST_LABEL: usize = 12;

pub struct Statement {
    /// The first name in a leading `S =`.
    pub label: Option<String>,
    /// The tokens without a leading label, or a trailing `;`.
    pub tokens: Vec<Token>,
}

pub fn whole_input(source: Source, limits: &Limits) -> Result<Statement> {
    let mut tokens = lexer::tokens(source, source.everything(), source.is_latex(), limits)?;
    let ends_statement = |token: &Token| matches!(token.kind, Kind::Symbol(';' | ':' | ','));
    while tokens.last().is_some_and(ends_statement) {
        tokens.pop();
    }
    let label: Vec<Token> = tokens.drain(..label_length(&tokens)).collect();
    tokens.drain(..arguments_length(&tokens));
    Ok(Statement {
        label: label.iter().find_map(Token::name).map(String::from),
        tokens: formula(source, tokens, limits)?,
    })
}

pub fn part_of_input(
    source: Source,
    part: Span,
    is_latex: bool,
    limits: &Limits,
) -> Result<Vec<Token>> {
    formula(
        source,
        lexer::tokens(source, part, is_latex, limits)?,
        limits,
    )
}

/// The tokens of a part of the input, in which some places stand for given tokens. The places come in order.
pub fn with_replacements(
    source: Source,
    part: Span,
    replacements: impl Iterator<Item = (Span, Vec<Kind>)>,
    is_latex: bool,
    limits: &Limits,
) -> Result<Vec<Token>> {
    let mut tokens = Vec::new();
    let mut start = part.start;
    for (span, kinds) in replacements {
        tokens.extend(lexer::tokens(source, start..span.start, is_latex, limits)?);
        start = span.end;
        tokens.extend(kinds.into_iter().map(|kind| Token {
            kind,
            span: span.clone(),
        }));
    }
    tokens.extend(lexer::tokens(source, start..part.end, is_latex, limits)?);
    formula(source, tokens, limits)
}

fn formula(source: Source, mut tokens: Vec<Token>, limits: &Limits) -> Result<Vec<Token>> {
    if tokens
        .iter()
        .filter_map(Token::name)
        .any(|name| Wrapped::named(name).is_some())
    {
        tokens = without_wrappers(&tokens);
    }
    check_brackets(source, &tokens, limits)?;
    Ok(tokens)
}

/// The tokens in `S =`, `steps :=` or `S(X, Y) =`.
fn label_length(tokens: &[Token]) -> usize {
    let mut first_tokens = tokens.iter().take(LONGEST_LABEL);
    let Some(equals) = first_tokens.position(|token| token.kind == Kind::Symbol('=')) else {
        return 0;
    };
    let label = &tokens[..equals];
    let fits_label = |token: &Token| {
        matches!(
            token.kind,
            Kind::Name(_) | Kind::Open(_) | Kind::Close(_) | Kind::Symbol(',' | ';' | ':')
        )
    };
    let count =
        |is_kind: fn(&Kind) -> bool| label.iter().filter(|token| is_kind(&token.kind)).count();
    // In `{A = (1,0), ...}` the label is that of one step.
    let is_closed =
        count(|kind| matches!(kind, Kind::Open(_))) == count(|kind| matches!(kind, Kind::Close(_)));
    match label.iter().find_map(Token::name) {
        Some(name) if !names::is_variable(name) && is_closed && label.iter().all(fits_label) => {
            equals + 1
        }
        _ => 0,
    }
}

/// The tokens in Maple's `(x, y) ->`, or in Sage's `(x, y) |-->`.
fn arguments_length(tokens: &[Token]) -> usize {
    let [open, x, comma, y, close, arrow, ..] = tokens else {
        return 0;
    };
    let signs = [&open.kind, &comma.kind, &close.kind, &arrow.kind];
    let has_signs = matches!(
        signs,
        [
            Kind::Open(_),
            Kind::Symbol(','),
            Kind::Close(_),
            Kind::Symbol(':')
        ]
    );
    if has_signs && [x.name(), y.name()] == [Some("X"), Some("Y")] {
        6
    } else {
        0
    }
}

/// A function of another system that only says what kind of thing its argument is.
enum Wrapped {
    TwoIntegers,
    OneNumber,
    Anything,
}

impl Wrapped {
    fn named(name: &str) -> Option<Self> {
        match name {
            "Rational" | "Fraction" => Some(Self::TwoIntegers),
            "S" | "Integer" => Some(Self::OneNumber),
            "array" | "vector" | "ZZ" | "QQ" | "AA" | "QQbar" | "SR" => Some(Self::Anything),
            _ => None,
        }
    }
}

/// `Rational(1, 4)` becomes `(1/4)`, `Integer(1)` becomes `(1)`, and `array([1, 0])` becomes `([1, 0])`.
fn without_wrappers(tokens: &[Token]) -> Vec<Token> {
    let mut kept = Vec::with_capacity(tokens.len());
    let mut in_rational = false;
    for (index, token) in tokens.iter().enumerate() {
        let ahead = |distance: usize| tokens.get(index + distance).map(|token| &token.kind);
        let is_called = ahead(1) == Some(&Kind::Open('('));
        let is_called_on_number = is_called
            && matches!(ahead(2), Some(Kind::Number(_)))
            && matches!(ahead(3), Some(Kind::Close(_)));
        match token.name().and_then(Wrapped::named) {
            Some(Wrapped::TwoIntegers) if is_called => in_rational = true,
            Some(Wrapped::Anything) if is_called => {}
            Some(Wrapped::OneNumber) if is_called_on_number => {}
            _ if in_rational && token.kind == Kind::Symbol(',') => kept.push(Token {
                kind: Kind::Symbol('/'),
                span: token.span.clone(),
            }),
            _ => {
                in_rational &= matches!(
                    token.kind,
                    Kind::Open(_) | Kind::Number(_) | Kind::Symbol('-')
                );
                kept.push(token.clone());
            }
        }
    }
    kept
}

fn partner(close: char) -> Kind {
    Kind::Open(match close {
        ')' => '(',
        ']' => '[',
        _ => '{',
    })
}

fn check_brackets(source: Source, tokens: &[Token], limits: &Limits) -> Result<()> {
    let mut open: Vec<&Token> = Vec::new();
    for token in tokens {
        if let Kind::Open(_) = token.kind {
            open.push(token);
            limits.allow_up_to(Limit::Nesting, open.len(), DEEPEST_NESTING)?;
        }
        if let Kind::Close(close) = token.kind {
            let is_matched = open.pop().is_some_and(|last| last.kind == partner(close));
            if !is_matched {
                return Err(source.error(&token.span, format!("this `{close}` has no partner")));
            }
        }
    }
    match open.last() {
        Some(token) => Err(source.error(&token.span, "this bracket is never closed")),
        None => Ok(()),
    }
}
