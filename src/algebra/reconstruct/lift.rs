//! From vectors modulo several primes to proportional vectors of integers.

use crate::algebra::{Field, FiniteField, PrimeField, Residue};
use malachite::base::num::arithmetic::traits::FloorSqrt;
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural, Rational};

/// A value is believed when it is this many bits shorter than the modulus.
const SPARE_BITS: u64 = 26;

pub struct Lift {
    modulus: Natural,
    vectors: Vec<Vec<Natural>>,
}

impl Lift {
    pub fn new(field: &PrimeField, vectors: &[Vec<Residue>]) -> Self {
        let natural = |residue: &Residue| Natural::from(field.value(*residue));
        let naturals = |vector: &Vec<Residue>| vector.iter().map(natural).collect();
        Self {
            modulus: field.order(),
            vectors: vectors.iter().map(naturals).collect(),
        }
    }

    pub fn bits(&self) -> u64 {
        self.modulus.significant_bits()
    }

    /// How many numbers it holds.
    pub fn entries(&self) -> usize {
        self.vectors.iter().map(Vec::len).sum()
    }

    /// Chinese remaindering. Fails if the prime was used before.
    pub fn extend(&mut self, field: &PrimeField, vectors: &[Vec<Residue>]) -> Option<()> {
        let reduce = |value: &Natural| field.integer(&Integer::from(value));
        let inverse = field.inverse(&reduce(&self.modulus))?;
        let known_values = self.vectors.iter_mut().flatten();
        for (known, residue) in known_values.zip(vectors.iter().flatten()) {
            let step = field.mul(&field.sub(residue, &reduce(known)), &inverse);
            *known += &self.modulus * Natural::from(field.value(step));
        }
        self.modulus *= field.order();
        Some(())
    }

    /// Each vector with its denominators cleared, if the modulus is large enough to tell.
    pub fn integers(&self) -> Option<Vec<Vec<Integer>>> {
        let bound: Natural = &self.modulus >> SPARE_BITS;
        if bound <= 1 {
            return None;
        }
        let cleared = |vector: &Vec<Natural>| self.cleared(vector, &bound);
        self.vectors.iter().map(cleared).collect()
    }

    fn cleared(&self, vector: &[Natural], bound: &Natural) -> Option<Vec<Integer>> {
        let root = bound.floor_sqrt();
        let mut scale = Natural::from(1u32);
        for value in vector {
            let scaled = value * &scale % &self.modulus;
            if self.small_integer(&scaled, bound).is_some() {
                continue;
            }
            let fraction =
                Rational::reconstruct_with_bounds_ref(&scaled, &self.modulus, &root, &root)?;
            scale *= fraction.denominator_ref();
            if scale >= *bound {
                return None;
            }
        }
        let scaled = vector.iter().map(|value| value * &scale % &self.modulus);
        scaled
            .map(|value| self.small_integer(&value, bound))
            .collect()
    }

    /// The integer of either sign with this remainder, if it is below the bound in size.
    fn small_integer(&self, remainder: &Natural, bound: &Natural) -> Option<Integer> {
        if remainder < bound {
            return Some(remainder.into());
        }
        let distance = &self.modulus - remainder;
        if distance < *bound {
            return Some(-distance);
        }
        None
    }
}
