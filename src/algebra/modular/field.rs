//! The operations that polynomial algorithms need from their coefficients.

use fastrand::Rng;
use malachite::Natural;
use malachite::base::num::logic::traits::BitIterable;
use std::fmt::Debug;
use std::hash::Hash;

/// A field, or a ring that is used as one until an inverse is missing.
pub trait Field {
    /// An element is kept in a canonical form, whose default is zero.
    type Element: Clone + Debug + Default + Eq + Hash;

    fn signed(&self, value: i64) -> Self::Element;
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element>;

    /// The sum of a[i]·b[n − 1 − i], for slices of one length n: the inner loop of everything.
    fn convolve(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        self.dot(a, &Vec::from_iter(b.iter().rev().cloned()))
    }

    /// The first coefficients of a·b, if it has a way to them that beats one sum for each.
    fn fast_product(
        &self,
        _a: &[Self::Element],
        _b: &[Self::Element],
        _length: usize,
    ) -> Option<Vec<Self::Element>> {
        None
    }

    fn one(&self) -> Self::Element {
        self.signed(1)
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.sub(a, &self.neg(b))
    }

    /// The sum of a[i]·b[i], over the length of the shorter slice.
    fn dot(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        let products = a.iter().zip(b).map(|(x, y)| self.mul(x, y));
        products.fold(Default::default(), |sum, term| self.add(&sum, &term))
    }

    /// target −= factor · source, over the length of the shorter slice.
    #[inline]
    fn subtract_multiple(
        &self,
        target: &mut [Self::Element],
        factor: Self::Element,
        source: &[Self::Element],
    ) {
        for (entry, other) in target.iter_mut().zip(source) {
            *entry = self.sub(entry, &self.mul(&factor, other));
        }
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        self.sub(&Self::Element::default(), a)
    }

    fn div(&self, a: &Self::Element, b: &Self::Element) -> Option<Self::Element> {
        Some(self.mul(a, &self.inverse(b)?))
    }

    fn pow(&self, base: &Self::Element, exponent: u64) -> Self::Element {
        self.pow_by_bits(base, exponent.bits().rev())
    }

    /// The exponent's bits come from the highest down.
    fn pow_by_bits(&self, base: &Self::Element, bits: impl Iterator<Item = bool>) -> Self::Element {
        let mut bits = bits.skip_while(|bit| !bit);
        if bits.next().is_none() {
            return self.one();
        }
        let mut power = base.clone();
        for bit in bits {
            power = self.mul(&power, &power);
            if bit {
                power = self.mul(&power, base);
            }
        }
        power
    }

    /// start, start·ratio, start·ratio², and so on: `count` of them.
    fn progression(
        &self,
        start: Self::Element,
        ratio: &Self::Element,
        count: usize,
    ) -> Vec<Self::Element> {
        let mut terms = vec![start];
        while terms.len() < count {
            terms.push(self.mul(&terms[terms.len() - 1], ratio));
        }
        terms.truncate(count);
        terms
    }
}

pub trait FiniteField: Field {
    fn order(&self) -> Natural;
    fn random(&self, rng: &mut Rng) -> Self::Element;
}
