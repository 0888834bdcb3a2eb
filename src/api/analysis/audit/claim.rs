//! An identity that someone claims, as it is put to an audit.

use crate::algebra::Fraction;
use crate::api::analysis::Analysis;
use crate::decoupling::audit::relation::{Kind, Relation};
use crate::job::{Context, Error, Result};
use crate::present::RationalFunction;
use serde::{Serialize, Serializer};

/// A claimed decoupling, or a claimed pair of invariants.
///
/// It serialises as its [`parts`](Self::parts).
#[derive(Clone, Debug)]
pub struct Claim {
    /// A pair of invariants has none.
    h: Option<RationalFunction>,
    left: RationalFunction,
    right: RationalFunction,
    cofactor: Option<RationalFunction>,
}

impl Claim {
    /// The claim that H = F + G + K·R for some R.
    pub fn decoupling(h: RationalFunction, f: RationalFunction, g: RationalFunction) -> Self {
        Self {
            h: Some(h),
            ..Self::invariants(f, g)
        }
    }

    /// The claim that I − J = K·R for some R.
    pub fn invariants(i: RationalFunction, j: RationalFunction) -> Self {
        Self {
            h: None,
            left: i,
            right: j,
            cofactor: None,
        }
    }

    /// The claim that the identity holds with this very R.
    pub fn with_cofactor(mut self, r: RationalFunction) -> Self {
        self.cofactor = Some(r);
        self
    }

    /// `H = F + G + K*R` or `I - J = K*R`.
    pub fn identity(&self) -> &'static str {
        match self.h {
            Some(_) => "H = F + G + K*R",
            None => "I - J = K*R",
        }
    }

    /// H, F and G, or else I and J, each with its name.
    pub fn parts(&self) -> Vec<(&'static str, &RationalFunction)> {
        match &self.h {
            Some(h) => vec![("H", h), ("F", &self.left), ("G", &self.right)],
            None => vec![("I", &self.left), ("J", &self.right)],
        }
    }
}

impl Serialize for Claim {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_map(self.parts())
    }
}

impl Analysis {
    /// Puts a claim together from fractions named `H`, `F`, `G`, `I`, `J` and `R`.
    ///
    /// It needs F and G, or else I and J. H is XY unless it is given.
    pub fn claim(&self, parts: &[(&str, RationalFunction)]) -> Result<Claim> {
        let mut unused = parts.to_vec();
        let mut take = |wanted: &str| {
            let index = unused.iter().position(|(name, _)| *name == wanted)?;
            Some(unused.remove(index).1)
        };
        let incomplete = || {
            let cause = "a claim needs F and G (with H, unless it is X*Y), or else I and J";
            Error::Input(cause.into())
        };
        let mut claim = if let Some(f) = take("F") {
            let h = take("H").unwrap_or_else(|| self.function(Fraction::monomial([1, 1])));
            Claim::decoupling(h, f, take("G").ok_or_else(incomplete)?)
        } else {
            let i = take("I").ok_or_else(incomplete)?;
            Claim::invariants(i, take("J").ok_or_else(incomplete)?)
        };
        claim.cofactor = take("R");
        if !unused.is_empty() {
            return Err(incomplete());
        }
        Ok(claim)
    }

    pub(crate) fn relation(&self, claim: &Claim, context: &Context) -> Result<Relation> {
        let accept = |function: &RationalFunction| self.accept(function, context);
        let kind = match &claim.h {
            Some(h) => Kind::Decoupling { h: accept(h)? },
            None => Kind::Invariants,
        };
        Ok(Relation {
            kind,
            left: accept(&claim.left)?,
            right: accept(&claim.right)?,
            cofactor: claim.cofactor.as_ref().map(accept).transpose()?,
        })
    }
}
