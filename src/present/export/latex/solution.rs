//! The theorems on the counts themselves: their formula, their equations and their closed forms.

use super::series::{MOST_PRINTED_TERMS, walks};
use super::theorem::Theorem;
use crate::algebra::{Fraction, Variable};
use crate::certificate::format::{
    ClosedFormText, DifferentialEquationText, FormulaText, RecurrenceText, RouteText,
    SeriesPolynomialText, SourceText,
};
use crate::certificate::{Opened, parse};
use crate::job::Result;
use crate::model::{Series, T, X};
use crate::present::Alphabet;
use crate::present::Style::Latex;
use crate::present::text::equations::{self, linear, sequence_letter, series_letter};
use crate::present::text::formula::Formula;
use crate::present::text::{latex, readable};
use crate::series::solution::closed_form::term::Term;

/// The model's names, with another for one of X, Y and t.
fn renamed(opened: &Opened, variable: Variable, name: &str) -> Vec<String> {
    let mut names = opened.model.names.clone();
    names[variable] = name.into();
    names
}

fn read_all(texts: &[String], names: &[String]) -> Result<Vec<Fraction>> {
    texts
        .iter()
        .map(|text| parse::polynomial(text, names))
        .collect()
}

/// `right = formula` on its own, unless its polynomials would fill pages.
fn displayed(
    right: &str,
    parts: &[Fraction],
    formula: impl Fn() -> Formula,
    names: &[String],
) -> String {
    let terms: usize = parts.iter().map(|part| part.num.terms().len()).sum();
    if terms > MOST_PRINTED_TERMS {
        return format!("the equation of ${terms}$ terms that the certificate states.\n");
    }
    latex::display(right, &formula(), names)
}

/// The walks of a series in which t^n marks the length period·n.
fn with_period(series: Series, period: i64) -> String {
    match period {
        1 => walks(series),
        _ => format!("{}, with $t^n$ for the length ${period}n$,", walks(series)),
    }
}

fn reason(source: &SourceText, conclusion: &str) -> String {
    let whose = if source.reversed {
        "the reversed walks"
    } else {
        "the walks"
    };
    let system = match &source.by {
        RouteText::Telescoping(text) => format!(
            "An explicit formula counts {whose} by a residue. Identities among ${}$ fractions, up to derivatives, give",
            text.forms.len()
        ),
        RouteText::Polynomial { .. } => {
            format!(
                "The series of {whose} has a proved minimal polynomial. A differential equation of its roots gives"
            )
        }
    };
    format!("{system} a system of first-order recurrences for the counts. {conclusion}\n")
}

const BY_INDUCTION: &str =
    "That system implies a multiple of this equation, and the first counts start the induction.";

pub fn formula(opened: &Opened, text: &FormulaText) -> Result<Theorem> {
    let [a, b] = text.start;
    let r = latex::definition(
        "R",
        &opened.fraction(&text.r)?,
        Alphabet::new(&opened.model.names),
    );
    let statement = format!(
        "The generating function of the walks that start at $({a},{b})$ is\n\
         \\[ Q(X,Y,t) = [X^{{\\ge 0}} Y^{{\\ge 0}}] \\frac{{R}}{{1 - tS}}, \\]\n\
         where the fraction\n{r}is expanded in descending powers of $X$ and $Y$.\n"
    );
    let reason = "The coefficients of the right side obey the recurrence of free walks, and are right at $t = 0$. \
        They vanish on the two lines beside the quadrant, since a residue does not depend on the coordinate.\n";
    Ok(Theorem {
        statement,
        reason: reason.into(),
    })
}

pub fn recurrence(opened: &Opened, text: &RecurrenceText) -> Result<Theorem> {
    let names = &renamed(opened, T, "n");
    let a = sequence_letter(names);
    let coefficients = read_all(&text.coefficients, names)?;
    let unknown = |k: usize| format!("{a}({})", linear(1, text.shift + k as i64, Latex));
    let sum = || equations::linear_sum(&coefficients, unknown, Alphabet::new(names));
    let mut statement = format!(
        "Let ${a}(n)$ count {} and have the length ${}$. Then for every $n \\ge {}$ we have\n{}",
        walks(text.walks.series()),
        linear(text.period, text.offset, Latex),
        text.from,
        displayed("0", &coefficients, sum, names)
    );
    let mut values = Vec::new();
    for (n, term) in text.initial_terms.iter().enumerate() {
        let value = readable::formula(&parse::fraction(term, names)?, Alphabet::new(names));
        values.push(format!("${a}({n}) = {}$", latex::text(&value, names)));
    }
    if !values.is_empty() {
        statement += &format!("The sequence begins with {}.\n", values.join(",\n"));
    }
    Ok(Theorem {
        statement,
        reason: reason(&text.source, BY_INDUCTION),
    })
}

pub fn differential_equation(opened: &Opened, text: &DifferentialEquationText) -> Result<Theorem> {
    let names = &opened.model.names;
    let alphabet = Alphabet::new(names);
    let f = series_letter(names);
    let coefficients = read_all(&text.coefficients, names)?;
    let right = readable::formula(&parse::polynomial(&text.h, names)?, alphabet);
    let sum = || {
        equations::linear_sum(
            &coefficients,
            |k| equations::derivative(&f, k, Latex),
            alphabet,
        )
    };
    let statement = format!(
        "The series ${f}(t)$ of {} satisfies\n{}",
        with_period(text.walks.series(), text.period),
        displayed(&latex::text(&right, names), &coefficients, sum, names)
    );
    Ok(Theorem {
        statement,
        reason: reason(&text.source, BY_INDUCTION),
    })
}

pub fn polynomial(opened: &Opened, text: &SeriesPolynomialText) -> Result<Theorem> {
    let names = &renamed(opened, X, "Q");
    let p = [parse::polynomial(&text.p, names)?];
    let sum = || readable::laurent_sum(&p[0], Alphabet::new(names));
    let statement = format!(
        "The series $Q$ in $t$ of {} is algebraic. It satisfies\n{}",
        with_period(text.walks.series(), text.period),
        displayed("0", &p, sum, names)
    );
    let conclusion = "That system implies a differential equation. A root of the polynomial satisfies it too, \
        and agrees with the series in all terms that it leaves free.";
    Ok(Theorem {
        statement,
        reason: reason(&text.source, conclusion),
    })
}

pub fn closed_form(opened: &Opened, text: &ClosedFormText) -> Result<Theorem> {
    let names = &renamed(opened, T, "n");
    let a = sequence_letter(names);
    let mut statement = format!(
        "Let ${a}(n)$ count {} and have the length $n$. Then for every $n \\ge 0$ we have\n",
        walks(text.walks.series())
    );
    for class in &text.classes {
        let length = linear(text.period as i64, class.offset as i64, Latex);
        let term = equations::closed_form(&Term::read(class, names)?, names, Latex);
        statement += &latex::display(&format!("{a}({length})"), &term, names);
    }
    if statement.contains(")_{") {
        statement += "Here $(x)_k$ is the rising factorial $x(x + 1) \\cdots (x + k - 1)$.\n";
    }
    let conclusion = "That system implies the recurrence of order one that each closed form satisfies, \
        and the first values agree.";
    Ok(Theorem {
        statement,
        reason: reason(&text.source, conclusion),
    })
}
