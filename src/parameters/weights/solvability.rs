//! Tests that vanish wherever H has a decoupling of one of some shapes.
//!
//! A shape gives linear equations for F and G. Where they can be solved, the column of H does not
//! raise their rank. So a minor that shows it to do so in general is zero there.

use super::Tests;
use crate::algebra::elimination::determinant;
use crate::algebra::{Echelon, Fraction, Point, Residue};
use crate::decoupling::infinite::ansatz::{Ansatz, Shape};
use crate::decoupling::infinite::curve_equation::CurveEquation;
use crate::job::{Attempt, Context, Result, Work, retrying};
use crate::model::Model;
use fastrand::Rng;

struct Minor {
    shape: Shape,
    rows: Vec<usize>,
    columns: Vec<usize>,
}

impl Minor {
    /// A largest one that is not zero.
    fn find(ansatz: &mut Ansatz, shape: Shape, point: &Point, rng: &mut Rng) -> Attempt<Self> {
        let equations = ansatz.equations(shape, None, rng)?;
        let mut echelon = Echelon::new(&point.field, equations[0].len());
        let mut rows = Vec::new();
        for (index, row) in equations.into_iter().enumerate() {
            let before = echelon.nullity();
            echelon.insert(row);
            if echelon.nullity() < before {
                rows.push(index);
            }
        }
        Ok(Self {
            shape,
            rows,
            columns: echelon.pivots(),
        })
    }

    fn value(&self, ansatz: &mut Ansatz, point: &Point, rng: &mut Rng) -> Option<Residue> {
        let equations = ansatz
            .equations(self.shape, Some(self.rows.last()? + 1), rng)
            .ok()?;
        let row = |index: &usize| {
            let entries = self
                .columns
                .iter()
                .map(|column| equations[*index].get(*column).copied());
            entries.collect::<Option<Vec<Residue>>>()
        };
        let rows: Option<_> = self.rows.iter().map(row).collect();
        Some(determinant(&point.field, rows?))
    }
}

pub struct Solvability<'a> {
    model: &'a Model,
    h: &'a Fraction,
    degree: usize,
    minors: Vec<Minor>,
}

impl<'a> Solvability<'a> {
    /// For an H that does not decouple in general, and for F and G of at most this degree.
    pub fn new(
        model: &'a Model,
        h: &'a Fraction,
        degree: usize,
        context: &Context,
    ) -> Result<Self> {
        retrying("the equations of a decoupling", context, |rng| {
            let point = model.random_point(context.prime_bits, rng);
            context.afford(CurveEquation::cost(model, degree))?;
            let mut ansatz = Ansatz::at(model, h, &point, rng)?;
            let mut minors = Vec::new();
            for shape in ansatz.widest_shapes(degree)? {
                context.spend(CurveEquation::cost(model, degree))?;
                minors.push(Minor::find(&mut ansatz, shape, &point, rng)?);
            }
            Ok(Self {
                model,
                h,
                degree,
                minors,
            })
        })
    }

    /// Whether H decouples in one of the shapes, for these values of the parameters.
    pub fn holds_at(&self, point: &Point, rng: &mut Rng) -> Attempt<bool> {
        let mut ansatz = Ansatz::at(self.model, self.h, point, rng)?;
        for shape in ansatz.widest_shapes(self.degree)? {
            if ansatz.is_solvable(shape, rng)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

impl Tests for Solvability<'_> {
    fn count(&self) -> usize {
        self.minors.len()
    }

    fn cost(&self, count: usize) -> Work {
        CurveEquation::cost(self.model, self.degree).times(count)
    }

    fn values(&self, point: &Point, seed: u64, count: usize) -> Option<Vec<Residue>> {
        let rng = &mut Rng::with_seed(seed);
        let mut ansatz = Ansatz::at(self.model, self.h, point, rng).ok()?;
        let minors = self.minors[..count].iter();
        minors
            .map(|minor| minor.value(&mut ansatz, point, rng))
            .collect()
    }
}
