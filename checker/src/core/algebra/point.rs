//! Units of a ring as values for the variables. Evaluation there is a ring homomorphism, on the
//! Laurent polynomials whose coefficients have units for denominators.

use crate::core::algebra::monomial::Variable;
use crate::core::algebra::polynomial::Polynomial;
use crate::core::algebra::ring::Ring;
use crate::core::rejection::{Condition, Result};
use malachite::Natural;
use std::collections::{BTreeMap, btree_map::Entry};

pub struct Point<'a, R: Ring> {
    pub ring: &'a R,
    /// Each variable's value, and its inverse.
    values: BTreeMap<Variable, (R::Element, R::Element)>,
}

impl<'a, R: Ring> Point<'a, R> {
    pub fn new(ring: &'a R) -> Self {
        let values = BTreeMap::new();
        Self { ring, values }
    }

    pub fn set(&mut self, variable: Variable, value: &R::Element) -> Result<()> {
        let inverse = self.ring.inverse(value)?;
        self.values.insert(variable, (value.clone(), inverse));
        Ok(())
    }

    pub fn evaluate(&self, polynomial: &Polynomial) -> Result<R::Element> {
        let mut powers = BTreeMap::new();
        let mut sum = R::Element::default();
        for (monomial, coefficient) in polynomial.terms() {
            let mut term = self.ring.rational(coefficient)?;
            for (variable, exponent) in monomial.powers() {
                let power = match powers.entry((variable, exponent)) {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(new) => new.insert(self.power(variable, exponent)?),
                };
                term = self.ring.times(&term, power)?;
            }
            sum = self.ring.plus(&sum, &term)?;
        }
        Ok(sum)
    }

    /// Fails with the given condition unless the polynomial's value is a unit.
    pub fn require_unit(&self, polynomial: &Polynomial, otherwise: Condition) -> Result<()> {
        let value = self.evaluate(polynomial)?;
        self.ring.require_unit(&value, otherwise)
    }

    pub fn power(&self, variable: Variable, exponent: i32) -> Result<R::Element> {
        let Some((value, inverse)) = self.values.get(&variable) else {
            return Err(Condition::ForbiddenVariable.fails());
        };
        let size = Natural::from(exponent.unsigned_abs());
        if exponent.is_negative() {
            return self.ring.power(inverse, &size);
        }
        self.ring.power(value, &size)
    }
}
