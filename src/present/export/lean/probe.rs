//! The rational point of the curve at which Lean sees that fractions are regular and not constant.

use super::formula;
use crate::algebra::{Field, Fraction, Point, Polynomial, PrimeField, Variable, ZERO};
use crate::model::{FIRST_PARAMETER, Model, T, X, Y};
use fastrand::Rng;

const PRIME_BITS: u32 = 61;
/// The range of the values doubles with each attempt, and ends far above any degree.
const ATTEMPTS: u32 = 50;

/// What the point must show, beyond that S is a model.
#[derive(Default)]
pub struct Needs {
    pub not_zero: Vec<Polynomial>,
    pub not_constant_in_x: Option<Fraction>,
}

/// A `Galwalk.Probe`. For a fraction that is not regular no point serves, so Lean gets one to refuse.
pub fn find(model: &Model, needs: &Needs) -> String {
    let mut rng = Rng::with_seed(0);
    let mut attempts = (0..ATTEMPTS).map(|attempt| Probe::random(model, 16 << attempt, &mut rng));
    let serving = attempts.find(|probe| probe.serves(model, needs).is_some());
    let Probe { values, other, .. } = serving.unwrap_or_else(|| Probe::random(model, 16, &mut rng));
    let parameters = formula::list(&values[FIRST_PARAMETER..]);
    let [x, y] = [values[X], values[Y]];
    format!("{{ x := {x}, y := {y}, parameters := {parameters}, other := {other} }}")
}

struct Probe {
    /// A positive integer for each variable. That of t is not used.
    values: Vec<u64>,
    /// A second value for X or for Y.
    other: u64,
    /// A value that is not zero modulo this prime is not zero.
    field: PrimeField,
}

impl Probe {
    fn random(model: &Model, bound: u64, rng: &mut Rng) -> Self {
        Self {
            values: (0..model.width()).map(|_| rng.u64(1..bound)).collect(),
            other: rng.u64(1..bound),
            field: PrimeField::random(PRIME_BITS, rng),
        }
    }

    fn serves(&self, model: &Model, needs: &Needs) -> Option<()> {
        let field = self.field;
        let values = self.values.iter().map(|value| field.unsigned(*value));
        let mut point = Point {
            field,
            values: values.collect(),
        };
        let step = model.step_fraction();
        point.values[T] = field.inverse(&step.at(&point)?)?;

        let varies = |fraction: &Fraction, side: Variable| {
            let mut changed = point.clone();
            changed.values[side] = field.unsigned(self.other);
            (fraction.at(&point)? != fraction.at(&changed)?).then_some(())
        };
        varies(&step, X)?;
        varies(&step, Y)?;
        if let Some(fraction) = &needs.not_constant_in_x {
            varies(fraction, X)?;
        }
        let vanishes = |polynomial| point.value(polynomial) == ZERO;
        (!needs.not_zero.iter().any(vanishes)).then_some(())
    }
}
