//! The orbit is infinite if, at a critical point modulo m that lifts, Θ^n has the Jacobian of the
//! identity and yet moves an arc. The witness lists the arc's images, as truncated series.

use crate::core::algebra::{Ring, Variable, X, Y};
use crate::core::claims::values::{parameter_point, residue, ring_modulo};
use crate::core::{Condition, Model, Result, at, conditions, require};
use crate::extended::algebra::quotient::Quotient;
use crate::extended::algebra::torsion::require_prime_to_six;
use crate::extended::orbit::infinite::critical_point::jacobian_power_less_one;
use malachite::Natural;
use serde::Deserialize;

conditions! { Invalid:
    JacobianDoesNotReturn = "the Jacobian is not the identity after these rounds",
    NotTheInvolution = "the divided difference of S is not zero",
    ArcReturns = "the last arc equals the first",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    modulus: String,
    parameters: Vec<String>,
    point: [String; 2],
    arcs: Vec<[Vec<String>; 2]>,
}

/// One variable moves from one value to another, while the other variable stays.
struct Move<'a, Element> {
    moved: Variable,
    from: &'a Element,
    to: &'a Element,
    fixed: Variable,
    fixed_at: &'a Element,
}

pub fn check(model: &Model, claim: &Body) -> Result<()> {
    let base = ring_modulo(model, &claim.modulus)?;
    require_prime_to_six(&base)?;
    let rounds = claim.arcs.len().saturating_sub(1);
    let entries = jacobian_power_less_one(model, &base, &claim.parameters, &claim.point, rounds)?;
    let returns = entries.iter().all(|entry| *entry == 0);
    require(returns, Condition::JacobianDoesNotReturn)?;

    let order = match claim.arcs.first() {
        Some([u, _]) => u.len(),
        None => 0,
    };
    let series = Quotient::new(&base, vec![Natural::default(); order + 1])?;
    let read = |constant: &str, higher: &[String]| {
        require(higher.len() == order, Condition::WrongLength).map_err(at("arcs"))?;
        let mut coefficients = vec![residue(model, &base, constant)?];
        for digits in higher {
            coefficients.push(residue(model, &base, digits)?);
        }
        series.reduce(coefficients)
    };
    let [x, y] = &claim.point;
    let mut arcs = Vec::new();
    for [u, v] in &claim.arcs {
        arcs.push([read(x, u)?, read(y, v)?]);
    }
    for (index, (arc, image)) in arcs.iter().zip(arcs.iter().skip(1)).enumerate() {
        let in_image = at(format!("arcs[{}]", index + 1));
        require_image(model, &series, &claim.parameters, arc, image).map_err(in_image)?;
    }
    require(arcs.first() != arcs.last(), Condition::ArcReturns)
}

/// Θ takes the first arc to the second.
fn require_image<R: Ring>(
    model: &Model,
    ring: &R,
    parameters: &[String],
    [u, v]: &[R::Element; 2],
    [next_u, next_v]: &[R::Element; 2],
) -> Result<()> {
    let along_x = Move {
        moved: X,
        from: u,
        to: next_u,
        fixed: Y,
        fixed_at: v,
    };
    let along_y = Move {
        moved: Y,
        from: v,
        to: next_v,
        fixed: X,
        fixed_at: next_u,
    };
    require_involution(model, ring, parameters, along_x)?;
    require_involution(model, ring, parameters, along_y)
}

/// The divided difference (S(to) − S(from))/(to − from) is zero. That is so if N(w) and D(w) are
/// proportional modulo (w − from)(w − to).
fn require_involution<R: Ring>(
    model: &Model,
    ring: &R,
    parameters: &[String],
    step: Move<R::Element>,
) -> Result<()> {
    let product = ring.times(step.from, step.to)?;
    let sum = ring.plus(step.from, step.to)?;
    let at_both = Quotient::new(ring, vec![product, ring.negated(&sum)?])?;
    let mut point = parameter_point(model, &at_both, parameters)?;
    let w = vec![R::Element::default(), ring.integer(1)?];
    point.set(step.moved, &w)?;
    point.set(step.fixed, &vec![step.fixed_at.clone()])?;
    let above = point.evaluate(&model.s.num)?;
    let below = point.evaluate(&model.s.den)?;
    let cross = |first: &[R::Element], second: &[R::Element]| {
        let constant = first.first().cloned().unwrap_or_default();
        ring.times(&constant, &second.get(1).cloned().unwrap_or_default())
    };
    let are_proportional = cross(&above, &below)? == cross(&below, &above)?;
    require(are_proportional, Condition::NotTheInvolution)
}
