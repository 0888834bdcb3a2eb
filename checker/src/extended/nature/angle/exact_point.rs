//! The critical point with X, Y > 0, given exactly in `Q[w]/(f)` for some real root of f.

use crate::core::algebra::{Monomial, Point, Polynomial, Ring, Variable, X, Y};
use crate::core::{Condition, Meter, Result, at, conditions, require};
use crate::extended::algebra::quotient::Quotient;
use crate::extended::algebra::rationals::Rationals;
use crate::extended::common::derivatives::{Derivatives, Hessian};
use crate::extended::common::numbers;
use crate::extended::nature::angle::interval::{Interval, Region};
use malachite::Rational;
use serde::Deserialize;

conditions! { Invalid:
    NoRootInInterval = "f does not have opposite signs at the ends of the interval",
    PointNotPositive = "the bounds on the interval do not make both coordinates positive",
    AngleNotRational = "n times the angle at this point is not a multiple of pi",
}

/// The number under which w stands in a polynomial.
const W: Variable = 0;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PointText {
    extension: Vec<String>,
    coordinates: [Vec<String>; 2],
    root: [String; 2],
}

/// Requires that n·θ is a multiple of π.
pub fn check(derivatives: &Derivatives, text: &PointText, n: u64, meter: &Meter) -> Result<()> {
    let base = Rationals { meter };
    let lower = numbers::rationals(&text.extension, meter).map_err(at("extension"))?;
    let ring = Quotient::new(&base, lower.clone()).map_err(at("extension"))?;
    let region = around_real_root(&base, lower, &text.root).map_err(at("root"))?;

    let mut point = Point::new(&ring);
    for (side, list) in [X, Y].into_iter().zip(&text.coordinates) {
        let mut set = || {
            let coefficients = numbers::rationals(list, meter)?;
            let bounds = region.bounds(&in_w(&coefficients, meter)?)?;
            require(bounds.low > 0, Condition::PointNotPositive)?;
            point.set(side, &ring.reduce(coefficients)?)
        };
        set().map_err(at("coordinates"))?;
    }
    let hessian = derivatives.at_critical_point(&point)?;
    let returns = twice_cosine_of_multiple(&ring, &hessian, n)? == ring.integer(2)?;
    require(returns, Condition::AngleNotRational)
}

/// The interval, if it holds a root of the monic f with these lower coefficients.
fn around_real_root<'a>(
    base: &'a Rationals,
    mut coefficients: Vec<Rational>,
    text: &[String; 2],
) -> Result<Region<'a>> {
    let interval = Interval::read(text, base.meter)?;
    let region = Region::new(base, &[(W, interval.clone())])?;
    coefficients.push(Rational::from(1));
    let f = in_w(&coefficients, base.meter)?;
    let value_at = |w: &Rational| {
        let mut point = Point::new(base);
        point.set(W, w)?;
        point.evaluate(&f)
    };
    let changes_sign = value_at(&interval.low)? * value_at(&interval.high)? < 0;
    require(changes_sign, Condition::NoRootInInterval)?;
    Ok(region)
}

fn in_w(coefficients: &[Rational], meter: &Meter) -> Result<Polynomial> {
    let mut polynomial = Polynomial::default();
    let mut power = Monomial::default();
    for coefficient in coefficients {
        polynomial.add_term(power.clone(), coefficient.clone(), meter)?;
        power = power.times(&Monomial::power(W, 1))?;
    }
    Ok(polynomial)
}

/// 2·cos 2nθ, by the recurrence of Chebyshev.
fn twice_cosine_of_multiple<R: Ring>(
    ring: &R,
    Hessian { xx, xy, yy }: &Hessian<R::Element>,
    n: u64,
) -> Result<R::Element> {
    let cosine_squared = ring.times(&ring.times(xy, xy)?, &ring.inverse(&ring.times(xx, yy)?)?)?;
    let four_times = ring.times(&ring.integer(4)?, &cosine_squared)?;
    let z = ring.minus(&four_times, &ring.integer(2)?)?;
    let mut previous = z.clone();
    let mut current = ring.integer(2)?;
    for _ in 0..n {
        let next = ring.minus(&ring.times(&z, &current)?, &previous)?;
        previous = std::mem::replace(&mut current, next);
    }
    Ok(current)
}
