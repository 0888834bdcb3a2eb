//! The theorems on generating functions.

use super::theorem::{Theorem, parameters};
use crate::algebra::Fraction;
use crate::certificate::format::{AlgebraicityText, ExponentText};
use crate::certificate::{NatureText, Opened, OriginPolynomialText, parse};
use crate::job::{Context, Result};
use crate::model::{End, Series, T, X};
use crate::present::text::proof::{self, ProofStep};
use crate::present::text::{latex, nature_proof, readable};
use crate::present::{Alphabet, Style};
use crate::series::algebraicity::proof::Proof;

/// A longer polynomial would fill pages, and TeX's memory.
pub const MOST_PRINTED_TERMS: usize = 2_000;

pub fn algebraicity(
    opened: &Opened,
    text: &AlgebraicityText,
    context: &Context,
) -> Result<Theorem> {
    let [a, b] = text.start;
    let mut variables = ["$X$", "$Y$", "$t$"].map(String::from).to_vec();
    variables.extend(parameters(&opened.model));
    let last = variables.pop().expect("there are three or more");
    let statement = format!(
        "The generating function $Q(X,Y,t)$ of the walks that start at $({a},{b})$ is algebraic \
         over the field of rational functions in {} and {last}.\n",
        variables.join(", ")
    );
    let steps = proof::steps(&Proof::read(opened, text, context)?, Style::Latex);
    Ok(Theorem {
        statement,
        reason: paragraphs(steps),
    })
}

fn paragraphs(steps: Vec<ProofStep>) -> String {
    let mut text = String::new();
    for step in steps {
        text += &step.sentence;
        text += "\n";
        text.extend(step.formulas);
    }
    text
}

pub fn nature(opened: &Opened, text: &NatureText) -> Result<Theorem> {
    let series = text.goal().series();
    let verdict = text.goal().verdict;
    Ok(Theorem {
        statement: format!("{} is {verdict}.\n", subject(series)),
        reason: paragraphs(nature_proof::steps(opened, text, Style::Latex)?),
    })
}

fn subject(series: Series) -> String {
    match series.end {
        None => format!("The generating function $Q(X,Y,t)$ of {}", walks(series)),
        Some(_) => format!("The series in $t$ of {}", walks(series)),
    }
}

pub fn walks(series: Series) -> String {
    let [a, b] = series.start;
    let walks = format!("the walks that start at $({a},{b})$");
    let end = match series.end {
        None => return walks,
        Some(End::At([c, d])) => format!("at $({c},{d})$"),
        Some(End::WithX(c)) => format!("on the line $x = {c}$"),
        Some(End::WithY(d)) => format!("on the line $y = {d}$"),
        Some(End::Diagonal) => "on the diagonal".into(),
        Some(End::Anywhere) => "anywhere".into(),
    };
    format!("{walks} and end {end}")
}

pub fn origin_polynomial(opened: &Opened, text: &OriginPolynomialText) -> Result<Theorem> {
    let m = opened.origin_polynomial(text)?;
    let series = subject(Series {
        start: text.algebraicity.start,
        end: Some(End::At([0, 0])),
    });
    let degrees = m.degrees();
    let mut statement = format!(
        "{series} is a root $X$ of a polynomial $M$ of degree ${}$ in $X$ and ${}$ in $t$",
        degrees.exponent(X),
        degrees.exponent(T)
    );
    statement += &written_out(opened, &m);
    if text.minimal {
        statement += "This $M$ is irreducible over the field of rational functions in its other \
            variables, and is therefore the minimal polynomial of that series.\n";
    }
    let reason = "Invariants and a decoupling give an equation in one catalytic variable, which has \
        only one solution. The certificate gives its unknown series in a tower of algebraic extensions, \
        where the equation and $M$ are evaluated exactly.\n";
    Ok(Theorem {
        statement,
        reason: reason.into(),
    })
}

/// The end of the sentence that introduces M.
fn written_out(opened: &Opened, m: &Fraction) -> String {
    let terms = m.num.terms().len();
    if terms > MOST_PRINTED_TERMS {
        return format!(", whose ${terms}$ terms are in the certificate.\n");
    }
    let names = &opened.model.names;
    let sum = readable::laurent_sum(m, Alphabet::new(names));
    format!(", namely\n{}", latex::display("M", &sum, names))
}

pub fn exponent(text: &ExponentText) -> Result<Theorem> {
    let alpha = parse::rational(&text.alpha)?;
    let statement = format!(
        "The function $S$ has one critical point with $X, Y > 0$. \
         There, the angle $\\theta \\in (0,\\pi)$ with \
         $\\cos\\theta = -S_{{XY}}/\\sqrt{{S_{{XX}} S_{{YY}}}}$ has $-1 - \\pi/\\theta = {alpha}$.\n"
    );
    let reason = "The number $\\theta/\\pi$ is rational, with a bounded denominator. \
        Bounds on a small box round the point leave only one such value.\n";
    Ok(Theorem {
        statement,
        reason: reason.into(),
    })
}
