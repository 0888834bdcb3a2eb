//! The cells that matter at each length: those in the quadrant that the walks can reach, and from
//! which they can still reach their end. Half-planes cut out a polygon that holds them all.

use super::lattice::Lattice;
use crate::model::{End, X, Y};
use crate::series::count::grid::Walks;
use itertools::Itertools;
use malachite::base::num::arithmetic::traits::Gcd;
use std::ops::Range;

type Vector = [i64; 2];

/// Sides that are steeper than this cut off little more than the axes do.
const LARGEST_NORMAL_ENTRY: i64 = 4;
/// This many columns tell the area to within a few percent.
const SAMPLED_COLUMNS: i64 = 16;

fn dot(a: Vector, b: Vector) -> i64 {
    a[X] * b[X] + a[Y] * b[Y]
}

/// normal·position ≤ bound + length·growth.
#[derive(Clone, Copy)]
struct HalfPlane {
    normal: Vector,
    bound: i64,
    growth: i64,
}

/// The sides of the points' convex hull, and the axes. Each has its normal and the most that a point gives.
fn sides(points: &[Vector]) -> impl Iterator<Item = (Vector, i64)> {
    let entries = || -LARGEST_NORMAL_ENTRY..=LARGEST_NORMAL_ENTRY;
    let normals = entries().cartesian_product(entries()).map(Vector::from);
    let is_primitive = |[p, q]: &Vector| p.unsigned_abs().gcd(q.unsigned_abs()) == 1;
    normals.filter(is_primitive).filter_map(move |normal| {
        let heights = || points.iter().map(|point| dot(normal, *point));
        let farthest = heights().max()?;
        let is_side = heights().filter(|height| *height == farthest).count() > 1;
        let is_axis_or_diagonal = normal.contains(&0) || normal[X] == -normal[Y];
        (is_side || is_axis_or_diagonal).then_some((normal, farthest))
    })
}

/// The most that a position of the end gives, unless that is unbounded.
fn farthest_end(end: End, normal @ [p, q]: Vector) -> Option<i64> {
    match end {
        End::At(point) => Some(dot(normal, point.map(i64::from))),
        End::WithX(x) => (q <= 0).then_some(p * i64::from(x)),
        End::WithY(y) => (p <= 0).then_some(q * i64::from(y)),
        End::Diagonal => (p + q <= 0).then_some(0),
        End::Anywhere => None,
    }
}

/// normal·position ≤ bound, at every length.
fn fixed(normal: Vector, bound: i64) -> HalfPlane {
    HalfPlane {
        normal,
        bound,
        growth: 0,
    }
}

/// normal·position = value.
fn line([p, q]: Vector, value: i64) -> Vec<HalfPlane> {
    vec![fixed([p, q], value), fixed([-p, -q], -value)]
}

fn on_end(end: End) -> Vec<HalfPlane> {
    match end {
        End::At([x, y]) => [line([1, 0], x.into()), line([0, 1], y.into())].concat(),
        End::WithX(x) => line([1, 0], x.into()),
        End::WithY(y) => line([0, 1], y.into()),
        End::Diagonal => line([1, -1], 0),
        End::Anywhere => Vec::new(),
    }
}

pub struct Region<'a> {
    lattice: &'a Lattice,
    start: Vector,
    live: Vec<HalfPlane>,
    /// The half-planes of `live`, and those of the end. In both lists, parallel sides stand together.
    ending: Vec<HalfPlane>,
}

impl<'a> Region<'a> {
    pub fn of(walks: &Walks, lattice: &'a Lattice) -> Self {
        let start = walks.start.map(|coordinate| coordinate as i64);
        let steps = walks.model.steps().into_iter();
        let steps = steps.map(|step| step.map(i64::from)).collect_vec();
        let mut live = vec![fixed([-1, 0], 0), fixed([0, -1], 0)];
        for (normal, growth) in sides(&steps) {
            let bound = dot(normal, start);
            live.push(HalfPlane {
                normal,
                bound,
                growth,
            });
        }
        // A walk may end before the last length, which is as if it stood still from then on.
        let reversed = steps.iter().map(|[i, j]| [-i, -j]).chain([[0, 0]]);
        let last_length = walks.terms as i64 - 1;
        for (normal, stride) in sides(&reversed.unique().collect_vec()) {
            if let Some(at_end) = farthest_end(walks.end, normal) {
                let bound = at_end + last_length * stride;
                live.push(HalfPlane {
                    normal,
                    bound,
                    growth: -stride,
                });
            }
        }
        let mut ending = [live.clone(), on_end(walks.end)].concat();
        for planes in [&mut live, &mut ending] {
            planes.sort_unstable_by_key(|plane| plane.normal);
        }
        Self {
            lattice,
            start,
            live,
            ending,
        }
    }

    /// The cells that are stored at this length.
    pub fn live(&self, length: usize) -> Polygon {
        self.polygon(&self.live, length)
    }

    /// The region in which a walk of this length may end.
    pub fn endings(&self, length: usize) -> Polygon {
        self.polygon(&self.ending, length)
    }

    fn polygon(&self, planes: &[HalfPlane], length: usize) -> Polygon {
        let Lattice {
            drift,
            per_column,
            per_row,
            ..
        } = self.lattice;
        let length = length as i64;
        let origin = [X, Y].map(|side| self.start[side] + length * drift[side]);
        let mut polygon = Polygon {
            columns: i64::MIN..i64::MAX,
            slopes: Vec::with_capacity(planes.len()),
        };
        for parallel in planes.chunk_by(|a, b| a.normal == b.normal) {
            let normal = parallel[0].normal;
            let bounds = parallel
                .iter()
                .map(|plane| plane.bound + length * plane.growth);
            let bound = bounds.min().expect("no chunk is empty");
            let is_implied_by_quadrant = normal[X] < 0 && normal[Y] < 0 && bound >= 0;
            let side = Side {
                per_column: dot(normal, [per_column[X], per_column[Y]]),
                per_row: normal[Y] * per_row[Y],
                bound: bound - dot(normal, origin),
            };
            if side.per_row == 0 {
                narrow(&mut polygon.columns, side.per_column, side.bound);
            } else if !is_implied_by_quadrant {
                polygon.slopes.push(side);
            }
        }
        polygon
    }
}

/// per_column·column + per_row·row ≤ bound.
struct Side {
    per_column: i64,
    per_row: i64,
    bound: i64,
}

/// Keeps the values with factor·value ≤ bound.
#[inline]
fn narrow(values: &mut Range<i64>, factor: i64, bound: i64) {
    // The factor is nearly always ±1, and this runs for every column.
    let size = factor.abs();
    let quotient = if size == 1 {
        bound
    } else {
        bound.div_euclid(size)
    };
    if factor > 0 {
        values.end = values.end.min(quotient + 1);
    } else {
        values.start = values.start.max(-quotient);
    }
}

/// A set of cells, in the coordinates of the lattice.
pub struct Polygon {
    pub columns: Range<i64>,
    slopes: Vec<Side>,
}

impl Polygon {
    #[inline]
    pub fn rows(&self, column: i64) -> Range<i64> {
        if !self.columns.contains(&column) {
            return 0..0;
        }
        let mut rows = i64::MIN..i64::MAX;
        for side in &self.slopes {
            narrow(
                &mut rows,
                side.per_row,
                side.bound - side.per_column * column,
            );
        }
        if rows.is_empty() { 0..0 } else { rows }
    }

    pub fn height(&self, column: i64) -> usize {
        let rows = self.rows(column);
        (rows.end - rows.start) as usize
    }

    pub fn width(&self) -> usize {
        (self.columns.end - self.columns.start).max(0) as usize
    }

    /// An estimate of the number of cells.
    pub fn area(&self) -> usize {
        let stride = (self.width() as i64 / SAMPLED_COLUMNS).max(1);
        let sampled = (self.columns.start + stride / 2..self.columns.end).step_by(stride as usize);
        let heights: usize = sampled.map(|column| self.height(column)).sum();
        heights.saturating_mul(stride as usize)
    }
}
