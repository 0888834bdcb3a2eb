//! A linear differential equation Σ q_k(t)·f^(k) = H(t) for the series f of the counts a(period·n).
//!
//! Its coefficient of t^n is a recurrence, in which counts of a negative length are zero.

use crate::core::algebra::{Polynomial, X, Y};
use crate::core::statement::show;
use crate::core::{Model, Object, Result, at, conclusion};
use crate::extended::common::reading::read_polynomial;
use crate::extended::common::wording::{note_on, shown_sum};
use crate::extended::solution::proof::induction::{self, Equation, InductionText, Lengths};
use crate::extended::solution::proof::operator::{Operator, read_coefficients};
use crate::extended::solution::proof::source::{Source, SourceText};
use crate::extended::solution::proof::walks::WalksText;
use serde::Deserialize;
use std::num::NonZeroU16;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    walks: Object<WalksText>,
    period: NonZeroU16,
    coefficients: Vec<String>,
    #[serde(rename = "H")]
    h: String,
    source: Object<SourceText>,
    induction: Object<InductionText>,
}

/// Returns the operator and the offset of [`Operator::of_differential`].
pub fn require_holds(
    source: &Source,
    period: NonZeroU16,
    coefficients: &[Polynomial],
    right_side: &Polynomial,
    induction: &InductionText,
) -> Result<(Operator, i64)> {
    let (operator, offset) = Operator::of_differential(coefficients, source.in_n.meter)?;
    let period = i64::from(period.get());
    let equation = Equation {
        operator: &operator,
        lengths: Lengths {
            period,
            offset: period * offset,
        },
        from: 0,
        right_side,
    };
    induction::require_holds(source, &equation, induction)?;
    Ok((operator, offset))
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let source = Source::check(model, &claim.walks, &claim.source)?;
    let coefficients = read_coefficients(model, &claim.coefficients).map_err(at("coefficients"))?;
    let h = read_polynomial(&claim.h, &model.names, &[X, Y], model).map_err(at("H"))?;
    require_holds(&source, claim.period, &coefficients, &h, &claim.induction)?;

    let sentence = format!(
        "Let D(k) be the k-th derivative of the series {}. Then L = H.",
        source.walks.series(claim.period)
    );
    let left = shown_sum(model, &coefficients, |k| Ok(format!("D({k})")))?;
    let opening = note_on(model, &["D", "L"]) + &conclusion(model, &sentence, &[])?;
    Ok(format!("{opening}L = {left}\nH = {}\n", show(model, &h)?))
}
