//! The same words and formulas, for a terminal or for LaTeX.

use super::formula::{Alphabet, Formula};
use super::{latex, plain, readable, symbols};
use crate::algebra::{Fraction, Polynomial};

#[derive(Clone, Copy)]
pub enum Style {
    Plain,
    Latex,
}

impl Style {
    /// The one of two spellings that this style uses.
    pub fn choose<T>(self, plain: T, latex: T) -> T {
        match self {
            Self::Plain => plain,
            Self::Latex => latex,
        }
    }

    /// What stands between two factors.
    pub fn times(self) -> &'static str {
        self.choose("*", " ")
    }

    /// A formula within a sentence.
    pub fn inline(self, formula: impl std::fmt::Display) -> String {
        let delimiter = self.choose("", "$");
        format!("{delimiter}{formula}{delimiter}")
    }

    /// A formula on its own.
    pub fn displayed(self, formula: String) -> String {
        match self {
            Self::Plain => formula,
            Self::Latex => latex::paragraph(&formula),
        }
    }

    /// `name = value`, on its own.
    pub fn definition(self, name: &str, value: &Fraction, alphabet: Alphabet) -> String {
        match self {
            Self::Plain => format!("{name} = {}", readable::text(value, alphabet.names)),
            Self::Latex => latex::definition(name, value, alphabet),
        }
    }

    /// Spells the name of one of our own symbols, which is not a parameter.
    pub fn name(self, name: &str) -> String {
        match self {
            Self::Plain => name.to_string(),
            Self::Latex => symbols::usual(name),
        }
    }

    /// Term by term.
    pub fn polynomial(self, polynomial: &Polynomial, alphabet: Alphabet) -> String {
        self.formula(&alphabet.expanded(polynomial), alphabet.names)
    }

    pub fn formula(self, formula: &Formula, names: &[String]) -> String {
        match self {
            Self::Plain => plain::text(formula, names),
            Self::Latex => latex::text(formula, names),
        }
    }
}
