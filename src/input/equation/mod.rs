//! Reads a claimed recurrence, differential equation or polynomial, as the OEIS, Maple or a paper writes it.
//!
//! Its `clauses` are the equation, a range and initial values. In the equation, each of the `mentions` of
//! the unknown becomes a product U·E^k, where k is the shift or the order. The usual parser does the rest.

mod clauses;
mod mentions;

use super::comments::without_comments;
use super::formula::expression::Parser;
use super::formula::scope::Scope;
use super::formula::size;
use super::tokens::token::{Kind, Source, Span, Token};
use super::tokens::{names, tidy};
use crate::algebra::{Fraction, Monomial, Polynomial, Variable};
use crate::job::{Context, Error, Limit, Limits, Result};
use crate::model::{Model, X, Y};
use itertools::Itertools;
use mentions::{Argument, Mention};
use serde::{Deserialize, Serialize};

/// The variables U and E, under names that nobody can type.
const UNKNOWN: Variable = X;
const ORDER: Variable = Y;
const HIDDEN_NAMES: [&str; 2] = ["#unknown", "#order"];
/// The variable of a series that is written without an argument is the first of these that occurs.
const SERIES_VARIABLES: [&str; 3] = ["t", "X", "z"];

/// The kinds of equation that can be claimed of the counts a(n), or of their series f.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum EquationKind {
    /// A linear equation in a(n), a(n − 1), a(n + 1) and so on.
    Recurrence,
    /// A linear equation in f and its derivatives.
    Ode,
    /// A polynomial equation in f.
    Polynomial,
}

impl EquationKind {
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Recurrence => "recurrence",
            Self::Ode => "differential equation",
            Self::Polynomial => "polynomial",
        }
    }

    fn example(self) -> &'static str {
        match self {
            Self::Recurrence => "a(n), a(n-1), a(n+1) and so on; for a(2*n), give --period 2",
            Self::Ode => "f(t), f'(t), diff(f(t), t, t) and so on",
            Self::Polynomial => "one series such as f or A(x), and its variable t, x or z",
        }
    }
}

/// Σ coefficients[k]·(the unknown of order lowest + k) = right side. In a polynomial, the order is the exponent.
pub struct TypedEquation {
    /// The variable T stands for n or t in these.
    pub coefficients: Vec<Polynomial>,
    pub lowest: i64,
    pub right_side: Polynomial,
    /// The first n, if a range is given.
    pub from: Option<i64>,
    /// Values of a(k), or of the k-th derivative at 0.
    pub values: Vec<(usize, Fraction)>,
}

pub fn equation(
    kind: EquationKind,
    text: &str,
    model: &Model,
    limits: &Limits,
) -> Result<TypedEquation> {
    let text = &without_comments(without_oeis_label(text));
    let reader = Reader {
        kind,
        source: Source(text),
        // A `$` alone may be Maple's.
        is_latex: text.contains('\\') || text.contains("^{") || text.contains("_{"),
        model,
        limits,
    };
    size::allow(text, limits)?;
    size::with_room_to_nest(text, || reader.whole())
        .map_err(|error| error.within(format!("in the {}", kind.noun())))
}

/// The OEIS's own format opens a line with `%F A000108`, which would pass for a comment.
fn without_oeis_label(text: &str) -> &str {
    let rest = text
        .trim_start_matches(['\u{FEFF}', ' '])
        .strip_prefix("%F A");
    rest.map_or(text, |rest| {
        rest.trim_start_matches(|c: char| c.is_ascii_digit())
    })
}

/// A word as the lexer spells it, such as X for x.
fn spelt(word: &str) -> String {
    names::read_word(word, false).map_or(word.into(), |names| names.concat())
}

struct Reader<'a> {
    kind: EquationKind,
    source: Source<'a>,
    is_latex: bool,
    model: &'a Model,
    limits: &'a Limits,
}

impl Reader<'_> {
    fn whole(&self) -> Result<TypedEquation> {
        let source = self.source;
        let mut equations = Vec::new();
        let mut from = None;
        let mut values = Vec::new();
        for clause in clauses::split(source.0) {
            let mentions = mentions::in_clause(source, clause.clone(), self.is_latex);
            let is_value = |first: &Mention| {
                let is_equated = source.0[first.span.end..].trim_start().starts_with('=');
                first.span.start == clause.start
                    && matches!(first.argument, Argument::Number(_))
                    && is_equated
            };
            if clauses::is_range(&source.0[clause.clone()]) {
                if self.kind != EquationKind::Recurrence || from.is_some() {
                    return Err(
                        source.error(&clause, "only a recurrence has a range, and only one")
                    );
                }
                from = Some(clauses::first_index(source, &clause)?);
            } else if mentions.first().is_some_and(is_value) {
                values.extend(self.values(clause, &mentions)?);
            } else {
                equations.push((clause, mentions));
            }
        }
        if let Some((second, _)) = equations.get(1) {
            let cause = "expected one equation, with at most a range and initial values; leave the rest out";
            return Err(source.error(second, cause));
        }
        let (clause, mentions) = equations
            .pop()
            .ok_or_else(|| self.no_unknown(&source.everything()))?;
        Ok(TypedEquation {
            from,
            values,
            ..self.equation(clause, mentions)?
        })
    }

    fn no_unknown(&self, span: &Span) -> Error {
        self.source.error(
            span,
            format!("expected an equation in {}", self.kind.example()),
        )
    }

    fn is_parameter(&self, name: &str) -> bool {
        self.model
            .parameters()
            .iter()
            .any(|parameter| parameter == name)
    }

    /// `a(0) = a(1) = 1`, or `f'(0) = 2`.
    fn values(&self, clause: Span, mentions: &[Mention]) -> Result<Vec<(usize, Fraction)>> {
        let value_start = clause.start
            + self.source.0[clause.clone()]
                .rfind('=')
                .map_or(0, |index| index + 1);
        let tokens = tidy::part_of_input(
            self.source,
            value_start..clause.end,
            self.is_latex,
            self.limits,
        )?;
        let value = self.evaluate(&tokens, "#variable", clause.end)?;
        let place = |mention: &Mention| match (self.kind, mention.order, mention.argument) {
            (EquationKind::Recurrence, 0, Argument::Number(index @ 0..))
            | (EquationKind::Ode | EquationKind::Polynomial, index, Argument::Number(0)) => {
                self.limits.allow(Limit::Exponent, index)?;
                Ok((index as usize, value.clone()))
            }
            _ => Err(self.source.error(
                &mention.span,
                "expected an initial value such as a(0) or f'(0)",
            )),
        };
        mentions
            .iter()
            .filter(|mention| mention.span.end < value_start)
            .map(place)
            .collect()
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
            let letters = mentions.iter().find_map(letter_of).zip(letter_of(mention));
            mention.name != mentions[0].name || letters.is_some_and(|(first, own)| first != own)
        };
        match mentions.iter().find(is_another) {
            Some(other) => Err(self.source.error(
                &other.span,
                "this is a second unknown or a second variable; write * for a product",
            )),
            None => Ok(mentions),
        }
    }

    fn equation(&self, clause: Span, mentions: Vec<Mention>) -> Result<TypedEquation> {
        let mentions = self.of_unknown(mentions)?;
        if mentions.is_empty() && self.kind != EquationKind::Polynomial {
            return Err(self.no_unknown(&clause));
        }
        let products = mentions
            .iter()
            .map(|mention| (mention.span.clone(), product_for(mention)));
        let mut tokens = tidy::with_replacements(
            self.source,
            clause.clone(),
            products,
            self.is_latex,
            self.limits,
        )?;
        let variable = self.name_the_unknown(&mut tokens, &mentions);

        let is_equals = |token: &Token| token.kind == Kind::Symbol('=');
        let (left, right) =
            tokens.split_at(tokens.iter().position(is_equals).unwrap_or(tokens.len()));
        let mut difference = self.evaluate(
            left,
            &variable,
            right.first().map_or(clause.end, |sign| sign.span.start),
        )?;
        let context = &Context::new(self.limits);
        if !right.is_empty() {
            // Mathematica and Sage write `==`.
            let signs = right
                .iter()
                .take(2)
                .take_while(|token| is_equals(token))
                .count();
            difference = difference.minus(
                &self.evaluate(&right[signs..], &variable, clause.end)?,
                context,
            )?;
        }
        self.collect(difference.reduced(context)?, &clause)
    }

    /// Renames a series that stands without an argument, and returns the name of the variable.
    fn name_the_unknown(&self, tokens: &mut [Token], mentions: &[Mention]) -> String {
        let free = tokens
            .iter()
            .filter_map(Token::name)
            .filter(|name| !self.is_parameter(name));
        let free = free.map(String::from).unique().collect_vec();
        let given = mentions
            .iter()
            .find_map(letter_of)
            .map(|letter| spelt(&letter.to_string()));
        let usual = SERIES_VARIABLES
            .into_iter()
            .find(|name| free.iter().any(|own| own == name));
        let variable = given.unwrap_or_else(|| usual.unwrap_or("t").into());
        let unknown = match mentions.first() {
            Some(mention) => Some(spelt(&mention.name)).filter(|name| !self.is_parameter(name)),
            None => free.into_iter().find(|name| *name != variable),
        };
        for token in tokens
            .iter_mut()
            .filter(|_| self.kind != EquationKind::Recurrence)
        {
            if token.name().is_some() && token.name() == unknown.as_deref() {
                token.kind = Kind::Name(HIDDEN_NAMES[UNKNOWN].into());
            }
        }
        variable
    }

    fn evaluate(&self, tokens: &[Token], variable: &str, end: usize) -> Result<Fraction> {
        let own = HIDDEN_NAMES.into_iter().chain([variable]).map(String::from);
        let names: Vec<String> = own.chain(self.model.parameters().to_vec()).collect();
        let is_stray = |token: &&Token| {
            token
                .name()
                .is_some_and(|name| !names.iter().any(|known| known == name))
        };
        if let Some(stray) = tokens.iter().find(is_stray) {
            let cause = format!(
                "this is no parameter of the model, and the equation must be in {}",
                self.kind.example()
            );
            return Err(self.source.error(&stray.span, cause));
        }
        let mut scope = Scope::new(self.source, names, self.limits);
        scope.is_latex = self.is_latex;
        let value = Parser::new(&scope, tokens, end).whole()?;
        if value.degrees().width() > self.model.width() {
            return Err(self.source.error(
                &self.source.everything(),
                "the coefficients must be rational",
            ));
        }
        value.reduced(&scope.context)
    }

    /// Sorts the numerator's terms by the order of the unknown.
    fn collect(&self, Fraction { num, den }: Fraction, clause: &Span) -> Result<TypedEquation> {
        let refuse = |cause: &str| Err(self.source.error(clause, cause));
        if !num.involves(UNKNOWN) {
            return refuse("the unknown is missing, or cancels out");
        }
        let num = num.shifted(&Monomial::power(ORDER, -den.degree(ORDER)));
        let (by_order, right_side) = match self.kind {
            EquationKind::Polynomial => (num.coefficients(UNKNOWN), Polynomial::default()),
            _ if num.degree(UNKNOWN) > 1 || den.involves(UNKNOWN) => {
                return refuse("the equation must be linear in the unknown");
            }
            _ => (
                num.coefficient(UNKNOWN, 1).coefficients(ORDER),
                -num.coefficient(UNKNOWN, 0),
            ),
        };
        let orders = || by_order.keys().copied();
        let lowest = match self.kind {
            EquationKind::Recurrence if !right_side.is_zero() => {
                return refuse("each term must have a(n) or a shift of it for a factor");
            }
            EquationKind::Recurrence => orders().min().unwrap_or(0),
            _ => 0,
        };
        let all = lowest..=orders().max().unwrap_or(0);
        Ok(TypedEquation {
            coefficients: all
                .map(|order| by_order.get(&order).cloned().unwrap_or_default())
                .collect(),
            lowest: lowest.into(),
            right_side,
            from: None,
            values: Vec::new(),
        })
    }
}

fn letter_of(mention: &Mention) -> Option<char> {
    match mention.argument {
        Argument::Shifted(letter, _) => Some(letter),
        _ => None,
    }
}

/// The tokens of (U·E^k).
fn product_for(mention: &Mention) -> Vec<Kind> {
    let shift = match mention.argument {
        Argument::Shifted(_, shift) => shift,
        _ => 0,
    };
    let [unknown, order] = HIDDEN_NAMES.map(|name| Kind::Name(name.into()));
    let exponent = Kind::Number((mention.order + shift).into());
    vec![
        Kind::Open('('),
        unknown,
        Kind::Symbol('*'),
        order,
        Kind::Symbol('^'),
        exponent,
        Kind::Close(')'),
    ]
}
