//! What is the sum of a fraction over a chain of the orbit?

use crate::algebra::{Fraction, Variable};
use crate::api::analysis::Analysis;
use crate::job::{Error, Result, Stage};
use crate::model::{X, Y};
use crate::orbit::coordinates::involutions;
use crate::orbit::coordinates::layers::Layers;
use crate::orbit::sums::Sums;
use crate::present::RationalFunction;
use serde::{Serialize, Serializer};
use std::fmt;
use std::str::FromStr;

/// A chain of a finite orbit. It displays, parses and serialises as the command line takes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ChainName {
    /// The level line with this number round x. Its sums are in X and t.
    XLevel(u32),
    /// The level line with this number round y. Its sums are in Y and t.
    YLevel(u32),
    /// γx, whose sums are in X and t.
    GammaX,
    /// γy, whose sums are in Y and t.
    GammaY,
    /// α, whose sums are in X and Y, with 1/S for t.
    Alpha,
    /// The whole orbit of a model with small steps, with alternating signs, and + at (x,y). Its sums are like those of α.
    Alternating,
}

impl fmt::Display for ChainName {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::XLevel(level) => write!(out, "X{level}"),
            Self::YLevel(level) => write!(out, "Y{level}"),
            Self::GammaX => out.write_str("gamma_x"),
            Self::GammaY => out.write_str("gamma_y"),
            Self::Alpha => out.write_str("alpha"),
            Self::Alternating => out.write_str("alternating"),
        }
    }
}

impl FromStr for ChainName {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let refusal = || {
            let advice =
                "expected a level line such as X0 or Y2, or gamma_x, gamma_y, alpha or alternating";
            Error::Input(advice.into())
        };
        let name = text.to_lowercase().replace(['_', ' '], "");
        let level = |digits: &str| digits.parse().map_err(|_| refusal());
        match (name.as_str(), name.split_at_checked(1)) {
            ("gammax" | "γx", _) => Ok(Self::GammaX),
            ("gammay" | "γy", _) => Ok(Self::GammaY),
            ("alpha" | "α", _) => Ok(Self::Alpha),
            ("alternating", _) => Ok(Self::Alternating),
            (_, Some(("x", digits))) => Ok(Self::XLevel(level(digits)?)),
            (_, Some(("y", digits))) => Ok(Self::YLevel(level(digits)?)),
            _ => Err(refusal()),
        }
    }
}

impl Serialize for ChainName {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// The sums of one fraction. They are exact, and computed but not certified.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ChainSums {
    /// The fraction.
    #[serde(rename = "H")]
    pub h: RationalFunction,
    /// The sums, in the order in which they were asked for.
    pub sums: Vec<ChainSum>,
}

/// The sum over one chain.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ChainSum {
    /// The chain.
    pub chain: ChainName,
    /// The sum, with X and Y for x and y.
    pub value: RationalFunction,
}

impl Analysis {
    /// Sums H over each chain. Without any, it takes γx, γy and α, and for small steps the
    /// alternating sum too. An infinite orbit is an [`Error::Input`].
    pub fn sum(&self, h: &RationalFunction, chains: &[ChainName]) -> Result<ChainSums> {
        let context = &self.context(Stage::Invariants);
        let cause = "a sum needs a finite orbit, and this one is infinite";
        let sums = Sums {
            model: &self.model,
            h: &self.accept(h, context)?,
            pair: self.invariants_or_refuse(cause, context)?,
            context,
        };
        let mut chains = chains.to_vec();
        if chains.is_empty() {
            chains = vec![ChainName::GammaX, ChainName::GammaY, ChainName::Alpha];
            chains.extend((self.model.bidegree() == [2, 2]).then_some(ChainName::Alternating));
        }
        context.enter(Stage::Coordinates)?;
        let over = |chain: ChainName| {
            let value = self.function(self.sum_over(chain, &sums)?);
            Ok(ChainSum { chain, value })
        };
        Ok(ChainSums {
            h: h.clone(),
            sums: chains.into_iter().map(over).collect::<Result<_>>()?,
        })
    }

    fn sum_over(&self, chain: ChainName, sums: &Sums) -> Result<Fraction> {
        match chain {
            ChainName::XLevel(level) => self.sum_over_level_line(X, level as usize, sums),
            ChainName::YLevel(level) => self.sum_over_level_line(Y, level as usize, sums),
            ChainName::GammaX => sums.over_gamma(X),
            ChainName::GammaY => sums.over_gamma(Y),
            ChainName::Alpha => sums.over_alpha(),
            ChainName::Alternating => {
                let cause = "the alternating sum needs a kernel of degree 2 in X and in Y, \
                    as small steps give";
                let other_values = involutions::other_values(&self.model, sums.context)?;
                sums.alternating(&other_values.ok_or(Error::Input(cause.into()))?)
            }
        }
    }

    fn sum_over_level_line(&self, centre: Variable, level: usize, sums: &Sums) -> Result<Fraction> {
        let layers = Layers::new(&self.certified_orbit(sums.context)?.graph, centre);
        let last = layers.level_lines() - 1;
        if level > last {
            let letter = &self.model.names[centre];
            return Err(Error::Input(format!(
                "there is no level line {letter}{level}; the last is {letter}{last}"
            )));
        }
        sums.over_level_line(&layers, level)
    }
}
