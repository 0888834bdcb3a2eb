//! The two ways to a system for the counts, each for the model or for its reverse.

use crate::core::algebra::Polynomial;
use crate::core::{Condition, Model, Object, Result, at, conditions, require};
use crate::extended::common::end::End;
use crate::extended::common::model_kinds::oriented;
use crate::extended::common::wording::renaming;
use crate::extended::minimal_polynomial;
use crate::extended::solution::proof::operator::{N, Operator, at_linear, read_coefficients};
use crate::extended::solution::proof::roots;
use crate::extended::solution::proof::system::System;
use crate::extended::solution::proof::telescoping::{self, TelescopingText};
use crate::extended::solution::proof::walks::{Walks, WalksText};
use serde::Deserialize;

conditions! { Invalid:
    EndNotOrigin = "the polynomial is that of the walks to (0,0)",
    NotMinimal = "the polynomial must be proved irreducible",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SourceText {
    reversed: bool,
    by: Route,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Route {
    Telescoping(Box<Object<TelescopingText>>),
    Polynomial(Box<Object<PolynomialText>>),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct PolynomialText {
    origin_polynomial: Object<minimal_polynomial::Body>,
    equation: Vec<String>,
}

/// Some walks, with a system that is proved for their counts.
pub struct Source<'a> {
    /// The model with the name n in the place of t.
    pub in_n: Model<'a>,
    pub walks: Walks,
    pub system: System,
}

impl<'a> Source<'a> {
    pub fn check(model: &Model<'a>, walks: &WalksText, text: &SourceText) -> Result<Self> {
        let walks = Walks::read(model, walks)?;
        let in_n = renaming(model, N, "n")?;
        let system = system(model, walks, text).map_err(at("source"))?;
        Ok(Self {
            in_n,
            walks,
            system,
        })
    }
}

fn system(model: &Model, mut walks: Walks, text: &SourceText) -> Result<System> {
    let model = &oriented(model, text.reversed)?;
    if text.reversed {
        walks = walks.reversed().map_err(at("reversed"))?;
    }
    match &text.by {
        Route::Telescoping(text) => {
            let in_n = renaming(model, N, "n")?;
            telescoping::check(model, &in_n, walks, text).map_err(at("by.telescoping"))
        }
        Route::Polynomial(text) => of_polynomial(model, walks, text).map_err(at("by.polynomial")),
    }
}

fn of_polynomial(model: &Model, walks: Walks, text: &PolynomialText) -> Result<System> {
    let meter = model.meter;
    let inner = &text.origin_polynomial;
    require(
        walks.start == inner.algebraicity.start,
        Condition::WrongStart,
    )?;
    require(walks.end == End::At([0, 0]), Condition::EndNotOrigin)?;
    // The roots of an irreducible polynomial are simple.
    require(inner.minimal, Condition::NotMinimal)?;
    let m = minimal_polynomial::check(model, inner).map_err(at("origin_polynomial"))?;
    let equation = read_coefficients(model, &text.equation).map_err(at("equation"))?;
    roots::require_equation(model, &m.num, &equation).map_err(at("equation"))?;

    let (Operator(coefficients), offset) = Operator::of_differential(&equation, meter)?;
    let reindexed = |p: &Polynomial| at_linear(p, 1, -offset, meter);
    let coefficients = coefficients.iter().map(reindexed).collect::<Result<_>>()?;
    System::companion(&Operator(coefficients), meter)
}
