//! The polynomial f of an algebraic parameter is irreducible.
//!
//! Modulo a power of a prime at which f is square-free, a factor of f is a product of some of the
//! irreducible factors there. Every such product has a coefficient too large for a true factor.

use crate::core::algebra::{Polynomial, Residues, Ring};
use crate::core::{Condition, Meter, Result, conditions, parse, require, within};
use crate::extended::algebra::prime_field::{prime_field, require_no_small_factor};
use crate::extended::algebra::quotient::Quotient;
use crate::extended::parameters::algebraic::{Algebraic, AlgebraicText};
use malachite::base::num::arithmetic::traits::Pow;
use malachite::{Natural, Rational};

conditions! { Invalid:
    RepeatedFactor = "f is not square-free modulo the prime",
}

/// No work limit could pay for the subsets of more, and this keeps the recursion shallow.
const MOST_FACTORS: usize = 64;

/// Its coefficients from z⁰ up.
type Dense = Vec<Natural>;

pub fn require_irreducible(root: &Algebraic, text: &AlgebraicText, meter: &Meter) -> Result<()> {
    let Algebraic { z, f, .. } = root;
    let degree = f.highest(*z);
    let field = prime_field(text.prime, meter)?;
    let modulo_f = Quotient::new(&field, dense(&field, f, root, meter)?)?;
    let slope = dense(&field, &f.derivative(*z, meter)?, root, meter)?;
    modulo_f.require_unit(&modulo_f.reduce(slope)?, Condition::RepeatedFactor)?;

    let digits = u64::from(text.power) * u64::from(text.prime.ilog10() + 1);
    within(digits, meter.limits.digits, "digits")?;
    if text.factors.len() > MOST_FACTORS {
        return Err(Condition::PastLimit.because(format!("there are over {MOST_FACTORS} factors")));
    }
    let ring = Residues::new(Natural::from(text.prime).pow(text.power.into()), meter)?;
    let mut factors: Vec<Dense> = Vec::new();
    for lower in &text.factors {
        require_no_small_factor(&field, residues(&field, lower, meter)?)?;
        factors.push([residues(&ring, lower, meter)?, vec![ring.integer(1)?]].concat());
    }

    // Mignotte's bound on the coefficients of a factor.
    let size: Natural = f.terms().map(|(_, value)| value.numerator_ref()).sum();
    let products = Products {
        modulo_f: Quotient::new(&ring, dense(&ring, f, root, meter)?)?,
        modulus: &ring.modulus,
        bound: size << degree,
    };
    let mut product = products.modulo_f.integer(1)?;
    for factor in &factors {
        product = products.modulo_f.times(&product, factor)?;
    }
    let total: usize = text.factors.iter().map(Vec::len).sum();
    let is_f = total == degree.unsigned_abs() as usize && product.is_empty();
    require(is_f, Condition::WrongFactors)?;
    // One of two true factors would lack the first of these.
    let others = factors.get(1..).unwrap_or_default();
    products.require_large(&products.modulo_f.integer(1)?, others)
}

/// The coefficients of a polynomial in z, below the degree of f.
fn dense(
    ring: &Residues,
    polynomial: &Polynomial,
    root: &Algebraic,
    meter: &Meter,
) -> Result<Dense> {
    let coefficient = |exponent: i32| {
        let constant = polynomial.coefficient(root.z, exponent, meter)?;
        ring.rational(&constant.terms().map(|(_, value)| value).sum())
    };
    (0..root.f.highest(root.z)).map(coefficient).collect()
}

fn residues(ring: &Residues, list: &[String], meter: &Meter) -> Result<Dense> {
    let residue = |digits: &String| ring.rational(&Rational::from(parse::natural(digits, meter)?));
    list.iter().map(residue).collect()
}

struct Products<'a> {
    modulo_f: Quotient<'a, Residues<'a>>,
    modulus: &'a Natural,
    bound: Natural,
}

impl Products<'_> {
    /// Requires a large coefficient in `start` times each non-empty subset of the factors.
    fn require_large(&self, start: &Dense, mut factors: &[Dense]) -> Result<()> {
        while let Some((factor, later)) = factors.split_first() {
            let product = self.modulo_f.times(start, factor)?;
            let is_large =
                |value: &Natural| *value > self.bound && self.modulus - value > self.bound;
            require(product.iter().any(is_large), Condition::MayFactor)?;
            self.require_large(&product, later)?;
            factors = later;
        }
        Ok(())
    }
}
