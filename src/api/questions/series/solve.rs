//! The question `solve`: a formula, equations and a closed form for the counts, each with its certificate.

use super::equations::{self, operator_in_words, polynomial_in_words};
use crate::api::analysis::Analysis;
use crate::api::analysis::outcome::Outcome;
use crate::api::analysis::series::solution::{ClosedForm, Solution};
use crate::api::analysis::series::solve::SolveOptions;
use crate::api::questions::question::{Given, Question};
use crate::api::questions::reply::{Asker, Reply, Status};
use crate::certificate::Certificate;
use crate::job::{Error, Result};
use crate::model::End;
use crate::present::text::equations::{linear, sequence_letter, series_letter};
use crate::present::text::page::Standing::{Proved, Unknown};
use crate::present::{Page, Style};
use itertools::Itertools;
use serde::Deserialize;
use serde_json::{Value, json};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SolveQuestion {
    pub start: [u32; 2],
    pub end: Given<End>,
    /// `None` keeps the default.
    pub terms: Option<u32>,
}

impl Question for SolveQuestion {
    const CERTIFICATES: &[&str] = &["formula", "recurrence", "ode", "polynomial", "closed_form"];

    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        let solution = analysis.solve(&SolveOptions {
            start: self.start,
            end: self.end.parse()?,
            terms: self.terms.unwrap_or(SolveOptions::default().terms),
        })?;
        asker.show(&solution)?;
        for (stem, part) in solution.parts() {
            if let Ok(certificate) = part {
                asker.keep(stem, certificate)?;
            }
        }
        Ok(())
    }
}

impl Reply for Solution {
    fn write(&self, page: &mut Page) {
        page.heading(self.title());
        summary(page, self);
        if let Outcome::Decided(formula) = &self.formula {
            page.heading("Formula");
            page.line("Q(X,Y,t) = [X>=0 Y>=0] R/(1 - t*S), with R expanded in descending powers of X and Y");
            page.fraction("R", &formula.r);
            page.certificate_in_brief(&formula.certificate);
        }
        if let Outcome::Decided(found) = &self.closed_form {
            page.heading("Closed form, for n >= 0");
            closed_form(page, found);
            page.certificate_in_brief(&found.certificate);
        }
        if let Outcome::Decided(recurrence) = &self.recurrence {
            page.heading("Recurrence, for n >= 0");
            equations::recurrence(page, &recurrence.coefficients, &recurrence.initial_terms);
            page.certificate_in_brief(&recurrence.certificate);
        }
        if let Outcome::Decided(ode) = &self.ode {
            page.heading("Differential equation");
            equations::differential_equation(page, &ode.coefficients);
            page.certificate_in_brief(&ode.certificate);
        }
        if let Outcome::Decided(proved) = &self.polynomial {
            let f = series_letter(&page.indeterminates);
            page.heading(format!("Polynomial with the root Q = {f}(t)"));
            page.line(page.shortened(&proved.polynomial.readable()));
            page.certificate_in_brief(&proved.certificate);
        }
        if let Some(guessed) = &self.guessed {
            guessed.write_equations(page);
        }
    }

    fn certificates(&self) -> Vec<&Certificate> {
        self.parts()
            .into_iter()
            .filter_map(|(_, part)| part.ok())
            .collect()
    }

    fn notes(&self) -> Value {
        json!({ "title": self.title(), "guessed": self.guessed.as_ref().map(Reply::notes) })
    }

    fn status(&self) -> Status {
        let hit_a_limit = self
            .parts()
            .iter()
            .any(|(_, part)| matches!(part, Err(Error::Limit(_))));
        Status::undecided_if(hit_a_limit || self.recurrence.decided().is_none())
    }
}

fn summary(page: &mut Page, solution: &Solution) {
    let Solution {
        recurrence,
        ode,
        polynomial,
        ..
    } = solution;
    let in_words = [
        ("an explicit formula", None),
        (
            "a recurrence",
            recurrence
                .decided()
                .map(|part| operator_in_words("a recurrence", &part.coefficients)),
        ),
        (
            "a differential equation",
            ode.decided()
                .map(|part| operator_in_words("a differential equation", &part.coefficients)),
        ),
        (
            "a polynomial",
            polynomial
                .decided()
                .map(|part| polynomial_in_words(&part.polynomial)),
        ),
        ("a closed form", None),
    ];
    let mut open = Vec::new();
    for ((name, details), (_, part)) in in_words.into_iter().zip(solution.parts()) {
        match part {
            Ok(proof) => page.verdict(
                Proved(&[proof]),
                format!("They have {}", details.as_deref().unwrap_or(name)),
            ),
            Err(reason) => open.push((name, reason)),
        }
    }
    for reason in open
        .iter()
        .map(|(_, reason)| *reason)
        .unique_by(ToString::to_string)
    {
        let names = open
            .iter()
            .filter(|(_, own)| *own == reason)
            .map(|(name, _)| name);
        page.verdict(
            Unknown,
            format!("Whether they have {}: {reason}", names.format(" or ")),
        );
    }
    if let Some(obstacle) = recurrence.decided().and_then(|part| part.obstacle.as_ref()) {
        page.verdict(
            Unknown,
            format!("Whether they have a smaller recurrence: {obstacle}"),
        );
    }
    if let Some(guessed) = &solution.guessed {
        guessed.write_findings(page);
    }
    let [a, f] = [sequence_letter, series_letter].map(|letter| letter(&page.indeterminates));
    page.line(format!(
        "{a}(n) counts the length n, and {f}(t) is the series of those counts."
    ));
}

fn closed_form(page: &mut Page, found: &ClosedForm) {
    let a = sequence_letter(&page.indeterminates);
    for class in &found.classes {
        let length = linear(found.period as i64, class.offset as i64, Style::Plain);
        page.line(page.shortened(&format!("{a}({length}) = {}", class.term)));
        if !class.earlier_terms.is_empty() {
            let first = class.offset % found.period;
            let terms = class.earlier_terms.iter().join(", ");
            page.line(page.shortened(&format!(
                "  from the length {first}, that class begins {terms} (counted)"
            )));
        }
    }
}
