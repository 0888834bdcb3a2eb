//! Primes and irreducible polynomials modulo them, each proved so.

use crate::core::algebra::{Residues, Ring};
use crate::core::{Condition, Meter, Result, conditions, require};
use crate::extended::algebra::quotient::Quotient;
use malachite::Natural;

conditions! { Invalid:
    NotAPrime = "the modulus is not a prime",
    WrongFactors = "the factors do not multiply to the polynomial",
    FactorSplits = "a factor is not irreducible modulo the prime",
    MayFactor = "the factors leave room for a factor of the polynomial",
}

pub fn prime_field<'a>(prime: u32, meter: &'a Meter<'a>) -> Result<Residues<'a>> {
    let root = prime.isqrt();
    meter.spend(u64::from(root))?;
    let has_divisor = (2..=root).any(|divisor| prime.is_multiple_of(divisor));
    require(!has_divisor, Condition::NotAPrime)?;
    Residues::new(Natural::from(prime), meter)
}

/// Every irreducible polynomial of degree d divides z^(p^d) − z. `lower` is a monic one without its 1.
pub fn require_no_small_factor(field: &Residues, lower: Vec<Natural>) -> Result<()> {
    let half_degree = lower.len() / 2;
    let ring = Quotient::new(field, lower)?;
    let z = ring.reduce(vec![field.integer(0)?, field.integer(1)?])?;
    let mut power = z.clone();
    for _ in 0..half_degree {
        power = ring.power(&power, &field.modulus)?;
        ring.require_unit(&ring.minus(&power, &z)?, Condition::FactorSplits)?;
    }
    Ok(())
}
