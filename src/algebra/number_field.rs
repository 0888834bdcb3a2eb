//! The field Q(z), where one variable stands for a root of a monic, irreducible polynomial f.
//!
//! Polynomials keep z as a variable like any other, which is right for sums and products. Only
//! tests for zero, lowest terms and points modulo a prime need to know f.

use super::modular::factor::roots;
use super::modular::field::Field;
use super::modular::p_adic::Dense;
use super::modular::prime_field::{PrimeField, Residue, ZERO};
use super::modular::univariate::{self, Univariate};
use super::polynomial::Polynomial;
use super::polynomial::monomial::Variable;
use super::polynomial::specialise::Point;
use crate::job::{Context, Result, Task};
use fastrand::Rng;

/// What shows the checker that f is irreducible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Irreducibility {
    pub prime: u64,
    pub power: u32,
    /// Each without its leading 1.
    pub factors: Vec<Dense>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NumberField {
    pub z: Variable,
    /// Its degree is 2 or more.
    pub f: Polynomial,
    pub irreducibility: Irreducibility,
}

impl NumberField {
    pub fn degree(&self) -> usize {
        self.f.degree(self.z) as usize
    }

    /// The remainder modulo f of a polynomial without a negative exponent of z.
    pub fn remainder(&self, polynomial: &Polynomial) -> Polynomial {
        let [_, remainder] = polynomial.divided_by_monic(&self.f, self.z);
        remainder
    }

    fn image(&self, field: &PrimeField) -> Univariate {
        let dense = self.f.dense(self.z);
        dense.iter().map(|value| field.integer(value)).collect()
    }

    /// The roots of f in a prime field that are simple and not zero.
    pub fn roots_in(&self, field: &PrimeField, rng: &mut Rng) -> Vec<Residue> {
        let image = self.image(field);
        let slope = univariate::derivative(field, &image);
        let mut found = roots(field, &image, rng);
        found.retain(|root| *root != ZERO && univariate::evaluate(field, &slope, root) != ZERO);
        found
    }

    /// A random prime at which f has a root. At least one in `degree` is such.
    pub fn prime_with_a_root(&self, bits: u32, rng: &mut Rng) -> PrimeField {
        loop {
            let field = PrimeField::random(bits, rng);
            if !self.roots_in(&field, rng).is_empty() {
                return field;
            }
        }
    }

    /// A random prime at which f has all its roots. The larger its Galois group, the fewer are such.
    pub fn splitting_prime(
        &self,
        bits: u32,
        context: &Context,
        rng: &mut Rng,
    ) -> Result<(PrimeField, Vec<Residue>)> {
        loop {
            context.spend(
                Task::RandomPrime.times([1]) + Task::FactoredPair.times([self.degree(); 2]),
            )?;
            let field = PrimeField::random(bits, rng);
            let roots = self.roots_in(&field, rng);
            if roots.len() == self.degree() {
                return Ok((field, roots));
            }
        }
    }

    /// The point with a root of f put for z, if f has one in the point's field.
    pub fn with_root(&self, mut point: Point, rng: &mut Rng) -> Option<Point> {
        let roots = self.roots_in(&point.field, rng);
        point.values[self.z] = rng.choice(roots)?;
        Some(point)
    }

    /// For a point modulo p² whose z is a simple root modulo p: one step of Newton's method.
    pub fn lift_root(&self, point: &mut Point) {
        let ring = point.field;
        let slope = point.value(&self.f.derivative(self.z));
        let step = ring.div(&point.value(&self.f), &slope);
        let step = step.expect("the root is simple");
        point.values[self.z] = ring.sub(&point.values[self.z], &step);
    }
}
