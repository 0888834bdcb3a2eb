//! What ties the parameters of a model: at most one of them is algebraic.

use crate::assumption::Assumption;
use crate::core::algebra::{Point, Polynomial, Ring};
use crate::core::basis::Basis;
use crate::core::{Meter, Result, at};
use crate::extended::parameters::algebraic::{Algebraic, AlgebraicText};
use crate::extended::parameters::irreducibility::require_irreducible;

#[derive(Clone)]
pub struct Relations {
    pub algebraic: Option<Algebraic>,
}

impl Relations {
    pub fn read(
        text: Option<&AlgebraicText>,
        names: &[String],
        meter: &Meter,
        basis: &Basis,
    ) -> Result<Self> {
        let Some(text) = text else {
            return Ok(Self { algebraic: None });
        };
        let root = Algebraic::read(text, names, meter).map_err(at("algebraic"))?;
        require_irreducible(&root, text, meter).map_err(at("algebraic"))?;
        basis.assume(&[
            Assumption::algebraic_weights,
            Assumption::mignotte,
            Assumption::hensel,
        ]);
        Ok(Self {
            algebraic: Some(root),
        })
    }

    pub fn require_reduced(&self, polynomial: &Polynomial) -> Result<()> {
        match &self.algebraic {
            Some(root) => root.require_reduced(polynomial),
            None => Ok(()),
        }
    }

    /// Evaluation at a point that meets the relations is a ring homomorphism.
    pub fn require_met(&self, point: &Point<impl Ring>, meter: &Meter) -> Result<()> {
        match &self.algebraic {
            Some(root) => root.require_simple_root(point, meter),
            None => Ok(()),
        }
    }

    /// A product may be zero through the equation of an algebraic parameter.
    pub fn is_zero(&self, polynomial: &Polynomial, meter: &Meter) -> Result<bool> {
        match &self.algebraic {
            Some(root) => root.annuls(polynomial, meter),
            None => Ok(polynomial.is_zero()),
        }
    }

    pub fn are_equal(&self, left: Polynomial, right: &Polynomial, meter: &Meter) -> Result<bool> {
        match &self.algebraic {
            Some(root) => root.annuls(&left.minus(right, meter)?, meter),
            None => Ok(left == *right),
        }
    }
}
