//! How many walks are there of each length?

use crate::algebra::{Fraction, Monomial};
use crate::api::analysis::Analysis;
use crate::job::{Context, Error, Limit, Result, Search, Stage};
use crate::model::notation::{self, sign};
use crate::model::{End, Model, T};
use crate::present::WalkCount;
use crate::series::count::grid::Walks;
use crate::series::count::recurrence::Recurrence;
use serde::Serialize;

/// A sweep of fewer word operations, which take a second or two, is not worth a search for a recurrence.
const LONG_SWEEP: u64 = 3_000_000_000;
/// That search gets this fraction of the sweep's work, or of the work limit if that is less.
const RECURRENCE_SHARE: u64 = 4;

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

/// The walks to every end. They are exact, and come with no certificate.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct MarkedCounts {
    /// The point where the walks start.
    #[serde(skip)]
    pub start: [u32; 2],
    /// For each length from 0, a polynomial in which the coefficient of X^i·Y^j counts the walks to (i,j).
    pub terms: Vec<WalkCount>,
}

impl MarkedCounts {
    /// What was counted, in a few words.
    pub fn title(&self) -> String {
        let [a, b] = self.start;
        format!("Walks from ({a},{b}) by length, where X and Y mark the end")
    }

    /// The counts as a power series in t.
    pub fn series(&self) -> String {
        series(&self.terms)
    }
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
        series(&self.terms)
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
        let context = &self.context(Stage::Counting);
        context.allow(Limit::Terms, terms)?;
        let walks = Walks::new(
            &self.model,
            start.map(|coordinate| coordinate as usize),
            end,
            terms as usize,
        );
        let recurrence = self.cheaper_recurrence(walks, context)?;
        let recurrence = recurrence.as_ref();
        Ok(Counts {
            start,
            end,
            terms: self.walk_counts(
                Walks {
                    recurrence,
                    ..walks
                }
                .exact(context)?,
            ),
            model: self.model.clone(),
        })
    }

    /// The first terms of Q(X,Y,t) itself, in which X and Y mark where the walks end.
    pub fn count_marked(&self, start: [u32; 2], terms: u32) -> Result<MarkedCounts> {
        self.model.require_steps("counting")?;
        let context = &self.context(Stage::Counting);
        context.allow(Limit::Terms, terms)?;
        let walks = Walks::new(
            &self.model,
            self.start(start)?,
            End::Anywhere,
            terms as usize,
        );
        Ok(MarkedCounts {
            start,
            terms: self.walk_counts(self.model.unscaled(walks.marked(context)?, context)?),
        })
    }

    pub(crate) fn walk_counts(&self, counts: Vec<Fraction>) -> Vec<WalkCount> {
        counts
            .into_iter()
            .map(|count| WalkCount(self.function(count)))
            .collect()
    }

    /// A proved recurrence, if one is found in a fraction of the work that the sweep would take.
    fn cheaper_recurrence(&self, walks: Walks, context: &Context) -> Result<Option<Recurrence>> {
        let sweep = walks.cost_of_sweep();
        if sweep.operations() < LONG_SWEEP {
            return Ok(None);
        }
        let attempt = &context.with_at_most(sweep).with_share(RECURRENCE_SHARE);
        let found = self.first_recurrence(walks, attempt)?;
        context.enter(Stage::Counting)?;
        Ok(match found {
            Search::Found(recurrence) => Some(recurrence),
            Search::Exhausted => None,
        })
    }
}

pub(crate) fn series(terms: &[WalkCount]) -> String {
    let mut text = String::new();
    for (count, length) in terms.iter().zip(0..) {
        let names = count.variables();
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
    text + &format!("O(t^{})", terms.len())
}
