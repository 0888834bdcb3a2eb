//! Bounds on the values of a Laurent polynomial, while its variables range over positive intervals.
//!
//! A monomial is monotonic in each positive variable, so it takes its extremes at corners.

use crate::core::algebra::{Point, Polynomial, Ring, Variable};
use crate::core::{Condition, Meter, Result, conditions, require};
use crate::extended::algebra::rationals::Rationals;
use crate::extended::common::numbers;
use malachite::Rational;

conditions! { Invalid:
    NotAPositiveInterval = "the interval must hold positive numbers only, and more than one",
}

#[derive(Clone, Default)]
pub struct Interval {
    pub low: Rational,
    pub high: Rational,
}

impl Interval {
    pub fn read([low, high]: &[String; 2], meter: &Meter) -> Result<Self> {
        Ok(Self {
            low: numbers::rational(low, meter)?,
            high: numbers::rational(high, meter)?,
        })
    }

    /// Bounds on the absolute value.
    pub fn size(&self) -> Self {
        let Self { low, high } = self;
        Self {
            low: low.clone().max(-high).max(Rational::from(0)),
            high: high.clone().max(-low),
        }
    }
}

/// A positive interval for each of some variables.
pub struct Region<'a> {
    least: Point<'a, Rationals<'a>>,
    greatest: Point<'a, Rationals<'a>>,
}

impl<'a> Region<'a> {
    pub fn new(ring: &'a Rationals, sides: &[(Variable, Interval)]) -> Result<Self> {
        let mut least = Point::new(ring);
        let mut greatest = Point::new(ring);
        for (variable, Interval { low, high }) in sides {
            require(*low > 0 && low < high, Condition::NotAPositiveInterval)?;
            least.set(*variable, low)?;
            greatest.set(*variable, high)?;
        }
        Ok(Self { least, greatest })
    }

    pub fn bounds(&self, polynomial: &Polynomial) -> Result<Interval> {
        let ring = self.least.ring;
        let mut sum = Interval::default();
        for (monomial, coefficient) in polynomial.terms() {
            let mut nearest_zero = coefficient.clone();
            let mut farthest = coefficient.clone();
            for (variable, exponent) in monomial.powers() {
                let at_least = self.least.power(variable, exponent)?;
                let at_greatest = self.greatest.power(variable, exponent)?;
                let [smaller, larger] = in_order(at_least, at_greatest);
                nearest_zero = ring.times(&nearest_zero, &smaller)?;
                farthest = ring.times(&farthest, &larger)?;
            }
            let [low, high] = in_order(nearest_zero, farthest);
            sum.low = ring.plus(&sum.low, &low)?;
            sum.high = ring.plus(&sum.high, &high)?;
        }
        Ok(sum)
    }
}

fn in_order(first: Rational, second: Rational) -> [Rational; 2] {
    if first <= second {
        [first, second]
    } else {
        [second, first]
    }
}
