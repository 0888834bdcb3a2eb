//! Tests that vanish wherever the orbit has few vertices.
//!
//! Suppose that the generic orbit has more coordinates within the distance d of x than a special one has
//! in all. Then two of them coincide there. All generic pairs are conjugate, so one of the two can be
//! taken for the start, and the other lies within the distance 2d of it.

use super::Tests;
use crate::algebra::{Field, Point, Residue, Univariate, Variable, euclid, univariate};
use crate::job::{Attempt, Context, Result, Unlucky, Work, retrying};
use crate::model::{Curve, Model, X, other};
use crate::orbit::closure;

/// The coordinates at each distance from one, as the roots of monic polynomials.
struct Spheres<'a> {
    curve: &'a Curve,
    /// The side of the coordinates of `outer`.
    side: Variable,
    inner: Univariate,
    outer: Univariate,
}

impl<'a> Spheres<'a> {
    fn new(curve: &'a Curve, side: Variable, point: &Point) -> Self {
        Self {
            curve,
            side,
            inner: vec![curve.field.one()],
            outer: univariate::linear(&curve.field, &point.values[side]),
        }
    }

    /// Returns how many coordinates the next one has.
    fn advance(&mut self) -> Option<usize> {
        let field = &self.curve.field;
        let neighbours = euclid::squarefree(field, &self.curve.image(self.side, &self.outer)?)?;
        let next = euclid::without_common(field, &neighbours, &self.inner)?;
        self.inner = std::mem::replace(&mut self.outer, next);
        self.side = other(self.side);
        Some(univariate::degree(&self.outer))
    }

    fn advance_within(&mut self, context: &Context) -> Attempt<usize> {
        context.spend(closure::cost(
            self.outer.len() * self.curve.degree(other(self.side)),
        ))?;
        self.advance().ok_or(Unlucky)
    }
}

/// The k-th test is the polynomial of the coordinates at the distance 2k, at the start itself.
pub struct Closing<'a> {
    model: &'a Model,
    centre: Variable,
    /// How many coordinates the generic orbit has at the distances 1, 2, and so on.
    sizes: Vec<usize>,
}

impl<'a> Closing<'a> {
    /// The tests for orbits of at most this many vertices.
    pub fn new(model: &'a Model, largest: usize, context: &Context) -> Result<Self> {
        retrying("the growth of the orbit", context, |rng| {
            let point = model.random_point(context.prime_bits, rng);
            let curve = Curve::of_kernel(model, &point).ok_or(Unlucky)?;
            let mut spheres = Spheres::new(&curve, X, &point);
            let mut coordinates = [1, 0];
            let mut radius = 0;
            while coordinates[spheres.side] * curve.degree(other(spheres.side)) <= largest {
                let size = spheres.advance_within(context)?;
                coordinates[spheres.side] += size;
                radius += 1;
                if size == 0 {
                    break;
                }
            }
            let centre = spheres.side;
            let mut spheres = Spheres::new(&curve, centre, &point);
            let mut sizes = Vec::new();
            while sizes.len() < 2 * radius {
                match spheres.advance_within(context)? {
                    0 => break,
                    size => sizes.push(size),
                }
            }
            Ok(Self {
                model,
                centre,
                sizes,
            })
        })
    }
}

impl Tests for Closing<'_> {
    fn count(&self) -> usize {
        self.sizes.len() / 2
    }

    fn cost(&self, count: usize) -> Work {
        let degree = self.model.bidegree().into_iter().max().unwrap_or(1);
        let sizes = self.sizes[..2 * count].iter();
        sizes.map(|size| closure::cost(size * degree)).sum()
    }

    fn values(&self, point: &Point, _: u64, count: usize) -> Option<Vec<Residue>> {
        let curve = Curve::of_kernel(self.model, point)?;
        let mut spheres = Spheres::new(&curve, self.centre, point);
        let mut values = Vec::new();
        for size in &self.sizes[..2 * count] {
            spheres.advance().filter(|found| found == size)?;
            if spheres.side == self.centre {
                values.push(univariate::evaluate(
                    &point.field,
                    &spheres.outer,
                    &point.values[self.centre],
                ));
            }
        }
        Some(values)
    }
}
