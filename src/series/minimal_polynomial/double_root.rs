//! Writes the polynomial U of the certificate as a short fraction.
//!
//! `catalytic.rs` defines the equation E(V, Z, q_0, ..., q_(h−1), t) = 0 for the tail V of a section,
//! the monic polynomial W(Z), and U, which is V modulo W. Modulo W, both E and ∂E/∂V vanish at V = U.
//! So does each remainder of Euclid's algorithm on those two, as polynomials in V. If one remainder
//! is D·V − N, of degree 1, then U = N/D modulo W.
//!
//! D involves Z, which makes N/D far shorter than a fraction whose denominator lacks Z. But the
//! checker must then be shown that N/D has no pole at t = 0. For that it gets a polynomial T(Z, t)
//! with D·T = t^k·(1 + O(t)) modulo W, for some k.

use super::catalytic::Catalytic;
use super::circuit::Series;
use super::relation::{Expanded, lift_vector};
use crate::algebra::{
    Echelon, Extension, Field, Fraction, Point, Polynomial, Residue, Variable, ZERO, common_factor,
    univariate,
};
use crate::job::{Attempt, Context, Result, Search, Unlucky};
use crate::model::T;
use fastrand::Rng;

/// D is taken to vanish at a root of W if no power of t below this one is a multiple of it. The
/// paper's models need less than a quarter of that.
pub const HIGHEST_ORDER: usize = 24;

pub struct DoubleRoot {
    /// U = N/D, with the q_j written in the generators of the tower.
    pub value: Fraction,
    /// The polynomial T.
    pub multiplier: Polynomial,
    /// The power of t that leads D·T, once the denominators of the q_j are cleared.
    pub order: usize,
}

/// The search is exhausted if E has another double root above a root of W. `taylor` holds the q_j,
/// and a multiplier may have as many terms as `expanded`.
pub fn search(
    problem: &Catalytic,
    taylor: &[Fraction],
    valuation: impl Fn(&Polynomial) -> Attempt<usize>,
    expanded: &Expanded,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<Search<DoubleRoot>> {
    let variable = problem.tail_variable();
    let Search::Found(linear) = linear_remainder(&problem.equation, variable, context)? else {
        return Ok(Search::Exhausted);
    };
    let den = linear.coefficient(variable, 1);
    let is_enough = |terms: &usize| inverse(problem, &den, &expanded.truncated(*terms)).is_some();
    let Some(terms) = (1..=expanded.terms()).find(is_enough) else {
        return Ok(Search::Exhausted);
    };
    let probe = |point: &Point| {
        let expanded = Expanded::new(problem, point, terms, context)?;
        inverse(problem, &den, &expanded).ok_or(Unlucky)
    };
    let mut coefficients = lift_vector(problem, probe, context, rng)?;
    coefficients.pop();
    let in_t = |row: &[Polynomial]| Polynomial::from_coefficients(T, row);
    let rows: Vec<Polynomial> = coefficients.chunks(terms).map(in_t).collect();

    let mut order = terms - 1;
    let mut in_generators = linear;
    for (j, value) in taylor.iter().enumerate() {
        let variable = problem.taylor_variable(j);
        let degree = in_generators.highest().exponent(variable);
        order += degree as usize * valuation(&value.den)?;
        in_generators = value.put_into(&in_generators, variable, degree, context)?;
    }
    let [constant, slope] = [0, 1].map(|power| in_generators.coefficient(variable, power));
    Ok(Search::Found(DoubleRoot {
        // A factor Z that is taken out of both would spoil the multiplier.
        value: Fraction {
            num: -constant,
            den: slope,
        },
        multiplier: Polynomial::from_coefficients(problem.side, &rows),
        order,
    }))
}

/// The remainder of degree 1 in Euclid's algorithm on a polynomial and its derivative, if there is one.
fn linear_remainder(
    polynomial: &Polynomial,
    variable: Variable,
    context: &Context,
) -> Result<Search<Polynomial>> {
    let degree = |of: &Polynomial| of.degree(variable);
    let mut above = polynomial.clone();
    let mut below = primitive(polynomial.derivative(variable), variable, context)?;
    while degree(&below) > 1 {
        let leading = below.leading_coefficient(variable);
        while degree(&above) >= degree(&below) {
            let top = above.division_step(&below, variable);
            above = above.times(&leading, context)? - below.times(&top, context)?;
        }
        above = std::mem::replace(&mut below, primitive(above, variable, context)?);
    }
    if degree(&below) == 1 {
        return Ok(Search::Found(below));
    }
    Ok(Search::Exhausted)
}

/// The polynomial without the factor that its coefficients in one variable share.
fn primitive(polynomial: Polynomial, variable: Variable, context: &Context) -> Result<Polynomial> {
    let mut rows = polynomial.coefficients(variable).into_values();
    let mut common = rows.next().unwrap_or_default();
    for row in rows {
        common = common_factor(common, row, context)?.common;
    }
    let [rest, _] = common_factor(polynomial, common, context)?.cofactors;
    let (monomial, number) = rest.term_factor();
    Ok(rest.over_term(&monomial.with(variable, 0), &number))
}

/// A T for which D·T is the highest power of t that the series show, modulo W. Its coefficient of
/// Z^i·t^j stands at i·(number of terms) + j, and a 1 follows.
fn inverse(problem: &Catalytic, den: &Polynomial, expanded: &Expanded) -> Option<Vec<Residue>> {
    let point = &expanded.point;
    let terms = expanded.terms();
    let series = Extension::of_series(point.field, terms);
    let unknown = |index: usize| univariate::trimmed(expanded.unknowns[index].clone());
    let mut divisor: Vec<Series> = problem.divisor_unknowns().map(unknown).collect();
    divisor.push(series.one());
    let ring = Extension::new(series.clone(), &divisor)?;

    let constant = |value: Series| univariate::trimmed(vec![value]);
    let t = constant(series.generator());
    let mut variables = vec![problem.side, T];
    variables.extend((0..problem.order).map(|j| problem.taylor_variable(j)));
    let mut values = vec![ring.generator(), t.clone()];
    values.extend(problem.taylor_unknowns().map(unknown).map(constant));
    let value = point.value_in(&ring, den, &variables, &values);

    let flat = |element: &Vec<Series>| -> Vec<Residue> {
        let rows = univariate::padded(element, problem.degree()).into_iter();
        rows.flat_map(|row| univariate::padded(&row, terms))
            .collect()
    };
    let mut columns = Vec::new();
    for multiple in ring.shifts(value, problem.degree()) {
        columns.extend(ring.progression(multiple, &t, terms).iter().map(flat));
    }
    let mut target = vec![ZERO; columns.len()];
    target[terms - 1] = point.field.neg(&point.field.one());
    columns.push(target);
    Echelon::of_columns(&point.field, &columns).solution(columns.len() - 1)
}
