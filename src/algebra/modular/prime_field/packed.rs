//! Multiplies long polynomials by packing each into one integer, for malachite to multiply (Kronecker).

use super::narrow::NARROW_BITS;
use super::{PrimeField, Residue};
use malachite::Natural;
use malachite::base::num::conversion::traits::PowerOf2Digits;

/// Below this length, the quadratic product is quicker.
const SHORTEST_FACTOR: usize = 400;

#[inline]
pub fn pays(field: &PrimeField, [a, b]: [&[Residue]; 2], length: usize) -> bool {
    a.len().min(b.len()).min(length) >= SHORTEST_FACTOR && field.bits() <= NARROW_BITS
}

/// The first `length` coefficients of a product, modulo a narrow prime.
pub fn product(field: &PrimeField, factors: [&[Residue]; 2], length: usize) -> Vec<Residue> {
    let terms = factors[0].len().min(factors[1].len());
    let slot_bits = u64::from(2 * field.bits() + terms.ilog2() + 1);
    let [a, b] = factors.map(|factor| {
        let digits = factor.iter().take(length).map(|entry| u128::from(entry.0));
        Natural::from_power_of_2_digits_asc(slot_bits, digits).expect("each fits its slot")
    });
    let sums: Vec<u128> = (a * b).to_power_of_2_digits_asc(slot_bits);
    let wanted = sums.into_iter().take(length);
    wanted.map(|sum| field.reduce(sum)).collect()
}
