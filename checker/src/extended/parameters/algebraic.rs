//! A parameter z that is a root of a monic polynomial f over the integers.
//!
//! If f is irreducible, a polynomial is zero exactly when its remainder modulo f is.

use crate::core::algebra::{Point, Polynomial, Ring, T, Variable};
use crate::core::{Condition, Meter, Result, at, conditions, parse, require};
use crate::extended::algebra::remainder::Modulus;
use serde::Deserialize;

conditions! { Invalid:
    NotAnAlgebraicInteger = "f must be monic in this parameter alone, with integer coefficients and degree 2 or more",
    NotReduced = "the exponents of the algebraic parameter must lie from 0 to below its degree",
    WrongRoot = "the value of the algebraic parameter is not a simple root of f",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AlgebraicText {
    name: String,
    polynomial: String,
    pub prime: u32,
    pub power: u32,
    pub factors: Vec<Vec<String>>,
}

#[derive(Clone)]
pub struct Algebraic {
    pub z: Variable,
    pub f: Polynomial,
    modulus: Modulus,
}

impl Algebraic {
    pub fn read(text: &AlgebraicText, names: &[String], meter: &Meter) -> Result<Self> {
        let declared = names.iter().position(|name| *name == text.name);
        let Some(z) = declared.filter(|variable| *variable > T) else {
            return Err(Condition::UndeclaredName.because(&text.name)).map_err(at("name"));
        };
        let f = parse::polynomial(&text.polynomial, names, meter).map_err(at("polynomial"))?;
        let degree = f.highest(z);
        let is_monic = degree >= 2 && f.coefficient(z, degree, meter)? == Polynomial::one();
        let is_in_z = (0..names.len()).all(|other| other == z || !f.involves(other));
        let is_integral = f.terms().all(|(_, value)| *value.denominator_ref() == 1);
        let is_fit = is_monic && is_in_z && is_integral && f.lowest(z) == 0;
        require(is_fit, Condition::NotAnAlgebraicInteger).map_err(at("polynomial"))?;
        let modulus = Modulus::new(&f, z, meter)?;
        Ok(Self { z, f, modulus })
    }

    /// The written terms of a reduced polynomial cannot cancel, so its degrees are the true ones.
    pub fn require_reduced(&self, polynomial: &Polynomial) -> Result<()> {
        let is_low = polynomial.highest(self.z) < self.f.highest(self.z);
        let is_natural = polynomial.lowest(self.z) >= 0;
        require(is_low && is_natural, Condition::NotReduced)
    }

    pub fn annuls(&self, polynomial: &Polynomial, meter: &Meter) -> Result<bool> {
        // A power of z is a unit, since f(0) is not zero.
        let shift = Polynomial::power(self.z, -polynomial.lowest(self.z));
        let shifted = polynomial.times(&shift, meter)?;
        Ok(self.modulus.remainder(shifted, &Ok, meter)?.is_zero())
    }

    pub fn require_simple_root(&self, point: &Point<impl Ring>, meter: &Meter) -> Result<()> {
        let is_root = point.ring.is_zero(&point.evaluate(&self.f)?);
        require(is_root, Condition::WrongRoot)?;
        point.require_unit(&self.f.derivative(self.z, meter)?, Condition::WrongRoot)
    }
}
