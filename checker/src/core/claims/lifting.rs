//! Hensel's lemma on the kernel curve. At a point modulo m where K = 0 and both its derivatives
//! are units, a lift of either coordinate determines a lift of the other.

use crate::assumption::Assumption;
use crate::core::algebra::{Point, Polynomial, Residues, Ring, T, X, Y};
use crate::core::claims::invariants::Invariants;
use crate::core::claims::values::{parameter_point, residue, ring_modulo};
use crate::core::{Condition, Model, Result, at, require};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PointText {
    modulus: String,
    pub t: String,
    parameters: Vec<String>,
}

impl PointText {
    pub fn ring<'a>(&self, model: &Model<'a>) -> Result<Residues<'a>> {
        ring_modulo(model, &self.modulus).map_err(at("point"))
    }
}

/// The kernel curve at fixed values of t and the parameters.
pub struct Curve<'a, R: Ring> {
    pub point: Point<'a, R>,
    model: &'a Model<'a>,
    /// ∂K/∂X and ∂K/∂Y.
    pub gradient: [Polynomial; 2],
}

impl<'a, R: Ring> Curve<'a, R> {
    pub fn new(model: &'a Model, ring: &'a R, text: &PointText) -> Result<Self> {
        model
            .basis
            .assume(&[Assumption::lifting, Assumption::hensel]);
        let mut point = parameter_point(model, ring, &text.parameters).map_err(at("point"))?;
        let t = residue(model, ring, &text.t).map_err(at("point.t"))?;
        point.set(T, &t).map_err(at("point.t"))?;
        let along_x = model.kernel.derivative(X, model.meter)?;
        let along_y = model.kernel.derivative(Y, model.meter)?;
        Ok(Self {
            point,
            model,
            gradient: [along_x, along_y],
        })
    }

    /// Moves to (u, v), which must lift.
    pub fn visit(&mut self, u: &R::Element, v: &R::Element) -> Result<&Point<'a, R>> {
        let point = &mut self.point;
        point.set(X, u)?;
        point.set(Y, v)?;
        let on_curve = point.ring.is_zero(&point.evaluate(&self.model.kernel)?);
        require(on_curve, Condition::OffTheCurve)?;
        // This keeps the point off any factor that N and D share.
        point.require_unit(&self.model.s.den, Condition::NotAUnit)?;
        for derivative in &self.gradient {
            point.require_unit(derivative, Condition::Ramified)?;
        }
        Ok(point)
    }

    /// u is a simple root of I − I(u), so a lifted path that returns to u closes.
    pub fn require_simple_root(&mut self, pair: &Invariants, u: &R::Element) -> Result<()> {
        let point = &mut self.point;
        point.set(X, u)?;
        point
            .require_unit(&pair.i.den, Condition::NotAUnit)
            .map_err(at("I.den"))?;
        point.require_unit(&pair.slope, Condition::NotASimpleRoot)
    }
}
