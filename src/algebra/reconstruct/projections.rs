//! A short cut through a stage of Zippel's method, for large answers that are far from dense.
//!
//! Along a curve on which each variable is a power of one, a polynomial shows which weighted degrees
//! its monomials have: a *projection* of its support. A few projections leave few candidates for the
//! monomials, since those of a kernel's consequences tend to fill one class of a lattice within a polygon.

use super::sampler::Sampler;
use super::support::{Image, Support};
use super::zippel::free_variable;
use crate::algebra::{Field, Monomial, Point, Variable};
use crate::job::{Attempt, Unlucky, unlucky_unless};
use fastrand::Rng;
use itertools::Itertools;
use rayon::prelude::*;
use std::collections::BTreeSet;

/// The projections take about as many probes as a dense stage does with five monomials. With this many,
/// they cost little even where they do not help.
const LEAST_MONOMIALS: usize = 24;
/// Solving for candidates takes quadratic time, so they must be this much sparser than a dense stage.
const LEAST_SAVING: usize = 3;

pub enum Candidates {
    /// For each entry, monomials among which are all of its own.
    Few(Vec<Support>),
    /// The dense stage is the better way.
    TooMany,
}

/// The weight of each variable that is free already, and that of the new one.
#[derive(Clone, Copy)]
struct Direction {
    earlier: i32,
    new: i32,
}

/// The first gives the exponents of the new variable itself.
const DIRECTIONS: [Direction; 3] = [
    Direction { earlier: 0, new: 1 },
    Direction { earlier: 1, new: 1 },
    Direction {
        earlier: 1,
        new: -1,
    },
];

/// For each entry of a vector, its weighted degrees, less that of the last entry.
type Projection = Vec<BTreeSet<i32>>;

struct Stage<'a> {
    earlier: &'a [Variable],
    new: Variable,
    anchor: &'a Point,
    sampler: &'a Sampler<'a>,
}

fn longest(supports: &[Support]) -> usize {
    let entries = supports.iter().flat_map(|support| &support.0);
    entries.map(Vec::len).max().unwrap_or(0)
}

/// Probes are ratios to the last entry, so degrees can be compared only if that is one term.
fn ends_in_one_term(support: &Support) -> bool {
    support.0.last().is_some_and(|last| last.len() == 1)
}

/// The candidates for the monomials once the last of `variables` is free. The supports are in the others.
pub fn candidates(
    supports: &[Support],
    variables: &[Variable],
    anchor: &Point,
    sampler: &Sampler,
    rng: &mut Rng,
) -> Attempt<Candidates> {
    if longest(supports) < LEAST_MONOMIALS || !supports.iter().all(ends_in_one_term) {
        return Ok(Candidates::TooMany);
    }
    let (&new, earlier) = variables.split_last().expect("a stage has a variable");
    let stage = Stage {
        earlier,
        new,
        anchor,
        sampler,
    };
    // Each direction begins with probes that must be made one after the other.
    let seeded = DIRECTIONS.map(|direction| (direction, rng.fork()));
    let images = seeded
        .into_par_iter()
        .map(|(direction, mut rng)| stage.along(direction, &mut rng));
    let images: Vec<Image> = images
        .collect::<Vec<_>>()
        .into_iter()
        .collect::<Attempt<_>>()?;
    if !images
        .iter()
        .flat_map(|image| &image.supports)
        .all(ends_in_one_term)
    {
        return Ok(Candidates::TooMany);
    }
    let mut found = Vec::new();
    let mut dense_values = 0;
    for (vector, support) in supports.iter().enumerate() {
        let projections = [0, 1, 2].map(|index| projection(&images[index].supports[vector], new));
        unlucky_unless(
            projections
                .iter()
                .all(|degrees| degrees.len() == support.0.len()),
        )?;
        let (least, greatest) = projections[0]
            .iter()
            .flatten()
            .minmax()
            .into_option()
            .ok_or(Unlucky)?;
        dense_values = dense_values.max((greatest - least + 1) as usize);
        found.push(within_projections(support, &projections, new, *least));
    }
    if longest(&found) * LEAST_SAVING > longest(supports) * dense_values {
        return Ok(Candidates::TooMany);
    }
    Ok(Candidates::Few(found))
}

fn projection(Support(entries): &Support, variable: Variable) -> Projection {
    let last = entries[entries.len() - 1][0].exponent(variable);
    let degree = |monomial: &Monomial| monomial.exponent(variable) - last;
    entries
        .iter()
        .map(|entry| entry.iter().map(degree).collect())
        .collect()
}

/// Each known monomial, times the powers of the new variable that all projections allow. The least of those becomes 0.
fn within_projections(
    Support(entries): &Support,
    projections: &[Projection; 3],
    new: Variable,
    least: i32,
) -> Support {
    let last = &entries[entries.len() - 1][0];
    let extend = |(entry, monomials): (usize, &Vec<Monomial>)| {
        let mut kept = Vec::new();
        for (monomial, exponent) in monomials.iter().cartesian_product(&projections[0][entry]) {
            let degree: i32 = monomial
                .over(last)
                .powers()
                .map(|(_, exponent)| exponent)
                .sum();
            let is_in = |(direction, projection): (&Direction, &Projection)| {
                projection[entry].contains(&(direction.earlier * degree + direction.new * exponent))
            };
            if DIRECTIONS.iter().zip(projections).all(is_in) {
                kept.push(monomial.with(new, exponent - least));
            }
        }
        kept
    };
    Support(entries.iter().enumerate().map(extend).collect())
}

impl Stage<'_> {
    /// The vectors on a curve through a multiple of the anchor. Its parameter takes the new variable's place.
    fn along(&self, direction: Direction, rng: &mut Rng) -> Attempt<Image> {
        let Self {
            earlier,
            new,
            anchor,
            ..
        } = *self;
        let field = &anchor.field;
        let probe = self.sampler.raw_probe();
        let on_curve = |point: &Point, rng: &mut Rng| {
            let power = |weight: i32| field.signed_pow(point.values[new], weight).ok_or(Unlucky);
            let mut moved = anchor.clone();
            for &variable in earlier {
                moved.values[variable] =
                    field.mul(&anchor.values[variable], &power(direction.earlier)?);
            }
            moved.values[new] = field.mul(&anchor.values[new], &power(direction.new)?);
            probe(&moved, rng)
        };
        let sampler = self.sampler.with_probe(&on_curve);
        let constants = sampler.probe(vec![anchor.clone()], rng)?.remove(0)?;
        free_variable(
            Image::of_constants(constants),
            &[new],
            anchor,
            &sampler,
            rng,
        )
    }
}
