//! A closing clause such as `where z^2 = 2`, which declares parameters by their polynomials.

use super::formula::expression::Parser;
use super::formula::scope::Scope;
use super::table;
use super::tokens::token::{Kind, Source, Span, Token};
use super::tokens::{names, tidy};
use crate::algebra::integer_factors::distinct_factors;
use crate::job::{Limits, Result};
use crate::model::constant::Constant;
use crate::model::{FIRST_PARAMETER, notation, variable_names};
use itertools::Itertools;

const KEYWORD: &str = "where";
const FORM: &str = "a declaration is one polynomial equation with rational coefficients in one \
    parameter, such as `where z^2 = 2`";

pub struct Declaration {
    pub constant: Constant,
    pub span: Span,
}

/// The offset at which the clause begins, or the length of the text if it has none.
pub fn start(text: &str) -> usize {
    let is_clause = |at: &usize| {
        let before = &text[..*at];
        let after = &text[at + KEYWORD.len()..];
        let is_word =
            before.ends_with(char::is_whitespace) && after.starts_with(char::is_whitespace);
        // In a table's row, the word belongs to a remark.
        let opens_line = before.trim_end_matches([' ', '\t']).ends_with('\n');
        is_word && after.contains('=') && (opens_line || !table::is_table(text))
    };
    let places = text.match_indices(KEYWORD).map(|(at, _)| at);
    places.into_iter().find(is_clause).unwrap_or(text.len())
}

pub fn read(source: Source, start: usize, limits: &Limits) -> Result<Vec<Declaration>> {
    if start == source.0.len() {
        return Ok(Vec::new());
    }
    let clause = start + KEYWORD.len()..source.0.len();
    let is_latex = Source(&source.0[clause.clone()]).is_latex();
    let tokens = tidy::part_of_input(source, clause, is_latex, limits)?;
    let is_separator = |token: &Token| {
        matches!(token.kind, Kind::Symbol(',' | ';')) || token.name() == Some("and")
    };
    let mut declarations: Vec<Declaration> = Vec::new();
    for equation in tokens.split(is_separator).filter(|part| !part.is_empty()) {
        let new = declaration(source, equation, limits)?;
        let name = new.constant.declared_name();
        if declarations
            .iter()
            .any(|old| old.constant.declared_name() == name)
        {
            return Err(source.error(&new.span, "this parameter is declared twice"));
        }
        declarations.push(new);
    }
    Ok(declarations)
}

fn declaration(source: Source, tokens: &[Token], limits: &Limits) -> Result<Declaration> {
    let span = tokens[0].span.start..tokens[tokens.len() - 1].span.end;
    let malformed = || source.error(&span, FORM);
    let name = tokens.iter().filter_map(Token::name).all_equal_value();
    let name = name
        .ok()
        .filter(|name| !names::is_variable(name))
        .ok_or_else(malformed)?;
    let sides = tokens.split(|token| token.kind == Kind::Symbol('='));
    // Python writes `==`.
    let (left, right) = sides
        .filter(|side| !side.is_empty())
        .collect_tuple()
        .ok_or_else(malformed)?;

    let scope = Scope::new(source, variable_names([name.to_string()]), limits);
    let [left, right] = [left, right].map(|side| Parser::new(&scope, side, span.end).whole());
    let difference = left?
        .minus(&right?, &scope.context)?
        .reduced(&scope.context)?;
    if difference.num.variables() != [FIRST_PARAMETER] {
        return Err(malformed());
    }
    let factors = distinct_factors(&difference.num, &scope.context)?;
    let [polynomial] = factors.as_slice() else {
        let mut written = factors
            .iter()
            .map(|factor| notation::polynomial(factor, &scope.names));
        let cause = format!(
            "this polynomial is reducible, and its roots may give different answers; \
             declare one of its factors: {}",
            written.join(", ")
        );
        return Err(source.error(&span, cause));
    };
    let constant = Constant::Declared {
        name: name.to_string(),
        polynomial: polynomial.dense(FIRST_PARAMETER),
    };
    Ok(Declaration { constant, span })
}
