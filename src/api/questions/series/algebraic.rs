//! The question `algebraic`: a proof that Q(X,Y,t) is algebraic, and the polynomial of Q(0,0).

use crate::api::analysis::Analysis;
use crate::api::analysis::series::algebraic::{Algebraic, AlgebraicOptions};
use crate::api::analysis::series::guessed_polynomial::{Guess, GuessedPolynomial};
use crate::api::analysis::series::minimal_polynomial::ProvedPolynomial;
use crate::api::questions::question::Question;
use crate::api::questions::reply::{Asker, Reply};
use crate::certificate::Certificate;
use crate::job::Result;
use crate::present::Page;
use serde::Deserialize;
use serde_json::{Value, json};

const GUESS_HEADING: &str = "Minimal polynomial of Q = Q(0,0) (guessed, not proved)";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AlgebraicQuestion {
    pub start: [u32; 2],
    /// `None` keeps the default.
    pub guess_terms: Option<u32>,
    pub minimal_polynomial: bool,
}

impl Question for AlgebraicQuestion {
    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        let default = AlgebraicOptions::default();
        let proof = analysis.algebraic(&AlgebraicOptions {
            start: self.start,
            guess_terms: self.guess_terms.unwrap_or(default.guess_terms),
            minimal_polynomial: self.minimal_polynomial,
        })?;
        asker.show(&proof)?;
        // The certificate of the polynomial comes first, and holds the other.
        asker.keep("algebraicity", proof.certificates()[0])
    }
}

impl Reply for Algebraic {
    fn write(&self, page: &mut Page) {
        let [a, b] = self.start;
        let heading =
            format!("Algebraic: the generating function Q(X,Y,t) of walks from ({a},{b})");
        page.verdict_heading(heading, &self.certificate);
        for (step, number) in self.steps.iter().zip(1..) {
            page.line(format!("{number}. {}", step.sentence));
            for formula in &step.formulas {
                page.line(format!("     {}", page.shortened(formula)));
            }
        }
        if let Some(equation) = &self.equation {
            let order = equation.tested_order;
            page.line(format!(
                "the equation also agrees with counted walks up to t^{order}"
            ));
        }
        page.certificate(&self.certificate);
        if let Some(polynomial) = &self.polynomial {
            proved_polynomial(page, polynomial);
        }
        match &self.guess {
            Guess::Found(found) => guess(page, found),
            Guess::NotFound(reason) => {
                page.heading(GUESS_HEADING);
                page.line(reason);
            }
            _ => {}
        }
    }

    fn certificates(&self) -> Vec<&Certificate> {
        let of_polynomial = self.polynomial.iter().map(|proved| &proved.certificate);
        of_polynomial.chain([&self.certificate]).collect()
    }

    fn notes(&self) -> Value {
        let mut lines = Vec::new();
        for step in &self.steps {
            lines.push(step.sentence.clone());
            lines.extend(step.formulas.iter().map(|formula| format!("  {formula}")));
        }
        json!({ "proof": lines.join("\n") })
    }
}

fn proved_polynomial(page: &mut Page, proved: &ProvedPolynomial) {
    let heading = if proved.minimal {
        "Minimal polynomial of Q = Q(0,0)"
    } else {
        "A polynomial with the root Q = Q(0,0), not proved minimal"
    };
    page.verdict_heading(heading, &proved.certificate);
    let terms = proved.polynomial.terms().len();
    page.line(format!(
        "degree {} in Q and {} in t, with {terms} terms",
        proved.degree, proved.degree_in_t
    ));
    page.line(page.shortened(&proved.polynomial.readable()));
    page.certificate(&proved.certificate);
}

fn guess(page: &mut Page, guess: &GuessedPolynomial) {
    let degrees = format!(
        "degree {} in Q and {} in t",
        guess.degree, guess.degree_in_t
    );
    let used = guess.terms_used;
    let confirmed = guess.terms_confirmed;
    page.heading(GUESS_HEADING);
    page.line(format!(
        "{degrees}; found from {used} terms, and confirmed on {confirmed} modulo a further prime"
    ));
    page.line(page.shortened(&guess.polynomial.readable()));
}
