//! Reads models and fractions as people type or paste them. It may use `job`, `algebra` and `model`.
//!
//! A model is a `table`, a well-known name, or text that becomes `tokens`. Tokens are a `formula`
//! or a list of `steps`. What could be read in two ways is refused. Algebraic numbers come from
//! radicals and `declarations`, and get their values at the end. A `model_list` has many models.
//! An `equation` is a claim about the counts.

pub mod comments;
mod declarations;
mod equation;
pub mod file;
mod formula;
mod fraction;
pub mod model_list;
mod steps;
mod table;
pub mod tokens;

#[cfg(test)]
mod tests;

use crate::algebra::Fraction;
use crate::job::{Context, Limit, Limits, Result};
use crate::model::constant::Constant;
use crate::model::ground::{Ground, Symbol};
use crate::model::{FIRST_PARAMETER, Model, T, TypedKernel, variable_names};
use comments::without_comments;
use declarations::Declaration;
use formula::expression::Parser;
pub(crate) use formula::scope::LARGEST_EXPONENT;
use formula::scope::Scope;
use formula::{doubts, kernel, size};
use model_list::number_signs;
use steps::known::{self, Known};
use steps::list;
use steps::rows::{self, Row};
use table::{diagram, matrix};
use tokens::tidy::{self, Statement};
use tokens::token::{Source, Span, Token};
use tokens::{directions, names};

use std::collections::BTreeSet;

pub use equation::{EquationKind, TypedEquation, equation};
pub use fraction::{ExtendedModel, fraction};

impl Model {
    /// Reads a step polynomial, a kernel, a list of steps or a well-known name, in any notation of
    /// `docs/reference/input.md`.
    pub fn parse(text: &str, limits: &Limits) -> Result<Self> {
        size::with_room_to_nest(text, || Self::read(text, limits))
    }

    fn read(text: &str, limits: &Limits) -> Result<Self> {
        let whole = without_comments(text);
        size::allow(&whole, limits)?;
        number_signs::refuse_doubtful_rows(&whole)?;
        let whole = matrix::as_table(&whole).unwrap_or(whole);
        let clause = declarations::start(&whole);
        let declared = declarations::read(Source(&whole), clause, limits)?;
        let formal = read_steps(text, &whole[..clause], limits)?;
        for Declaration { constant, span } in &declared {
            if !formal.scope.names.contains(&constant.to_string()) {
                let cause = format!("the model has no parameter `{constant}`");
                return Err(Source(&whole).error(span, cause));
            }
        }
        let declared: Vec<Constant> = declared
            .into_iter()
            .map(|declaration| declaration.constant)
            .collect();
        formal.into_model(&declared)
    }
}

/// S, while algebraic numbers are still variables.
struct Formal<'a> {
    step: Fraction,
    scope: Scope<'a>,
    /// What to underline if it is no step polynomial.
    culprit: Span,
    typed_kernel: Option<TypedKernel>,
    doubt: Option<String>,
}

/// `meant` is the steps of `text`, with its comments blanked.
fn read_steps<'a>(text: &str, meant: &'a str, limits: &Limits) -> Result<Formal<'a>> {
    let source = Source(meant);
    match Known::of_name(meant) {
        Some(Known::Formula(formula)) => return from_tokens(Source(formula), limits),
        Some(Known::Family(family)) => {
            let model = family.model(limits)?;
            return Formal::new(
                model.step_fraction(),
                &[],
                Scope::new(source, model.names, limits),
            );
        }
        None => {}
    }
    if let Some(grid) = diagram::after_keyword(source) {
        return from_rows(source, &diagram::rows(source, grid, limits)?, limits);
    }
    if table::is_table(meant) {
        return Ok(Formal {
            doubt: table::warning_on_blocks(meant, text),
            ..from_rows(source, &table::rows(source, text, limits)?, limits)?
        });
    }
    directions::refuse_unseparated(meant.trim())?;
    known::refuse_unknown_name(meant)?;
    from_tokens(source, limits)
}

fn from_rows<'a>(source: Source<'a>, rows: &[Row], limits: &Limits) -> Result<Formal<'a>> {
    let tokens: Vec<&Token> = rows.iter().flat_map(Row::weight_tokens).collect();
    let scope = scope_of_model(source, &tokens, limits)?;
    Formal::new(rows::step_polynomial(rows, &scope)?, &tokens, scope)
}

fn from_tokens<'a>(source: Source<'a>, limits: &Limits) -> Result<Formal<'a>> {
    let Statement { label, tokens } = tidy::whole_input(source, limits)?;
    if list::is_list(&tokens) {
        return from_rows(
            source,
            &list::rows(source, &tokens, label.is_some(), limits)?,
            limits,
        );
    }
    doubts::refuse_lost_superscripts(source, &tokens)?;
    let all_tokens: Vec<&Token> = tokens.iter().collect();
    let scope = scope_of_model(source, &all_tokens, limits)?;
    let formula = Parser::new(&scope, &tokens, source.0.len()).whole()?;
    let formula = formula.reduced(&scope.context)?;
    let (step, typed_kernel) = kernel::step_polynomial(formula, label.as_deref(), &tokens, &scope)?;
    Ok(Formal {
        typed_kernel,
        ..Formal::new(step, &all_tokens, scope)?
    })
}

/// Every name that is not X, Y or t is a parameter.
fn scope_of_model<'a>(source: Source<'a>, tokens: &[&Token], limits: &Limits) -> Result<Scope<'a>> {
    let all_names = tokens.iter().filter_map(|token| token.name());
    let parameters: BTreeSet<&str> = all_names.filter(|name| !names::is_variable(name)).collect();
    limits.allow(Limit::Parameters, parameters.len())?;
    doubts::refuse_missing_values(source, tokens)?;
    doubts::refuse_two_faces(source, tokens)?;
    doubts::refuse_products(source, tokens, &parameters)?;
    let names = variable_names(parameters.into_iter().map(String::from));
    Ok(Scope::new(source, names, limits))
}

impl<'a> Formal<'a> {
    fn new(step: Fraction, tokens: &[&Token], scope: Scope<'a>) -> Result<Self> {
        let step = step.reduced(&scope.context)?;
        doubts::refuse_third_dimension(&step, tokens, scope.source, &scope.names)?;
        let first_t = tokens.iter().find(|token| token.name() == Some("t"));
        let culprit = match first_t {
            Some(token) if step.involves(T) => token.span.clone(),
            _ => scope.source.everything(),
        };
        Ok(Self {
            step,
            scope,
            culprit,
            typed_kernel: None,
            doubt: None,
        })
    }

    fn into_model(self, declared: &[Constant]) -> Result<Model> {
        let Self {
            step,
            scope,
            culprit,
            typed_kernel,
            doubt,
        } = self;
        let context = &Context::new(&scope.context.limits);
        let symbols = scope.symbols(declared);
        let ground = Ground::new(&symbols, &[], context)?;
        let step = scope.evaluate(&step, &symbols, &ground)?;
        let model = ground.into_model(&step);
        let model = model.map_err(|error| scope.source.error(&culprit, error))?;
        let mut model = without_unused(model, context)?;
        model.typed_kernel = typed_kernel;
        model.doubt = doubt;
        Ok(model)
    }
}

/// Drops the parameters that cancelled, and the number field if S is free of it.
fn without_unused(model: Model, context: &Context) -> Result<Model> {
    let step = model.step_fraction();
    if (FIRST_PARAMETER..model.width()).all(|variable| step.involves(variable)) {
        return Ok(model);
    }
    let symbols = model.symbols();
    let is_kept =
        |(variable, _): &(usize, &Symbol)| *variable < FIRST_PARAMETER || step.involves(*variable);
    let kept: Vec<Symbol> = symbols
        .iter()
        .enumerate()
        .filter(is_kept)
        .map(|(_, value)| value.clone())
        .collect();
    let is_declared = |(constant, _): &(Constant, Fraction)| constant.declared_name().is_some();
    let needs_field = kept
        .iter()
        .any(|symbol| matches!(symbol, Symbol::FormerGenerator));
    let ground = if needs_field || model.constants.iter().any(is_declared) {
        model.ground_for(&kept, context)?
    } else {
        Ground::new(&kept, &[], context)?
    };
    let step = ground.take(&step, &symbols, context)?;
    ground.into_model(&step.expect("only names have changed"))
}
