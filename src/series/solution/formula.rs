//! The formula Q = [X≥0 Y≥0] R/(1 − t·S), from a pair of invariants I and J.
//!
//! R is the sum of the form X^a·Y^b·dX·dY over the orbit. That takes no roots: the sum over the roots
//! of S = s is a coefficient at infinity, and the sum over the roots of I = I(x) is a remainder.
//! Before S is put for s, it is the witness on one boundary. J gives the other in the same way.

use super::recover::recover;
use crate::algebra::fraction::Fractions;
use crate::algebra::{Field, Fraction, Monomial, Point, Polynomial, Residue, Variable};
use crate::algebra::{euclid, univariate};
use crate::certificate::FractionText;
use crate::certificate::format::{BoundaryText, FormulaText};
use crate::job::{Attempt, Context, Error, Result, Task, Unlucky, retrying};
use crate::model::{Model, Position, T, X, Y, notation, other};
use crate::orbit::InvariantPair;

/// The variable s, which stands for S. It takes the place of t = 1/s.
const S: Variable = T;

/// It meets the checker's conditions, but has not been checked.
#[derive(Clone)]
pub struct Formula {
    pub r: Fraction,
    pub text: FormulaText,
}

pub fn has_small_forward_steps(model: &Model) -> bool {
    [X, Y].map(|side| model.step.degree(side)) == [1, 1]
}

fn no_formula(reason: &str) -> Error {
    Error::Undecided(format!("the orbit sum {reason}"))
}

/// The model has small forward steps.
pub fn find(
    model: &Model,
    pair: &InvariantPair,
    start: Position,
    context: &Context,
) -> Result<Formula> {
    let along_x = orbit_sum(model, &pair.i, X, start, context)?;
    if along_x.is_zero() {
        return Err(no_formula("is zero"));
    }
    let slope = Fraction::new(model.step.derivative(Y), model.step_denominator());
    let sum = along_x.substitute(S, &model.step_fraction(), context)?;
    let sum = sum.times(&slope, context)?.reduced(context)?;
    let scale = inverse_weight_of_start(&sum, start, context)?;
    let scaled = |fraction: &Fraction| fraction.times(&scale, context)?.reduced(context);
    let r = scaled(&sum)?;
    let along_y = orbit_sum(model, &pair.j, Y, start, context)?;
    let text = FormulaText {
        start,
        r: FractionText::new(&r, model),
        x: boundary(model, &scaled(&along_x)?, X, context)?,
        y: boundary(model, &scaled(&along_y)?, Y, context)?,
    };
    Ok(Formula { r, text })
}

/// The orbit sum over the derivative of S across this side, as a fraction in the side's variable and s.
fn orbit_sum(
    model: &Model,
    invariant: &Fraction,
    side: Variable,
    start: Position,
    context: &Context,
) -> Result<Fraction> {
    let across = sum_across(model, other(side), start[other(side)], context)?;
    let summand = across.times(&Fraction::power(side, start[side] as i32), context)?;
    let invariant = invariant.map_monomials(|term| term.with(S, -term.exponent(T)));
    let parts = [&summand.num, &summand.den, &invariant.num, &invariant.den];
    let terms = parts.map(|part| part.terms().len()).iter().sum();
    let degree = parts.map(|part| part.degree(side) as usize).iter().sum();
    let cost =
        Task::TermValue.times([terms, model.width()]) + Task::NodePair.times([degree, degree]);
    let probe = |point: &Point| {
        let value = sum_along(&summand, &invariant, side, point)?;
        Ok(vec![vec![value, point.field.one()]])
    };
    retrying("the orbit sum", context, |rng| {
        let vector = &recover(model, &[side, S], cost, probe, context, rng)?[0];
        Ok(Fraction::new(vector[0].clone(), vector[1].clone()))
    })
}

/// The sum of Z^exponent/S_Z over the roots Z of S = s. It is the coefficient of 1/Z in Z^exponent/(S − s).
fn sum_across(model: &Model, z: Variable, exponent: usize, context: &Context) -> Result<Fraction> {
    let scale = model.step_denominator();
    let level = model.step.clone() - &scale * &Polynomial::power(S, 1);
    let leading = level.coefficient(z, 1);
    // Long division, in which each step multiplies the rest by the leading coefficient.
    let mut rest = Polynomial::power(z, exponent as i32);
    for degree in (1..=exponent as i32).rev() {
        let top = rest
            .coefficient(z, degree)
            .shifted(&Monomial::power(z, degree - 1));
        rest = rest.times(&leading, context)? - top.times(&level, context)?;
        rest = rest.filter(|term| term.exponent(z) >= 0);
    }
    let den = leading.pow(exponent as u32 + 1, context)?;
    Ok(Fraction::new(&rest * &scale, den))
}

/// I′(z) times the sum of summand(u)/I′(u) over the roots u of I(u) = I(z), where z is the point's value on this side.
fn sum_along(
    summand: &Fraction,
    invariant: &Fraction,
    side: Variable,
    point: &Point,
) -> Attempt<Residue> {
    let field = &point.field;
    let z = &point.values[side];
    let invariant = invariant.specialised(point, side).ok_or(Unlucky)?;
    let level = invariant.numerator_less(field, invariant.evaluate(field, *z).ok_or(Unlucky)?);
    let reduce = |a| univariate::rem(field, a, &level).ok_or(Unlucky);
    let below = reduce(point.univariate(&summand.den, side))?;
    let inverse = euclid::inverse_mod(field, &below, &level).ok_or(Unlucky)?;
    let above = univariate::mul(field, &point.univariate(&summand.num, side), &invariant.den);
    let remainder = reduce(univariate::mul(field, &above, &inverse))?;
    let degree = univariate::degree(&level);
    let top = remainder.get(degree - 1).copied().unwrap_or_default();
    let slope = univariate::evaluate(field, &univariate::derivative(field, &level), z);
    let divisor = field.mul(
        &level[degree],
        &univariate::evaluate(field, &invariant.den, z),
    );
    field.div(&field.mul(&top, &slope), &divisor).ok_or(Unlucky)
}

/// The coefficient of a term that has the greatest exponents of both variables, with those exponents.
fn corner(polynomial: &Polynomial, [u, v]: [Variable; 2]) -> Option<(Polynomial, [i32; 2])> {
    let [i, j] = [u, v].map(|variable| polynomial.degree(variable));
    let coefficient = polynomial.coefficient(u, i).coefficient(v, j);
    (!coefficient.is_zero()).then_some((coefficient, [i, j]))
}

/// The factor that leaves the monomial of the start as the sum's only term in the quadrant.
fn inverse_weight_of_start(
    sum: &Fraction,
    [a, b]: Position,
    context: &Context,
) -> Result<Fraction> {
    let Some((below, [i, j])) = corner(&sum.den, [X, Y]) else {
        return Err(no_formula(
            "has no expansion in descending powers of X and Y",
        ));
    };
    let [a, b] = [a as i32, b as i32];
    let above = sum.num.coefficient(X, i + a).coefficient(Y, j + b);
    let of_start = sum
        .den
        .times(&above, context)?
        .shifted(&Monomial::from_iter([a, b]));
    let rest = sum.num.times(&below, context)? - of_start;
    let is_inside = |term: &Monomial| term.exponent(X) >= i && term.exponent(Y) >= j;
    if above.is_zero() || rest.monomials().any(is_inside) {
        return Err(no_formula("does not isolate this start"));
    }
    Ok(Fraction::new(below, above))
}

/// Splits a fraction in one side's variable and s into its polynomial part in s, and a part that decays.
fn boundary(
    model: &Model,
    sum: &Fraction,
    side: Variable,
    context: &Context,
) -> Result<BoundaryText> {
    let polynomial = polynomial_part(sum, context)?;
    let decaying = sum.minus(&polynomial, context)?.reduced(context)?;
    let decays = |(_, [degree, _]): (_, [i32; 2])| decaying.num.degree(side) <= degree - 2;
    if !decaying.is_zero() && !corner(&decaying.den, [side, S]).is_some_and(decays) {
        return Err(no_formula("is not seen to vanish beside the quadrant"));
    }
    let in_t = |part: &Polynomial| {
        let inverted = part.map_monomials(|term| term.with(T, -term.exponent(S)));
        notation::polynomial(&inverted, &model.names)
    };
    let text = |Fraction { num, den }: &Fraction| FractionText {
        num: in_t(num),
        den: in_t(den),
    };
    Ok(BoundaryText {
        polynomial: text(&polynomial),
        decaying: text(&decaying),
    })
}

fn polynomial_part(fraction: &Fraction, context: &Context) -> Result<Fraction> {
    if !fraction.den.involves(S) {
        return Ok(fraction.clone());
    }
    let in_s = |part: &Polynomial| -> Vec<Fraction> {
        (0..=part.degree(S))
            .map(|k| part.coefficient(S, k).into())
            .collect()
    };
    let field = Fractions::new(context);
    let quotient = univariate::quotient(&field, &in_s(&fraction.num), &in_s(&fraction.den));
    let part = univariate::evaluate(
        &field,
        &quotient.unwrap_or_default(),
        &Fraction::power(S, 1),
    );
    field.finish()?;
    Ok(part)
}
