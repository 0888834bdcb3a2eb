//! How many walks are there of each length?

use crate::algebra::{Fraction, Monomial};
use crate::api::analysis::Analysis;
use crate::job::{Error, Limit, Result, Stage};
use crate::model::notation::{self, sign};
use crate::model::{End, Model, T};
use crate::present::WalkCount;
use crate::series::count::grid::Walks;
use serde::Serialize;

/// The weighted numbers of walks in the quadrant. They are exact, and come with no certificate.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Counts {
    /// The point where the walks start.
    #[serde(skip)]
    pub start: [u32; 2],
    /// The place where the walks end.
    #[serde(skip)]
    pub end: End,
    /// The count for each length, from 0.
    pub terms: Vec<WalkCount>,
    #[serde(skip)]
    model: Model,
}

pub(crate) fn title([a, b]: [u32; 2], end: End) -> String {
    format!("Walks from ({a},{b}) to {}, by length", end.place())
}

impl Counts {
    /// What was counted, in a few words.
    pub fn title(&self) -> String {
        title(self.start, self.end)
    }

    /// The counts as a power series in t.
    pub fn series(&self) -> String {
        let names = &self.model.names;
        let mut text = String::new();
        for (count, length) in self.terms.iter().zip(0..) {
            let power = Monomial::power(T, length);
            if let Some((scaled, scale)) = count
                .fraction
                .as_laurent()
                .filter(|(laurent, _)| laurent.is_term())
            {
                let negative = scaled.leads_negative();
                let size = if negative { -scaled } else { scaled };
                text += sign(text.is_empty(), negative);
                text += &notation::scaled(&size.shifted(&power), &scale, names);
            } else if !count.fraction.is_zero() {
                let power = notation::fraction(&Fraction::power(T, length), names);
                text += sign(text.is_empty(), false);
                text += &format!("({count})*{power}");
            }
        }
        text += sign(text.is_empty(), false);
        text + &format!("O(t^{})", self.terms.len())
    }

    /// As a b-file for the OEIS, which needs the counts to be integers.
    pub fn b_file(&self) -> Result<String> {
        let mut text = format!("# Model: S = {}\n# {}\n", self.model, self.title());
        for (length, count) in self.terms.iter().enumerate() {
            if count.fraction.as_integer().is_none() {
                let cause = "a b-file holds integers only, and these counts are not integers";
                return Err(Error::Input(cause.into()));
            }
            text += &format!("{length} {count}\n");
        }
        Ok(text)
    }
}

impl Analysis {
    /// Counts the walks of each length from 0 to one less than `terms`.
    pub fn count(&self, start: [u32; 2], end: End, terms: u32) -> Result<Counts> {
        self.model.require_steps("counting")?;
        let context = self.context(Stage::Counting);
        context.allow(Limit::Terms, terms)?;
        let walks = Walks::new(
            &self.model,
            start.map(|coordinate| coordinate as usize),
            end,
            terms as usize,
        );
        let counts = walks.exact(&context)?.into_iter();
        Ok(Counts {
            start,
            end,
            terms: counts
                .map(|count| WalkCount(self.function(count)))
                .collect(),
            model: self.model.clone(),
        })
    }
}
