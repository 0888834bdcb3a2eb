//! At a critical point of S where S_xx and S_yy are units, each coordinate has a local involution
//! that keeps S. If the orbit is finite, their composite Θ and its Jacobian have one finite order.

use crate::core::algebra::{Residues, Ring, X, Y};
use crate::core::claims::values::{parameter_point, require_integral, residue};
use crate::core::{Condition, Model, Result, at, conditions};
use crate::extended::common::derivatives::{Derivatives, Hessian};
use malachite::Natural;

conditions! { Invalid:
    DoesNotLift = "the Hessian is not a unit at the point",
}

/// Two products and two differences, for each of two columns.
const WORK_PER_ROUND: u64 = 8;

/// Requires that the point is critical, and that S_xx and S_yy are units there.
pub fn hessian<R: Ring>(
    model: &Model,
    ring: &R,
    parameters: &[String],
    [x, y]: &[R::Element; 2],
) -> Result<Hessian<R::Element>> {
    let mut point = parameter_point(model, ring, parameters)?;
    point.set(X, x).map_err(at("point"))?;
    point.set(Y, y).map_err(at("point"))?;
    require_integral(ring, &model.s.num).map_err(at("modulus"))?;
    point
        .require_unit(&model.s.den, Condition::NotAUnit)
        .map_err(at("point"))?;
    Derivatives::of(&model.s, model.meter)?.at_critical_point(&point)
}

/// The entries of (Θ's Jacobian)^rounds − 1, at a critical point modulo m that lifts.
pub fn jacobian_power_less_one(
    model: &Model,
    ring: &Residues,
    parameters: &[String],
    [x, y]: &[String; 2],
    rounds: usize,
) -> Result<Vec<Natural>> {
    let point = [residue(model, ring, x)?, residue(model, ring, y)?];
    let Hessian { xx, xy, yy } = hessian(model, ring, parameters, &point)?;
    let determinant = ring.minus(&ring.times(&xx, &yy)?, &ring.times(&xy, &xy)?)?;
    ring.require_unit(&determinant, Condition::DoesNotLift)?;
    let minus_twice_xy = ring.times(&ring.integer(-2)?, &xy)?;
    let shear_x = ring.times(&minus_twice_xy, &ring.inverse(&xx)?)?;
    let shear_y = ring.times(&minus_twice_xy, &ring.inverse(&yy)?)?;

    let work = (rounds as u64).saturating_mul(WORK_PER_ROUND);
    model.meter.afford(work)?;
    let mut entries = Vec::new();
    for column in [[1u32, 0], [0, 1]] {
        let [start_x, start_y] = column.map(Natural::from);
        let mut dx = start_x.clone();
        let mut dy = start_y.clone();
        for _ in 0..rounds {
            dx = ring.minus(&ring.times(&shear_x, &dy)?, &dx)?;
            dy = ring.minus(&ring.times(&shear_y, &dx)?, &dy)?;
        }
        entries.push(ring.minus(&dx, &start_x)?);
        entries.push(ring.minus(&dy, &start_y)?);
    }
    Ok(entries)
}
