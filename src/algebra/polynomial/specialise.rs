//! Polynomials over Z, reduced modulo a prime with most variables set to values.

use super::Polynomial;
use super::monomial::{Monomial, Variable};
use crate::algebra::{Field, OverPrimeField, PrimeField, Residue, Univariate, ZERO, univariate};
use fastrand::Rng;

/// Few exponents are higher.
const TABLE_LENGTH: usize = 256;

/// A polynomial in an outer variable, whose coefficients are polynomials in an inner one.
pub type Bivariate = Vec<Univariate>;

/// A prime field, and a unit of it for each variable.
#[derive(Clone, Debug)]
pub struct Point {
    pub field: PrimeField,
    pub values: Vec<Residue>,
}

impl Point {
    pub fn random(field: PrimeField, width: usize, rng: &mut Rng) -> Self {
        let values = (0..width).map(|_| field.random_unit(rng)).collect();
        Self { field, values }
    }

    /// A random point modulo a random prime of this size.
    pub fn with_random_prime(prime_bits: u32, width: usize, rng: &mut Rng) -> Self {
        let field = PrimeField::random(prime_bits, rng);
        Self::random(field, width, rng)
    }

    /// The point with the same integers modulo p², where they are still units.
    pub fn modulo_square(&self) -> Self {
        let field = PrimeField::new(self.field.modulus().pow(2));
        let widen = |value: &Residue| field.unsigned(self.field.value(*value));
        let values = self.values.iter().map(widen).collect();
        Self { field, values }
    }

    /// The value of a monomial, with the variables that are `kept` left out.
    pub fn monomial(&self, monomial: &Monomial, kept: &[Variable]) -> Residue {
        self.multiple(self.field.one(), monomial, kept, &[])
    }

    /// The value of a monomial, times a factor. The powers that the tables have are looked up.
    #[inline]
    fn multiple(
        &self,
        factor: Residue,
        monomial: &Monomial,
        kept: &[Variable],
        tables: &[Vec<Residue>],
    ) -> Residue {
        let mut product = factor;
        for (variable, exponent) in monomial.powers() {
            if kept.contains(&variable) {
                continue;
            }
            let listed = tables.get(variable).zip(usize::try_from(exponent).ok());
            let listed = listed.and_then(|(table, index)| table.get(index).copied());
            let power = listed.or_else(|| self.field.signed_pow(self.values[variable], exponent));
            product = self
                .field
                .mul(&product, &power.expect("the values are units"));
        }
        product
    }

    /// Each term's monomial, and its value without the kept variables.
    pub fn terms<'a>(
        &'a self,
        polynomial: &'a Polynomial,
        kept: &'a [Variable],
    ) -> impl Iterator<Item = (&'a Monomial, Residue)> {
        let tables = self.power_tables(polynomial.terms().len());
        let terms = polynomial.terms().iter();
        terms.map(move |(monomial, coefficient)| {
            let factor = self.field.integer(coefficient);
            (monomial, self.multiple(factor, monomial, kept, &tables))
        })
    }

    /// The first powers of each value, if there are enough terms to repay them.
    fn power_tables(&self, terms: usize) -> Vec<Vec<Residue>> {
        if terms < TABLE_LENGTH * self.values.len() {
            return Vec::new();
        }
        let table = |value: &Residue| self.field.powers(*value).take(TABLE_LENGTH).collect();
        self.values.iter().map(table).collect()
    }

    pub fn value(&self, polynomial: &Polynomial) -> Residue {
        self.terms(polynomial, &[])
            .fold(ZERO, |sum, (_, term)| self.field.add(&sum, &term))
    }

    /// With values in a larger ring for some variables, which have no negative exponent.
    pub fn value_in<F: OverPrimeField>(
        &self,
        ring: &F,
        polynomial: &Polynomial,
        variables: &[Variable],
        values: &[F::Element],
    ) -> F::Element {
        let mut sum = F::Element::default();
        for (monomial, scalar) in self.terms(polynomial, variables) {
            let mut term = ring.embed(scalar);
            for (variable, value) in variables.iter().zip(values) {
                term = ring.mul(&term, &ring.pow(value, monomial.exponent(*variable) as u64));
            }
            sum = ring.add(&sum, &term);
        }
        sum
    }

    fn accumulate(&self, row: &mut Univariate, exponent: i32, value: Residue) {
        let index = usize::try_from(exponent).expect("a kept variable has no negative power");
        if row.len() <= index {
            row.resize(index + 1, ZERO);
        }
        row[index] = self.field.add(&row[index], &value);
    }

    pub fn univariate(&self, polynomial: &Polynomial, kept: Variable) -> Univariate {
        let mut row = Vec::new();
        for (monomial, value) in self.terms(polynomial, &[kept]) {
            self.accumulate(&mut row, monomial.exponent(kept), value);
        }
        univariate::trimmed(row)
    }

    pub fn bivariate(
        &self,
        polynomial: &Polynomial,
        outer: Variable,
        inner: Variable,
    ) -> Bivariate {
        let mut rows = Bivariate::new();
        for (monomial, value) in self.terms(polynomial, &[outer, inner]) {
            let index = monomial.exponent(outer) as usize;
            rows.resize(rows.len().max(index + 1), Vec::new());
            self.accumulate(&mut rows[index], monomial.exponent(inner), value);
        }
        univariate::trimmed(rows.into_iter().map(univariate::trimmed).collect())
    }
}
