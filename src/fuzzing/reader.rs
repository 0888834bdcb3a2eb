//! Any text into the input reader, with print and parse as a round trip.

use super::choices::tight_limits;
use crate::algebra::Fraction;
use crate::input::{self, EquationKind};
use crate::job::{Error, Limits};
use crate::model::{Model, notation};
use crate::present::Alphabet;
use crate::present::text::{latex, readable};

/// Factoring a longer fraction would slow the fuzzer down.
const MOST_TERMS: usize = 40;

/// Reading must not panic, a message must be safe to print, and what is printed must read back.
pub fn reader(bytes: &[u8]) {
    let Ok(text) = input::file::decode(bytes) else {
        return;
    };
    let roomy = Limits::default();
    match Model::parse(&text, &tight_limits()) {
        Ok(model) => assert_eq!(Model::parse(&format!("S = {model}"), &roomy), Ok(model)),
        Err(error) => assert_printable(&error),
    }
    let model = Model::parse("a*X + lambda*Y + w_1/(X*Y)", &roomy).expect("this is a model");
    match input::fraction("H", &text, &model, &tight_limits()) {
        Ok(fraction) => assert_reads_back(&fraction, &model),
        Err(error) => assert_printable(&error),
    }
    equations_in(&text);
}

fn assert_printable(error: &Error) {
    let is_hidden = |c: char| c.is_control() && c != '\n';
    assert!(!error.to_string().contains(is_hidden));
}

fn assert_reads_back(fraction: &Fraction, model: &Model) {
    if fraction.num.terms().len().max(fraction.den.terms().len()) > MOST_TERMS {
        return;
    }
    let formula = readable::formula(fraction, Alphabet::new(&model.names));
    let spellings = [
        notation::fraction(fraction, &model.names),
        readable::text(fraction, &model.names),
        format!("${}$", latex::text(&formula, &model.names)),
    ];
    for spelling in spellings {
        let read = input::fraction("H", &spelling, model, &Limits::default());
        assert_eq!(read.as_ref(), Ok(fraction), "{spelling}");
    }
}

/// How many of the three kinds of equation the text is read as.
pub fn equations_in(text: &str) -> usize {
    let limits = tight_limits();
    let model = Model::parse("X + b*Y", &limits).expect("this is a model");
    let kinds = [
        EquationKind::Recurrence,
        EquationKind::Ode,
        EquationKind::Polynomial,
    ];
    let is_read = |kind: &EquationKind| match input::equation(*kind, text, &model, &limits) {
        Ok(equation) => {
            assert!(
                equation
                    .coefficients
                    .last()
                    .is_some_and(|last| !last.is_zero()),
                "{text}"
            );
            true
        }
        Err(error) => {
            assert_printable(&error);
            false
        }
    };
    kinds.into_iter().filter(is_read).count()
}
