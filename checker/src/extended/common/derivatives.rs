//! The first and second derivatives of a step polynomial, and their values at a critical point.

use crate::core::algebra::{Fraction, Point, Polynomial, Ring, X, Y};
use crate::core::{Condition, Meter, Result, conditions, require};

conditions! { Invalid:
    NotCritical = "the point is not a critical point of S",
    NoInvolution = "S_xx or S_yy is not a unit at the point",
}

/// The second derivatives of S.
pub struct Hessian<Element> {
    pub xx: Element,
    pub xy: Element,
    pub yy: Element,
}

pub struct Derivatives {
    pub x: Polynomial,
    pub y: Polynomial,
    pub second: Hessian<Polynomial>,
}

impl Derivatives {
    /// At a critical point, they are those of the fraction times the square of its denominator.
    pub fn of(s: &Fraction, meter: &Meter) -> Result<Self> {
        let x = s.derivative_numerator(X, meter)?;
        let y = s.derivative_numerator(Y, meter)?;
        let second = Hessian {
            xx: x.derivative(X, meter)?,
            xy: x.derivative(Y, meter)?,
            yy: y.derivative(Y, meter)?,
        };
        Ok(Self { x, y, second })
    }

    /// Requires that the point is critical, and that S_xx and S_yy are units there.
    pub fn at_critical_point<R: Ring>(&self, point: &Point<R>) -> Result<Hessian<R::Element>> {
        let ring = point.ring;
        for derivative in [&self.x, &self.y] {
            let slope = point.evaluate(derivative)?;
            require(ring.is_zero(&slope), Condition::NotCritical)?;
        }
        let xx = point.evaluate(&self.second.xx)?;
        let xy = point.evaluate(&self.second.xy)?;
        let yy = point.evaluate(&self.second.yy)?;
        ring.require_unit(&ring.times(&xx, &yy)?, Condition::NoInvolution)?;
        Ok(Hessian { xx, xy, yy })
    }
}
