//! Integers modulo an odd number below 2^62, in Montgomery form.

pub mod narrow;
mod packed;
pub mod rows;

use super::field::{Field, FiniteField};
use fastrand::Rng;
use malachite::base::num::arithmetic::traits::ModInverse;
use malachite::base::num::factorization::traits::IsPrime;
use malachite::{Integer, Natural};
use std::sync::OnceLock;

/// This many products, with a corrected sum, stay below 4·modulus·2^64.
const BLOCK: usize = 12;

/// A value times 2^64, reduced. It means nothing without its field.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Residue(u64);

pub const ZERO: Residue = Residue(0);

/// The integers modulo a prime, or a ring that is built on them.
pub trait OverPrimeField: FiniteField {
    fn prime_field(&self) -> &PrimeField;
    fn embed(&self, value: Residue) -> Self::Element;
}

#[derive(Clone, Copy, Debug)]
pub struct PrimeField {
    modulus: u64,
    /// modulus⁻¹ modulo 2^64.
    inverse: u64,
    /// 2^64, reduced.
    radix: u64,
    /// 2^128, reduced.
    radix_squared: u64,
}

/// The largest prime of this many bits that is at most the odd number `start`, or else the next.
fn prime_near(start: u64, bits: u32) -> u64 {
    let below = (1 << (bits - 1)..=start).rev().step_by(2);
    let mut candidates = below.chain(start..);
    candidates.find(u64::is_prime).expect("primes are endless")
}

/// The unreduced sum of at most one block of products.
#[inline(always)]
fn wide_sum<'a>(
    a: impl Iterator<Item = &'a Residue>,
    b: impl Iterator<Item = &'a Residue>,
) -> u128 {
    let mut sum = 0;
    for (a, b) in a.zip(b) {
        sum += u128::from(a.0) * u128::from(b.0);
    }
    sum
}

impl PrimeField {
    /// The modulus is odd and below 2^62. If it is not prime, some inverses are missing.
    pub fn new(modulus: u64) -> Self {
        assert!(modulus % 2 == 1 && modulus > 1 && modulus >> 62 == 0);
        // Newton's iteration doubles the three correct bits five times.
        let mut inverse = modulus;
        for _ in 0..5 {
            inverse = inverse.wrapping_mul(2u64.wrapping_sub(modulus.wrapping_mul(inverse)));
        }
        let radix = (u64::MAX % modulus + 1) % modulus;
        let radix_squared = (u128::from(radix).pow(2) % u128::from(modulus)) as u64;
        Self {
            modulus,
            inverse,
            radix,
            radix_squared,
        }
    }

    /// A prime of exactly this many bits.
    pub fn random(bits: u32, rng: &mut Rng) -> Self {
        // Every first attempt starts from the same seed, so its search is done only once.
        static FIRST: OnceLock<(u64, u64)> = OnceLock::new();
        let start = rng.u64(1 << (bits - 1)..1 << bits) | 1;
        let (first_start, first_prime) = *FIRST.get_or_init(|| (start, prime_near(start, bits)));
        if start == first_start {
            return Self::new(first_prime);
        }
        Self::new(prime_near(start, bits))
    }

    pub fn modulus(&self) -> u64 {
        self.modulus
    }

    /// The size of the modulus.
    pub fn bits(&self) -> u32 {
        self.modulus.ilog2() + 1
    }

    /// wide / 2^64, for wide below modulus · 2^64.
    #[inline]
    fn reduce(&self, wide: u128) -> Residue {
        let multiple = (wide as u64).wrapping_mul(self.inverse);
        let high = (u128::from(multiple) * u128::from(self.modulus)) >> 64;
        self.sub(&Residue((wide >> 64) as u64), &Residue(high as u64))
    }

    #[inline]
    pub fn unsigned(&self, value: u64) -> Residue {
        self.reduce(u128::from(value) * u128::from(self.radix_squared))
    }

    pub fn integer(&self, value: &Integer) -> Residue {
        if let Ok(small) = i64::try_from(value) {
            return self.signed(small);
        }
        // Horner's rule in 2^64, which as a residue is stored as its square.
        let radix = Residue(self.radix_squared);
        let take_in =
            |sum: Residue, limb: u64| self.add(&self.mul(&sum, &radix), &self.unsigned(limb));
        let size = value.unsigned_abs_ref().limbs().rev().fold(ZERO, take_in);
        if *value < 0 { self.neg(&size) } else { size }
    }

    /// The representative from 0 to modulus − 1.
    #[inline]
    pub fn value(&self, a: Residue) -> u64 {
        self.reduce(u128::from(a.0)).0
    }

    pub fn random_unit(&self, rng: &mut Rng) -> Residue {
        Residue(rng.u64(1..self.modulus))
    }

    /// Negative exponents need a unit.
    pub fn signed_pow(&self, base: Residue, exponent: i32) -> Option<Residue> {
        let size = u64::from(exponent.unsigned_abs());
        if exponent < 0 {
            return Some(self.pow(&self.inverse(&base)?, size));
        }
        Some(self.pow(&base, size))
    }

    /// 1, base, base², and so on.
    pub fn powers(&self, base: Residue) -> impl Iterator<Item = Residue> {
        std::iter::successors(Some(self.one()), move |power| Some(self.mul(power, &base)))
    }

    /// Inverts them all at the price of one inversion.
    pub fn inverses(&self, values: &[Residue]) -> Option<Vec<Residue>> {
        let mut result = Vec::with_capacity(values.len());
        let mut product = self.one();
        for value in values {
            result.push(product);
            product = self.mul(&product, value);
        }
        let mut rest = self.inverse(&product)?;
        for (before, value) in result.iter_mut().zip(values).rev() {
            *before = self.mul(before, &rest);
            rest = self.mul(&rest, value);
        }
        Some(result)
    }

    /// Entry by entry, over the length of the shorter slice.
    pub fn products(&self, a: &[Residue], b: &[Residue]) -> Vec<Residue> {
        a.iter().zip(b).map(|(x, y)| self.mul(x, y)).collect()
    }

    /// Turns a sum below 4·modulus·2^64 into a congruent one that `reduce` takes.
    #[inline(always)]
    fn corrected(&self, sum: u128) -> u128 {
        let high = (sum >> 64) as u64;
        let high = high.min(high.wrapping_sub(2 * self.modulus));
        let high = high.min(high.wrapping_sub(self.modulus));
        u128::from(high) << 64 | u128::from(sum as u64)
    }

    fn long_convolution(&self, a: &[Residue], b: &[Residue]) -> Residue {
        let (a_blocks, a_rest) = a.as_chunks::<BLOCK>();
        let (b_rest, b_blocks) = b.as_rchunks::<BLOCK>();
        let mut sum = 0;
        for (a, b) in a_blocks.iter().zip(b_blocks.iter().rev()) {
            sum = self.corrected(sum + wide_sum(a.iter(), b.iter().rev()));
        }
        self.reduce(self.corrected(sum + wide_sum(a_rest.iter(), b_rest.iter().rev())))
    }
}

impl OverPrimeField for PrimeField {
    fn prime_field(&self) -> &PrimeField {
        self
    }

    #[inline]
    fn embed(&self, value: Residue) -> Residue {
        value
    }
}

impl FiniteField for PrimeField {
    fn order(&self) -> Natural {
        Natural::from(self.modulus)
    }

    fn random(&self, rng: &mut Rng) -> Residue {
        Residue(rng.u64(..self.modulus))
    }
}

impl Field for PrimeField {
    type Element = Residue;

    #[inline]
    fn dot(&self, a: &[Residue], b: &[Residue]) -> Residue {
        let length = a.len().min(b.len());
        let (a_blocks, a_rest) = a[..length].as_chunks::<BLOCK>();
        let (b_blocks, b_rest) = b[..length].as_chunks::<BLOCK>();
        let mut sum = 0;
        for (a, b) in a_blocks.iter().zip(b_blocks) {
            sum = self.corrected(sum + wide_sum(a.iter(), b.iter()));
        }
        self.reduce(self.corrected(sum + wide_sum(a_rest.iter(), b_rest.iter())))
    }

    #[inline]
    fn one(&self) -> Residue {
        Residue(self.radix)
    }

    #[inline]
    fn signed(&self, value: i64) -> Residue {
        let size = self.unsigned(value.unsigned_abs());
        if value < 0 { self.neg(&size) } else { size }
    }

    #[inline]
    fn add(&self, a: &Residue, b: &Residue) -> Residue {
        let sum = a.0 + b.0;
        Residue(sum.min(sum.wrapping_sub(self.modulus)))
    }

    #[inline]
    fn sub(&self, a: &Residue, b: &Residue) -> Residue {
        let difference = a.0.wrapping_sub(b.0);
        Residue(difference.min(difference.wrapping_add(self.modulus)))
    }

    #[inline]
    fn mul(&self, a: &Residue, b: &Residue) -> Residue {
        self.reduce(u128::from(a.0) * u128::from(b.0))
    }

    fn inverse(&self, a: &Residue) -> Option<Residue> {
        if *a == ZERO {
            return None;
        }
        if *a == self.one() {
            return Some(*a);
        }
        let inverse = self.value(*a).mod_inverse(self.modulus)?;
        Some(self.unsigned(inverse))
    }

    /// Most are short, so those need no call and no loop over blocks.
    #[inline(always)]
    fn convolve(&self, a: &[Residue], b: &[Residue]) -> Residue {
        let b = &b[..a.len()];
        if a.len() > BLOCK {
            return self.long_convolution(a, b);
        }
        self.reduce(self.corrected(wide_sum(a.iter(), b.iter().rev())))
    }

    #[inline]
    fn fast_product(&self, a: &[Residue], b: &[Residue], length: usize) -> Option<Vec<Residue>> {
        packed::pays(self, [a, b], length).then(|| packed::product(self, [a, b], length))
    }
}
