//! The rational roots of a polynomial, by lifting its roots modulo a prime to a power of that prime.

use super::modular::factor::roots;
use super::modular::prime_field::PrimeField;
use super::modular::{euclid, univariate};
use crate::job::{Attempt, Context, Task, Unlucky, unlucky_unless};
use fastrand::Rng;
use malachite::base::num::arithmetic::traits::{Abs, Lcm, Mod, ModInverse, Square};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural, Rational};

/// The coefficients run from degree 0 up. It is unlucky unless the last is not zero, and every root
/// is simple.
pub fn rational_roots(
    coefficients: &[Rational],
    context: &Context,
    rng: &mut Rng,
) -> Attempt<Vec<Rational>> {
    let denominators = coefficients.iter().map(Rational::denominator_ref);
    let scale = Rational::from(denominators.fold(Natural::from(1u32), Lcm::lcm));
    let cleared =
        |value: &Rational| Integer::try_from(value * &scale).expect("the scale clears it");
    let integers: Vec<Integer> = coefficients.iter().map(cleared).collect();

    let field = PrimeField::random(context.prime_bits, rng);
    let image = univariate::trimmed(integers.iter().map(|value| field.integer(value)).collect());
    let distinct = euclid::squarefree(&field, &image).ok_or(Unlucky)?;
    unlucky_unless(distinct.len() == integers.len())?;

    // The leading coefficient times a rational root is an integer, no larger than this.
    let bound: Integer = integers.iter().map(Abs::abs).sum();
    let leading = &integers[integers.len() - 1];
    let words = 1 + bound.significant_bits() as usize / 16;
    let mut found = Vec::new();
    for root in roots(&field, &image, rng) {
        context.spend(Task::LiftedWord.times([integers.len(), words, words]))?;
        let mut root = Integer::from(field.value(root));
        let mut modulus = Integer::from(field.modulus());
        while modulus <= &bound << 1u32 {
            modulus = modulus.square();
            root = refined(&integers, &root, &modulus).ok_or(Unlucky)?;
        }
        let multiple = (root * leading + &bound).mod_op(&modulus) - &bound;
        let candidate = Rational::from_integers_ref(&multiple, leading);
        let terms = coefficients.iter().rev();
        if terms.fold(Rational::from(0), |sum, term| sum * &candidate + term) == 0 {
            found.push(candidate);
        }
    }
    Ok(found)
}

/// One step of Newton's method.
fn refined(coefficients: &[Integer], root: &Integer, modulus: &Integer) -> Option<Integer> {
    let mut value = Integer::from(0);
    let mut slope = Integer::from(0);
    for coefficient in coefficients.iter().rev() {
        slope = (slope * root + &value).mod_op(modulus);
        value = (value * root + coefficient).mod_op(modulus);
    }
    let inverse = slope
        .unsigned_abs_ref()
        .mod_inverse(modulus.unsigned_abs_ref())?;
    Some((root - value * Integer::from(inverse)).mod_op(modulus))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_planted_roots_are_found_and_irrational_ones_are_not() {
        let planted = [
            "-123456789012345678901234567890/7",
            "0",
            "1/98765432109876543210987",
        ];
        let planted = planted.map(|text| text.parse::<Rational>().unwrap());
        // Modulo any prime, one of 2, 3 and 6 is a square.
        let mut product = [-36, 0, 36, 0, -11, 0, 1].map(Rational::from).to_vec();
        for root in &planted {
            product.insert(0, Rational::from(0));
            for index in 0..product.len() - 1 {
                let term = root * &product[index + 1];
                product[index] -= term;
            }
        }
        let found = rational_roots(&product, &Context::default(), &mut Rng::with_seed(0));
        let mut found = found.unwrap();
        found.sort();
        assert_eq!(found, planted);
    }
}
