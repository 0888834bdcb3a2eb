//! The coordinates of the orbit that are fractions in x and y, with rational coefficients.
//!
//! At a point with integer coordinates, those are rational roots of μ or ν. From there each is
//! followed along a straight line as a power series, whose sum gives its value at any other point.

use super::involutions;
use crate::algebra::rational_roots::rational_roots;
use crate::algebra::{
    Congruence, Extension, Field, Fraction, Point, Polynomial, PrimeField, Residue, Univariate,
    UnivariateFraction, Variable, univariate,
};
use crate::job::{Attempt, Context, Result, Task, Unlucky, Work, retrying};
use crate::model::{Model, T, X, Y};
use crate::orbit::{CertifiedOrbit, InvariantPair, recover};
use fastrand::Rng;
use malachite::Rational;
use malachite::base::num::arithmetic::traits::CheckedDiv;
use std::ops::Range;

/// A root that is no fraction is rational at about one such point in a thousand, or fewer.
const BASE_VALUES: Range<i64> = 1_000..1_000_000;
/// The lengths of series that are tried. A root that needs more is taken to be rational by accident.
const LENGTHS: [usize; 6] = [8, 16, 32, 64, 128, 256];

/// The fraction of each left and each right coordinate of the certified graph, if it is one.
pub fn fractions(
    model: &Model,
    pair: &InvariantPair,
    orbit: &CertifiedOrbit,
    context: &Context,
) -> Result<[Vec<Option<Fraction>>; 2]> {
    if model.number_field.is_some() {
        return by_involutions(model, orbit, context);
    }
    let of_side = |side: Variable| {
        let invariant = [&pair.i, &pair.j][side];
        retrying("the coordinates", context, |rng| {
            let fibre = Fibre {
                model,
                side,
                invariant,
                base: (0..model.width()).map(|_| rng.i64(BASE_VALUES)).collect(),
            };
            let mut fractions = vec![None; orbit.graph.coordinates[side]];
            for root in fibre.rational_roots(context, rng)? {
                let fraction = fibre.fraction_through(&root, context, rng)?;
                let index = orbit.index_of(side, &fraction).ok_or(Unlucky)?;
                fractions[index] = Some(fraction);
            }
            Ok(fractions)
        })
    };
    Ok([of_side(X)?, of_side(Y)?])
}

/// x and y, and all that the involutions give if there are any. A number field has no integer point
/// from which to follow the others.
fn by_involutions(
    model: &Model,
    orbit: &CertifiedOrbit,
    context: &Context,
) -> Result<[Vec<Option<Fraction>>; 2]> {
    let mut found = orbit.graph.coordinates.map(|count| vec![None; count]);
    let mut vertex = [X, Y].map(|side| Fraction::power(side, 1));
    let other_values = involutions::other_values(model, context)?;
    let rounds = other_values.as_ref().map_or(1, |_| orbit.graph.size());
    for moved in [X, Y].into_iter().cycle().take(rounds) {
        for side in [X, Y] {
            if let Some(index) = orbit.index_of(side, &vertex[side]) {
                found[side][index] = Some(vertex[side].clone());
            }
        }
        // Each involution is an automorphism of the field, and moves the vertex along the cycle.
        if let Some(values) = &other_values {
            for coordinate in &mut vertex {
                let image = coordinate.substitute(moved, &values[moved], context)?;
                *coordinate = model.lowest_terms(image, context)?;
            }
        }
    }
    Ok(found)
}

/// The coordinates of one side: where the invariant has the value that it has at x, or at y.
struct Fibre<'a> {
    model: &'a Model,
    side: Variable,
    invariant: &'a Fraction,
    /// A value for each variable. That of t is not used.
    base: Vec<i64>,
}

impl Fibre<'_> {
    /// The rational roots at the base point.
    fn rational_roots(&self, context: &Context, rng: &mut Rng) -> Attempt<Vec<Rational>> {
        let Fraction { num, den } = self.invariant;
        context.spend(Task::RationalTermValue.times([2, self.terms()]))?;
        let mut values: Vec<Rational> = self
            .base
            .iter()
            .map(|value| Rational::from(*value))
            .collect();
        let scale = self.model.step_denominator().value(&values);
        values[T] = scale
            .checked_div(self.model.step.value(&values))
            .ok_or(Unlucky)?;
        let [above, below] = [num, den].map(|part| part.value(&values));
        let coefficient = |power: i32| {
            let [of_num, of_den] =
                [num, den].map(|part| part.coefficient(self.side, power).value(&values));
            of_num * &below - of_den * &above
        };
        let degree = self.invariant.degrees().exponent(self.side);
        let coefficients: Vec<Rational> = (0..=degree).map(coefficient).collect();
        rational_roots(&coefficients, context, rng)
    }

    fn terms(&self) -> usize {
        self.invariant.num.terms().len() + self.invariant.den.terms().len()
    }

    fn cost(&self, length: usize) -> Work {
        Task::JetTermPair.times([self.terms(), length, length])
    }

    fn fraction_through(
        &self,
        root: &Rational,
        context: &Context,
        rng: &mut Rng,
    ) -> Attempt<Fraction> {
        let trial = self.model.random_point(context.prime_bits, rng);
        for length in LENGTHS {
            context.spend(self.cost(length))?;
            // A fraction that only just fits may be a coincidence of the small primes in the tests.
            let fits = |along: &UnivariateFraction| along.size() + 1 < length;
            if !self
                .follow(root, &trial, length)
                .is_some_and(|along| fits(&along))
            {
                continue;
            }
            let value = |point: &Point| {
                let along = self.follow(root, point, length)?;
                along.evaluate(&point.field, point.field.one())
            };
            return recover::fraction(self.model, [X, Y], value, self.cost(length), context, rng);
        }
        Err(Unlucky)
    }

    /// The root on the line from the base, at 0, to the point, at 1, if this many terms show it.
    fn follow(&self, root: &Rational, point: &Point, length: usize) -> Option<UnivariateFraction> {
        let field = &point.field;
        let series = Extension::of_series(*field, length);
        let line = |(from, to): (&i64, &Residue)| {
            let start = field.signed(*from);
            univariate::trimmed(vec![start, field.sub(to, &start)])
        };
        let mut values: Vec<Univariate> = self.base.iter().zip(&point.values).map(line).collect();
        let variables: Vec<Variable> = (0..values.len()).collect();
        let value =
            |part: &Polynomial, at: &[Univariate]| point.value_in(&series, part, &variables, at);
        let step = self.model.step_fraction();
        values[T] = series.div(&value(&step.den, &values), &value(&step.num, &values))?;

        let in_root = |part: &Polynomial| -> Univariate<Extension<PrimeField>> {
            let powers = 0..=part.highest().exponent(self.side);
            let coefficients =
                powers.map(|power| value(&part.coefficient(self.side, power), &values));
            univariate::trimmed(coefficients.collect())
        };
        let [num, den] = [&self.invariant.num, &self.invariant.den].map(in_root);
        let [above, below] =
            [&num, &den].map(|part| univariate::evaluate(&series, part, &values[self.side]));
        let equation = univariate::sub_scaled(&series, &num, &series.div(&above, &below)?, &den);
        let start = univariate::trimmed(vec![Fraction::from(root).at(point)?]);
        let mut known = Congruence::new(field);
        known.remainder = univariate::newton(&series, &equation, start, length)?;
        known.modulus = series.modulus;
        known.fraction()
    }
}
