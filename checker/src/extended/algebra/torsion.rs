//! Lemma 3 of `docs/specification/README.md`. Let g be a number or a square matrix modulo an m prime to 6. If
//! g is not 1, but each entry of g − 1 has square 0, then for some prime p dividing m, no lift of g
//! to the p-adic integers has finite order.

use crate::core::algebra::{Residues, Ring};
use crate::core::{Condition, Result, conditions, require};
use malachite::Natural;

conditions! { Invalid:
    SmallPrimeInModulus = "the modulus must be prime to 6",
    PowerIsTrivial = "the power equals the identity",
    PowerNotNearIdentity = "the power is not congruent to the identity",
}

pub fn require_prime_to_six(ring: &Residues) -> Result<()> {
    ring.require_unit(&ring.integer(6)?, Condition::SmallPrimeInModulus)
}

/// Takes the entries of g − 1.
pub fn require_near_identity(ring: &Residues, entries: &[Natural]) -> Result<()> {
    require_prime_to_six(ring)?;
    let differs = entries.iter().any(|entry| *entry != 0);
    require(differs, Condition::PowerIsTrivial)?;
    for entry in entries {
        let square = ring.times(entry, entry)?;
        require(square == 0, Condition::PowerNotNearIdentity)?;
    }
    Ok(())
}

/// Requires that a power of a number is near the identity.
pub fn require_power_near_one(ring: &Residues, base: &Natural, exponent: &Natural) -> Result<()> {
    let power = ring.power(base, exponent)?;
    let less_one = ring.minus(&power, &ring.integer(1)?)?;
    require_near_identity(ring, &[less_one])
}
