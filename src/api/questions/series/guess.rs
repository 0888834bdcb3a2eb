//! The question `guess`: equations that fit the counts, of which none is proved.

use super::equations::{self, operator_in_words, polynomial_in_words};
use crate::api::analysis::Analysis;
use crate::api::analysis::series::guess::{GuessOptions, GuessTarget, GuessedEquations};
use crate::api::questions::question::{Given, Question};
use crate::api::questions::reply::{Asker, Reply, Status, Verbatim};
use crate::job::{Error, Result};
use crate::model::End;
use crate::present::Page;
use crate::present::text::equations::{sequence_letter, series_letter};
use crate::present::text::page::Standing::{Guessed, Unknown};
use itertools::Itertools;
use serde::Deserialize;
use serde_json::{Value, json};

#[derive(Clone, Copy, Default, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum GuessFormat {
    /// For people
    #[default]
    Text,
    /// A script that defines them with Sage's ore_algebra
    Sage,
    /// The same for Maple's gfun
    Maple,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct GuessQuestion {
    pub start: [u32; 2],
    pub end: Given<End>,
    /// `None` keeps the default.
    pub terms: Option<u32>,
    #[serde(default)]
    pub format: GuessFormat,
}

impl Question for GuessQuestion {
    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        let equations = analysis.guess(&GuessOptions {
            start: self.start,
            end: self.end.parse()?,
            terms: self.terms.unwrap_or(GuessOptions::default().terms),
        })?;
        asker.show(&equations)?;
        let text = &match self.format {
            GuessFormat::Text => return Ok(()),
            GuessFormat::Sage => equations.script(GuessTarget::Sage),
            GuessFormat::Maple => equations.script(GuessTarget::Maple),
        };
        asker.show(&Verbatim { text })
    }
}

impl Reply for GuessedEquations {
    fn write(&self, page: &mut Page) {
        page.heading(self.title());
        self.write_findings(page);
        self.write_missing(page);
        self.write_equations(page);
    }

    fn notes(&self) -> Value {
        json!({
            "title": self.title(),
            "scripts": {
                "sage": self.script(GuessTarget::Sage),
                "maple": self.script(GuessTarget::Maple),
            },
        })
    }

    fn status(&self) -> Status {
        Status::undecided_if(self.reason.is_some())
    }

    fn reason_for_nothing(&self) -> Option<&Error> {
        let is_empty = self.recurrence.is_none() && self.ode.is_none() && self.polynomial.is_none();
        self.reason.as_ref().filter(|_| is_empty)
    }
}

impl GuessedEquations {
    /// Each kind of equation by name, with its size in words if one was found.
    fn kinds(&self) -> [(&'static str, Option<String>); 3] {
        let operator = |name, found: &Option<Vec<_>>| {
            (
                name,
                found.as_deref().map(|all| operator_in_words(name, all)),
            )
        };
        [
            operator("a recurrence", &self.recurrence),
            operator("a differential equation", &self.ode),
            (
                "a polynomial",
                self.polynomial.as_ref().map(polynomial_in_words),
            ),
        ]
    }

    pub(super) fn write_findings(&self, page: &mut Page) {
        for description in self.kinds().into_iter().filter_map(|(_, found)| found) {
            page.verdict(Guessed, format!("They satisfy {description}"));
        }
    }

    fn write_missing(&self, page: &mut Page) {
        let missing = self
            .kinds()
            .into_iter()
            .filter(|(_, found)| found.is_none());
        let names = missing.map(|(name, _)| name).join(" or ");
        if !names.is_empty() {
            page.verdict(Unknown, format!("Whether they satisfy {names}"));
        }
        if self.reason_for_nothing().is_none() {
            let [a, f] =
                [sequence_letter, series_letter].map(|letter| letter(&page.indeterminates));
            page.line(format!(
                "{f}(t) is the series of the counts {a}(n). Each guess comes from at most {} terms, and fits {} modulo a further prime.",
                self.terms_used, self.terms_confirmed
            ));
        }
        if self.solvable {
            page.line("`galwalk solve` can prove equations for these walks.");
        }
        if let Some(reason) = &self.reason {
            page.line(reason);
        }
    }

    pub(super) fn write_equations(&self, page: &mut Page) {
        if let Some(recurrence) = &self.recurrence {
            page.heading("Recurrence, for n >= 0 (guessed, not proved)");
            equations::recurrence(page, recurrence, &self.initial_terms);
        }
        if let Some(ode) = &self.ode {
            page.heading("Differential equation (guessed, not proved)");
            equations::differential_equation(page, ode);
        }
        if let Some(polynomial) = &self.polynomial {
            let f = series_letter(&page.indeterminates);
            page.heading(format!(
                "Polynomial with the root Q = {f}(t) (guessed, not proved)"
            ));
            page.line(page.shortened(&polynomial.readable()));
        }
    }
}
