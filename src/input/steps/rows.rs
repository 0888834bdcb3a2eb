//! Weighted steps, however they were listed, and their sum.

use crate::algebra::Fraction;
use crate::input::formula::expression::Parser;
use crate::input::formula::scope::Scope;
use crate::input::formula::sum::Sum;
use crate::input::tokens::token::{Kind, Source, Span, Token};
use crate::job::Result;
use crate::model::{Step, X, Y};
use malachite::{Integer, Rational};
use std::collections::BTreeSet;

/// What people and programs write for a missing value, in lower case and without spaces.
const MISSING_MARKS: [&str; 10] = [
    "n/a", "na", "n.a.", "<na>", "k.a.", "nil", "tbd", "-", "?", ".",
];

pub struct Row {
    pub coordinates: [i64; 2],
    pub weight: Weight,
    pub span: Span,
}

pub enum Weight {
    /// No weight is given, so it is 1.
    Absent,
    Number(Rational),
    Formula {
        tokens: Vec<Token>,
        /// The offset at which it ends.
        end: usize,
    },
}

impl Weight {
    /// Reads a run of tokens that is not empty.
    pub fn of_tokens(source: Source, tokens: &[Token]) -> Result<Self> {
        let span = tokens[0].span.start..tokens[tokens.len() - 1].span.end;
        refuse_missing_mark(source, &span)?;
        Ok(match number_of(tokens) {
            Some(number) => Self::Number(number),
            None => Self::Formula {
                tokens: tokens.to_vec(),
                end: span.end,
            },
        })
    }
}

/// The value of tokens that are one number, perhaps after signs.
pub fn number_of(tokens: &[Token]) -> Option<Rational> {
    let (last, signs) = tokens.split_last()?;
    let Kind::Number(size) = &last.kind else {
        return None;
    };
    let mut value = size.clone();
    for sign in signs {
        match sign.kind {
            Kind::Symbol('+') => {}
            Kind::Symbol('-') => value = -value,
            _ => return None,
        }
    }
    Some(value)
}

pub fn refuse_missing_mark(source: Source, span: &Span) -> Result<()> {
    let written = &source.0[span.clone()];
    let mark: String = written.split_whitespace().flat_map(str::chars).collect();
    if !MISSING_MARKS.contains(&mark.to_lowercase().as_str()) {
        return Ok(());
    }
    let cause =
        format!("`{mark}` marks a missing value; give this step a weight, or leave the step out");
    Err(source.error(span, cause))
}

impl Row {
    pub fn weight_tokens(&self) -> &[Token] {
        match &self.weight {
            Weight::Formula { tokens, .. } => tokens,
            Weight::Absent | Weight::Number(_) => &[],
        }
    }

    fn step(&self, scope: &Scope) -> Result<Step> {
        let [i, j] = self.coordinates.map(Integer::from);
        Ok([scope.exponent(&i)?, scope.exponent(&j)?])
    }

    fn weight(&self, scope: &Scope) -> Result<Fraction> {
        let weight = match &self.weight {
            Weight::Absent => Fraction::constant(1),
            Weight::Number(number) => number.into(),
            Weight::Formula { tokens, end } => Parser::new(scope, tokens, *end).whole()?,
        };
        if weight.involves(X) || weight.involves(Y) {
            return Err(scope
                .source
                .error(&self.span, "a weight may not contain X or Y"));
        }
        Ok(weight)
    }
}

pub fn step_polynomial(rows: &[Row], scope: &Scope) -> Result<Fraction> {
    let mut seen = BTreeSet::new();
    let mut sum = Sum::new(&scope.context);
    for row in rows {
        let step = row.step(scope)?;
        let weight = row.weight(scope)?;
        if !seen.insert(step) {
            let [i, j] = step;
            let cause = format!("the step ({i}, {j}) is listed twice; list it once, with a weight");
            return Err(scope.source.error(&row.span, cause));
        }
        sum.add(weight.times(&Fraction::monomial(step), &scope.context)?)?;
    }
    sum.total()
}
