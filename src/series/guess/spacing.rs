//! Walks often exist only for lengths in one residue class. Equations are guessed without the
//! zeros between, and then spread out again.

use super::ore::{Action, Algebra, Operator};
use crate::algebra::{Field, PrimeField, Residue, Univariate, ZERO, univariate};
use malachite::base::num::arithmetic::traits::Gcd;

/// The series is t^offset·f(u), with u = t^period.
#[derive(Clone, Copy)]
pub struct Spacing {
    pub offset: usize,
    pub period: usize,
}

impl Spacing {
    /// The spacing of the terms that are not zero. The zero series has none.
    pub fn of(counts: &[Residue]) -> Option<Self> {
        let mut lengths = (0..counts.len()).filter(|length| counts[*length] != ZERO);
        let offset = lengths.next()?;
        let period = lengths.fold(0, |period, length| period.gcd(length - offset));
        Some(Self {
            offset,
            period: period.max(1),
        })
    }

    /// Whether every count that it leaves out is zero.
    pub fn holds_for(self, counts: &[Residue]) -> bool {
        let non_zero = |counts: &[Residue]| counts.iter().filter(|count| **count != ZERO).count();
        non_zero(&self.compress(counts)) == non_zero(counts)
    }

    /// The coefficients of f.
    pub fn compress(self, counts: &[Residue]) -> Vec<Residue> {
        let from_first = counts.iter().skip(self.offset);
        from_first.step_by(self.period).copied().collect()
    }

    /// How many counts give so many coefficients of f.
    pub fn terms_for(self, coefficients: usize) -> usize {
        self.offset + self.period * coefficients
    }

    /// The entries, with `period` − 1 zeros after each but the last.
    fn spread<E: Clone + Default + PartialEq>(self, entries: &[E]) -> Vec<E> {
        let mut spread = vec![E::default(); entries.len() * self.period];
        for (index, entry) in entries.iter().enumerate() {
            spread[index * self.period] = entry.clone();
        }
        univariate::trimmed(spread)
    }

    fn inverse_period(self, field: &PrimeField) -> Residue {
        let period = field.unsigned(self.period as u64);
        field.inverse(&period).expect("the prime is far larger")
    }

    /// The recurrence of the counts, from one for the m-th coefficient of f. Here m is
    /// (n − offset)/period. It may fail for n below the offset.
    pub fn spread_recurrence(self, field: &PrimeField, recurrence: &Operator) -> Operator {
        let minus_offset = field.signed(-(self.offset as i64));
        let in_n = |in_m: &Univariate| {
            let scales: Vec<Residue> = field
                .powers(self.inverse_period(field))
                .take(in_m.len())
                .collect();
            univariate::translate(field, &field.products(in_m, &scales), &minus_offset)
        };
        self.spread(&recurrence.iter().map(in_n).collect::<Operator>())
    }

    /// The equation of the series in d/dt, up to sign, from one for f in u·d/du. That operator
    /// becomes (t·d/dt − offset)/period.
    pub fn spread_equation(self, field: &PrimeField, equation: &Operator) -> Operator {
        let action = Action::Derivative;
        let algebra = Algebra { field, action };
        let inverse = self.inverse_period(field);
        let of_derivative = vec![ZERO, inverse];
        let constant = vec![field.mul(&field.unsigned(self.offset as u64), &inverse)];
        let mut power: Operator = vec![vec![field.one()]];
        let mut sum = Operator::new();
        for coefficient in equation {
            sum = algebra.difference(&sum, &algebra.scaled(&self.spread(coefficient), &power));
            let raised = algebra.scaled(&of_derivative, &algebra.advanced(&power));
            power = algebra.difference(&raised, &algebra.scaled(&constant, &power));
        }
        sum
    }
}
