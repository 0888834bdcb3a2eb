//! What kind of curve is K = 0?

use crate::api::analysis::Analysis;
use crate::job::{Context, Result, Stage};
use crate::model::curve::geometry::Geometry;
use serde::Serialize;

/// The kernel curve in P¹ × P¹, for generic t. It is computed modulo a prime, and not certified.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct KernelCurve {
    /// The degrees of K in X and in Y.
    pub bidegree: [usize; 2],
    /// Whether it has no singular point.
    pub smooth: bool,
    /// Whether it is irreducible over the algebraic closure.
    pub irreducible: bool,
    /// Its geometric genus, if it is irreducible.
    pub genus: Option<usize>,
}

impl Analysis {
    /// The bidegree and the genus of the kernel curve.
    pub fn curve(&self) -> Result<KernelCurve> {
        self.curve_in(&self.context(Stage::Curve))
    }

    pub(crate) fn curve_in(&self, context: &Context) -> Result<KernelCurve> {
        context.enter(Stage::Curve)?;
        let (smooth, genus) = match Geometry::of(&self.model, context)? {
            Geometry::Reducible { smooth } => (smooth, None),
            Geometry::Irreducible { smooth, genus } => (smooth, Some(genus)),
        };
        Ok(KernelCurve {
            bidegree: self.model.bidegree(),
            smooth,
            irreducible: genus.is_some(),
            genus,
        })
    }
}
