//! Which polynomial does the series of the walks to the origin seem to satisfy?

use crate::api::analysis::Analysis;
use crate::api::analysis::outcome::Outcome;
use crate::job::{Context, Error, Result, Search, Stage};
use crate::model::{End, Position};
use crate::present::LaurentPolynomial;
use crate::series::count::grid::Walks;
use crate::series::guess::evidence::{LENGTH, NAMES, SERIES};
use crate::series::guess::polynomial::{self, Guessed};
use serde::{Serialize, Serializer};

/// A guess at the minimal polynomial of Q(0,0). Unless one was found, it serialises as `null`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Guess {
    /// No guess was asked for, or the weights are symbolic.
    Skipped,
    /// No polynomial was found, for this reason.
    NotFound(Error),
    /// This one fits the counts. It is not proved.
    Found(GuessedPolynomial),
}

/// A polynomial that vanishes on counted terms of a series.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct GuessedPolynomial {
    /// The polynomial, in `Q` and `t`.
    pub polynomial: LaurentPolynomial,
    /// Its degree in Q.
    pub degree: usize,
    /// Its degree in t.
    pub degree_in_t: usize,
    /// How many terms it was found from.
    pub terms_used: usize,
    /// How many terms it then fitted, modulo a further prime.
    pub terms_confirmed: usize,
    /// The JSON itself says that this is a guess.
    proved: bool,
}

impl GuessedPolynomial {
    fn new(found: Guessed) -> Self {
        let degrees = found.polynomial.highest();
        let names = [SERIES, LENGTH]
            .map(|variable| NAMES[variable].into())
            .into();
        Self {
            polynomial: LaurentPolynomial::new(found.polynomial, &names),
            degree: degrees.exponent(SERIES) as usize,
            degree_in_t: degrees.exponent(LENGTH) as usize,
            terms_used: found.terms_used,
            terms_confirmed: found.terms_confirmed,
            proved: false,
        }
    }
}

impl Serialize for Guess {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        match self {
            Self::Found(found) => found.serialize(serializer),
            Self::Skipped | Self::NotFound(_) => serializer.serialize_none(),
        }
    }
}

impl Analysis {
    pub(crate) fn guess_in(&self, start: Position, terms: u32, context: &Context) -> Result<Guess> {
        if terms == 0 || !self.model.parameters().is_empty() {
            return Ok(Guess::Skipped);
        }
        context.enter(Stage::Guess)?;
        let walks = Walks::new(&self.model, start, End::At([0, 0]), terms as usize);
        Ok(
            match Outcome::of(polynomial::from_fewest_terms(walks, context))? {
                Outcome::Decided(Search::Found(found)) => {
                    Guess::Found(GuessedPolynomial::new(found))
                }
                Outcome::Decided(Search::Exhausted) => {
                    let reason =
                        format!("none found from {terms} terms; --guess-terms raises that");
                    Guess::NotFound(Error::Undecided(reason))
                }
                Outcome::Unknown(reason) => Guess::NotFound(reason),
            },
        )
    }
}
