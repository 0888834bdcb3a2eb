//! base[Z]/(modulus): a field if the modulus is irreducible, and otherwise a ring.

use super::euclid;
use super::field::{Field, FiniteField};
use super::prime_field::{OverPrimeField, PrimeField, Residue};
use super::univariate::{self, Univariate};
use fastrand::Rng;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::Pow;

#[derive(Clone, Debug)]
pub struct Extension<F: Field> {
    pub base: F,
    pub modulus: Univariate<F>,
}

impl<F: Field> Extension<F> {
    /// Fails unless the modulus can be made monic, and is not constant.
    pub fn new(base: F, modulus: &[F::Element]) -> Option<Self> {
        let modulus = univariate::monic(&base, modulus)?;
        if univariate::degree(&modulus) == 0 {
            return None;
        }
        Some(Self { base, modulus })
    }

    /// Power series modulo Z^order, for an order of at least 1.
    pub fn of_series(base: F, order: usize) -> Self {
        let mut modulus = vec![F::Element::default(); order];
        modulus.push(base.one());
        Self { base, modulus }
    }

    pub fn degree(&self) -> usize {
        univariate::degree(&self.modulus)
    }

    pub fn reduce(&self, a: Univariate<F>) -> Univariate<F> {
        univariate::rem(&self.base, a, &self.modulus).expect("the modulus is monic")
    }

    /// The product Z·a, where Z is the generator.
    pub fn shift(&self, a: &[F::Element]) -> Univariate<F> {
        self.reduce([&[F::Element::default()], a].concat())
    }

    /// start, start·Z, start·Z², and so on: `count` of them, and at least one.
    pub fn shifts(&self, start: Univariate<F>, count: usize) -> Vec<Univariate<F>> {
        let mut multiples = vec![start];
        while multiples.len() < count {
            multiples.push(self.shift(&multiples[multiples.len() - 1]));
        }
        multiples
    }

    pub fn power_of_generator(&self, exponent: usize) -> Univariate<F> {
        if exponent < 2 * self.degree() {
            let mut power = vec![F::Element::default(); exponent];
            power.push(self.base.one());
            return self.reduce(power);
        }
        let root = self.power_of_generator(exponent / 2);
        let square = self.mul(&root, &root);
        if exponent % 2 == 1 {
            self.shift(&square)
        } else {
            square
        }
    }

    pub fn generator(&self) -> Univariate<F> {
        self.shift(&self.one())
    }
}

impl<F: OverPrimeField> OverPrimeField for Extension<F> {
    fn prime_field(&self) -> &PrimeField {
        self.base.prime_field()
    }

    fn embed(&self, value: Residue) -> Univariate<F> {
        univariate::trimmed(vec![self.base.embed(value)])
    }
}

impl<F: FiniteField> FiniteField for Extension<F> {
    fn order(&self) -> Natural {
        self.base.order().pow(self.degree() as u64)
    }

    fn random(&self, rng: &mut Rng) -> Univariate<F> {
        univariate::trimmed((0..self.degree()).map(|_| self.base.random(rng)).collect())
    }
}

impl<F: Field> Field for Extension<F> {
    type Element = Univariate<F>;

    fn one(&self) -> Univariate<F> {
        vec![self.base.one()]
    }

    fn signed(&self, value: i64) -> Univariate<F> {
        univariate::trimmed(vec![self.base.signed(value)])
    }

    fn add(&self, a: &Univariate<F>, b: &Univariate<F>) -> Univariate<F> {
        univariate::add(&self.base, a, b)
    }

    fn sub(&self, a: &Univariate<F>, b: &Univariate<F>) -> Univariate<F> {
        univariate::sub(&self.base, a, b)
    }

    fn mul(&self, a: &Univariate<F>, b: &Univariate<F>) -> Univariate<F> {
        self.reduce(univariate::mul(&self.base, a, b))
    }

    fn inverse(&self, a: &Univariate<F>) -> Option<Univariate<F>> {
        euclid::inverse_mod(&self.base, a, &self.modulus)
    }

    /// Reduces once, after all the products.
    fn convolve(&self, a: &[Univariate<F>], b: &[Univariate<F>]) -> Univariate<F> {
        let mut sum: Univariate<F> = Vec::new();
        for (x, y) in a.iter().zip(b.iter().rev()) {
            if x.is_empty() || y.is_empty() {
                continue;
            }
            let length = x.len() + y.len() - 1;
            if sum.len() < length {
                sum.resize(length, F::Element::default());
            }
            for (index, entry) in sum[..length].iter_mut().enumerate() {
                let coefficient = univariate::product_coefficient(&self.base, x, y, index);
                *entry = self.base.add(entry, &coefficient);
            }
        }
        self.reduce(sum)
    }
}
