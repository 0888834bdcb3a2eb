//! Values for a model's variables modulo a prime. An algebraic parameter gets a root of its polynomial.

use super::{FIRST_PARAMETER, Model, T};
use crate::algebra::reconstruct::Problem;
use crate::algebra::{Point, PrimeField, Variable};
use crate::job::Work;
use fastrand::Rng;

impl Model {
    /// The parameters that are not algebraic.
    pub(crate) fn indeterminates(&self) -> impl Iterator<Item = Variable> + use<> {
        let algebraic = self.number_field.as_ref().map(|field| field.z);
        (FIRST_PARAMETER..self.width()).filter(move |variable| Some(*variable) != algebraic)
    }

    /// A random prime of this size, modulo which the weights have values.
    pub(crate) fn random_field(&self, prime_bits: u32, rng: &mut Rng) -> PrimeField {
        match &self.number_field {
            Some(number_field) => number_field.prime_with_a_root(prime_bits, rng),
            None => PrimeField::random(prime_bits, rng),
        }
    }

    /// Values for X, Y, t and the parameters, modulo a random prime of this size.
    pub(crate) fn random_point(&self, prime_bits: u32, rng: &mut Rng) -> Point {
        let field = self.random_field(prime_bits, rng);
        self.point_in(field, rng).expect("the prime has a root")
    }

    /// Fails if the algebraic parameter has no simple root in this field.
    pub(crate) fn point_in(&self, field: PrimeField, rng: &mut Rng) -> Option<Point> {
        let point = Point::random(field, self.width(), rng);
        match &self.number_field {
            Some(number_field) => number_field.with_root(point, rng),
            None => Some(point),
        }
    }

    /// A point above this one, modulo the square of its prime.
    pub(crate) fn lifted(&self, point: &Point) -> Point {
        let mut lifted = point.modulo_square();
        if let Some(number_field) = &self.number_field {
            number_field.lift_root(&mut lifted);
        }
        lifted
    }

    /// The problem of recovering an answer which depends on t and the parameters.
    pub(crate) fn problem(&self, field: PrimeField, cost: Work) -> Problem<'_> {
        self.problem_in(&[T], field, cost)
    }

    /// The problem of recovering an answer which depends on these of X, Y and t, and on the parameters.
    pub(crate) fn problem_in(
        &self,
        main: &[Variable],
        field: PrimeField,
        cost: Work,
    ) -> Problem<'_> {
        Problem {
            field,
            number_field: self.number_field.as_ref(),
            width: self.width(),
            variables: main.iter().copied().chain(self.indeterminates()).collect(),
            cost,
        }
    }
}
