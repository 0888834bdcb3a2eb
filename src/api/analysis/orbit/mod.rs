//! Is the orbit finite, and what is it then? The other files give its invariants, curve, group and sums.

pub mod chains;
pub mod coordinates;
pub mod curve;
pub mod function_of_invariant;
pub mod group;
pub mod invariants;
pub mod sum;

use super::Analysis;
use super::outcome::Outcome;
use crate::algebra::{Fraction, Monomial, Variable};
use crate::certificate::Certificate;
use crate::job::{Context, Result, Stage};
use crate::model::{X, Y};
use crate::orbit::graph::{kind, symmetry};
use crate::orbit::{CertifiedOrbit, Finiteness};
use crate::present::{Number, PictureFormat, RationalFunction, picture};
use chains::{Chain, LevelLines, WeightedLoop};
use coordinates::Involutions;
use curve::KernelCurve;
use group::Group;
use invariants::InfiniteOrbit;
use serde::{Serialize, Serializer};
use std::sync::Arc;

/// μ has no X or Y, so its own two variables take their places: its root Z, and the invariant I.
const ROOT: Variable = 0;
const INVARIANT: Variable = 1;

/// The orbit of a model.
#[derive(Clone, Debug, Serialize)]
#[serde(tag = "answer", rename_all = "snake_case")]
pub enum Orbit {
    /// The orbit is finite.
    Finite(Box<FiniteOrbit>),
    /// The orbit is infinite.
    Infinite(InfiniteOrbit),
}

impl Orbit {
    /// The proof, of either answer.
    pub fn certificate(&self) -> &Certificate {
        match self {
            Self::Finite(orbit) => &orbit.certificate,
            Self::Infinite(orbit) => &orbit.certificate,
        }
    }
}

/// A finite orbit, with its decoupling (x,y) = γx + γy + α.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct FiniteOrbit {
    /// How many vertices it has.
    pub size: usize,
    /// How many left coordinates it has.
    pub left_coordinates: usize,
    /// How many right coordinates it has.
    pub right_coordinates: usize,
    /// The indices of each vertex's two coordinates. Vertex 0 is (x,y).
    pub vertices: Vec<[usize; 2]>,
    /// The monic polynomial in Z whose roots are the left coordinates, in terms of the invariant I.
    pub mu_x: RationalFunction,
    /// The polynomial whose roots are the right coordinates, in the variables of `mu_x`.
    pub mu_y: RationalFunction,
    /// Its two families of level lines.
    pub level_lines: LevelLines,
    /// The chain that G_x fixes.
    pub gamma_x: Chain,
    /// The chain that G_y fixes.
    pub gamma_y: Chain,
    /// The weight of α on each vertex.
    pub alpha: Vec<Number>,
    /// The cycle whose x-boundary is α, with its shortest loops first.
    pub cycle: Vec<WeightedLoop>,
    /// It proves all of the above. What follows is only computed.
    #[serde(flatten)]
    pub certificate: Certificate,
    /// The name of its graph in the literature, if it has one.
    #[serde(rename = "type")]
    pub kind: Option<String>,
    /// Whether the symmetries that keep a distance are transitive on each of its level lines.
    pub distance_transitive: bool,
    /// The group of the walk.
    #[serde(flatten, serialize_with = "group::fields_or_null")]
    pub group: Outcome<Group>,
    #[serde(skip)]
    source: Arc<CertifiedOrbit>,
}

impl FiniteOrbit {
    /// A picture of it by x-level lines with γx, and by y-level lines with γy.
    pub fn picture(&self, format: PictureFormat) -> String {
        picture::orbit::picture(&self.source.graph, &self.source.chains, format)
    }
}

/// The answer of the `orbit` command.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CurveAndOrbit {
    /// The kernel curve.
    pub curve: Outcome<KernelCurve>,
    /// The orbit. Unless it is finite, the JSON has `size` and `group_order` as `null`.
    pub orbit: Outcome<Orbit>,
    /// The involutions, if the kernel has degree 2 in X and in Y, unless finding them passes a limit.
    pub involutions: Option<Involutions>,
}

#[derive(Default, Serialize)]
struct NoSizes {
    size: (),
    group_order: (),
}

#[derive(Serialize)]
struct Fields<'a> {
    curve: &'a Outcome<KernelCurve>,
    #[serde(flatten)]
    orbit: &'a Outcome<Orbit>,
    #[serde(flatten)]
    no_sizes: Option<NoSizes>,
    #[serde(skip_serializing_if = "Option::is_none")]
    involutions: &'a Option<Involutions>,
}

impl Serialize for CurveAndOrbit {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let no_sizes = match self.orbit {
            Outcome::Decided(Orbit::Finite(_)) => None,
            _ => Some(NoSizes::default()),
        };
        let fields = Fields {
            curve: &self.curve,
            orbit: &self.orbit,
            no_sizes,
            involutions: &self.involutions,
        };
        fields.serialize(serializer)
    }
}

impl Analysis {
    /// The orbit with its chains and its group, or a proof that it is infinite.
    pub fn orbit(&self) -> Result<Orbit> {
        self.orbit_in(&self.context(Stage::Orbit))
    }

    /// Both [`curve`](Self::curve) and [`orbit`](Self::orbit), of which either may stay open.
    pub fn curve_and_orbit(&self) -> Result<CurveAndOrbit> {
        let context = self.context(Stage::Curve);
        Ok(CurveAndOrbit {
            curve: Outcome::of(self.curve_in(&context))?,
            orbit: Outcome::of(self.orbit_in(&context))?,
            involutions: match Outcome::of(self.involutions())? {
                Outcome::Decided(found) => found,
                Outcome::Unknown(_) => None,
            },
        })
    }

    pub(crate) fn orbit_in(&self, context: &Context) -> Result<Orbit> {
        let finiteness = self.finiteness(context)?;
        if let Finiteness::Infinite(found) = finiteness {
            return Ok(Orbit::Infinite(InfiniteOrbit::new(found)));
        }
        let pair = finiteness.invariants()?;
        let orbit = self.certified_orbit(context)?;
        let graph = &orbit.graph;
        let finite = FiniteOrbit {
            size: graph.size(),
            left_coordinates: graph.coordinates[X],
            right_coordinates: graph.coordinates[Y],
            vertices: graph.vertices.clone(),
            mu_x: self.coordinate_polynomial(&pair.i, X),
            mu_y: self.coordinate_polynomial(&pair.j, Y),
            level_lines: LevelLines::new(graph),
            gamma_x: Chain::new(orbit, X),
            gamma_y: Chain::new(orbit, Y),
            alpha: Number::list(&orbit.chains.alpha),
            cycle: orbit.chains.cycle.iter().map(WeightedLoop::new).collect(),
            certificate: orbit.certificate.clone(),
            kind: kind::name(graph),
            distance_transitive: symmetry::is_distance_transitive(graph),
            group: Outcome::of(Group::of(&self.model, graph, context))?,
            source: orbit.clone(),
        };
        Ok(Orbit::Finite(Box::new(finite)))
    }

    /// μ(Z): the numerator of invariant(Z) − I, made monic.
    fn coordinate_polynomial(&self, invariant: &Fraction, side: Variable) -> RationalFunction {
        let in_root =
            |monomial: &Monomial| monomial.with(side, 0).with(ROOT, monomial.exponent(side));
        let Fraction { num, den } = invariant.map_monomials(in_root);
        let fibre = num - den.shifted(&Monomial::power(INVARIANT, 1));
        let leading = fibre.coefficient(ROOT, fibre.highest().exponent(ROOT));
        let mut names = self.model.names.clone();
        names[ROOT] = self.model.fresh_stem("Z");
        names[INVARIANT] = self.model.fresh_stem("I");
        RationalFunction::new(Fraction::new(fibre, leading), &names.into())
    }
}
