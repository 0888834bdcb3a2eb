//! The question `sum`: the sums of H over chains of a finite orbit.

use crate::api::analysis::Analysis;
use crate::api::analysis::orbit::sum::{ChainName, ChainSums};
use crate::api::questions::question::{Given, Question};
use crate::api::questions::reply::{Asker, Reply};
use crate::job::Result;
use crate::present::{Page, RationalFunction};
use itertools::Itertools;
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SumQuestion {
    pub h: Given<RationalFunction>,
    /// An empty list stands for all chains but the level lines.
    pub over: Vec<Given<ChainName>>,
}

impl Question for SumQuestion {
    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        let h = self.h.read("H", analysis)?;
        let chains: Vec<ChainName> = self.over.into_iter().map(Given::parse).try_collect()?;
        asker.show(&analysis.sum(&h, &chains)?)
    }
}

impl Reply for ChainSums {
    fn write(&self, page: &mut Page) {
        page.heading("Sums of H over chains, with X and Y for x and y (computed, not certified)");
        page.fraction("H", &self.h);
        for sum in &self.sums {
            page.fraction(&format!("H({})", sum.chain), &sum.value);
        }
    }
}
