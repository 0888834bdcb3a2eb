//! A point in small rationals where two fractions differ, for the reader to check by hand.

use crate::algebra::Fraction;
use crate::job::{Context, Error, Result, Task};
use crate::model::{Model, T};
use fastrand::Rng;
use malachite::Rational;
use malachite::base::num::arithmetic::traits::CheckedDiv;

/// The values start as 1 or 2, which are easy to check, and their range widens at this pace.
const TRIES_PER_VALUE: i64 = 4;
/// By then the range is in the hundreds, where fractions that differ seldom agree even once.
const MOST_TRIES: i64 = 2_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    OnCurve,
    Anywhere,
}

pub struct RationalPoint {
    /// The value of each variable.
    pub values: Vec<Rational>,
    /// The two fractions there.
    pub sides: [Rational; 2],
}

/// The value of a fraction, unless it has a pole there.
fn value(fraction: &Fraction, values: &[Rational]) -> Option<Rational> {
    let num = fraction.num.value(values);
    num.checked_div(fraction.den.value(values))
}

impl RationalPoint {
    /// For two fractions that are known to differ in this place. An algebraic parameter has no rational
    /// value, so there is then no such point.
    pub fn separating(
        model: &Model,
        sides: &[Fraction; 2],
        place: Place,
        context: &Context,
    ) -> Result<Option<Self>> {
        if model.number_field.is_some() {
            return Ok(None);
        }
        let mut rng = Rng::with_seed(0);
        let length = |side: &Fraction| side.num.terms().len() + side.den.terms().len();
        let terms = sides.iter().map(length).sum();
        for tries in 0..MOST_TRIES {
            context.spend(Task::RationalTermValue.times([terms]))?;
            let largest = 2 + tries / TRIES_PER_VALUE;
            let values = (0..model.width()).map(|_| Rational::from(rng.i64(1..=largest)));
            if let Some(point) = Self::at(model, sides, place, values.collect())
                && point.sides[0] != point.sides[1]
            {
                return Ok(Some(point));
            }
        }
        Err(Error::Bug(format!(
            "the claim has no certificate, yet it holds at {MOST_TRIES} points"
        )))
    }

    /// On the curve t is 1/S, so any X, Y and parameters give a rational point. Fails at a pole.
    fn at(
        model: &Model,
        [first, second]: &[Fraction; 2],
        place: Place,
        mut values: Vec<Rational>,
    ) -> Option<Self> {
        if place == Place::OnCurve {
            values[T] = Rational::from(1).checked_div(value(&model.step_fraction(), &values)?)?;
        }
        let sides = [value(first, &values)?, value(second, &values)?];
        Some(Self { values, sides })
    }
}
