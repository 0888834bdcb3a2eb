//! What are the vertices of the orbit?

use crate::algebra::{Fraction, Polynomial, Variable};
use crate::api::analysis::Analysis;
use crate::job::{Context, Result, Stage};
use crate::model::{X, Y, other};
use crate::orbit::OrbitGraph;
use crate::orbit::coordinates::layers::Layers;
use crate::orbit::coordinates::{involutions, rational};
use crate::present::{LaurentPolynomial, RationalFunction};
use serde::Serialize;
use std::sync::Arc;

/// The coordinates of a finite orbit, with X and Y for x and y. They are computed, not certified.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Coordinates {
    /// Each left coordinate, if it is a fraction in X, Y and the parameters over the rationals. The
    /// indices are those of [`FiniteOrbit::vertices`](crate::FiniteOrbit::vertices).
    pub left: Vec<Option<RationalFunction>>,
    /// Each right coordinate as a fraction, or `None` if none was found.
    pub right: Vec<Option<RationalFunction>>,
    /// The polynomials of the level lines X0, X1, and so on. They are in `Z`, X, t and the parameters.
    pub x_level_lines: Vec<LevelPolynomials>,
    /// The polynomials of the level lines Y0, Y1, and so on. They are in `Z`, Y, t and the parameters.
    pub y_level_lines: Vec<LevelPolynomials>,
}

/// A level line is the set of points of the kernel curve whose coordinates are roots of these two
/// polynomials in `Z`, at t = 1/S.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct LevelPolynomials {
    /// Its roots are the left coordinates of the line's vertices, each once.
    pub left: LaurentPolynomial,
    /// The polynomial whose roots are the right coordinates of the line's vertices.
    pub right: LaurentPolynomial,
}

/// The two involutions that generate the group of a model with small steps.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Involutions {
    /// The first takes (X, Y) to (this, Y).
    pub x: RationalFunction,
    /// The second takes (X, Y) to (X, this).
    pub y: RationalFunction,
}

/// The variable of the roots moves to the first place, so that the terms are arranged by its powers.
fn with_root_first(polynomial: &Polynomial, centre: Variable) -> Polynomial {
    let arranged = polynomial.map_monomials(|term| {
        let with_root = term.with(X, term.exponent(other(centre)));
        with_root.with(Y, term.exponent(centre))
    });
    if arranged.leads_negative() {
        return -arranged;
    }
    arranged
}

impl Analysis {
    /// The coordinates of the orbit. It is an open error if the orbit is not known to be finite.
    pub fn coordinates(&self) -> Result<Coordinates> {
        let context = &self.context(Stage::Orbit);
        let pair = self.finiteness(context)?.invariants()?;
        let orbit = self.certified_orbit(context)?;
        context.enter(Stage::Coordinates)?;
        let public = |side: Vec<Option<Fraction>>| {
            let each = |found: Option<Fraction>| found.map(|value| self.function(value));
            side.into_iter().map(each).collect()
        };
        let [left, right] = rational::fractions(&self.model, pair, orbit, context)?.map(public);
        Ok(Coordinates {
            left,
            right,
            x_level_lines: self.level_polynomials(&orbit.graph, X, context)?,
            y_level_lines: self.level_polynomials(&orbit.graph, Y, context)?,
        })
    }

    fn level_polynomials(
        &self,
        graph: &OrbitGraph,
        centre: Variable,
        context: &Context,
    ) -> Result<Vec<LevelPolynomials>> {
        let layers = Layers::new(graph, centre);
        let polynomials = layers.polynomials(&self.model, graph.size(), context)?;
        let mut names = self.model.names.clone();
        names[Y] = self.model.names[centre].clone();
        names[X] = self.model.fresh_stem("Z");
        let names: Arc<[String]> = names.into();
        let public =
            |side: &Polynomial| LaurentPolynomial::new(with_root_first(side, centre), &names);
        let line = |[left, right]: &[Polynomial; 2]| LevelPolynomials {
            left: public(left),
            right: public(right),
        };
        Ok(polynomials.iter().map(line).collect())
    }

    /// The two involutions, which exist if the kernel has degree 2 in X and in Y, whether or not the orbit is finite.
    pub fn involutions(&self) -> Result<Option<Involutions>> {
        let found = involutions::other_values(&self.model, &self.context(Stage::Coordinates))?;
        Ok(found.map(|[x, y]| Involutions {
            x: self.function(x),
            y: self.function(y),
        }))
    }
}
