//! The monomials that lie within some number of steps of the denominator D, from the nearest outwards.
//!
//! The region of level λ is the polygon of D/(XY) plus λ times that of S. A product with S raises the level by 1.

use super::reduction::Sparse;
use crate::algebra::{Polynomial, Residue};
use crate::job::{Context, Limit, Result, Task};
use crate::model::{Model, Step, X, Y};
use itertools::Itertools;
use malachite::base::num::arithmetic::traits::Gcd;
use std::collections::{BTreeSet, HashMap};

/// In a direction that no step takes, a region still grows at this rate.
const LEAST_REACH: f64 = 0.5;
/// These normals bound every region, and follow the edges of every denominator of an end.
const FIXED_NORMALS: [Step; 6] = [[1, 0], [-1, 0], [0, 1], [0, -1], [1, -1], [-1, 1]];

/// One side of the regions: at level λ, normal·monomial ≤ base + λ·reach.
struct Side {
    normal: Step,
    base: f64,
    reach: f64,
}

pub struct Gauge(Vec<Side>);

pub fn exponents(polynomial: &Polynomial) -> impl Iterator<Item = Step> {
    let monomials = polynomial.monomials();
    monomials
        .map(|term| [term.exponent(X), term.exponent(Y)])
        .dedup()
}

fn dot([a, b]: Step, [i, j]: Step) -> f64 {
    f64::from(a) * f64::from(i) + f64::from(b) * f64::from(j)
}

impl Gauge {
    pub fn new(model: &Model, d: &Polynomial) -> Self {
        let steps = model.steps();
        let mut normals = BTreeSet::from(FIXED_NORMALS);
        for ([a, b], [c, d]) in steps.iter().tuple_combinations() {
            let divisor = a.abs_diff(*c).gcd(b.abs_diff(*d)) as i32;
            let [i, j] = [(b - d) / divisor, (c - a) / divisor];
            normals.extend([[i, j], [-i, -j]]);
        }
        let side = |normal: Step| {
            let of_d = exponents(d).map(|[i, j]| dot(normal, [i - 1, j - 1]));
            let of_steps = steps.iter().map(|step| dot(normal, *step));
            Side {
                normal,
                base: of_d.fold(f64::MIN, f64::max),
                reach: of_steps.fold(LEAST_REACH, f64::max),
            }
        };
        Self(normals.into_iter().map(side).collect())
    }

    fn of(&self, monomial: Step) -> f64 {
        let level = |side: &Side| (dot(side.normal, monomial) - side.base) / side.reach;
        self.0.iter().map(level).fold(f64::MIN, f64::max)
    }

    /// The first level whose region holds every term.
    pub fn level_of(&self, polynomial: &Polynomial) -> usize {
        let levels = exponents(polynomial).map(|monomial| self.of(monomial));
        levels.fold(1.0, f64::max).ceil() as usize
    }

    pub fn region(&self, level: usize, context: &Context) -> Result<Region> {
        let level = level as f64;
        let bound = |normal: Step| {
            let side = self.0.iter().find(|side| side.normal == normal);
            side.map_or(0, |side| (side.base + level * side.reach) as i32)
        };
        let columns = -bound([-1, 0])..=bound([1, 0]);
        let rows = -bound([0, -1])..=bound([0, 1]);
        let cells = columns.clone().count().saturating_mul(rows.clone().count());
        context.allow(Limit::Terms, cells)?;
        context.spend(Task::WalkStep.times([cells, self.0.len()]))?;
        let cells = columns.cartesian_product(rows);
        let inside = cells
            .map(|(i, j)| (self.of([i, j]), [i, j]))
            .filter(|(own, _)| *own <= level);
        let outwards = inside.sorted_by(|(a, _), (b, _)| a.total_cmp(b));
        let monomials: Vec<Step> = outwards.map(|(_, monomial)| monomial).collect();
        let places = monomials.iter().copied().zip(0..).collect();
        Ok(Region { monomials, places })
    }
}

pub struct Region {
    monomials: Vec<Step>,
    places: HashMap<Step, usize>,
}

impl Region {
    pub fn len(&self) -> usize {
        self.monomials.len()
    }

    pub fn monomial(&self, place: usize) -> Step {
        self.monomials[place]
    }

    /// The place of a product of two monomials, if that lies in the region.
    pub fn place(&self, [a, b]: Step, [i, j]: Step) -> Option<usize> {
        self.places.get(&[a + i, b + j]).copied()
    }

    /// Some terms times a monomial, if they all lie in the region.
    pub fn placed(&self, terms: &[(Step, Residue)], shift: Step) -> Option<Sparse> {
        let placed =
            |(monomial, value): &(Step, Residue)| Some((self.place(*monomial, shift)?, *value));
        terms.iter().map(placed).collect()
    }
}
