//! The kernel curve in P¹ × P¹ for generic t, computed modulo a random prime.
//!
//! A generic level set of S is smooth in the torus, so singular points lie where a coordinate is 0
//! or ∞. Blowing up gives their δ-invariants, and the genus is (dx − 1)(dy − 1) − Σδ.

use super::Curve;
use crate::algebra::modular::factor::roots;
use crate::algebra::{
    Bivariate, Echelon, Extension, Field, OverPrimeField, PrimeField, Residue, Univariate, ZERO,
    euclid, univariate,
};
use crate::job::{Attempt, Context, Error, Result, Task, Unlucky, unlucky_unless};
use crate::model::{Model, X, Y};
use fastrand::Rng;

/// A prime serves only if every singular point is rational modulo it. The share of such primes is
/// one over the order of a Galois group, and this many cover the symmetric group on seven points.
const MOST_PRIMES: usize = 20_000;

pub enum Geometry {
    /// The curve is reducible over the algebraic closure.
    Reducible {
        smooth: bool,
    },
    Irreducible {
        smooth: bool,
        genus: usize,
    },
}

impl Geometry {
    pub fn of(model: &Model, context: &Context) -> Result<Self> {
        let [dx, dy] = model.bidegree();
        context.spend(Task::RowEntry.times([2 * dx * dy; 3]))?;
        let mut rng = Rng::with_seed(0);
        for _ in 0..MOST_PRIMES {
            context.checkpoint()?;
            if let Ok(geometry) = Self::at_random_prime(model, context, &mut rng) {
                return Ok(geometry);
            }
        }
        Err(Error::Undecided(format!(
            "the singular points split modulo none of {MOST_PRIMES} primes"
        )))
    }

    fn at_random_prime(model: &Model, context: &Context, rng: &mut Rng) -> Attempt<Self> {
        let point = model.random_point(context.prime_bits, rng);
        let curve = Curve::of_kernel(model, &point).ok_or(Unlucky)?;
        let delta = total_delta(&curve, rng)?;
        let smooth = delta == 0;
        if !is_irreducible(&curve, rng)? {
            return Ok(Self::Reducible { smooth });
        }
        let [dx, dy] = model.bidegree();
        let arithmetic_genus = (dx - 1) * (dy - 1);
        let genus = arithmetic_genus.checked_sub(delta).ok_or(Unlucky)?;
        Ok(Self::Irreducible { smooth, genus })
    }
}

fn total_delta(curve: &Curve, rng: &mut Rng) -> Attempt<usize> {
    let field = &curve.field;
    let mut total = 0;
    for side in [X, Y] {
        // Row 0 of each chart is a boundary line, where the other coordinate is 0 or ∞.
        let at_zero = curve.over[side].clone();
        let at_infinity = at_zero.iter().rev().cloned().collect();
        for chart in [at_zero, at_infinity] {
            for root in repeated_roots(field, &chart[0], rng)? {
                if root != ZERO {
                    total += delta(field, &translated(field, &chart, &root), rng)?;
                }
            }
            // The two lines of one side take the four corners.
            if side == X {
                total += delta(field, &chart, rng)?;
                total += delta(field, &inverted(&chart, curve.degree(X)), rng)?;
            }
        }
    }
    Ok(total)
}

/// Moves this value of the inner variable to 0.
fn translated(field: &PrimeField, chart: &Bivariate, shift: &Residue) -> Bivariate {
    let translate = |row: &Univariate| univariate::translate(field, row, shift);
    chart.iter().map(translate).collect()
}

/// Moves ∞ of the inner variable, which has this degree, to 0.
fn inverted(chart: &Bivariate, degree: usize) -> Bivariate {
    let reverse = |row: &Univariate| {
        let mut coefficients = univariate::padded(row, degree + 1);
        coefficients.reverse();
        univariate::trimmed(coefficients)
    };
    chart.iter().map(reverse).collect()
}

/// The prime is unlucky unless they all lie in the field.
fn repeated_roots(field: &PrimeField, a: &[Residue], rng: &mut Rng) -> Attempt<Vec<Residue>> {
    let slope = univariate::derivative(field, a);
    let repeated = euclid::gcd(field, a, &slope).ok_or(Unlucky)?;
    let repeated = euclid::squarefree(field, &repeated).ok_or(Unlucky)?;
    let found = roots(field, &repeated, rng);
    unlucky_unless(found.len() == univariate::degree(&repeated))?;
    Ok(found)
}

/// A non-zero term of a chart, with its two exponents.
struct Term {
    outer: usize,
    inner: usize,
    coefficient: Residue,
}

fn terms(chart: &Bivariate) -> Vec<Term> {
    let mut terms = Vec::new();
    for (outer, row) in chart.iter().enumerate() {
        for (inner, &coefficient) in row.iter().enumerate() {
            if coefficient != ZERO {
                terms.push(Term {
                    outer,
                    inner,
                    coefficient,
                });
            }
        }
    }
    terms
}

/// One of the two charts of the blow-up at the origin. Its row 0 is the exceptional line, which
/// the curve meets in its tangent directions.
fn blown_up(terms: &[Term], multiplicity: usize, direction: fn(&Term) -> usize) -> Bivariate {
    let mut chart = Bivariate::new();
    for term in terms {
        let order = term.outer + term.inner - multiplicity;
        let column = direction(term);
        chart.resize(chart.len().max(order + 1), Vec::new());
        let row = &mut chart[order];
        row.resize(row.len().max(column + 1), ZERO);
        row[column] = term.coefficient;
    }
    chart
}

/// The δ-invariant at the origin: the sum of m(m − 1)/2 over the multiplicities of all infinitely near points.
fn delta(field: &PrimeField, chart: &Bivariate, rng: &mut Rng) -> Attempt<usize> {
    let terms = terms(chart);
    let degrees = terms.iter().map(|term| term.outer + term.inner);
    let multiplicity = degrees.min().ok_or(Unlucky)?;
    if multiplicity < 2 {
        return Ok(0);
    }
    let mut total = multiplicity * (multiplicity - 1) / 2;
    // The first chart holds the one direction that the second lacks.
    let vertical = blown_up(&terms, multiplicity, |term| term.outer);
    total += delta(field, &vertical, rng)?;
    let slanted = blown_up(&terms, multiplicity, |term| term.inner);
    for direction in repeated_roots(field, &slanted[0], rng)? {
        total += delta(field, &translated(field, &slanted, &direction), rng)?;
    }
    Ok(total)
}

/// The component through a smooth rational point is defined over the field. It is the whole curve
/// unless the branch there satisfies an equation of lower degree in Y.
fn is_irreducible(curve: &Curve, rng: &mut Rng) -> Attempt<bool> {
    let field = &curve.field;
    let [dx, dy] = curve.bidegree();
    let u = field.random_unit(rng);
    let above = roots(field, &curve.slice(field, X, &u), rng);
    let v = *above.first().ok_or(Unlucky)?;

    // By Bézout's theorem, an equation that holds to this order holds on the component.
    let order = 2 * dx * dy + 1;
    let series = Extension::of_series(*field, order);
    let x = vec![u, field.one()];
    let equation = curve.slice(&series, X, &x);
    let y = univariate::newton(&series, &equation, series.embed(v), order).ok_or(Unlucky)?;
    let mut columns = Vec::new();
    for power_of_y in series.progression(series.one(), &y, dy) {
        for monomial in series.progression(power_of_y, &x, dx + 1) {
            columns.push(univariate::padded(&monomial, order));
        }
    }
    Ok(Echelon::of_columns(field, &columns).nullity() == 0)
}
