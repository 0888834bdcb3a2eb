//! The critical exponent, and the verdicts that it gives.
//!
//! With positive weights, S has one critical point with X, Y > 0. There let ρ = S, and
//! cos θ = −S_xy/√(S_xx·S_yy). The walks to a point number about C·ρ^n·n^α, where α = −1 − π/θ.
//! Their series is not D-finite if α is irrational, and not algebraic if α is an integer.

mod angle;
mod critical_point;
mod digits;
mod enclosure;
mod exact_point;

use super::findings::{Asymptotics, Findings, RationalExponent};
use super::method::Method;
use super::steps::{PositiveWeights, half_planes, moves, weight_of_staying};
use super::walks;
use crate::certificate::format::{Claim, ExponentText, RationalityText, WalksText};
use crate::certificate::{NatureText, certify};
use crate::job::Search::{self, Exhausted, Found};
use crate::job::{Error, Result};
use crate::model::NatureVerdict::{NotAlgebraic, NotDFinite};
use crate::orbit::Finiteness;
use crate::series::question::Question;
use angle::{Angle, HalfTurns};
use digits::decimal;
use enclosure::Enclosure;
use malachite::Rational;

/// The precisions, in bits. The first settles nearly every irrational angle. An angle that still looks rational at
/// the second is worth the search for a proof that it is.
const PRECISIONS: [u64; 2] = [80, 320];
/// For weights of very unlike sizes, and for angles that only come near a rational one.
const HIGH_PRECISIONS: [u64; 2] = [1_280, 5_120];
/// A rational angle at one choice of the parameters may be an accident, so a few are tried.
const CHOICES_OF_PARAMETERS: usize = 3;

/// Adds what the exponent shows. An open error says why that does not settle the series.
pub fn study(question: &Question, findings: &mut Findings) -> Result<()> {
    let series = question.series;
    let steps = moves(question.model);
    if series.end.is_some() && series.last_point().is_none() {
        return Err(open("it is known only for the walks to a point"));
    }
    if !half_planes(&steps).is_empty() {
        return Err(open("there is none, since the steps lie in a half-plane"));
    }
    let choices = PositiveWeights::search(question.model, CHOICES_OF_PARAMETERS, question.context)?;
    if choices.is_empty() {
        return Err(open("it needs positive weights"));
    }
    let mut study = Study {
        question,
        walks: walks::witnesses(&steps, series, question.context)?,
        findings,
    };
    let mut doubt = open("the critical point could not be enclosed");
    for precisions in [PRECISIONS, HIGH_PRECISIONS] {
        let mut candidates = Vec::new();
        for weights in &choices {
            match angle::measure(question.model, weights, &precisions, question.context)? {
                Angle::Irrational(enclosure) => return study.conclude_irrational(&enclosure),
                Angle::Near(turns, enclosure) => candidates.push((turns, enclosure)),
                Angle::Unresolved => {}
            }
        }
        let Some((turns, enclosure)) = candidates.first() else {
            continue;
        };
        if let Found(witness) = study.rationality(*turns, enclosure)? {
            return study.conclude_rational(*turns, enclosure, witness);
        }
        let alpha = turns.exponent();
        doubt = open(format!(
            "the angle seems to give {alpha}, which was not proved"
        ));
    }
    Err(doubt)
}

fn open(reason: impl Into<String>) -> Error {
    Error::Undecided(reason.into())
}

struct Study<'a, 'q> {
    question: &'a Question<'q>,
    walks: WalksText,
    findings: &'a mut Findings,
}

impl Study<'_, '_> {
    fn conclude_irrational(&mut self, enclosure: &Enclosure) -> Result<()> {
        let certificate = self.question.certify(NatureText::IrrationalExponent {
            goal: self.question.goal(NotDFinite),
            walks: self.walks.clone(),
            r#box: enclosure.text(),
        })?;
        if self.angle_gives_growth()
            && let Some(alpha) = enclosure.exponent()
        {
            self.record_asymptotics(enclosure, &alpha);
        }
        let method = Method::IrrationalExponent;
        self.findings.add(NotDFinite, method, certificate)
    }

    fn rationality(
        &self,
        turns: HalfTurns,
        enclosure: &Enclosure,
    ) -> Result<Search<RationalityText>> {
        let Question { model, context, .. } = *self.question;
        match (self.question.finiteness)() {
            Ok(Finiteness::Finite(pair)) => {
                return Ok(Found(RationalityText::Invariants(pair.text.clone())));
            }
            Err(error) if !error.is_unknown() => return Err(error),
            _ => {}
        }
        Ok(
            match exact_point::search(model, turns, enclosure, context)? {
                Found(point) => Found(RationalityText::Point(point)),
                Exhausted => Exhausted,
            },
        )
    }

    fn conclude_rational(
        &mut self,
        turns: HalfTurns,
        enclosure: &Enclosure,
        rational_by: RationalityText,
    ) -> Result<()> {
        let question = self.question;
        let alpha = turns.exponent();
        let exponent = Box::new(ExponentText {
            alpha: alpha.to_string(),
            r#box: enclosure.text(),
            rational_by,
        });
        if self.angle_gives_growth() {
            let claim = Claim::Exponent(exponent.clone());
            let checked = certify(question.model, claim, question.context);
            self.findings.rational_exponent = Some(RationalExponent {
                alpha: alpha.clone(),
                certificate: checked.map_err(|setback| setback.into_error("the exponent"))?,
            });
            self.record_asymptotics(enclosure, &alpha);
        }
        if !turns.gives_integer_exponent() {
            return Err(open(format!(
                "the angle gives {alpha}, which excludes nothing"
            )));
        }
        let certificate = question.certify(NatureText::IntegerExponent {
            goal: question.goal(NotAlgebraic),
            walks: self.walks.clone(),
            exponent,
        })?;
        self.findings
            .add(NotAlgebraic, Method::IntegerExponent, certificate)?;
        Err(open(format!(
            "the angle gives {alpha}, which allows D-finiteness"
        )))
    }

    /// Whether the angle tells how the counts grow. With parameters the numbers depend on their values. With a
    /// negative weight, terms may cancel.
    fn angle_gives_growth(&self) -> bool {
        let model = self.question.model;
        model.parameters().is_empty() && weight_of_staying(model) >= 0
    }

    fn record_asymptotics(&mut self, enclosure: &Enclosure, alpha: &Rational) {
        let growth = enclosure.growth() + weight_of_staying(self.question.model);
        self.findings.asymptotics = Some(Asymptotics {
            growth: decimal(&growth),
            exponent: decimal(alpha),
        });
    }
}
