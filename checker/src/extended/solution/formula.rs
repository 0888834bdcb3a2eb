//! The walks of length n to (i,j) are counted by the coefficient of X^i·Y^j in R·S^n.
//!
//! R is expanded in descending powers of X and Y. That coefficient obeys the recurrence of free walks.
//! So it is enough that it is right for n = 0, and that it vanishes on the two lines beside the quadrant.

use crate::assumption::Assumption;
use crate::core::algebra::{Fraction, Polynomial, T, Variable, X, Y};
use crate::core::{
    Condition, FractionText, Meter, Model, Object, Result, at, conclusion, conditions, require,
};
use crate::extended::common::composite::composite;
use crate::extended::common::end::Position;
use crate::extended::common::model_kinds::require_rational_steps;
use crate::extended::common::wording::note_on;
use serde::Deserialize;

conditions! { Invalid:
    ForwardStepsNotSmall = "the greatest exponents of X and of Y in S must both be 1",
    NoCorner = "no term of the denominator has the greatest exponents of both variables",
    OtherStarts = "in the quadrant, R has other terms than the monomial of the start",
    DecaysTooSlowly = "the degree of the denominator must exceed that of the numerator by 2",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    pub start: Position,
    #[serde(rename = "R")]
    r: FractionText,
    x: Object<BoundaryText>,
    y: Object<BoundaryText>,
}

/// Two fractions in one of X and Y, and in 1/t, which stands for S.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct BoundaryText {
    polynomial: FractionText,
    decaying: FractionText,
}

/// Returns R.
pub fn check(model: &Model, claim: &Body) -> Result<Fraction> {
    require_rational_steps(model)?;
    let are_small = [X, Y].map(|axis| model.s.num.highest(axis)) == [1, 1];
    require(are_small, Condition::ForwardStepsNotSmall)?;
    let r = model.free_of(T, "R", &claim.r)?;
    require_only_start(&r, claim.start, model.meter).map_err(at("R"))?;
    require_boundary(model, &r, [X, Y], &claim.x).map_err(at("x"))?;
    require_boundary(model, &r, [Y, X], &claim.y).map_err(at("y"))?;
    model.basis.assume(&[Assumption::boundary]);
    Ok(r)
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let r = check(model, claim)?;
    let [a, b] = claim.start;
    let sentence = format!(
        "For all i, j, n >= 0, the quadrant walks of length n from ({a},{b}) to (i,j) are counted by \
         the coefficient of X^i*Y^j in R*S^n, where R is expanded in descending powers of X and Y."
    );
    Ok(note_on(model, &["i", "j", "n"]) + &conclusion(model, &sentence, &[("R", &r)])?)
}

/// Whether some term has at least these exponents of these variables.
fn reaches(polynomial: &Polynomial, [u, v]: [Variable; 2], [i, j]: [i32; 2]) -> bool {
    let mut terms = polynomial.terms();
    terms.any(|(monomial, _)| monomial.exponent(u) >= i && monomial.exponent(v) >= j)
}

/// The greatest exponents of two variables, if one term has both.
fn corner(polynomial: &Polynomial, variables: [Variable; 2]) -> Result<[i32; 2]> {
    let degrees = variables.map(|variable| polynomial.highest(variable));
    require(reaches(polynomial, variables, degrees), Condition::NoCorner)?;
    Ok(degrees)
}

fn require_only_start(r: &Fraction, [a, b]: Position, meter: &Meter) -> Result<()> {
    let corner = corner(&r.den, [X, Y])?;
    let start = Polynomial::power(X, a.into()).times(&Polynomial::power(Y, b.into()), meter)?;
    let rest = r.num.clone().minus(&start.times(&r.den, meter)?, meter)?;
    require(!reaches(&rest, [X, Y], corner), Condition::OtherStarts)
}

/// Shows that R·S^n has no term with the exponent −1 of `across`, and one of at least −1 of `along`.
fn require_boundary(
    model: &Model,
    r: &Fraction,
    [along, across]: [Variable; 2],
    text: &BoundaryText,
) -> Result<()> {
    let meter = model.meter;
    let polynomial = in_s(model, across, "polynomial", &text.polynomial)?;
    require(!polynomial.den.involves(T), Condition::ForbiddenVariable).map_err(at("polynomial"))?;
    let decaying = in_s(model, across, "decaying", &text.decaying)?;
    require_decay(&decaying, along).map_err(at("decaying"))?;

    let polynomial = composite(model, &polynomial, T, &model.s).map_err(at("polynomial"))?;
    let decaying = composite(model, &decaying, T, &model.s).map_err(at("decaying"))?;
    let slope = Fraction {
        num: model.s.num.derivative(across, meter)?,
        den: model.s.den.clone(),
    };
    let product = polynomial.plus(&decaying, meter)?.times(&slope, meter)?;
    model.require_equal(&product, r, Condition::IdentityFails)
}

fn require_decay(Fraction { num, den }: &Fraction, along: Variable) -> Result<()> {
    let [degree, _] = corner(den, [along, T])?;
    let decays = num.is_zero() || num.highest(along) <= degree - 2;
    require(decays, Condition::DecaysTooSlowly)
}

/// Reads a fraction, and lets the variable T stand for s = 1/t in it.
fn in_s(model: &Model, absent: Variable, field: &str, text: &FractionText) -> Result<Fraction> {
    let Fraction { num, den } = model.free_of(absent, field, text)?;
    Ok(Fraction {
        num: num.inverted(&[T], model.meter)?,
        den: den.inverted(&[T], model.meter)?,
    })
}
