//! A linear recurrence Σ p_k(n)·a(n + shift + k) = 0, where a(n) counts the length period·n + offset.

use crate::core::algebra::Polynomial;
use crate::core::statement::{show, show_fraction};
use crate::core::{
    Condition, FractionText, Model, Object, Result, at, conclusion, conditions, require,
};
use crate::extended::common::wording::{note_on, shown_sum};
use crate::extended::solution::proof::induction::{self, Equation, InductionText, Lengths};
use crate::extended::solution::proof::operator::{
    N, Operator, last_index, linear, read_coefficients, read_fraction,
};
use crate::extended::solution::proof::source::{Source, SourceText};
use crate::extended::solution::proof::walks::WalksText;
use serde::Deserialize;
use std::num::NonZeroU16;

conditions! { Invalid:
    NegativeIndex = "at the first n, an index of the recurrence is negative",
    WrongCount = "the value is not the number of walks",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    walks: Object<WalksText>,
    period: NonZeroU16,
    offset: u16,
    shift: i16,
    from: i32,
    coefficients: Vec<String>,
    initial_terms: Vec<FractionText>,
    source: Object<SourceText>,
    induction: Object<InductionText>,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let source = Source::check(model, &claim.walks, &claim.source)?;
    let in_n = &source.in_n;
    let coefficients = read_coefficients(in_n, &claim.coefficients).map_err(at("coefficients"))?;
    let operator = Operator(coefficients);
    let [from, shift] = [claim.from.into(), i64::from(claim.shift)];
    require(from + shift >= 0, Condition::NegativeIndex).map_err(at("from"))?;
    let lengths = Lengths {
        period: claim.period.get().into(),
        offset: claim.offset.into(),
    };
    let equation = Equation {
        operator: &operator,
        lengths: Lengths {
            offset: lengths.at(shift),
            ..lengths
        },
        from,
        right_side: &Polynomial::default(),
    };
    induction::require_holds(&source, &equation, &claim.induction)?;
    let initial_terms =
        initial_terms(&source, lengths, &claim.initial_terms).map_err(at("initial_terms"))?;

    let sentence = format!(
        "Let a(n) count those of {} whose length is {}*n + {}. Then L = 0 for every n >= {from}.",
        source.walks.description(),
        lengths.period,
        lengths.offset,
    );
    let index = |k: i64| show(in_n, &linear(1, shift + k, model.meter)?);
    let left = shown_sum(in_n, &operator.0, |k| Ok(format!("a({})", index(k)?)))?;
    let opening = note_on(model, &["L", "a"]) + &conclusion(model, &sentence, &[])?;
    Ok(format!("{opening}L = {left}\n{initial_terms}"))
}

/// Checks the values a(0), a(1), ..., and returns their lines of the statement.
fn initial_terms(source: &Source, lengths: Lengths, texts: &[FractionText]) -> Result<String> {
    if texts.is_empty() {
        return Ok(String::new());
    }
    let model = &source.in_n;
    let counts = source.walks.count(model, lengths.at(last_index(texts)))?;
    let mut lines = String::new();
    for (text, n) in texts.iter().zip(0..) {
        let value = read_fraction(model, text)?;
        require(!value.involves(N), Condition::ForbiddenVariable)?;
        let count = counts.at(lengths.at(n))?;
        model.require_equal(&count, &value, Condition::WrongCount)?;
        lines += &format!("a({n}) = {}\n", show_fraction(model, &value)?);
    }
    Ok(lines)
}
