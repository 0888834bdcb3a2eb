//! Recovers vectors of polynomials over Z from their ratios at points modulo primes.
//!
//! A probe returns vectors scaled so that each ends in 1. The result is, for each vector, the
//! proportional one of polynomials without a common factor. The first prime finds the monomials,
//! one variable at a time as in Zippel's method. Later primes only solve for the coefficients.
//!
//! Over a number field, each later prime splits its polynomial. The coefficients at all the roots
//! then give their polynomials in z.

mod lift;
mod projections;
mod sampler;
mod solver;
mod support;
mod zippel;

use super::modular::interpolate::Nodes;
use super::modular::prime_field::PrimeField;
use super::modular::univariate;
use super::number_field::NumberField;
use super::polynomial::Polynomial;
use super::polynomial::metered::digits;
use super::polynomial::monomial::Variable;
use super::polynomial::specialise::Point;
use crate::job::{Attempt, Context, Limit, Task, Unlucky, Work};
use fastrand::Rng;
use lift::Lift;
use malachite::{Integer, Rational};
use projections::Candidates;
use sampler::{Sampler, Vectors};
use solver::Solver;
use support::{Image, Support};

/// Failures among the later primes that show the first prime to have been a bad one.
const PATIENCE: usize = 12;
/// A later prime takes one more probe than it needs, which shows a monomial that the first missed.
const SPARE_PROBES: usize = 1;

pub struct Problem<'a> {
    /// The first prime. The later ones have its size.
    pub field: PrimeField,
    /// If there is one, its polynomial has a root in `field`, and z is not among the `variables`.
    pub number_field: Option<&'a NumberField>,
    /// How many values a point has.
    pub width: usize,
    /// The variables on which the answer may depend.
    pub variables: Vec<Variable>,
    /// The work of one probe.
    pub cost: Work,
}

impl Problem<'_> {
    /// One whose answer is numbers alone.
    pub fn numeric(field: PrimeField, cost: Work) -> Self {
        Self {
            field,
            number_field: None,
            width: 0,
            variables: Vec::new(),
            cost,
        }
    }
}

/// `accept` tests a candidate exactly. If it refuses, further primes may give a better one.
pub fn reconstruct<T>(
    problem: &Problem,
    probe: impl Fn(&Point, &mut Rng) -> Attempt<Vectors> + Sync,
    mut accept: impl FnMut(Vec<Vec<Polynomial>>) -> Attempt<T>,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<T> {
    let sampler = Sampler::new(&probe, problem.cost, context);
    let image = first_image(problem, &sampler, rng)?;
    let mut lift = match problem.number_field {
        None => Lift::new(&problem.field, &image.coefficients),
        Some(_) => {
            let (field, coefficients) = later_image(&image.supports, problem, &sampler, rng)?;
            Lift::new(&field, &coefficients)
        }
    };
    let mut refused = None;
    let mut worst = Unlucky;
    let mut failures = 0;
    while failures < PATIENCE {
        if let Some(integers) = lift.integers() {
            // If a further prime changes nothing, neither will any other.
            if refused.as_ref() == Some(&integers) {
                break;
            }
            let vectors = image.supports.iter().zip(&integers);
            let candidate =
                vectors.map(|(support, values)| support.polynomials(values, problem.number_field));
            match accept(candidate.collect()) {
                Ok(found) => return Ok(found),
                Err(setback) => worst.record(setback)?,
            }
            context.count_retry();
            refused = Some(integers);
        }
        if let Err(setback) = add_prime(&mut lift, &image.supports, problem, &sampler, rng) {
            worst.record(setback)?;
            context.count_retry();
            failures += 1;
        }
    }
    Err(worst)
}

fn first_image(problem: &Problem, sampler: &Sampler, rng: &mut Rng) -> Attempt<Image> {
    let mut anchor = Point::random(problem.field, problem.width, rng);
    if let Some(number_field) = problem.number_field {
        anchor = number_field.with_root(anchor, rng).ok_or(Unlucky)?;
    }
    let constants = sampler.probe(vec![anchor.clone()], rng)?.remove(0)?;
    let mut image = Image::of_constants(constants);
    for last in 0..problem.variables.len() {
        let variables = &problem.variables[..=last];
        image = match projections::candidates(&image.supports, variables, &anchor, sampler, rng)? {
            Candidates::Few(supports) => {
                let coefficients = solve_at(&anchor, &supports, variables, sampler, rng)?;
                Image::without_zeros(supports, coefficients)
            }
            Candidates::TooMany => zippel::free_variable(image, variables, &anchor, sampler, rng)?,
        };
    }
    Ok(image)
}

fn add_prime(
    lift: &mut Lift,
    supports: &[Support],
    problem: &Problem,
    sampler: &Sampler,
    rng: &mut Rng,
) -> Attempt<()> {
    let context = sampler.context;
    // The modulus has room for a numerator and a denominator.
    context.allow(Limit::Digits, digits(lift.bits()) / 2)?;
    let words = 1 + lift.bits() as usize / 64;
    let lifting = Task::LiftedWord.times([words, words + lift.entries()]);
    context.spend(lifting)?;
    let (field, coefficients) = later_image(supports, problem, sampler, rng)?;
    lift.extend(&field, &coefficients).ok_or(Unlucky)
}

/// The coefficients modulo a new prime. Over a number field, each is followed by those of z, z², ....
fn later_image(
    supports: &[Support],
    problem: &Problem,
    sampler: &Sampler,
    rng: &mut Rng,
) -> Attempt<(PrimeField, Vectors)> {
    let bits = problem.field.bits();
    let Some(number_field) = problem.number_field else {
        let base = Point::with_random_prime(bits, problem.width, rng);
        return Ok((
            base.field,
            solve_at(&base, supports, &problem.variables, sampler, rng)?,
        ));
    };
    let (field, roots) = number_field.splitting_prime(bits, sampler.context, rng)?;
    let mut base = Point::random(field, problem.width, rng);
    let mut conjugates = Vec::new();
    for root in &roots {
        base.values[number_field.z] = *root;
        conjugates.push(solve_at(&base, supports, &problem.variables, sampler, rng)?);
    }
    let nodes = Nodes::new(&field, roots).ok_or(Unlucky)?;
    let in_z = |vector: usize, entry: usize| {
        let values: Vec<_> = conjugates
            .iter()
            .map(|conjugate| conjugate[vector][entry])
            .collect();
        univariate::padded(&nodes.interpolate(&values), number_field.degree())
    };
    let spread = |vector: usize| {
        let entries = 0..conjugates[0][vector].len();
        entries.flat_map(|entry| in_z(vector, entry)).collect()
    };
    Ok((field, (0..supports.len()).map(spread).collect()))
}

fn solve_at(
    base: &Point,
    supports: &[Support],
    variables: &[Variable],
    sampler: &Sampler,
    rng: &mut Rng,
) -> Attempt<Vectors> {
    sampler.context.spend(solver::cost(supports).times(2))?;
    let solver = Solver::new(supports, &base.field, variables, SPARE_PROBES, rng);
    let solver = solver.ok_or(Unlucky)?;
    let probes = sampler.probe(solver.points(base), rng)?;
    solver.solve(&probes).ok_or(Unlucky)
}

/// The entries of a vector of numbers, over its last entry.
pub fn rationals(vector: &[Polynomial]) -> Vec<Rational> {
    let integer = |entry: &Polynomial| entry.as_constant().expect("there are no variables");
    let mut integers: Vec<Integer> = vector.iter().map(integer).collect();
    let scale = integers.pop().expect("a vector ends in its scale");
    let over_scale = |entry: &Integer| Rational::from_integers_ref(entry, &scale);
    integers.iter().map(over_scale).collect()
}
