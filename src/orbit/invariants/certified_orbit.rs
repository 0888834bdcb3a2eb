//! A finite orbit with its chains, as the checker accepted them.
//!
//! An unramified orbit over a finite field lifts to the generic one by Hensel's lemma, so the two
//! have one graph.

use super::InvariantPair;
use super::split::SplitOrbit;
use crate::algebra::{
    Extension, Field, Fraction, Point, Polynomial, PrimeField, Univariate, Variable,
};
use crate::certificate::format::{Claim, PotentialsText, WeightedLoopText, decimals};
use crate::certificate::{Certificate, OrbitText, PointText, certify};
use crate::job::{Context, Result, retrying};
use crate::model::{Model, X, Y};
use crate::orbit::OrbitGraph;
use crate::orbit::graph::Loop;
use crate::orbit::graph::chains::Chains;
use malachite::Rational;

#[derive(Debug)]
pub struct CertifiedOrbit {
    pub graph: OrbitGraph,
    pub chains: Chains,
    pub certificate: Certificate,
    /// The certificate's own point and coordinates.
    point: Point,
    field: Extension<PrimeField>,
    coordinates: [Vec<Univariate>; 2],
}

impl CertifiedOrbit {
    pub fn of(model: &Model, pair: &InvariantPair, context: &Context) -> Result<Self> {
        retrying("the splitting of the orbit", context, |rng| {
            let split = SplitOrbit::find(model, pair, context, rng)?;
            let chains = Chains::of(&split.points.graph, context, rng)?;
            let claim = Claim::Orbit(write(pair, &split, &chains));
            let certificate = certify(model, claim, context)?;
            Ok(Self {
                graph: split.points.graph,
                chains,
                certificate,
                point: split.point,
                field: split.field,
                coordinates: split.points.coordinates,
            })
        })
    }

    /// Which coordinate of this side a fraction in x and y is, if it is one.
    pub fn index_of(&self, side: Variable, fraction: &Fraction) -> Option<usize> {
        let start = self.graph.vertices[0];
        let values = [X, Y].map(|side| self.coordinates[side][start[side]].clone());
        let value = |part: &Polynomial| self.point.value_in(&self.field, part, &[X, Y], &values);
        let wanted = self
            .field
            .div(&value(&fraction.num), &value(&fraction.den))?;
        self.coordinates[side]
            .iter()
            .position(|coordinate| *coordinate == wanted)
    }
}

fn write(pair: &InvariantPair, split: &SplitOrbit, chains: &Chains) -> OrbitText {
    let graph = &split.points.graph;
    let base = &split.point.field;
    let coordinates = |side: Variable| {
        let element = |element: &Univariate| decimals(base, element);
        split.points.coordinates[side].iter().map(element).collect()
    };
    let potentials = |side: Variable| {
        let (left, right) = chains.potentials[side].split_at(graph.coordinates[X]);
        PotentialsText {
            left: left.iter().map(Rational::to_string).collect(),
            right: right.iter().map(Rational::to_string).collect(),
        }
    };
    let weighted_loop = |(weight, walk): &(Rational, Loop)| WeightedLoopText {
        weight: weight.to_string(),
        r#loop: walk.clone(),
    };
    let below_leading_term = &split.field.modulus[..split.field.degree()];
    OrbitText {
        invariants: pair.text.clone(),
        point: PointText::new(&split.point),
        extension: decimals(base, below_leading_term),
        left: coordinates(X),
        right: coordinates(Y),
        vertices: graph.vertices.clone(),
        gamma_x: potentials(X),
        gamma_y: potentials(Y),
        cycle: chains.cycle.iter().map(weighted_loop).collect(),
    }
}
