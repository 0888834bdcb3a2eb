//! The routes to a system of recurrences for the counts: a formula or a minimal polynomial, of the model or of its reverse.

use super::equation::{Equation, shifted};
use super::formula::{self, Formula};
use super::system::System;
use super::telescoping;
use crate::algebra::Polynomial;
use crate::certificate::Opened;
use crate::certificate::format::{Claim, RouteText, SourceText};
use crate::job::{Error, Result, Search};
use crate::model::{End, Position};
use crate::series::count::grid::Walks;
use crate::series::guess::evidence::{self, Evidence};
use crate::series::guess::operator;
use crate::series::minimal_polynomial::{self, OriginPolynomial};
use crate::series::question::{Question, Reading};
use itertools::Itertools;

/// The paper's strategy can take minutes to fail, so it gets this fraction of the work limit.
const STRATEGY_SHARE: u64 = 10;

pub struct Source {
    pub system: System,
    pub text: SourceText,
}

/// What the routes find of the model itself, and not of its reverse. It is worth having even without a system.
#[derive(Default)]
pub struct Findings {
    /// The formula, or why there is none, once it has been sought.
    pub formula: Option<Result<Formula>>,
    pub polynomial: Option<OriginPolynomial>,
}

/// A name, and a search that is exhausted where the route does not apply.
pub type Route = (
    &'static str,
    fn(&Reading, &Question, Walks, &mut Findings) -> Result<Search<Source>>,
);

const FORMULA: Route = ("formula", by_formula);
pub const BY_FORMULA: &[Route] = &[FORMULA];
pub const ALL_ROUTES: &[Route] = &[FORMULA, ("minimal polynomial", by_polynomial)];

/// Tries each route in turn. `walks.terms` bounds the guess of a differential equation from a polynomial.
pub fn find(
    question: &Question,
    walks: Walks,
    routes: &[Route],
    findings: &mut Findings,
) -> Result<Source> {
    // Every route starts from the invariants, so one reason serves for all.
    (question.finiteness)()?.invariants()?;
    let readings = Reading::both(question)?;
    let mut reasons = Vec::new();
    let mut hit_a_limit = false;
    for ((name, route), reading) in routes.iter().cartesian_product(&readings) {
        match route(reading, question, walks, findings) {
            Ok(Search::Found(source)) => return Ok(source),
            Ok(Search::Exhausted) => {}
            Err(reason) if reason.is_unknown() => {
                let whose = if reading.reversed { "reversed " } else { "" };
                reasons.push(format!("for the {name} of the {whose}model, {reason}"));
                hit_a_limit |= matches!(reason, Error::Limit(_));
            }
            Err(error) => return Err(error),
        }
    }
    let open = if hit_a_limit {
        Error::Limit
    } else {
        Error::Undecided
    };
    Err(open(reasons.join("; ")))
}

/// The formula of the walks as they are read, from this start.
pub fn formula_of(reading: &Reading, start: Position, question: &Question) -> Result<Formula> {
    if !formula::has_small_forward_steps(&reading.model) {
        let reason = "the forward steps must reach exactly 1 along both axes";
        return Err(Error::Undecided(reason.into()));
    }
    let pair = reading.invariants(question)?;
    formula::find(&reading.model, &pair, start, question.context)
}

fn by_formula(
    reading: &Reading,
    question: &Question,
    _: Walks,
    findings: &mut Findings,
) -> Result<Search<Source>> {
    let Some((start, end)) = reading.start.zip(reading.end) else {
        return Ok(Search::Exhausted);
    };
    let formula = formula_of(reading, start, question);
    if !reading.reversed {
        findings.formula = Some(formula.clone());
    }
    let (system, text) = telescoping::system(&reading.model, &formula?, end, question.context)?;
    let text = SourceText {
        reversed: reading.reversed,
        by: RouteText::Telescoping(Box::new(text)),
    };
    Ok(Search::Found(Source { system, text }))
}

fn by_polynomial(
    reading: &Reading,
    question: &Question,
    walks: Walks,
    findings: &mut Findings,
) -> Result<Search<Source>> {
    let applies = reading.end == Some(End::At([0, 0])) && reading.model.has_small_backward_steps();
    let Some(start) = reading
        .start
        .filter(|_| applies && findings.polynomial.is_none())
    else {
        return Ok(Search::Exhausted);
    };
    let context = question.context;
    let algebraicity = reading.strategy(start, question, &context.with_share(STRATEGY_SHARE))?;
    let found = minimal_polynomial::derive(&algebraicity, context)?;
    let Claim::OriginPolynomial(origin_polynomial) = Opened::new(&found.certificate)?.claim else {
        return Err(Error::Bug("the polynomial came with another claim".into()));
    };
    // The certificate of a reversed model's polynomial speaks of that model's walks.
    if !reading.reversed {
        findings.polynomial = Some(found);
    }
    if !origin_polynomial.minimal {
        return Err(Error::Undecided(
            "the polynomial is not proved irreducible".into(),
        ));
    }
    let equation = operator::differential_equation(&Evidence::gather(walks, context)?, context)?;
    let Equation {
        operator, offset, ..
    } = Equation::differential(&equation, Polynomial::default(), context)?;
    let from_first_term = operator.iter().map(|p| shifted(p, -offset, context));
    let system = System::companion(&from_first_term.collect::<Result<Vec<_>>>()?);
    let text = SourceText {
        reversed: reading.reversed,
        by: RouteText::Polynomial {
            origin_polynomial,
            equation: evidence::written(&equation, walks.model),
        },
    };
    Ok(Search::Found(Source { system, text }))
}
