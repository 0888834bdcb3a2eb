//! The series Q(0,0) is a root of a polynomial M, which may be proved irreducible too.
//!
//! A proof of algebraicity gives an equation that only the true section solves. The certificate
//! defines some algebraic series, and writes Taylor coefficients in them that belong to a solution.
//! So the first of those is Q(0,0), and M can be evaluated there exactly.

mod divisor;
mod irreducibility;
mod solution;
mod tower;

use crate::assumption::Assumption;
use crate::core::algebra::{Fraction, Polynomial, X, Y};
use crate::core::{Condition, Model, Object, Result, at, conclusion, conditions, require};
use crate::extended::algebra::substitution::substitute;
use crate::extended::algebraicity::strategy;
use crate::extended::common::reading::read_polynomial;
use crate::extended::common::wording::{note_on, renaming};
use crate::extended::minimal_polynomial::irreducibility::{ReductionText, require_irreducible};
use crate::extended::minimal_polynomial::solution::SolutionText;
use crate::extended::minimal_polynomial::tower::{Tower, TowerText};
use serde::Deserialize;

conditions! { Invalid:
    TrivialPolynomial = "the polynomial does not involve the series",
    NotARoot = "the series is not a root of the polynomial",
}

const THEOREMS: &str = "the Invariant Lemma (Bousquet-Melou; Bonnet and Hardouin), on Hensel's \
    lemma, and on lemmas in galwalk's documentation that the solution exists and is unique";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    #[serde(rename = "M")]
    m: String,
    pub minimal: bool,
    pub algebraicity: Object<strategy::Body>,
    tower: Object<TowerText>,
    solution: Object<SolutionText>,
    reductions: Vec<Object<ReductionText>>,
}

/// Returns M, with X for the series.
pub fn check(model: &Model, claim: &Body) -> Result<Fraction> {
    let meter = model.meter;
    let equation = strategy::check(model, &claim.algebraicity).map_err(at("algebraicity"))?;
    let tower = Tower::read(model, &claim.tower).map_err(at("tower"))?;
    let origin =
        solution::check(model, &equation, &tower, &claim.solution).map_err(at("solution"))?;

    let series = equation.section.origin;
    let mut names = equation.names;
    names.truncate(series + 1);
    let m = read_polynomial(&claim.m, &names, &[X, Y], model).map_err(at("M"))?;
    require(m.involves(series), Condition::TrivialPolynomial).map_err(at("M"))?;
    let value = tower.evaluate(&m, &[(series, &origin)])?;
    require(value.is_zero(), Condition::NotARoot).map_err(at("M"))?;

    let in_x = Fraction::whole(Polynomial::power(X, 1));
    let m = substitute(&Fraction::whole(m), series, &in_x, meter)?;
    let wanted = if claim.minimal { m.num.highest(X) } else { 0 };
    require_irreducible(model, &m.num, wanted, &claim.reductions).map_err(at("reductions"))?;
    model
        .basis
        .assume(&[Assumption::tower, Assumption::existence, Assumption::hensel]);
    Ok(m)
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let m = &check(model, claim)?;
    let [a, b] = claim.algebraicity.start;
    let mut sentence = format!(
        "The series Q(0,0) in t of the quadrant walks that start at ({a},{b}) and end at (0,0) \
         satisfies M = 0."
    );
    if claim.minimal {
        model.basis.gloss(
            "\"And so is the minimal polynomial\" means that M is therefore the minimal polynomial.",
        );
        sentence += " M is irreducible over the fractions in t and the parameters, \
            and so is the minimal polynomial of that series.";
    }
    let sentence = format!("{sentence} This rests on {THEOREMS}.");
    let lines = conclusion(&renaming(model, X, "Q(0,0)")?, &sentence, &[("M", m)])?;
    Ok(note_on(model, &["M"]) + &lines)
}
