//! The question `guess`: equations that fit the counts, of which none is proved.

use crate::api::analysis::Analysis;
use crate::api::analysis::series::guess::{GuessOptions, GuessTarget, GuessedEquations};
use crate::api::questions::question::{Given, Question};
use crate::api::questions::reply::{Asker, Reply, Status, Verbatim};
use crate::job::{Error, Result};
use crate::model::End;
use crate::present::text::page::Standing::{Guessed, Unknown};
use crate::present::{LaurentPolynomial, Number, Page};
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
        summary(page, self);
        if let Some(recurrence) = &self.recurrence {
            page.heading("Recurrence, for n >= 0 (guessed, not proved)");
            linear_equation(page, recurrence, |k| match k {
                0 => "a(n)".into(),
                _ => format!("a(n + {k})"),
            });
            if !self.initial_terms.is_empty() {
                let terms = self.initial_terms.iter().join(", ");
                page.line(page.shortened(&format!("a(n) begins {terms}")));
            }
        }
        if let Some(ode) = &self.ode {
            page.heading("Differential equation (guessed, not proved)");
            linear_equation(page, ode, |k| match k {
                0..=3 => format!("f{}(t)", "'".repeat(k)),
                _ => format!("f^({k})(t)"),
            });
        }
        if let Some(polynomial) = &self.polynomial {
            page.heading("Polynomial with the root Q = f(t) (guessed, not proved)");
            page.line(page.shortened(&polynomial.readable()));
        }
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

fn summary(page: &mut Page, equations: &GuessedEquations) {
    let operators = [
        ("a recurrence", &equations.recurrence),
        ("a differential equation", &equations.ode),
    ];
    let mut found = Vec::new();
    let mut missing = Vec::new();
    for (name, operator) in operators {
        let Some(coefficients) = operator else {
            missing.push(name);
            continue;
        };
        let order = coefficients.len() - 1;
        let degree = coefficients.iter().map(|p| degree(p, 0)).max().unwrap_or(0);
        found.push(format!("{name} of order {order} and degree {degree}"));
    }
    match &equations.polynomial {
        Some(polynomial) => {
            let [in_q, in_t] = [0, 1].map(|variable| degree(polynomial, variable));
            found.push(format!(
                "a polynomial of degree {in_q} in Q and {in_t} in t"
            ));
        }
        None => missing.push("a polynomial"),
    }
    for description in &found {
        page.verdict(Guessed, format!("They satisfy {description}"));
    }
    if !missing.is_empty() {
        page.verdict(
            Unknown,
            format!("Whether they satisfy {}", missing.join(" or ")),
        );
    }
    if !found.is_empty() {
        page.line(format!(
            "f(t) is the series of the counts a(n). Each guess comes from at most {} terms, and fits {} modulo a further prime.",
            equations.terms_used, equations.terms_confirmed
        ));
    }
    if let Some(reason) = &equations.reason {
        page.line(reason);
    }
}

fn degree(polynomial: &LaurentPolynomial, variable: usize) -> i32 {
    let terms = polynomial.terms().into_iter();
    terms
        .map(|term| term.exponents[variable])
        .max()
        .unwrap_or(0)
}

/// One term to a line, from the highest order down.
fn linear_equation(
    page: &mut Page,
    coefficients: &[LaurentPolynomial],
    unknown: fn(usize) -> String,
) {
    let mut lines = Vec::new();
    for (k, coefficient) in coefficients.iter().enumerate().rev() {
        if coefficient.as_number() != Some(Number::from(0)) {
            let sign = if lines.is_empty() { " " } else { "+" };
            lines.push(format!(
                "{sign} ({})*{}",
                coefficient.readable(),
                unknown(k)
            ));
        }
    }
    if !page.has_room_for(&lines.concat()) {
        return page.line("It is long; --verbose prints it.");
    }
    for line in lines {
        page.line(line);
    }
    page.line("= 0");
}
