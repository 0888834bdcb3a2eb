//! The group of the walk, as it acts on a finite orbit.

use crate::algebra::Variable;
use crate::api::analysis::outcome::Outcome;
use crate::job::{Context, Error, Result, Stage};
use crate::model::{Model, X, Y};
use crate::orbit::OrbitGraph;
use crate::orbit::group::permutations::{self, Permutation};
use crate::orbit::group::{Generator, Monodromy, name};
use crate::present::Number;
use malachite::{Natural, Rational};
use serde::{Serialize, Serializer};
use std::fmt;

/// The group of the walk. It is computed in floating point, and could come out too small.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Group {
    /// The order of the whole group.
    #[serde(rename = "group_order", serialize_with = "Number::as_integer")]
    pub order: Number,
    /// The order of the subgroup G_x, which fixes x.
    #[serde(serialize_with = "Number::as_integer")]
    pub g_x_order: Number,
    /// The order of the subgroup G_y, which fixes y.
    #[serde(serialize_with = "Number::as_integer")]
    pub g_y_order: Number,
    /// The order of the subgroup G_xy, which fixes both x and y.
    #[serde(serialize_with = "Number::as_integer")]
    pub g_xy_order: Number,
    /// The name of the group, such as `S4` or `C2 x D5`, if it is cyclic, dihedral, symmetric or a product of
    /// those. Here `Cn` has order n, `Dn` has order 2n, and `1` is the trivial group.
    #[serde(rename = "group_name")]
    pub name: Option<String>,
    /// The name of the subgroup that fixes x, if it is a familiar group.
    pub g_x_name: Option<String>,
    /// The name of the subgroup that fixes y, if it is a familiar group.
    pub g_y_name: Option<String>,
    /// The name of the subgroup that fixes both x and y, if it is a familiar group.
    pub g_xy_name: Option<String>,
    /// Generators, which act on the listed vertices, up to a symmetry of the graph.
    pub generators: Vec<GroupGenerator>,
}

/// One of the two subgroups that generate the group of the walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subgroup {
    /// The subgroup G_x, which fixes x.
    FixingX,
    /// The subgroup G_y, which fixes y.
    FixingY,
}

/// A permutation of the vertices of an orbit.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct GroupGenerator {
    /// The subgroup that it lies in.
    #[serde(rename = "in")]
    pub subgroup: Subgroup,
    /// The image of each vertex.
    pub images: Vec<usize>,
}

impl GroupGenerator {
    fn new(Generator { side, images, .. }: Generator) -> Self {
        let subgroup = match side {
            X => Subgroup::FixingX,
            _ => Subgroup::FixingY,
        };
        Self { subgroup, images }
    }

    /// Its cycles of length two or more.
    pub fn cycles(&self) -> Vec<Vec<usize>> {
        permutations::cycles(&self.images)
    }
}

/// The group is only computed, so it must not keep a certified orbit waiting for long.
const WORK_DIVISOR: u64 = 2;

impl Group {
    pub(crate) fn of(model: &Model, graph: &OrbitGraph, context: &Context) -> Result<Self> {
        context.enter(Stage::Group)?;
        let found = Monodromy::of(model, graph, &context.with_share(WORK_DIVISOR));
        let Monodromy { generators, order } = found.map_err(|error| match error {
            Error::Limit(_) => Error::Limit(format!(
                "past a limit: the group takes over half of --max-work, which is {}",
                context.limits.work
            )),
            other => other,
        })?;
        // The group is transitive on the coordinates of each side, and on the vertices.
        let of_index = |index: usize| Number(Rational::from(&order / Natural::from(index)));
        let whole: Vec<Permutation> = generators
            .iter()
            .map(|generator| generator.on_nodes.clone())
            .collect();
        let fixing = |group: &[Permutation], side: Variable| {
            permutations::stabiliser(group, graph.node(0, side).index())
        };
        let name = |group: &[Permutation]| name::of(group, graph.coordinates[X]);
        let g_x = fixing(&whole, X);
        Ok(Self {
            name: name(&whole),
            g_x_name: name(&g_x),
            g_y_name: name(&fixing(&whole, Y)),
            g_xy_name: name(&fixing(&g_x, Y)),
            order: of_index(1),
            g_x_order: of_index(graph.coordinates[X]),
            g_y_order: of_index(graph.coordinates[Y]),
            g_xy_order: of_index(graph.size()),
            generators: generators.into_iter().map(GroupGenerator::new).collect(),
        })
    }
}

#[derive(Serialize)]
struct NoGroup {
    group_order: (),
}

/// A group that is unknown must not turn its orbit's `answer` into `unknown`.
pub fn fields_or_null<S: Serializer>(
    group: &Outcome<Group>,
    serializer: S,
) -> std::result::Result<S::Ok, S::Error> {
    match group {
        Outcome::Decided(group) => group.serialize(serializer),
        Outcome::Unknown(_) => NoGroup { group_order: () }.serialize(serializer),
    }
}

impl fmt::Display for Subgroup {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(match self {
            Self::FixingX => "G_x",
            Self::FixingY => "G_y",
        })
    }
}

impl Serialize for Subgroup {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
