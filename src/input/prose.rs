//! What a list of steps has when it is copied from a sentence: the word `and`, and a label for each step.

use super::token::{Kind, Span, Token};

/// A list without those.
pub struct Bare {
    pub tokens: Vec<Token>,
    /// Where each label stood.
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

    /// Only a single step has one. A label before a list would be that of another model.
    fn drop_label(&mut self, value: &[Token]) -> bool {
        let is_step = matches!(value, [open, first, ..]
            if matches!(open.kind, Kind::Open(_)) && matches!(first.kind, Kind::Number(_) | Kind::Symbol('-' | '+')));
        let label = self.tokens.pop_if(|last| is_step && last.name().is_some());
        self.labels
            .extend(label.as_ref().map(|label| label.span.clone()));
        label.is_some()
    }
}
