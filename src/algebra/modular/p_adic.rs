//! The factors of a monic integer polynomial modulo a power of a prime, by Hensel's lemma.

use super::euclid;
use super::factor::irreducible_factors;
use super::prime_field::{PrimeField, Residue};
use super::univariate::{self, Univariate};
use crate::algebra::exact_fields::IntegersModulo;
use crate::job::{Context, Result, Task, Work};
use fastrand::Rng;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{Mod, Square};
use malachite::base::num::factorization::traits::IsPrime;
use malachite::base::num::logic::traits::SignificantBits;

/// The coefficients from degree 0 up.
pub type Dense = Vec<Integer>;

/// The prime with the fewest factors is taken from this many, since subsets of those are tried.
const PRIMES_COMPARED: usize = 12;

struct Factor {
    /// The factor, which is monic.
    polynomial: Dense,
    /// The inverse of the product of the other factors, modulo this one.
    inverse: Dense,
}

/// A square-free polynomial's factors modulo `prime` to the `power`. Modulo `prime` they are
/// irreducible and distinct.
pub struct Factorisation {
    pub prime: u64,
    pub power: u32,
    pub modulus: Integer,
    whole: Dense,
    factors: Vec<Factor>,
}

impl Factorisation {
    /// Factors a square-free, monic polynomial. It starts with the first power of its prime.
    pub fn new(whole: &[Integer], context: &Context) -> Result<Self> {
        let mut found = Vec::new();
        for prime in (3u64..).filter(u64::is_prime) {
            context.spend(Task::FactoredPair.times([whole.len(); 2]))?;
            found.extend(Self::modulo(whole, &PrimeField::new(prime)));
            if found.len() == PRIMES_COMPARED {
                break;
            }
        }
        let fewest = found.into_iter().min_by_key(Self::count);
        Ok(fewest.expect("only finitely many primes divide the discriminant"))
    }

    /// Fails if two factors coincide there.
    fn modulo(whole: &[Integer], field: &PrimeField) -> Option<Self> {
        let image: Univariate = whole.iter().map(|value| field.integer(value)).collect();
        if euclid::gcd(field, &image, &univariate::derivative(field, &image))?.len() > 1 {
            return None;
        }
        let integers = |residues: &[Residue]| -> Dense {
            let integer = |residue: &Residue| Integer::from(field.value(*residue));
            residues.iter().map(integer).collect()
        };
        let mut factors = Vec::new();
        for factor in irreducible_factors(field, &image, &mut Rng::with_seed(0))? {
            let others = univariate::quotient(field, &image, &factor)?;
            let others = univariate::rem(field, others, &factor)?;
            factors.push(Factor {
                inverse: integers(&euclid::inverse_mod(field, &others, &factor)?),
                polynomial: integers(&factor),
            });
        }
        Some(Self {
            prime: field.modulus(),
            power: 1,
            modulus: Integer::from(field.modulus()),
            whole: whole.to_vec(),
            factors,
        })
    }

    pub fn count(&self) -> usize {
        self.factors.len()
    }

    /// Its coefficients are the least residues that are not negative.
    pub fn factor(&self, index: usize) -> &[Integer] {
        &self.factors[index].polynomial
    }

    /// The work of one product of polynomials.
    pub fn cost(&self) -> Work {
        let words = 8 + self.modulus.significant_bits() as usize / 64;
        Task::WordProduct.times([self.whole.len(), self.whole.len(), words, words])
    }

    /// One step of Newton's method, for each factor and for its inverse.
    pub fn double_precision(&mut self, context: &Context) -> Result<()> {
        self.power *= 2;
        self.modulus = (&self.modulus).square();
        context.spend(self.cost().times(self.count()))?;
        let ring = &IntegersModulo(&self.modulus);
        for Factor {
            polynomial,
            inverse,
        } in &mut self.factors
        {
            let (_, error) = divide(ring, &self.whole, polynomial);
            let (_, correction) = divide(ring, &univariate::mul(ring, &error, inverse), polynomial);
            *polynomial = univariate::add(ring, polynomial, &correction);
            let (others, _) = divide(ring, &self.whole, polynomial);
            let (_, product) = divide(ring, &univariate::mul(ring, &others, inverse), polynomial);
            let two_less = univariate::sub(ring, &[Integer::from(2)], &product);
            (_, *inverse) = divide(ring, &univariate::mul(ring, inverse, &two_less), polynomial);
        }
        Ok(())
    }

    /// The product of some factors, with the coefficients that are nearest to zero.
    pub fn product(&self, indices: &[usize]) -> Dense {
        let ring = &IntegersModulo(&self.modulus);
        let mut product = vec![Integer::from(1)];
        for index in indices {
            product = univariate::mul(ring, &product, self.factor(*index));
        }
        let half = &self.modulus >> 1u32;
        let centred = |value: Integer| (value + &half).mod_op(&self.modulus) - &half;
        product.into_iter().map(centred).collect()
    }
}

fn divide(ring: &IntegersModulo, dividend: &[Integer], monic: &[Integer]) -> (Dense, Dense) {
    univariate::div_rem(ring, dividend.to_vec(), monic).expect("the divisor is monic")
}
