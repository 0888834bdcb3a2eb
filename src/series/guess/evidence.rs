//! The counts that a guess is made from, and those that put it to the test.

use crate::algebra::modular::prime_field::narrow::NARROW_BITS;
use crate::algebra::reconstruct::Problem;
use crate::algebra::{Point, Polynomial, PrimeField, Residue, Variable};
use crate::job::{Attempt, Context, Error, Result, Search, Work, retrying};
use crate::model::{FIRST_PARAMETER, Model, X, Y, notation};
use crate::series::count::grid::Walks;
use fastrand::Rng;

/// The variables of an equation: the series, the t that marks length, and the `INDEX` n of a term.
/// The parameters follow, where the model has them.
pub const SERIES: Variable = 0;
pub const LENGTH: Variable = 1;
pub const NAMES: [&str; FIRST_PARAMETER] = ["Q", "t", "n"];

/// Enough for all walks of the small-step models, within about a second.
pub const GUESS_TERMS: u32 = 600;

/// Equations beyond the number of unknowns. Each is met by accident once in 2^30 times.
pub const SPARE_EQUATIONS: usize = 12;
/// A guess must also predict this many further terms, and this fraction of those it used.
const CONFIRMING_TERMS: usize = 100;
const CONFIRMING_DIVISOR: usize = 5;

pub fn names(model: &Model) -> Vec<String> {
    NAMES
        .map(String::from)
        .iter()
        .chain(model.parameters())
        .cloned()
        .collect()
}

/// A polynomial in the variables of an equation, as a certificate has it.
pub fn write(polynomial: &Polynomial, model: &Model) -> String {
    notation::polynomial(polynomial, &names(model))
}

pub fn written(polynomials: &[Polynomial], model: &Model) -> Vec<String> {
    polynomials
        .iter()
        .map(|polynomial| write(polynomial, model))
        .collect()
}

/// Counts modulo a prime, at some values of the parameters.
pub struct Sample {
    pub point: Point,
    pub counts: Vec<Residue>,
}

impl Sample {
    pub fn random(walks: Walks, context: &Context, rng: &mut Rng) -> Attempt<Self> {
        let point = random_point(walks, rng);
        let counts = walks.modular(&point, context)?;
        Ok(Self { point, counts })
    }

    /// A sample at a prime that no search has used.
    pub fn fresh(walks: Walks, context: &Context) -> Result<Self> {
        retrying("the count", context, |rng| {
            Self::random(walks, context, &mut rng.fork().fork())
        })
    }
}

pub fn random_point(walks: Walks, rng: &mut Rng) -> Point {
    walks.model.random_point(NARROW_BITS, rng)
}

/// The number of terms on which a guess from these walks is tested.
pub fn confirming_length(walks: Walks) -> usize {
    // Until the walks have met both axes and their end, they follow a simpler law.
    let distance = |side: usize| walks.start[side] + walks.end.coordinate(side).unwrap_or(0);
    let approach = distance(X) + distance(Y);
    walks.terms + walks.terms / CONFIRMING_DIVISOR + CONFIRMING_TERMS + approach
}

/// The problem of lifting an equation whose coefficients depend on the parameters.
pub fn problem<'a>(walks: Walks<'a>, field: PrimeField, cost: Work) -> Problem<'a> {
    walks.model.problem_in(&[], field, cost)
}

/// The counts that a guess is made from and tested on. Both samples go on past `walks.terms`.
pub struct Evidence<'a> {
    pub walks: Walks<'a>,
    /// An equation is sought on its first terms, and must fit the others.
    pub first: Sample,
    /// The lifted equation must fit this one too.
    pub fresh: Sample,
}

impl<'a> Evidence<'a> {
    pub fn gather(walks: Walks<'a>, context: &Context) -> Result<Self> {
        let terms = confirming_length(walks);
        let longer = Walks { terms, ..walks };
        retrying("the count", context, |rng| {
            // The searches start from the same seed, and must not meet the fresh prime again.
            let rng = &mut rng.fork();
            Ok(Self {
                walks,
                first: Sample::random(longer, context, rng)?,
                fresh: Sample::random(longer, context, rng)?,
            })
        })
    }

    /// The equation that a search found, or else the advice to count further.
    pub fn require_fit<T>(&self, subject: &str, search: Search<T>) -> Result<T> {
        match search {
            Search::Found(equation) => Ok(equation),
            Search::Exhausted => Err(Error::Undecided(format!(
                "no {subject} fits {} terms; --terms raises that",
                self.walks.terms
            ))),
        }
    }

    pub fn allowed_counts(&self) -> &[Residue] {
        &self.first.counts[..self.walks.terms]
    }
}
