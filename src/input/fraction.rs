//! Reads a fraction, such as H, for a given model. It may bring parameters and numbers of its own.

use super::comments::without_comments;
use super::formula::expression::Parser;
use super::formula::scope::Scope;
use super::formula::{doubts, size, slips};
use super::tokens::tidy;
use super::tokens::token::{Kind, Source, Token};
use crate::algebra::Fraction;
use crate::job::{Context, Limit, Limits, Result};
use crate::model::constant::Constant;
use crate::model::ground::Symbol;
use crate::model::{Model, TypedKernel};
use std::collections::BTreeSet;

/// A model that has taken in what a fraction brings.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ExtendedModel {
    /// The model, which has the same steps as before.
    pub model: Model,
    /// A warning for each new name that looks like a slip for one of the model's.
    pub warnings: Vec<String>,
}

/// A fraction in the symbols of its scope.
struct Reading<'a> {
    scope: Scope<'a>,
    fraction: Fraction,
    symbols: Vec<Symbol>,
}

impl<'a> Reading<'a> {
    /// It may use the model's names, and these further ones.
    fn new(
        source: Source<'a>,
        tokens: &[Token],
        model: &Model,
        further: &BTreeSet<&str>,
        limits: &Limits,
    ) -> Result<Self> {
        let declared: Vec<Constant> = model.declared_apart().cloned().collect();
        let mut names = known_names(model);
        names.extend(further.iter().map(|name| name.to_string()));
        let scope = Scope::new(source, names, limits);
        let fraction = Parser::new(&scope, tokens, source.0.len()).whole()?;
        let mut symbols = scope.symbols(&declared);
        symbols.splice(..model.width(), model.symbols());
        Ok(Self {
            scope,
            fraction,
            symbols,
        })
    }
}

fn known_names(model: &Model) -> Vec<String> {
    let declared = model.declared_apart().map(Constant::to_string);
    model.names.iter().cloned().chain(declared).collect()
}

fn tokens(source: Source, model: &Model, limits: &Limits) -> Result<Vec<Token>> {
    size::allow(source.0, limits)?;
    let mut tokens = tidy::whole_input(source, limits)?.tokens;
    doubts::refuse_lost_superscripts(source, &tokens)?;
    if let Some(TypedKernel { length, .. }) = &model.typed_kernel {
        for token in tokens
            .iter_mut()
            .filter(|token| token.name() == Some(length))
        {
            token.kind = Kind::Name("t".into());
        }
    }
    Ok(tokens)
}

/// A regular fraction in X, Y, t and the model's parameters, in lowest terms.
pub fn fraction(label: &str, text: &str, model: &Model, limits: &Limits) -> Result<Fraction> {
    let text = without_comments(text);
    size::with_room_to_nest(&text, || regular_fraction(Source(&text), model, limits))
        .map_err(|error| error.within(format!("in {label}")))
}

fn regular_fraction(source: Source, model: &Model, limits: &Limits) -> Result<Fraction> {
    let tokens = tokens(source, model, limits)?;
    let Reading {
        scope,
        fraction,
        symbols,
    } = Reading::new(source, &tokens, model, &BTreeSet::new(), limits)?;
    let ground = model.ground_for(&symbols, &Context::new(limits))?;
    if ground.number_field != model.number_field {
        let cause = "this has an algebraic number that is not in the field of the model's weights";
        return Err(source.error(&source.everything(), cause));
    }
    let fraction = scope.evaluate(&fraction, &symbols, &ground)?;
    if !model.is_regular(&fraction, &Context::new(limits))? {
        let cause = "the kernel K divides the denominator, so this is not a regular fraction";
        return Err(source.error(&source.everything(), cause));
    }
    Ok(fraction)
}

impl Model {
    /// The model with the further parameters and algebraic numbers that a fraction has. An
    /// [`Analysis`](crate::Analysis) of that model can then read the fraction. A message calls it by `name`.
    pub fn extended_for(&self, name: &str, text: &str, limits: &Limits) -> Result<ExtendedModel> {
        let text = without_comments(text);
        size::with_room_to_nest(&text, || extend(self, name, Source(&text), limits))
            .map_err(|error| error.within(format!("in {name}")))
    }
}

fn extend(model: &Model, label: &str, source: Source, limits: &Limits) -> Result<ExtendedModel> {
    let tokens = tokens(source, model, limits)?;
    let known = known_names(model);
    let is_new = |name: &&str| !known.iter().any(|taken| taken == name);
    let new: BTreeSet<&str> = tokens
        .iter()
        .filter_map(Token::name)
        .filter(is_new)
        .collect();
    limits.allow(Limit::Parameters, model.parameters().len() + new.len())?;
    let with_new_names: Vec<&Token> = tokens
        .iter()
        .filter(|token| token.name().as_ref().is_some_and(is_new))
        .collect();
    let all = model
        .parameters()
        .iter()
        .map(String::as_str)
        .chain(new.iter().copied());
    slips::refuse_references(source, &tokens, &with_new_names)?;
    doubts::refuse_missing_values(source, &with_new_names)?;
    doubts::refuse_products(source, &with_new_names, &all.collect())?;

    let reading = Reading::new(source, &tokens, model, &new, limits)?;
    if reading.symbols.len() == model.width() {
        return Ok(ExtendedModel {
            model: model.clone(),
            warnings: Vec::new(),
        });
    }
    let context = &Context::new(limits);
    let ground = model.ground_for(&reading.symbols, context)?;
    let step = ground.take(&model.step_fraction(), &reading.symbols, context)?;
    let mut extended = ground.into_model(&step.expect("a larger field keeps the denominator"))?;
    extended.typed_kernel.clone_from(&model.typed_kernel);
    extended.doubt.clone_from(&model.doubt);
    Ok(ExtendedModel {
        model: extended,
        warnings: new
            .iter()
            .filter_map(|name| slips::warning(label, name, &known))
            .collect(),
    })
}
