//! Integers modulo a prime below 2^30, in 32-bit lanes and without branches, so that loops over them
//! become vector instructions.

use super::PrimeField;

/// The largest size of the prime.
pub const NARROW_BITS: u32 = 30;

#[derive(Clone, Copy)]
pub struct NarrowField {
    modulus: u32,
}

/// A factor with its quotient by the modulus, which makes each product cheap (Shoup).
#[derive(Clone, Copy)]
pub struct Multiplier {
    value: u32,
    /// value·2^32/modulus, rounded down.
    quotient: u32,
}

impl NarrowField {
    /// The narrow form of a field, or `None` if its prime is too large.
    pub fn of(field: &PrimeField) -> Option<Self> {
        let modulus = field.modulus() as u32;
        (field.bits() <= NARROW_BITS).then_some(Self { modulus })
    }

    pub fn modulus(self) -> u32 {
        self.modulus
    }

    /// Prepares a value below the modulus for repeated multiplication.
    #[inline(always)]
    pub fn multiplier(self, value: u64) -> Multiplier {
        let quotient = (value << 32) / u64::from(self.modulus);
        Multiplier {
            value: value as u32,
            quotient: quotient as u32,
        }
    }

    /// Reduces a value below twice the modulus.
    #[inline(always)]
    fn reduced(self, value: u32) -> u32 {
        value.min(value.wrapping_sub(self.modulus))
    }

    #[inline(always)]
    pub fn add(self, a: u32, b: u32) -> u32 {
        self.reduced(a.wrapping_add(b))
    }

    #[inline(always)]
    pub fn mul(self, factor: Multiplier, a: u32) -> u32 {
        let quotient = ((u64::from(a) * u64::from(factor.quotient)) >> 32) as u32;
        let product = a.wrapping_mul(factor.value);
        self.reduced(product.wrapping_sub(quotient.wrapping_mul(self.modulus)))
    }
}
