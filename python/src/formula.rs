//! Reads the expanded strings of the JSON back, for their terms and for their printed forms.

use crate::worker;
use galwalk::{LaurentPolynomial, Limits, RationalFunction};
use pyo3::prelude::*;

/// Each coefficient in decimal, with the exponents of the variables.
type Terms = Vec<(String, Vec<i32>)>;

fn with_function<T: Send + 'static>(
    py: Python<'_>,
    text: String,
    variables: Vec<String>,
    view: fn(&RationalFunction) -> T,
) -> PyResult<T> {
    // The text is galwalk's own, and the job that made it may have had higher limits.
    let mut limits = Limits::default();
    limits.terms = u64::MAX;
    limits.digits = u64::MAX;
    limits.work = u64::MAX;
    worker::run(py, None, move |_| {
        let function = RationalFunction::from_expanded(&text, &variables, &limits)?;
        Ok(view(&function))
    })
}

fn terms(polynomial: LaurentPolynomial) -> Terms {
    let terms = polynomial.terms().into_iter();
    terms
        .map(|term| (term.coefficient.to_string(), term.exponents))
        .collect()
}

/// The terms of the numerator, and those of the denominator.
#[pyfunction]
pub fn formula_terms(
    py: Python<'_>,
    text: String,
    variables: Vec<String>,
) -> PyResult<(Terms, Terms)> {
    with_function(py, text, variables, |function| {
        (terms(function.numerator()), terms(function.denominator()))
    })
}

/// The formula as the command line prints it.
#[pyfunction]
pub fn formula_readable(py: Python<'_>, text: String, variables: Vec<String>) -> PyResult<String> {
    with_function(py, text, variables, RationalFunction::readable)
}

/// The readable form of the formula, in LaTeX.
#[pyfunction]
pub fn formula_latex(py: Python<'_>, text: String, variables: Vec<String>) -> PyResult<String> {
    with_function(py, text, variables, RationalFunction::latex)
}
