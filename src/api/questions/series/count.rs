//! The question `count`: the weighted number of walks of each length.

use crate::api::analysis::Analysis;
use crate::api::analysis::series::count::series;
use crate::api::questions::question::{Given, Question};
use crate::api::questions::reply::{Asker, Reply, Verbatim};
use crate::job::{Error, Result};
use crate::model::End;
use crate::present::{Page, WalkCount};
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::str::FromStr;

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

#[derive(Clone, Copy)]
pub enum CountedEnd {
    One(End),
    /// X and Y mark the end.
    All,
}

impl FromStr for CountedEnd {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if text.trim().eq_ignore_ascii_case("all") {
            return Ok(Self::All);
        }
        text.parse().map(Self::One)
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CountQuestion {
    pub start: [u32; 2],
    pub end: Given<CountedEnd>,
    pub terms: u32,
    #[serde(default)]
    pub format: CountFormat,
}

impl Question for CountQuestion {
    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        let format = self.format;
        let CountedEnd::One(end) = self.end.parse()? else {
            if let CountFormat::BFile = format {
                return Err(Error::Input(
                    "a b-file holds integers only, so it needs one end".into(),
                ));
            }
            let counts = analysis.count_marked(self.start, self.terms)?;
            return asker.show(&Formatted {
                terms: &counts.terms,
                title: counts.title(),
                b_file: &|| None,
                format,
            });
        };
        let counts = analysis.count(self.start, end, self.terms)?;
        let b_file = &|| counts.b_file().ok();
        asker.show(&Formatted {
            terms: &counts.terms,
            title: counts.title(),
            b_file,
            format,
        })?;
        match format {
            CountFormat::BFile => asker.show(&Verbatim {
                text: &counts.b_file()?,
            }),
            _ => Ok(()),
        }
    }
}

#[derive(Serialize)]
struct Formatted<'a> {
    terms: &'a [WalkCount],
    #[serde(skip)]
    title: String,
    #[serde(skip)]
    b_file: &'a dyn Fn() -> Option<String>,
    #[serde(skip)]
    format: CountFormat,
}

impl Reply for Formatted<'_> {
    fn write(&self, page: &mut Page) {
        let line = match self.format {
            CountFormat::List => self.terms.iter().join(", "),
            CountFormat::Series => series(self.terms),
            CountFormat::BFile => return,
        };
        page.heading(&self.title);
        page.line(line);
    }

    fn notes(&self) -> Value {
        json!({ "title": self.title, "b_file": (self.b_file)() })
    }
}
