//! The powers of a series, each of which is computed when it is first needed.

use super::hermite_pade::{self, Conditions, Relation};
use crate::algebra::{Field, PrimeField, Residue, Univariate, univariate};

pub struct Powers<'a> {
    field: &'a PrimeField,
    series: &'a [Residue],
    known: Vec<Univariate>,
}

impl<'a> Powers<'a> {
    pub fn up_to(highest_power: usize, field: &'a PrimeField, series: &'a [Residue]) -> Self {
        let one = univariate::padded(&[field.one()], series.len());
        let mut powers = Self {
            field,
            series,
            known: vec![one],
        };
        powers.reach(highest_power);
        powers
    }

    pub fn reach(&mut self, highest_power: usize) {
        let length = self.length();
        for exponent in self.known.len()..=highest_power {
            let below = &self.known[exponent - 1];
            let power = univariate::mul_truncated(self.field, below, self.series, length);
            self.known.push(univariate::padded(&power, length));
        }
    }

    /// The length of the series, and of each power.
    pub fn length(&self) -> usize {
        self.series.len()
    }

    /// A power that has been reached.
    pub fn get(&self, exponent: usize) -> &[Residue] {
        &self.known[exponent]
    }

    /// The relations among the powers up to one that has been reached.
    pub fn relations(&self, highest_power: usize) -> Vec<Relation> {
        let columns = self.known[..=highest_power].to_vec();
        hermite_pade::basis(self.field, columns, Conditions::SERIES)
    }
}
