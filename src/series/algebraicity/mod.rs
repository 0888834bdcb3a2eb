//! Proves a generating function algebraic, by the strategy of the paper's section 2.2.
//!
//! A t-decoupling of X^(a+1)·Y^(b+1) turns the functional equation into a pair of t-invariants P1,
//! and the orbit gives a second, P2. By the Invariant Lemma, a polynomial in them without a pole at
//! 0 is constant. That is an equation in one catalytic variable, whose solution is algebraic.

pub mod combination;
pub mod equation;
mod laurent;
mod poles;
pub mod proof;
pub mod sections;
pub mod taylor;

#[cfg(test)]
mod tests;

use crate::algebra::{Fraction, Monomial};
use crate::certificate::format::Claim;
use crate::certificate::{Certificate, certify};
use crate::decoupling::Verdict;
use crate::job::{Context, Error, Result};
use crate::model::t_relation::has_bounded_poles;
use crate::model::{Model, Position, X, Y, notation};
use crate::orbit::Finiteness;
use combination::Combination;
use equation::{Equation, TESTED_ORDER};
use proof::Proof;
use sections::Sections;

/// Names the step that does not go through. That never shows the series transcendental.
fn stopped_at(step: &str, reason: impl std::fmt::Display) -> Error {
    Error::Undecided(format!("{step}: {reason}"))
}

pub fn prove<'a>(
    model: &'a Model,
    finiteness: &Finiteness,
    start: Position,
    context: &Context,
) -> Result<(Proof<'a>, Certificate)> {
    require_small_backward_steps(model)?;
    if let Finiteness::Infinite(_) = finiteness {
        return Err(stopped_at(
            "invariants",
            "the method needs a pair, and an infinite orbit has none",
        ));
    }
    let pair = finiteness
        .invariants()
        .map_err(|reason| stopped_at("invariants", reason))?;
    let h = start_term(model, start);
    let Verdict::Decouples(decoupling) = finiteness.decouple(model, &h, context)? else {
        let h = notation::fraction(&h, &model.names);
        return Err(stopped_at("decoupling", format!("{h} does not decouple")));
    };
    require_t_relation(
        model,
        "decoupling",
        [&decoupling.f, &decoupling.g, &decoupling.r],
    )?;
    require_t_relation(model, "invariants", [&pair.i, &pair.j, &pair.r])?;

    let sections = Sections {
        model,
        decoupling: [decoupling.f, decoupling.g],
        invariants: [pair.i.clone(), pair.j.clone()],
    };
    let combination = combination_without_poles(&sections, context)?;
    let equation = well_founded_equation(&sections, &combination, context)?;
    if !equation.agrees_with_counts(model, start, context)? {
        let fault = format!("the equation disagrees with the walks up to t^{TESTED_ORDER}");
        return Err(Error::Bug(fault));
    }

    let proof = Proof {
        start,
        sections,
        combination,
        equation,
    };
    let text = proof.write(decoupling.text, pair.text.clone());
    match certify(model, Claim::Algebraicity(Box::new(text)), context) {
        Ok(certificate) => Ok((proof, certificate)),
        Err(setback) => Err(setback.into_error("the proof of algebraicity")),
    }
}

/// D·X^(a+1)·Y^(b+1), the term that the start contributes to the functional equation.
pub fn start_term(model: &Model, start: Position) -> Fraction {
    let monomial = Monomial::from_iter(start.map(|coordinate| coordinate as i32 + 1));
    model.divisor.clone().shifted(&monomial).into()
}

fn require_small_backward_steps(model: &Model) -> Result<()> {
    let reason = match [X, Y].map(|side| model.backward_reach(side)) {
        [1, 1] => return Ok(()),
        [0, _] | [_, 0] => "the method needs a backward step along each axis",
        _ => "the model has a large backward step, and the method needs small ones",
    };
    Err(stopped_at("functional equation", reason))
}

fn require_t_relation(model: &Model, step: &str, fractions: [&Fraction; 3]) -> Result<()> {
    if fractions
        .into_iter()
        .all(|part| has_bounded_poles(model, part))
    {
        return Ok(());
    }
    Err(stopped_at(step, "the relation found is not a t-relation"))
}

fn combination_without_poles(sections: &Sections, context: &Context) -> Result<Combination> {
    let heaviest = poles::HEAVIEST;
    let reason = match poles::cancel(sections, context)? {
        poles::Cancellation::Found(combination) => return Ok(combination),
        poles::Cancellation::Exhausted => {
            format!("no combination with poles of total order up to {heaviest} cancels them")
        }
        poles::Cancellation::Mixed => "cancelling them involves both sections".into(),
    };
    Err(stopped_at("poles", reason))
}

/// Chooses a well-founded equation. One in the form of Bousquet-Mélou and Jehanne is preferred, and then one for Q(0,Y).
fn well_founded_equation(
    sections: &Sections,
    combination: &Combination,
    context: &Context,
) -> Result<Equation> {
    let model = sections.model;
    let mut usable = Vec::new();
    for side in [Y, X] {
        let equation = Equation::of(sections, combination, side, context)?;
        if !equation.is_well_founded(model) {
            continue;
        }
        if equation.is_fixed_point(model) {
            return Ok(equation);
        }
        usable.push(equation);
    }
    usable.into_iter().next().ok_or_else(|| {
        let reason =
            "the poles cancel, but neither section's equation determines that section by itself";
        stopped_at("well-founded form", reason)
    })
}
