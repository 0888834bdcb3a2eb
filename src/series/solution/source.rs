//! The routes to a system of recurrences for the counts: a formula or a minimal polynomial, of the model or of its reverse.

use super::equation::{Equation, shifted};
use super::formula::{self, Formula};
use super::system::System;
use super::telescoping;
use crate::algebra::Polynomial;
use crate::certificate::Opened;
use crate::certificate::format::{Claim, RouteText, SourceText};
use crate::job::{Error, Result, Search};
use crate::model::End;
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

/// What the routes yield. The first two are worth having even without a system.
#[derive(Default)]
pub struct Findings {
    /// The formula of the model itself, and not that of its reverse.
    pub formula: Option<Formula>,
    pub polynomial: Option<OriginPolynomial>,
    /// Why each route that was tried led nowhere.
    pub obstacles: Vec<Error>,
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
    for ((name, route), reading) in routes.iter().cartesian_product(&readings) {
        let whose = if reading.reversed {
            " of the reversed model"
        } else {
            ""
        };
        let named = |reason: String| format!("by the {name}{whose}, {reason}");
        match route(reading, question, walks, findings) {
            Ok(Search::Found(source)) => return Ok(source),
            Ok(Search::Exhausted) => {}
            Err(Error::Limit(reason)) => findings.obstacles.push(Error::Limit(named(reason))),
            Err(Error::Undecided(reason)) => {
                findings.obstacles.push(Error::Undecided(named(reason)))
            }
            Err(error) => return Err(error),
        }
    }
    let reasons = findings.obstacles.iter().join("; ");
    if findings
        .obstacles
        .iter()
        .any(|obstacle| matches!(obstacle, Error::Limit(_)))
    {
        return Err(Error::Limit(reasons));
    }
    Err(Error::Undecided(reasons))
}

/// The formula of the walks as they are read, which must have a start.
pub fn formula_of(reading: &Reading, question: &Question) -> Result<Search<Formula>> {
    let Some(start) = reading.start else {
        return Ok(Search::Exhausted);
    };
    if !formula::has_small_forward_steps(&reading.model) {
        let reason = "the forward steps must reach exactly 1 along both axes";
        return Err(Error::Undecided(reason.into()));
    }
    let pair = reading.invariants(question)?;
    formula::find(&reading.model, &pair, start, question.context).map(Search::Found)
}

fn by_formula(
    reading: &Reading,
    question: &Question,
    _: Walks,
    findings: &mut Findings,
) -> Result<Search<Source>> {
    let (Search::Found(formula), Some(end)) = (formula_of(reading, question)?, reading.end) else {
        return Ok(Search::Exhausted);
    };
    let telescoped = telescoping::system(&reading.model, &formula, end, question.context);
    if !reading.reversed {
        findings.formula = Some(formula);
    }
    let (system, text) = telescoped?;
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
