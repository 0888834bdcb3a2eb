//! The polynomial of Q(0,0) against counted walks, from starts that include those from which none returns.

use super::choices::{Choices, tight_limits};
use crate::algebra::{Fraction, Monomial, Polynomial};
use crate::api::analysis::Analysis;
use crate::api::analysis::series::algebraic::AlgebraicOptions;
use crate::api::analysis::series::guessed_polynomial::Guess;
use crate::job::{Error, Result};
use crate::model::{End, Model, variable_names};

/// Families of models that have invariants. Those with few steps reach the origin from few starts.
const FAMILIES: [&str; 8] = [
    "SW,SE",
    "SW,NW",
    "SW,E",
    "SW,N",
    "W,SE",
    "S,NW",
    "kreweras",
    "reverse-kreweras",
];
/// With these steps and starts, a walk that can return does so within this many lengths.
const TERMS: u32 = 24;

/// What an input that showed no fault came to.
#[derive(Debug, PartialEq)]
pub enum Series {
    Zero,
    NonZero,
    Unproved,
}

pub fn check(choose: &mut Choices) -> Result<Series> {
    let limits = tight_limits();
    let family = Model::parse(FAMILIES[choose.index(FAMILIES.len())], &limits)?;
    let weighted = |step: &Monomial| (step.clone(), (*choose.pick(&[1, 1, 2, 3])).into());
    let step: Polynomial = family.step.monomials().map(weighted).collect();
    let analysis = Analysis::new(
        Model::new(variable_names([]), &Fraction::from(step))?,
        limits,
    );
    let options = AlgebraicOptions {
        start: [(); 2].map(|()| choose.number(0..=2) as u32),
        minimal_polynomial: choose.one_in(2),
        guess_terms: 100,
    };
    let proof = match analysis.algebraic(&options) {
        Err(Error::Undecided(reason)) if !reason.contains("report") => return Ok(Series::Unproved),
        outcome => outcome?,
    };
    let polynomial = match (proof.polynomial, proof.guess) {
        (Some(proved), _) => proved.polynomial,
        (None, Guess::Found(guessed)) => guessed.polynomial,
        (None, Guess::NotFound(reason)) if reason.to_string().contains("report") => {
            return Err(reason);
        }
        (None, _) => return Ok(Series::Unproved),
    };
    let counts = analysis.count(options.start, End::At([0, 0]), TERMS)?.terms;
    let is_zero = counts.iter().all(|count| count.fraction.is_zero());
    assert_eq!(
        polynomial.to_string() == "Q",
        is_zero,
        "{analysis:?} from {:?}",
        options.start
    );
    Ok(if is_zero {
        Series::Zero
    } else {
        Series::NonZero
    })
}
