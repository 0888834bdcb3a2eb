//! A Galois invariant as a fraction in the generator I, which the paper's Theorem 4.5 allows.
//!
//! An invariant is constant on each orbit, and the orbit is the fibre of one value of I. That gives
//! the fraction's value there.

use super::InvariantPair;
use crate::algebra::{Division, Fraction, Point, Residue, ZERO};
use crate::certificate::format::{Claim, FunctionOfInvariantText};
use crate::certificate::{Certificate, FractionText, certify};
use crate::job::{Context, Error, Result, Task, Unlucky, retrying};
use crate::model::{Curve, Model, T, X};
use crate::orbit::{OrbitRing, PlaneFraction, closure, recover};

/// H = Φ(I) + K·R, as the checker accepted it.
pub struct Expression {
    /// The fraction Φ, with X for I.
    pub phi: Fraction,
    pub r: Fraction,
    pub certificate: Certificate,
}

enum Values {
    One(Residue),
    Several,
}

pub fn express(
    model: &Model,
    pair: &InvariantPair,
    h: &Fraction,
    context: &Context,
) -> Result<Expression> {
    let size = pair.orbit_size(model);
    let terms = h.num.terms().len() + h.den.terms().len();
    let cost = closure::cost(size) + Task::TermValue.times([terms, size]);
    let value = |point: &Point| match on_fibre(model, pair, h, point)? {
        Values::One(value) => Some(value),
        Values::Several => None,
    };
    retrying("the function of the invariant", context, |rng| {
        let trial = model.random_point(context.prime_bits, rng);
        if let Values::Several = on_fibre(model, pair, h, &trial).ok_or(Unlucky)? {
            let cause = "H is not a Galois invariant, since it takes several values on the orbit";
            return Err(Error::Input(cause.into()).into());
        }
        let phi = recover::fraction(model, [X, T], value, cost, context, rng)?;
        let difference = h.minus(&phi.substitute(X, &pair.i, context)?, context)?;
        let Division::Exact(r) = model.cofactor(difference, context)? else {
            return Err(Unlucky);
        };
        let text = FunctionOfInvariantText {
            invariants: pair.text.clone(),
            h: FractionText::new(h, model),
            phi: FractionText::new(&phi, model),
            r: FractionText::new(&r, model),
        };
        let certificate = certify(model, Claim::FunctionOfInvariant(text), context)?;
        Ok(Expression {
            phi,
            r,
            certificate,
        })
    })
}

/// The values of H on the orbit where I has the point's value of X.
fn on_fibre(model: &Model, pair: &InvariantPair, h: &Fraction, point: &Point) -> Option<Values> {
    let [i, _] = pair.at(point)?;
    let mu = i.fibre(&point.field, point.values[X])?;
    let ring = OrbitRing::new(&Curve::of_kernel(model, point)?, &mu, Vec::new())?;
    Some(
        match ring.value(&PlaneFraction::new(h, point))?.as_slice() {
            [] => Values::One(ZERO),
            [row] if row.len() == 1 => Values::One(row[0]),
            _ => Values::Several,
        },
    )
}
