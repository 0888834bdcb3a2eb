//! The step polynomial over C in floating point, with random values for the parameters.

use crate::algebra::polynomial::Term;
use crate::algebra::{Polynomial, Variable};
use crate::model::{FIRST_PARAMETER, Model, Step, X, Y, other};
use fastrand::Rng;
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::rounding_modes::RoundingMode::Nearest;
use num_complex::Complex64 as Complex;
use std::f64::consts::TAU;

/// Parameters lie near the unit circle, so that they leave the sizes of the weights alone.
const PARAMETER_SPREAD: f64 = 0.3;
/// Each round takes the trend off one axis and then the other, and shrinks what is left.
const BALANCING_ROUNDS: usize = 40;
/// Steps that all share a coordinate have no variance along it, and no trend to take off.
const LEAST_VARIANCE: f64 = 0.1;

/// From a safe start Newton's method doubles its digits, so this many steps exhaust a float.
const MOST_NEWTON_STEPS: usize = 8;
/// The square of a relative step that stays within a fifth of the way to any other root.
const SAFE_STEP_SQUARED: f64 = 0.04;
/// The square of a relative step after which the error is below rounding.
const LAST_STEP_SQUARED: f64 = 1e-14;

/// Durand and Kerner's iteration starts near the unit circle, and may wander before it converges.
const GUESS_SPREAD: f64 = 0.5;
const MOST_SWEEPS: usize = 1_000;
/// A relative step that is a little above the rounding of a sum of large terms.
const SETTLED_STEP: f64 = 1e-11;

/// S = N/D with X and Y rescaled, which keeps the group, and with the largest weight of each part of size 1.
pub struct Surface {
    /// The terms of the numerator N of S.
    pub terms: Vec<(Step, Complex)>,
    below: Vec<(Step, Complex)>,
}

/// Its real part is within ±spread.
pub fn random_logarithm(spread: f64, rng: &mut Rng) -> Complex {
    let size = spread * (2.0 * rng.f64_inclusive() - 1.0);
    let angle = TAU * (rng.f64_inclusive() - 0.5);
    Complex::new(size, angle)
}

/// Rescales one variable so that the logarithms of the weights in N have no trend along its axis.
fn remove_trend(Surface { terms, below }: &mut Surface, side: Variable) {
    let total: f64 = terms.iter().map(|(step, _)| f64::from(step[side])).sum();
    let mean = total / terms.len() as f64;
    let offset = |step: &Step| f64::from(step[side]) - mean;
    let mut variance = 0.0;
    let mut covariance = 0.0;
    for (step, weight) in terms.iter() {
        variance += offset(step).powi(2);
        covariance += offset(step) * weight.norm().ln();
    }
    let trend = covariance / f64::max(variance, LEAST_VARIANCE);
    for (step, weight) in terms.iter_mut().chain(below) {
        *weight *= (-trend * offset(step)).exp();
    }
}

fn evaluate(weight: &Polynomial, parameters: &[Complex]) -> Complex {
    let power = |(variable, exponent): (Variable, i32)| {
        parameters[variable - FIRST_PARAMETER].powi(exponent)
    };
    let term = |(monomial, coefficient): &Term| {
        let (coefficient, _) = f64::rounding_from(coefficient, Nearest);
        monomial.powers().map(power).product::<Complex>() * coefficient
    };
    weight.terms().iter().map(term).sum()
}

fn complex_terms(polynomial: &Polynomial, parameters: &[Complex]) -> Vec<(Step, Complex)> {
    let mut terms = Vec::new();
    for (i, column) in polynomial.coefficients(X) {
        for (j, weight) in column.coefficients(Y) {
            terms.push(([i, j], evaluate(&weight, parameters)));
        }
    }
    terms
}

impl Surface {
    /// Fails if rounding hides the roots of an algebraic parameter's polynomial.
    pub fn new(model: &Model, rng: &mut Rng) -> Option<Self> {
        let random_value = |_| random_logarithm(PARAMETER_SPREAD, rng).exp();
        let mut parameters: Vec<Complex> = model.parameters().iter().map(random_value).collect();
        if let Some(field) = &model.number_field {
            let term = |(value, exponent)| (exponent, evaluate(&Polynomial::constant(value), &[]));
            let terms = field
                .f
                .dense(field.z)
                .into_iter()
                .zip(0..)
                .map(term)
                .collect();
            parameters[field.z - FIRST_PARAMETER] = Slice { terms }.roots(rng)?.pop()?;
        }
        let mut surface = Self {
            terms: complex_terms(&model.step, &parameters),
            below: complex_terms(&model.divisor, &parameters),
        };
        for _ in 0..BALANCING_ROUNDS {
            remove_trend(&mut surface, X);
            remove_trend(&mut surface, Y);
        }
        for part in [&mut surface.terms, &mut surface.below] {
            let largest = part
                .iter()
                .map(|(_, weight)| weight.norm())
                .fold(0.0, f64::max);
            for (_, weight) in part {
                *weight /= largest;
            }
        }
        // A constant D only rescales the level.
        if let [(_, only)] = surface.below.as_mut_slice() {
            *only = Complex::ONE;
        }
        Some(surface)
    }

    /// How far branch points may lie from the unit circle because of the weights, as a logarithm.
    pub fn spread(&self) -> f64 {
        let smallness = self
            .terms
            .iter()
            .chain(&self.below)
            .map(|(_, weight)| -weight.norm().ln());
        smallness.fold(0.0, f64::max)
    }

    pub fn slice(&self, side: Variable, value: Complex, level: Complex) -> Slice {
        let mut slice = Slice::default();
        self.refill(&mut slice, side, value, level);
        slice
    }

    /// Fills a slice again without allocating, for the inner loop.
    pub fn refill(&self, slice: &mut Slice, side: Variable, value: Complex, level: Complex) {
        slice.terms.clear();
        let powers = Powers::of(value);
        for (step, weight) in &self.below {
            let coefficient = -level * weight * powers.get(step[side]);
            slice.add(step[other(side)], coefficient);
        }
        for (step, weight) in &self.terms {
            slice.add(step[other(side)], weight * powers.get(step[side]));
        }
    }
}

/// A number with its inverse, so that all its negative powers share one division.
struct Powers {
    base: Complex,
    inverse: Complex,
}

impl Powers {
    fn of(base: Complex) -> Self {
        let inverse = base.inv();
        Self { base, inverse }
    }

    #[inline]
    fn get(&self, exponent: i32) -> Complex {
        match exponent {
            ..-1 => self.inverse.powu(exponent.unsigned_abs()),
            -1 => self.inverse,
            0 => Complex::ONE,
            1 => self.base,
            2.. => self.base.powu(exponent.unsigned_abs()),
        }
    }
}

/// N − level·D as a function of one variable, when the other has a value.
#[derive(Default)]
pub struct Slice {
    /// Distinct exponents with their coefficients.
    terms: Vec<(i32, Complex)>,
}

impl Slice {
    fn add(&mut self, exponent: i32, coefficient: Complex) {
        match self.terms.iter_mut().find(|(known, _)| *known == exponent) {
            Some((_, sum)) => *sum += coefficient,
            None => self.terms.push((exponent, coefficient)),
        }
    }

    /// Newton's method for its zero. Fails unless `root` is so near its goal, beside the distance
    /// to any other root, that it cannot be drawn elsewhere.
    pub fn follow(&self, mut root: Complex) -> Option<Complex> {
        for _ in 0..MOST_NEWTON_STEPS {
            // The value and two derivatives, with respect to the logarithm of the root.
            let mut error = Complex::ZERO;
            let mut slope = Complex::ZERO;
            let mut bend = Complex::ZERO;
            let powers = Powers::of(root);
            for &(exponent, coefficient) in &self.terms {
                let term = coefficient * powers.get(exponent);
                let exponent = f64::from(exponent);
                error += term;
                slope += term * exponent;
                bend += term * exponent * exponent;
            }
            let inverse_slope = slope.inv();
            let step = error * inverse_slope;
            let curvature = bend * inverse_slope;
            let is_safe = step.norm_sqr() * (1.0 + curvature.norm_sqr()) < SAFE_STEP_SQUARED;
            if !is_safe {
                return None;
            }
            root *= 1.0 - step;
            if step.norm_sqr() < LAST_STEP_SQUARED {
                return Some(root);
            }
        }
        None
    }

    /// All its zeros, by Durand and Kerner's iteration, unless that does not settle.
    pub fn roots(&self, rng: &mut Rng) -> Option<Vec<Complex>> {
        let lowest = self.terms.iter().map(|(exponent, _)| *exponent).min()?;
        let &(highest, leading) = self.terms.iter().max_by_key(|(exponent, _)| *exponent)?;
        let value = |root: Complex| -> Complex {
            let term = |&(exponent, coefficient): &(i32, Complex)| {
                coefficient * root.powi(exponent - lowest)
            };
            self.terms.iter().map(term).sum()
        };

        let guess = |_| random_logarithm(GUESS_SPREAD, rng).exp();
        let mut roots: Vec<Complex> = (lowest..highest).map(guess).collect();
        for _ in 0..MOST_SWEEPS {
            let mut settled = true;
            for index in 0..roots.len() {
                let root = roots[index];
                let others = roots[..index].iter().chain(&roots[index + 1..]);
                let gaps: Complex = others.map(|other| root - other).product();
                let step = value(root) / (leading * gaps);
                roots[index] -= step;
                settled &= step.norm() < SETTLED_STEP * root.norm();
            }
            if settled {
                return Some(roots);
            }
        }
        None
    }
}
