//! The shape of a list: which tokens stand between which commas, in which brackets.

use super::token::{Kind, Source, Span, Token};
use crate::job::Result;

pub enum Item<'a> {
    /// A formula or some words. It is not empty, and has no comma.
    Atom(&'a [Token]),
    /// Brackets around a list.
    Group(Group<'a>),
    /// Items joined by `:`.
    Pair(Group<'a>),
}

pub struct Group<'a> {
    pub items: Vec<Item<'a>>,
    pub span: Span,
}

fn span_of(tokens: &[Token]) -> Span {
    tokens[0].span.start..tokens[tokens.len() - 1].span.end
}

/// The whole list, without any brackets around all of it. The brackets are known to match.
pub fn outermost<'a>(source: Source, tokens: &'a [Token]) -> Result<Group<'a>> {
    Ok(Group {
        items: items(source, without_brackets(tokens))?,
        span: span_of(tokens),
    })
}

/// The tokens without any brackets that stand around all of them.
fn without_brackets(mut tokens: &[Token]) -> &[Token] {
    while !tokens.is_empty() && bracket_length(tokens) == Some(tokens.len()) {
        tokens = &tokens[1..tokens.len() - 1];
    }
    tokens
}

/// The number of tokens up to the partner of the bracket with which they begin, if they begin with one.
pub fn bracket_length(tokens: &[Token]) -> Option<usize> {
    let mut depth = 0;
    for (index, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) if depth == 1 => return Some(index + 1),
            Kind::Close(_) => depth -= 1,
            _ if depth == 0 => return None,
            _ => {}
        }
    }
    None
}

fn is_separator(token: &Token) -> bool {
    matches!(token.kind, Kind::Symbol(',' | ';' | ':'))
}

fn items<'a>(source: Source, mut tokens: &'a [Token]) -> Result<Vec<Item<'a>>> {
    let mut found = Vec::new();
    while !tokens.is_empty() {
        let start = tokens;
        let mut parts = vec![item(source, &mut tokens)?];
        while let [colon, rest @ ..] = tokens
            && colon.kind == Kind::Symbol(':')
            && !rest.is_empty()
        {
            tokens = rest;
            parts.push(item(source, &mut tokens)?);
        }
        if parts.len() == 1 {
            found.append(&mut parts);
        } else {
            let span = span_of(&start[..start.len() - tokens.len()]);
            found.push(Item::Pair(Group { items: parts, span }));
        }
        if let [separator, rest @ ..] = tokens
            && matches!(separator.kind, Kind::Symbol(',' | ';'))
        {
            tokens = rest;
        }
    }
    Ok(found)
}

/// Takes one item from the front of tokens that are not empty.
fn item<'a>(source: Source, tokens: &mut &'a [Token]) -> Result<Item<'a>> {
    if is_separator(&tokens[0]) {
        return Err(source.error(&tokens[0].span, "an entry is missing before this sign"));
    }
    if let Some(length) = list_length(tokens) {
        let (group, rest) = tokens.split_at(length);
        *tokens = rest;
        return Ok(Item::Group(Group {
            items: items(source, without_brackets(group))?,
            span: span_of(group),
        }));
    }
    let mut length = 0;
    while length < tokens.len()
        && !is_separator(&tokens[length])
        && list_length(&tokens[length..]).is_none()
    {
        length += bracket_length(&tokens[length..]).unwrap_or(1);
    }
    let (atom, rest) = tokens.split_at(length);
    *tokens = rest;
    Ok(Item::Atom(atom))
}

/// Brackets hold a list if they hold a separator, at any depth. Others belong to a formula.
fn list_length(tokens: &[Token]) -> Option<usize> {
    bracket_length(tokens).filter(|length| tokens[..*length].iter().any(is_separator))
}
