//! Reads the values of a witness into a ring.

use crate::core::algebra::{Point, Polynomial, Residues, Ring};
use crate::core::{Condition, Model, Result, at, parse, require};
use malachite::Rational;

pub fn ring_modulo<'a>(model: &Model<'a>, modulus: &str) -> Result<Residues<'a>> {
    let modulus = parse::natural(modulus, model.meter).map_err(at("modulus"))?;
    Residues::new(modulus, model.meter).map_err(at("modulus"))
}

pub fn residue<R: Ring>(model: &Model, ring: &R, digits: &str) -> Result<R::Element> {
    ring.rational(&Rational::from(parse::natural(digits, model.meter)?))
}

/// The denominator of every coefficient is a unit.
pub fn require_integral(ring: &impl Ring, polynomial: &Polynomial) -> Result<()> {
    for (_, coefficient) in polynomial.terms() {
        ring.rational(coefficient)?;
    }
    Ok(())
}

/// A point at which each parameter has its listed value, which must be a unit.
pub fn parameter_point<'a, R: Ring>(
    model: &Model,
    ring: &'a R,
    values: &[String],
) -> Result<Point<'a, R>> {
    let read = || {
        let one_each = values.len() == model.parameters.len();
        require(one_each, Condition::WrongLength)?;
        let mut point = Point::new(ring);
        for (variable, digits) in model.parameters.iter().zip(values) {
            point.set(*variable, &residue(model, ring, digits)?)?;
        }
        model.relations.require_met(&point, model.meter)?;
        Ok(point)
    };
    read().map_err(at("parameters"))
}
