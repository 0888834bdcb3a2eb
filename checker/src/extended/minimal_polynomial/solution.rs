//! Lemma 8 of `docs/specification/minimal-polynomial.md`: some series q0, ..., q(h−1) begin a solution
//! q0 + ... + q(h−1)·Z^(h−1) + Z^h·V of the equation, and so are those of the true section.
//!
//! Let E(V) = 0 be the equation, and κ its coefficient of V at t = 0. It is enough to have a monic W(Z)
//! that is κ at t = 0, and a polynomial U(Z), such that W divides E′(U) and W² divides E(U).

use crate::core::algebra::polynomial::Division;
use crate::core::algebra::{Fraction, Polynomial, T, Variable, X, Y};
use crate::core::model::declare;
use crate::core::{Condition, FractionText, Model, Result, at, conditions, require};
use crate::extended::algebra::substitution::substitute;
use crate::extended::algebraicity::strategy::SectionEquation;
use crate::extended::common::reading::read_polynomial;
use crate::extended::minimal_polynomial::divisor::{Divisor, require_no_pole};
use crate::extended::minimal_polynomial::tower::Tower;
use serde::Deserialize;

conditions! { Invalid:
    NotAFactor = "E is not a factor of the section's equation, or has a variable for a factor",
    NoSolution = "W does not divide the derivative of E at U, or its square does not divide E there",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SolutionText {
    tail: String,
    #[serde(rename = "E")]
    e: String,
    taylor: Vec<FractionText>,
    #[serde(rename = "W")]
    w: String,
    #[serde(rename = "U")]
    u: FractionText,
    #[serde(rename = "T")]
    t: String,
}

/// Returns q0.
pub fn check(
    model: &Model,
    equation: &SectionEquation,
    tower: &Tower,
    text: &SolutionText,
) -> Result<Fraction> {
    let meter = model.meter;
    let section = &equation.section;
    let z = section.axis;
    let other_axis = X + Y - z;
    let listed = section.taylor.get(..text.taylor.len());
    let Some(listed @ [_, ..]) = listed else {
        return Err(Condition::WrongLength.fails()).map_err(at("taylor"));
    };
    let e = read_factor(model, equation, listed, text).map_err(at("E"))?;

    let mut taylor = Vec::new();
    for written in &text.taylor {
        let fraction = read_fraction(model, tower, written, &[X, Y]).map_err(at("taylor"))?;
        let above = tower.first_terms(&fraction.num)?;
        let below = tower.first_terms(&fraction.den)?;
        require_no_pole(above, &below, z, meter).map_err(at("taylor"))?;
        taylor.push(fraction);
    }
    let w = read_polynomial(&text.w, &tower.names, &[other_axis], model).map_err(at("W"))?;
    let kappa = e
        .coefficient(T, 0, meter)?
        .coefficient(section.whole, 1, meter)?;
    let divisor = Divisor::new(w, &kappa, z, tower).map_err(at("W"))?;
    let u = read_fraction(model, tower, &text.u, &[other_axis]).map_err(at("U"))?;
    let multiplier =
        read_polynomial(&text.t, &model.names, &[other_axis], model).map_err(at("T"))?;
    divisor
        .require_power_series(&u, &multiplier)
        .map_err(at("U"))?;

    let mut values: Vec<(Variable, &Fraction)> = listed.iter().copied().zip(&taylor).collect();
    values.push((section.whole, &u));
    let slope = tower.evaluate(&e.derivative(section.whole, meter)?, &values)?;
    require(divisor.divides(slope, 1)?, Condition::NoSolution)?;
    let value = tower.evaluate(&e, &values)?;
    require(divisor.divides(value, 2)?, Condition::NoSolution)?;
    Ok(taylor.swap_remove(0))
}

/// Reads E, in which the variable of the whole section stands for V.
fn read_factor(
    model: &Model,
    SectionEquation {
        names,
        section,
        polynomial,
    }: &SectionEquation,
    listed: &[Variable],
    text: &SolutionText,
) -> Result<Polynomial> {
    let meter = model.meter;
    let mut names = names.clone();
    declare(&mut names, std::slice::from_ref(&text.tail), meter)?;
    let mut absent: Vec<Variable> = (section.origin..section.whole).collect();
    absent.retain(|variable| !listed.contains(variable));
    absent.push(X + Y - section.axis);
    let e = read_polynomial(&text.e, &names, &absent, model)?;

    let z = Polynomial::power(section.axis, 1);
    let mut whole = Polynomial::power(section.whole, 1);
    for coefficient in listed.iter().rev() {
        whole = whole.times(&z, meter)?;
        whole = whole.plus(Polynomial::power(*coefficient, 1), meter)?;
    }
    let in_whole = Fraction::whole(polynomial.clone());
    let in_tail = substitute(&in_whole, section.whole, &Fraction::whole(whole), meter)?;
    // Then the quotient has no negative power of a series either.
    let is_stripped = (section.origin..=section.whole).all(|series| e.lowest(series) == 0);
    let divides = matches!(in_tail.num.divide(&e, meter)?, Division::Exact(_));
    require(is_stripped && divides, Condition::NotAFactor)?;
    Ok(e)
}

fn read_fraction(
    model: &Model,
    tower: &Tower,
    text: &FractionText,
    absent: &[Variable],
) -> Result<Fraction> {
    let read = |part: &str| read_polynomial(part, &tower.names, absent, model);
    Ok(Fraction {
        num: read(&text.num)?,
        den: read(&text.den)?,
    })
}
