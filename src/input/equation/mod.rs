//! Reads a claimed recurrence, differential equation or polynomial, as the OEIS, Maple or a paper writes it.
//!
//! Its `clauses` are the equation, a range and initial values. In the equation, the `mentions` of the
//! `unknown` become variables, one for each shift or derivative. The usual parser does the rest.

mod clauses;
mod kind;
mod mentions;
mod unknown;

pub use kind::EquationKind;

use super::comments::without_comments;
use super::formula::expression::Parser;
use super::formula::scope::Scope;
use super::formula::size;
use super::tokens::tidy;
use super::tokens::token::{Kind, Source, Span, Token};
use crate::algebra::{Fraction, Monomial, Polynomial};
use crate::job::{Context, Limit, Limits, Result};
use crate::model::Model;
use mentions::{Argument, Mention};
use std::collections::{BTreeMap, BTreeSet};
use unknown::{Reader, Renamed, name_of_order};

/// An equation has no X and no Y, so their places get names that nobody can type.
const UNUSED_NAME: &str = "#";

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
        // Maple has a `$` within `diff`.
        is_latex: ["\\", "^{", "_{"].iter().any(|sign| text.contains(sign))
            || text.trim_start().starts_with('$'),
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
        let value = self.evaluate(
            &tokens,
            self.names(UNUSED_NAME, &BTreeSet::new()),
            clause.end,
        )?;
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

    fn equation(&self, clause: Span, mentions: Vec<Mention>) -> Result<TypedEquation> {
        let Renamed {
            tokens,
            variable,
            orders,
        } = self.renamed(clause.clone(), mentions)?;
        let side = |tokens: &[Token], end: usize| {
            self.evaluate(tokens, self.names(&variable, &orders), end)
        };
        let is_equals = |token: &Token| token.kind == Kind::Symbol('=');
        let Some(sign) = tokens.iter().position(is_equals) else {
            return self.collect(&side(&tokens, clause.end)?.num, &orders, &clause);
        };
        // Mathematica and Sage write `==`.
        let signs = 1 + usize::from(tokens.get(sign + 1).is_some_and(is_equals));
        let left = side(&tokens[..sign], tokens[sign].span.start)?;
        let right = side(&tokens[sign + signs..], clause.end)?;
        let context = &Context::new(self.limits);
        let difference = left.minus(&right, context)?.reduced(context)?;
        self.collect(&difference.num, &orders, &clause)
    }

    /// The variable stands in the place of t, and the orders of the unknown follow the parameters.
    fn names(&self, variable: &str, orders: &BTreeSet<i64>) -> Vec<String> {
        let own = [UNUSED_NAME, UNUSED_NAME, variable]
            .map(String::from)
            .into_iter();
        let unknowns = orders.iter().copied().map(name_of_order);
        own.chain(self.model.parameters().to_vec())
            .chain(unknowns)
            .collect()
    }

    fn evaluate(&self, tokens: &[Token], names: Vec<String>, end: usize) -> Result<Fraction> {
        let is_known = |name: &str| names.iter().any(|known| known == name);
        if let Some(stray) = tokens
            .iter()
            .find(|token| !token.name().is_none_or(is_known))
        {
            let cause = "this is not the unknown with a usual argument, nor its variable, and no parameter of the model";
            return Err(self.source.error(&stray.span, cause));
        }
        if let Some(root) = tokens
            .iter()
            .find(|token| matches!(token.kind, Kind::Function(_)))
        {
            return Err(self.source.error(
                &root.span,
                "the coefficients must be rational; clear the root first",
            ));
        }
        let width = names.len();
        let mut scope = Scope::new(self.source, names, self.limits);
        scope.is_latex = self.is_latex;
        let value = Parser::new(&scope, tokens, end).whole()?;
        if value.degrees().width() > width {
            return Err(self.source.error(
                &self.source.everything(),
                "the coefficients must be rational",
            ));
        }
        value.reduced(&scope.context)
    }

    /// Sorts the terms of an equation without denominators by the order of the unknown.
    fn collect(
        &self,
        sum: &Polynomial,
        orders: &BTreeSet<i64>,
        clause: &Span,
    ) -> Result<TypedEquation> {
        let refuse = |cause: &str| Err(self.source.error(clause, cause));
        let first = self.model.width();
        if sum.width() <= first {
            return refuse("the unknown is missing, or cancels out");
        }
        let degree = |term: &Monomial| {
            (first..term.width())
                .map(|variable| term.exponent(variable))
                .sum::<i32>()
        };
        let mut by_order: BTreeMap<i64, Polynomial> = BTreeMap::new();
        let mut right_side = Polynomial::default();
        if self.kind == EquationKind::Polynomial {
            by_order.extend(
                sum.coefficients(first)
                    .into_iter()
                    .map(|(power, part)| (power.into(), part)),
            );
        } else if sum.monomials().any(|term| degree(term) > 1) {
            return refuse("the equation must be linear in the unknown");
        } else {
            let parts = orders
                .iter()
                .zip(first..)
                .map(|(order, variable)| (*order, sum.coefficient(variable, 1)));
            by_order.extend(parts.filter(|(_, part)| !part.is_zero()));
            right_side = -sum.filter(|term| degree(term) == 0);
        }
        let present = || by_order.keys().copied();
        let lowest = match self.kind {
            EquationKind::Recurrence if !right_side.is_zero() => {
                return refuse("each term must have a(n) or a shift of it for a factor");
            }
            EquationKind::Recurrence => present().min().unwrap_or(0),
            _ => 0,
        };
        let all = lowest..=present().max().unwrap_or(0);
        Ok(TypedEquation {
            coefficients: all
                .map(|order| by_order.get(&order).cloned().unwrap_or_default())
                .collect(),
            lowest,
            right_side,
            from: None,
            values: Vec::new(),
        })
    }
}
