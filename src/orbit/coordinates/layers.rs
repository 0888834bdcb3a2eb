//! The polynomials of the level lines, as in the paper's Appendix B.
//!
//! Call two coordinates neighbours if they form a vertex. Layer d holds those at distance d from x,
//! which are left coordinates if d is even. The level line X_d is then the set of vertices with one
//! coordinate in layer d and the other in layer d + 1. G_x keeps each layer, so its polynomial has
//! coefficients in k(x). The same holds for y.
//!
//! In an uneven orbit, a coordinate of layer d may have no neighbour in layer d + 1. It is then left
//! out of that line's polynomial.

use crate::algebra::reconstruct::reconstruct;
use crate::algebra::{Field, Point, Polynomial, Residue, Univariate, Variable, euclid, univariate};
use crate::job::{Context, Result, Unlucky, retrying};
use crate::model::{Curve, Model, T, other};
use crate::orbit::{OrbitGraph, closure};
use fastrand::Rng;
use itertools::Itertools;

/// The layers round x, or round y.
pub struct Layers {
    pub centre: Variable,
    /// How many coordinates each has, by the certified graph.
    sizes: Vec<usize>,
    /// How many of those have a neighbour in the next layer.
    continued: Vec<usize>,
}

impl Layers {
    pub fn new(graph: &OrbitGraph, centre: Variable) -> Self {
        let mut layers = Self {
            centre,
            sizes: vec![1],
            continued: Vec::new(),
        };
        for (level, line) in graph.level_lines(centre).iter().enumerate() {
            let count = |side: Variable| {
                let coordinates = line.iter().map(|vertex| graph.vertices[*vertex][side]);
                coordinates.unique().count()
            };
            layers.continued.push(count(layers.side(level)));
            layers.sizes.push(count(layers.side(level + 1)));
        }
        layers
    }

    /// There is one level line fewer than there are layers.
    pub fn level_lines(&self) -> usize {
        self.sizes.len() - 1
    }

    /// Whether a layer holds left or right coordinates.
    pub fn side(&self, layer: usize) -> Variable {
        (self.centre + layer) % 2
    }

    /// The monic polynomial of each layer. It fails if this centre is a special one.
    pub fn around(&self, curve: &Curve, centre: Residue) -> Option<Vec<Univariate>> {
        let field = &curve.field;
        let mut layers = vec![univariate::linear(field, &centre)];
        let mut inner = vec![field.one()];
        for (layer, size) in self.sizes[1..].iter().enumerate() {
            let neighbours =
                euclid::squarefree(field, &curve.image(self.side(layer), &layers[layer])?)?;
            let outer = euclid::without_common(field, &neighbours, &inner)?;
            if univariate::degree(&outer) != *size {
                return None;
            }
            inner.clone_from(&layers[layer]);
            layers.push(outer);
        }
        Some(layers)
    }

    /// For each level line in turn, the polynomials of its left and of its right coordinates.
    fn of_level_lines(&self, curve: &Curve, centre: Residue) -> Option<Vec<Univariate>> {
        let layers = self.around(curve, centre)?;
        let mut polynomials = Vec::new();
        for (level, (layer, outer)) in layers.iter().tuple_windows().enumerate() {
            let neighbours = curve.image(self.side(level + 1), outer)?;
            let inner = euclid::gcd(&curve.field, layer, &neighbours)?;
            if univariate::degree(&inner) != self.continued[level] {
                return None;
            }
            let mut sides = [inner, outer.clone()];
            sides.rotate_left(self.side(level));
            polynomials.extend(sides);
        }
        Some(polynomials)
    }

    /// The two polynomials of each level line, in the centre's own variable, t and the parameters. The root takes
    /// the other axis's place.
    pub fn polynomials(
        &self,
        model: &Model,
        size: usize,
        context: &Context,
    ) -> Result<Vec<[Polynomial; 2]>> {
        let probe = |point: &Point, _: &mut Rng| {
            let curve = Curve::of_kernel(model, point).ok_or(Unlucky)?;
            self.of_level_lines(&curve, point.values[self.centre])
                .ok_or(Unlucky)
        };
        let accept = |vectors: Vec<Vec<Polynomial>>| {
            let in_root =
                |row: &Vec<Polynomial>| Polynomial::from_coefficients(other(self.centre), row);
            let pairs = vectors.iter().map(in_root).tuples::<(_, _)>();
            Ok(pairs.map(<[_; 2]>::from).collect())
        };
        retrying("the level lines", context, |rng| {
            let field = model.random_field(context.prime_bits, rng);
            let problem = model.problem_in(&[self.centre, T], field, closure::cost(size));
            reconstruct(&problem, probe, accept, context, rng)
        })
    }
}
