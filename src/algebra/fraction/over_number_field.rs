//! Fractions over a number field. Their lowest terms are recovered from their values modulo primes.

use super::Fraction;
use crate::algebra::polynomial::remainders::bezout;
use crate::algebra::reconstruct::{Problem, reconstruct};
use crate::algebra::{Field, Monomial, NumberField, Point, Polynomial};
use crate::job::{Context, Result, Task, Unlucky, retrying, unlucky_unless};
use fastrand::Rng;

impl NumberField {
    /// A polynomial in z, whose product with this one has a leading coefficient that is free of z.
    /// That coefficient is taken in all other variables. The polynomial is a remainder, and not zero.
    pub fn rationaliser(&self, polynomial: &Polynomial, context: &Context) -> Result<Polynomial> {
        let others = |monomial: &Monomial| monomial.with(self.z, 0);
        let leading = polynomial.monomials().map(others).max().unwrap_or_default();
        let coefficient = polynomial.filter(|monomial| others(monomial) == leading);
        let coefficient = coefficient.shifted(&leading.inverse());
        let found = bezout([&self.f, &coefficient], self.z, |part| part, context)?;
        let [_, inverse] = found.multipliers;
        Ok(inverse)
    }

    /// With both parts as remainders, and a denominator that leads with an integer. Fails if the
    /// denominator is zero.
    pub fn normalised(
        &self,
        [num, den]: [&Polynomial; 2],
        context: &Context,
    ) -> Result<Option<Fraction>> {
        let den = self.remainder(den);
        if den.is_zero() {
            return Ok(None);
        }
        let scale = self.rationaliser(&den, context)?;
        let num = self.remainder(&num.times(&scale, context)?);
        let den = self.remainder(&den.times(&scale, context)?);
        Ok(Some(Fraction::new(num, den)))
    }

    /// The form is unique. The denominator must not be zero in the field.
    pub fn lowest_terms(&self, fraction: &Fraction, context: &Context) -> Result<Fraction> {
        let fraction = self.normalised([&fraction.num, &fraction.den], context)?;
        let fraction = fraction.expect("the denominator is not zero");
        if fraction.den.is_term() {
            return Ok(fraction);
        }
        let width = fraction.degrees().width().max(self.z + 1);
        let is_free = |variable: &usize| *variable != self.z && fraction.involves(*variable);
        let terms = fraction.num.terms().len() + fraction.den.terms().len();
        let probe = |point: &Point, _: &mut Rng| {
            let value = fraction.at(point).ok_or(Unlucky)?;
            Ok(vec![vec![value, point.field.one()]])
        };
        let accept = |vectors: Vec<Vec<Polynomial>>| {
            let found = Fraction::new(vectors[0][0].clone(), vectors[0][1].clone());
            let difference = found.minus(&fraction, context)?;
            unlucky_unless(self.remainder(&difference.num).is_zero())?;
            Ok(found)
        };
        retrying("a fraction in lowest terms", context, |rng| {
            let problem = Problem {
                field: self.prime_with_a_root(context.prime_bits, rng),
                number_field: Some(self),
                width,
                variables: (0..width).filter(is_free).collect(),
                cost: Task::TermValue.times([terms, width]),
            };
            reconstruct(&problem, probe, accept, context, rng)
        })
    }
}
