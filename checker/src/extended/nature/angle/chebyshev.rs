//! The polynomials U_0 = 1, U_1 = z, U_(j+1) = z·U_j − U_(j−1).
//!
//! The roots of U_(n−1) are the numbers 2·cos(jπ/n) for 0 < j < n, and U_0, ..., U_(n−1) is a Sturm
//! sequence for them.

use crate::core::limits::BITS_PER_OPERATION;
use crate::core::{Meter, Result};
use malachite::base::num::arithmetic::traits::{Sign, Square};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Rational};
use std::cmp::Ordering;

/// The signs of U_0(z), ..., U_(n−1)(z).
pub fn signs(z: &Rational, n: u64, meter: &Meter) -> Result<Vec<Ordering>> {
    // With z = p/q, the integers q^j·U_j(z) have the same signs.
    let p = Integer::from_sign_and_abs_ref(*z >= 0, z.numerator_ref());
    let q_squared = Integer::from(z.denominator_ref().square());
    let mut previous = Integer::from(0);
    let mut current = Integer::from(1);
    let mut signs = Vec::new();
    for _ in 0..n {
        signs.push(current.sign());
        let longer = current.significant_bits().max(previous.significant_bits());
        meter.spend(blocks(longer).saturating_mul(blocks(2 * z.significant_bits())))?;
        let next = &p * &current - &q_squared * previous;
        previous = std::mem::replace(&mut current, next);
    }
    Ok(signs)
}

/// The length of a number, in the units whose product is the price of a multiplication.
fn blocks(bits: u64) -> u64 {
    1 + bits / BITS_PER_OPERATION
}

/// How many roots of U_(n−1) are greater than z.
pub fn roots_above(z: &Rational, n: u64, meter: &Meter) -> Result<usize> {
    let mut signs = signs(z, n, meter)?;
    signs.retain(|sign| sign.is_ne());
    signs.dedup();
    Ok(signs.len().saturating_sub(1))
}
