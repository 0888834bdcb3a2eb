//! What a list of steps has when it is copied from a sentence: the word `and`, and a label for each step.

use crate::input::tokens::directions;
use crate::input::tokens::names::is_symbol;
use crate::input::tokens::token::{Kind, Span, Token};

/// A list of steps without its labels, and with a comma for each `and`.
pub struct Bare {
    pub tokens: Vec<Token>,
    /// The place where each label stood.
    pub labels: Vec<Span>,
}

impl Bare {
    pub fn of(written: &[Token]) -> Self {
        let mut bare = Self {
            tokens: Vec::with_capacity(written.len()),
            labels: Vec::new(),
        };
        for (index, token) in written.iter().enumerate() {
            if token.name() == Some("and") {
                bare.end_entry(&token.span);
            } else if token.kind != Kind::Symbol('=') || !bare.drop_label(&written[index + 1..]) {
                bare.tokens.push(token.clone());
            }
        }
        bare
    }

    fn end_entry(&mut self, span: &Span) {
        let comma = Kind::Symbol(',');
        if self.tokens.last().is_none_or(|last| last.kind != comma) {
            self.tokens.push(Token {
                kind: comma,
                span: span.clone(),
            });
        }
    }

    /// Drops the label before a value. Only a pair has one, and it is no word: `start = (0,0)` is no step, nor is
    /// another model's list.
    fn drop_label(&mut self, value: &[Token]) -> bool {
        let is_label = |name: &str| is_symbol(name) || directions::of_compass(name).is_some();
        let label = self
            .tokens
            .pop_if(|last| begins_with_a_pair(value) && last.name().is_some_and(is_label));
        self.labels
            .extend(label.as_ref().map(|label| label.span.clone()));
        label.is_some()
    }
}

fn begins_with_a_pair(tokens: &[Token]) -> bool {
    let is_sign = |kind: &&Kind| matches!(kind, Kind::Symbol('-' | '+'));
    let kinds = tokens.iter().map(|token| &token.kind);
    matches!(
        kinds
            .filter(|kind| !is_sign(kind))
            .take(5)
            .collect::<Vec<_>>()[..],
        [
            Kind::Open(_),
            Kind::Number(_),
            Kind::Symbol(','),
            Kind::Number(_),
            Kind::Close(_)
        ]
    )
}
