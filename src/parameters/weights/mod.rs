//! The values of the parameters at which an orbit is finite, or a fraction decouples.
//!
//! Each question has a few rational functions of the parameters, which vanish at every such value.
//! They depend on t and on a point too, and their zeros for all of those are the candidates. Every
//! candidate is then put to the ordinary test, which certifies it.

pub mod closing;
pub mod locus;
pub mod solvability;
mod zeros;

use crate::algebra::integer_factors::distinct_factors;
use crate::algebra::{Field, Point, Polynomial, Residue, euclid, univariate};
use crate::job::{Context, Result, Work};
use crate::model::{Curve, Model, X, Y};
use crate::orbit::closure;
use itertools::Itertools;

/// Rational functions of the parameters, of which one vanishes at each value that is sought.
pub trait Tests: Sync {
    fn count(&self) -> usize;
    /// The work of evaluating so many, from the first.
    fn cost(&self, count: usize) -> Work;
    /// The values of so many. They may depend on X, Y, t and the seed. It fails at a special point.
    fn values(&self, point: &Point, seed: u64, count: usize) -> Option<Vec<Residue>>;
}

/// Irreducible polynomials in the parameters. Each hypersurface of values that is sought is one of them.
pub fn candidates(model: &Model, tests: &dyn Tests, context: &Context) -> Result<Vec<Polynomial>> {
    // Where a weight vanishes, a test can have a pole that hides its zero.
    let mut found = Vec::new();
    for part in [&model.step, &model.divisor] {
        for column in part.coefficients(X).values() {
            for weight in column.coefficients(Y).values() {
                found.extend(distinct_factors(weight, context)?);
            }
        }
    }
    if !model.has_steps() {
        zeros::add_components(model, &Cancellation(model), &mut found, context)?;
    }
    zeros::add_components(model, tests, &mut found, context)?;
    let size = |condition: &Polynomial| {
        (
            condition
                .highest()
                .powers()
                .map(|(_, degree)| degree)
                .sum::<i32>(),
            condition.terms().len(),
        )
    };
    found.sort_by(|a, b| size(a).cmp(&size(b)).then_with(|| b.terms().cmp(a.terms())));
    Ok(found.into_iter().dedup().collect())
}

/// The two parts of S get a common factor. Their resultant in X or in Y is then zero.
struct Cancellation<'a>(&'a Model);

impl Tests for Cancellation<'_> {
    fn count(&self) -> usize {
        2
    }

    fn cost(&self, _: usize) -> Work {
        closure::cost(self.0.bidegree().iter().product())
    }

    fn values(&self, point: &Point, _: u64, count: usize) -> Option<Vec<Residue>> {
        let field = &point.field;
        let [num, den] =
            [&self.0.step.stripped(), &self.0.divisor].map(|part| Curve::new(part, point));
        let resultant = |fixed: usize| {
            let [above, below] =
                [&num, &den].map(|part| part.slice(field, fixed, &point.values[fixed]));
            let norm = euclid::norm(field, &univariate::monic(field, &below)?, &above);
            field.div(&norm.num, &norm.den)
        };
        [X, Y].into_iter().take(count).map(resultant).collect()
    }
}
