//! The series of the counts is a root of a polynomial P in Q and t, and so algebraic.
//!
//! A factor of P has a simple root that starts as the series does. Both satisfy one differential
//! equation, which leaves no choice for the later terms.

use crate::core::algebra::{Fraction, Polynomial, T, X, Y};
use crate::core::{Condition, Model, Object, Result, at, conclusion, conditions, require};
use crate::extended::common::reading::read_polynomial;
use crate::extended::common::wording::{note_on, renaming};
use crate::extended::solution::differential_equation;
use crate::extended::solution::proof::induction::InductionText;
use crate::extended::solution::proof::operator::{read_coefficients, require_safe};
use crate::extended::solution::proof::roots;
use crate::extended::solution::proof::source::{Source, SourceText};
use crate::extended::solution::proof::walks::WalksText;
use serde::Deserialize;
use std::num::NonZeroU16;

conditions! { Invalid:
    WrongProduct = "P must be the product of the factor and the cofactor, and not zero",
    NoSimpleRoot = "the first counts are not those of a simple root of the factor",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    walks: Object<WalksText>,
    period: NonZeroU16,
    #[serde(rename = "P")]
    p: String,
    factor: String,
    cofactor: String,
    terms: u16,
    equation: Vec<String>,
    source: Object<SourceText>,
    induction: Object<InductionText>,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let meter = model.meter;
    let source = Source::check(model, &claim.walks, &claim.source)?;
    let in_q = &renaming(model, X, "Q")?;
    let read =
        |field: &str, text: &str| read_polynomial(text, &in_q.names, &[Y], in_q).map_err(at(field));
    let p = read("P", &claim.p)?;
    let factor = read("factor", &claim.factor)?;
    let product = factor.times(&read("cofactor", &claim.cofactor)?, meter)?;
    require(p == product && !p.is_zero(), Condition::WrongProduct).map_err(at("P"))?;
    let agreed = agreement_with_root(&source, &factor, claim).map_err(at("terms"))?;

    let equation = read_coefficients(model, &claim.equation).map_err(at("equation"))?;
    roots::require_equation(model, &factor, &equation).map_err(at("equation"))?;
    let zero = &Polynomial::default();
    let (operator, offset) = differential_equation::require_holds(
        &source,
        claim.period,
        &equation,
        zero,
        &claim.induction,
    )?;
    // At this n, the recurrence gives the first term that is not yet known to agree.
    let first_open = i64::from(agreed) - offset - operator.order();
    require_safe(operator.leading()?, first_open, meter).map_err(at("terms"))?;

    let sentence = format!(
        "Let Q be the series {}. Then P = 0, and so Q is algebraic.",
        source.walks.series(claim.period)
    );
    let lines = conclusion(in_q, &sentence, &[("P", &Fraction::whole(p))])?;
    Ok(note_on(model, &["P"]) + &lines)
}

/// From the first counts, the number of terms in which a simple root of P agrees with the series.
fn agreement_with_root(source: &Source, p: &Polynomial, claim: &Body) -> Result<i32> {
    let (terms, period) = (i32::from(claim.terms), claim.period.get());
    let meter = source.in_n.meter;
    let counts = source
        .walks
        .count(&source.in_n, i64::from(period) * i64::from(terms - 1))?;
    let mut series = Fraction {
        num: Polynomial::default(),
        den: counts.denominator,
    };
    for (count, n) in counts.numerators.iter().step_by(period.into()).zip(0..) {
        let term = count.times(&Polynomial::power(T, n), meter)?;
        series.num = series.num.plus(term, meter)?;
    }
    let truncate = |value: Polynomial| Ok(value.truncated(T, terms - 1));
    let at_series = |p: &Polynomial| {
        let falling = (0..=p.highest(X)).rev().map(|k| p.coefficient(X, k, meter));
        truncate(series.horner(falling, &truncate, meter)?.num)
    };
    let slope = at_series(&p.derivative(X, meter)?)?;
    let valuation = slope.lowest(T);
    let is_simple = !slope.is_zero() && 2 * valuation < terms;
    require(
        is_simple && at_series(p)?.is_zero(),
        Condition::NoSimpleRoot,
    )?;
    Ok(terms - valuation)
}
