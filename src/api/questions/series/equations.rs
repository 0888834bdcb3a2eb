//! The text of recurrences and differential equations, whether they are proved or guessed.

use crate::algebra::{Fraction, Polynomial};
use crate::present::text::equations::{self, Reindexed, linear, sequence_letter, series_letter};
use crate::present::text::formula::Formula;
use crate::present::{Alphabet, LaurentPolynomial, Page, Style, WalkCount};
use itertools::Itertools;

/// The variable n or t comes first among those of an equation.
const VARIABLE: usize = 0;

fn degree(polynomial: &LaurentPolynomial, variable: usize) -> i32 {
    polynomial.over_integer().0.degree(variable)
}

/// Such as `a recurrence of order 2 and degree 4`.
pub fn operator_in_words(name: &str, coefficients: &[LaurentPolynomial]) -> String {
    let order = coefficients.len() - 1;
    let degree = coefficients
        .iter()
        .map(|p| degree(p, VARIABLE))
        .max()
        .unwrap_or(0);
    format!("{name} of order {order} and degree {degree}")
}

pub fn polynomial_in_words(polynomial: &LaurentPolynomial) -> String {
    let [in_q, in_t] = [0, 1].map(|variable| degree(polynomial, variable));
    format!("a polynomial of degree {in_q} in Q and {in_t} in t")
}

/// The coefficients of an equation have no denominator.
fn integral(coefficients: &[LaurentPolynomial]) -> Vec<Polynomial> {
    coefficients
        .iter()
        .map(|p| p.over_integer().0.clone())
        .collect()
}

/// Writes a recurrence for n ≥ 0. If only one class of lengths has walks, the index counts those lengths.
pub fn recurrence(
    page: &mut Page,
    coefficients: &[LaurentPolynomial],
    initial_terms: &[WalkCount],
) {
    let names = coefficients[0].variables();
    let is_counted = initial_terms
        .iter()
        .map(|count| !count.fraction.is_zero())
        .collect_vec();
    let Ok(reindexed) = Reindexed::of(&integral(coefficients), VARIABLE, &is_counted) else {
        return page.line("It is too long to print; --json has it.");
    };
    let Reindexed { period, offset, .. } = reindexed;
    let mut letter = sequence_letter(names);
    if period > 1 {
        let length = linear(period as i64, offset as i64, Style::Plain);
        let counts = std::mem::replace(&mut letter, equations::free_letter("bcde", names));
        page.line(format!(
            "with {letter}(n) = {counts}({length}); every other count is 0"
        ));
    }
    let unknown = |k: usize| format!("{letter}({})", linear(1, k as i64, Style::Plain));
    linear_equation(page, reindexed.coefficients, unknown, names);
    let terms = initial_terms.iter().skip(offset).step_by(period).join(", ");
    if !terms.is_empty() {
        page.line(page.shortened(&format!("{letter}(n) begins {terms}")));
    }
}

pub fn differential_equation(page: &mut Page, coefficients: &[LaurentPolynomial]) {
    let names = coefficients[0].variables();
    let letter = series_letter(names);
    let unknown = |k: usize| equations::derivative(&letter, k, Style::Plain);
    linear_equation(page, integral(coefficients), unknown, names);
}

/// One term to a line, from the highest order down.
fn linear_equation(
    page: &mut Page,
    coefficients: Vec<Polynomial>,
    unknown: impl Fn(usize) -> String,
    names: &[String],
) {
    let too_long = "It is long; --verbose prints it.";
    if !page.has_room_for_terms(coefficients.iter().map(|p| p.terms().len()).sum()) {
        return page.line(too_long);
    }
    let coefficients = coefficients.into_iter().map(Fraction::from).collect_vec();
    let mut lines = Vec::new();
    for mut summand in equations::linear_sum(&coefficients, unknown, Alphabet::of_result(names)).0 {
        let sign = match std::mem::take(&mut summand.negative) {
            true => '-',
            false if lines.is_empty() => ' ',
            false => '+',
        };
        lines.push(format!(
            "{sign} {}",
            Style::Plain.formula(&Formula(vec![summand]), names)
        ));
    }
    if !page.has_room_for(&lines.concat()) {
        return page.line(too_long);
    }
    for line in lines {
        page.line(line);
    }
    page.line("= 0");
}
