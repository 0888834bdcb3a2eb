//! Decides which name is the unknown, and gives each of its shifts or derivatives a name of its own.

use super::kind::EquationKind;
use super::mentions::{Argument, Mention};
use crate::input::tokens::nesting::bracket_length;
use crate::input::tokens::token::{Kind, Source, Span, Token};
use crate::input::tokens::{names, tidy};
use crate::job::{Error, Limit, Limits, Result};
use crate::model::Model;
use itertools::Itertools;
use std::collections::BTreeSet;

/// The variable of a series that is written without an argument is the first of these that occurs.
const SERIES_VARIABLES: [&str; 3] = ["t", "X", "z"];

/// The name, which nobody can type, of the shift or the derivative of this order.
pub fn name_of_order(order: i64) -> String {
    format!("#{order}")
}

/// The tokens of an equation, in which the unknown occurs only under such names.
pub struct Renamed {
    pub tokens: Vec<Token>,
    /// The name of n or t.
    pub variable: String,
    pub orders: BTreeSet<i64>,
}

pub struct Reader<'a> {
    pub kind: EquationKind,
    pub source: Source<'a>,
    pub is_latex: bool,
    pub model: &'a Model,
    pub limits: &'a Limits,
}

impl Reader<'_> {
    pub fn no_unknown(&self, span: &Span) -> Error {
        self.source.error(
            span,
            format!("expected an equation in {}", self.kind.example()),
        )
    }

    pub fn renamed(&self, clause: Span, mentions: Vec<Mention>) -> Result<Renamed> {
        let mentions = self.of_unknown(mentions)?;
        if mentions.is_empty() && self.kind != EquationKind::Polynomial {
            return Err(self.no_unknown(&clause));
        }
        let mut orders = BTreeSet::from([0]);
        for mention in &mentions {
            self.limits
                .allow(Limit::Exponent, mention.order_or_shift().abs())?;
            orders.insert(mention.order_or_shift());
        }
        let replacements = mentions
            .iter()
            .map(|mention| (mention.span.clone(), factor_for(mention)));
        let tokens = tidy::with_replacements(
            self.source,
            clause,
            replacements,
            self.is_latex,
            self.limits,
        )?;
        self.refuse_other_arguments(&mentions, &tokens)?;

        let free = tokens
            .iter()
            .filter_map(Token::name)
            .filter(|name| !self.is_parameter(name));
        let free = free.map(String::from).unique().collect_vec();
        let given = mentions
            .iter()
            .find_map(Mention::letter)
            .map(|letter| spelt(&letter.to_string()));
        let usual = SERIES_VARIABLES
            .into_iter()
            .find(|name| free.iter().any(|own| own == name));
        let variable = given.unwrap_or_else(|| usual.unwrap_or("t").into());
        let series = match mentions.first() {
            _ if self.kind == EquationKind::Recurrence => None,
            Some(mention) => Some(spelt(&mention.name)).filter(|name| !self.is_parameter(name)),
            None => free.into_iter().find(|name| *name != variable),
        };
        Ok(Renamed {
            tokens: match series {
                Some(series) => self.with_bare_series_renamed(&tokens, &series, &variable)?,
                None => tokens,
            },
            variable,
            orders,
        })
    }

    fn is_parameter(&self, name: &str) -> bool {
        self.model
            .parameters()
            .iter()
            .any(|parameter| parameter == name)
    }

    /// The mentions of the one unknown, as against products such as n(n + 1).
    fn of_unknown(&self, mut mentions: Vec<Mention>) -> Result<Vec<Mention>> {
        mentions.retain(|mention| match (self.kind, mention.argument) {
            (_, Argument::Shifted(letter, _)) if mention.name == letter.to_string() => false,
            (EquationKind::Recurrence, Argument::Shifted(..)) => mention.order == 0,
            (EquationKind::Ode, Argument::Shifted(_, 0) | Argument::Missing) => true,
            (EquationKind::Polynomial, Argument::Shifted(_, 0)) => mention.order == 0,
            _ => false,
        });
        if mentions
            .iter()
            .any(|mention| !self.is_parameter(&mention.name))
        {
            mentions.retain(|mention| !self.is_parameter(&mention.name));
        }
        let is_another = |mention: &&Mention| {
            let letters = mentions
                .iter()
                .find_map(Mention::letter)
                .zip(mention.letter());
            mention.name != mentions[0].name || letters.is_some_and(|(first, own)| first != own)
        };
        let cause = "this is a second unknown or a second variable; write * for a product";
        match mentions.iter().find(is_another) {
            Some(other) => Err(self.source.error(&other.span, cause)),
            None => Ok(mentions),
        }
    }

    fn doubtful_argument(&self, span: &Span) -> Error {
        let cause = "ambiguous: the series may have only its own variable for an argument; write * for a product";
        self.source.error(span, cause)
    }

    /// A derivative such as f'(-t) would pass for f' times −t.
    fn refuse_other_arguments(&self, mentions: &[Mention], tokens: &[Token]) -> Result<()> {
        for mention in mentions
            .iter()
            .filter(|mention| mention.argument == Argument::Missing)
        {
            let next = tokens.partition_point(|token| token.span.start < mention.span.end);
            if opens_argument(&tokens[next..]) {
                return Err(self.doubtful_argument(&mention.span));
            }
        }
        Ok(())
    }

    /// Renames the series where it stands without an argument. In a polynomial, A^2(x) is its square.
    fn with_bare_series_renamed(
        &self,
        mut rest: &[Token],
        series: &str,
        variable: &str,
    ) -> Result<Vec<Token>> {
        let mut renamed = Vec::new();
        while let Some((token, later)) = rest.split_first() {
            rest = later;
            if token.name() != Some(series) {
                renamed.push(token.clone());
                continue;
            }
            renamed.push(Token {
                kind: Kind::Name(name_of_order(0)),
                span: token.span.clone(),
            });
            let (power, after) = rest.split_at(power_length(rest));
            renamed.extend_from_slice(power);
            rest = after;
            if opens_argument(rest) {
                let is_own = bracket_length(rest) == Some(3) && rest[1].name() == Some(variable);
                if !is_own || self.kind != EquationKind::Polynomial {
                    return Err(self.doubtful_argument(&token.span));
                }
                rest = &rest[3..];
            }
        }
        Ok(renamed)
    }
}

/// A word as the lexer spells it, such as X for x.
fn spelt(word: &str) -> String {
    names::read_word(word, false).map_or(word.into(), |names| names.concat())
}

fn opens_argument(tokens: &[Token]) -> bool {
    matches!(
        tokens.first().map(|token| &token.kind),
        Some(Kind::Open('(' | '['))
    )
}

/// The tokens in a leading `^2` or `^{2}`.
fn power_length(tokens: &[Token]) -> usize {
    match tokens {
        [sign, exponent @ ..] if sign.kind == Kind::Symbol('^') && !exponent.is_empty() => {
            1 + bracket_length(exponent).unwrap_or(1)
        }
        _ => 0,
    }
}

/// The brackets let it stand beside any factor, and the sign keeps it from passing for a label.
fn factor_for(mention: &Mention) -> Vec<Kind> {
    let name = Kind::Name(name_of_order(mention.order_or_shift()));
    vec![Kind::Open('('), Kind::Symbol('+'), name, Kind::Close(')')]
}
