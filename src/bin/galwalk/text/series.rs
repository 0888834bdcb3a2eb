//! Counts, proofs of algebraicity and guesses.

use crate::page::Page;
use galwalk::{
    Algebraic, Counts, FunctionalEquation, Guess, GuessedPolynomial, ProvedPolynomial, Section,
};
use itertools::Itertools;

const GUESS_HEADING: &str = "Minimal polynomial of Q = Q(0,0) (guessed, not proved)";

pub fn count_list(page: &mut Page, counts: &Counts) {
    page.heading(counts.title());
    page.line(counts.terms.iter().join(", "));
}

pub fn count_series(page: &mut Page, counts: &Counts) {
    page.heading(counts.title());
    page.line(counts.series());
}

pub fn functional_equation(page: &mut Page, equation: &FunctionalEquation) {
    let [a, b] = equation.start;
    page.heading(format!(
        "Functional equation of the walks from ({a},{b}) (computed, not certified)"
    ));
    page.line(format!("K*Q(X,Y) = {}", equation.monomial));
    for section in &equation.sections {
        page.line(page.shortened(&format!("  {}", section.readable())));
    }
    let is_off_the_axes = |section: &Section| section.x > Some(0) || section.y > Some(0);
    if equation.sections.iter().any(is_off_the_axes) {
        page.line("[X^i]Q is the coefficient of X^i in Q, and likewise for Y and for both");
    }
    match equation.tested_order {
        Some(order) => page.line(format!("it agrees with counted walks up to t^{order}")),
        None => page.line("the walks were too many to test it against"),
    }
}

pub fn algebraic(page: &mut Page, proof: &Algebraic) {
    let [a, b] = proof.start;
    let heading = format!("Algebraic: the generating function Q(X,Y,t) of walks from ({a},{b})");
    page.verdict_heading(heading, &proof.certificate);
    for (step, number) in proof.steps.iter().zip(1..) {
        page.line(format!("{number}. {}", step.sentence));
        for formula in &step.formulas {
            page.line(format!("     {}", page.shortened(formula)));
        }
    }
    if let Some(equation) = &proof.equation {
        let order = equation.tested_order;
        page.line(format!(
            "the equation also agrees with counted walks up to t^{order}"
        ));
    }
    page.certificate(&proof.certificate);
    if let Some(polynomial) = &proof.polynomial {
        proved_polynomial(page, polynomial);
    }
    match &proof.guess {
        Guess::Found(found) => guess(page, found),
        Guess::NotFound(reason) => {
            page.heading(GUESS_HEADING);
            page.line(reason);
        }
        _ => {}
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
