//! The question `count`: the weighted number of walks of each length.

use crate::api::analysis::Analysis;
use crate::api::analysis::series::count::Counts;
use crate::api::questions::question::{Given, Question};
use crate::api::questions::reply::{Asker, Reply, Verbatim};
use crate::job::Result;
use crate::model::End;
use crate::present::Page;
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

#[derive(Clone, Copy, Default, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum CountFormat {
    /// The counts, with commas between them
    #[default]
    List,
    /// A power series in t
    Series,
    /// An OEIS b-file: each length and its count on a line
    #[cfg_attr(feature = "cli", value(alias = "bfile"))]
    BFile,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CountQuestion {
    pub start: [u32; 2],
    pub end: Given<End>,
    pub terms: u32,
    #[serde(default)]
    pub format: CountFormat,
}

impl Question for CountQuestion {
    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        let counts = &analysis.count(self.start, self.end.parse()?, self.terms)?;
        let format = self.format;
        asker.show(&Formatted { counts, format })?;
        match format {
            CountFormat::BFile => asker.show(&Verbatim {
                text: &counts.b_file()?,
            }),
            _ => Ok(()),
        }
    }
}

#[derive(Serialize)]
#[serde(transparent)]
struct Formatted<'a> {
    counts: &'a Counts,
    #[serde(skip)]
    format: CountFormat,
}

impl Reply for Formatted<'_> {
    fn write(&self, page: &mut Page) {
        let line = match self.format {
            CountFormat::List => self.counts.terms.iter().join(", "),
            CountFormat::Series => self.counts.series(),
            CountFormat::BFile => return,
        };
        page.heading(self.counts.title());
        page.line(line);
    }

    fn notes(&self) -> Value {
        json!({ "title": self.counts.title(), "b_file": self.counts.b_file().ok() })
    }
}
