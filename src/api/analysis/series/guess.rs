//! Which equations do the numbers of walks seem to satisfy?

use super::count;
use crate::algebra::{Polynomial, Variable};
use crate::api::analysis::Analysis;
use crate::api::analysis::outcome::Outcome;
use crate::job::error::as_message;
use crate::job::{Attempt, Context, Error, Limit, Result, Search, Stage, retrying};
use crate::model::{End, Model};
use crate::present::export::guesses::Script;
use crate::present::{LaurentPolynomial, WalkCount};
use crate::series::count::grid::Walks;
use crate::series::count::recurrence::INDEX;
use crate::series::guess::evidence::{Evidence, GUESS_TERMS, LENGTH, NAMES, SERIES};
use crate::series::guess::operator::{self, Goal};
use crate::series::guess::polynomial;
use fastrand::Rng;
use serde::Serialize;

/// The search for a proved recurrence gets this fraction of the work limit, which is about a second by default.
const PROOF_SHARE: u64 = 50;

/// What [`Analysis::guess`] is asked. Start from the default and change fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GuessOptions {
    /// The point where the walks start. The default is the origin.
    pub start: [u32; 2],
    /// The place where the walks end. The default is the origin.
    pub end: End,
    /// The number of terms from which an equation may be guessed. Further terms then confirm it.
    pub terms: u32,
}

impl Default for GuessOptions {
    fn default() -> Self {
        Self {
            start: [0, 0],
            end: End::At([0, 0]),
            terms: GUESS_TERMS,
        }
    }
}

/// Equations that fit the counts a(n) and their series f. None of them is proved.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct GuessedEquations {
    /// `guessed`, or `unknown` if there is no equation.
    answer: &'static str,
    /// The JSON itself says that these are guesses.
    proved: bool,
    /// Whether a quick search proved some recurrence, so that [`Analysis::solve`] can decide them.
    pub solvable: bool,
    /// The point where the walks start.
    pub start: [u32; 2],
    /// The place where the walks end.
    pub end: End,
    /// The p_k in `n`, with Σ p_k·a(n + k) = 0 for n ≥ 0. Its order is the least that was found.
    pub recurrence: Option<Vec<LaurentPolynomial>>,
    /// The first counts, as many as the recurrence needs to determine the others.
    pub initial_terms: Vec<WalkCount>,
    /// The p_k in `t`, with Σ p_k·f^(k) = 0, likewise of least order.
    pub ode: Option<Vec<LaurentPolynomial>>,
    /// A polynomial in `Q` and `t`. It vanishes at Q = f.
    pub polynomial: Option<LaurentPolynomial>,
    /// How many terms they were sought from.
    pub terms_used: usize,
    /// How many terms each then fitted, modulo a further prime.
    pub terms_confirmed: usize,
    /// Why there is no equation, or why the search for one of them was cut short.
    #[serde(serialize_with = "as_message")]
    pub reason: Option<Error>,
    #[serde(skip)]
    model: Model,
}

/// A system for which guessed equations can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GuessTarget {
    /// A script for Sage, with the package ore_algebra.
    Sage,
    /// A script for Maple, with the package gfun.
    Maple,
}

impl GuessedEquations {
    /// What was counted, in a few words.
    pub fn title(&self) -> String {
        count::title(self.start, self.end)
    }

    /// A script that defines `recurrence`, `ode` and `polynomial`, as far as they were found.
    pub fn script(&self, target: GuessTarget) -> String {
        let standing = match (&self.recurrence, &self.ode, &self.polynomial) {
            (None, None, None) => "galwalk found no equation, so this script defines none.".into(),
            _ => format!(
                "Guessed by galwalk from {} terms and confirmed on {}, but not proved.",
                self.terms_used, self.terms_confirmed
            ),
        };
        let mut remarks = vec![format!("Model: S = {}", self.model), self.title(), standing];
        remarks.extend(self.reason.as_ref().map(Error::to_string));
        let script = Script {
            remarks,
            parameters: self.model.parameters(),
            recurrence: self.recurrence.as_deref(),
            initial_terms: &self.initial_terms,
            ode: self.ode.as_deref(),
            polynomial: self.polynomial.as_ref(),
        };
        match target {
            GuessTarget::Sage => script.for_sage(),
            GuessTarget::Maple => script.for_maple(),
        }
    }
}

/// The three searches, of which one may pass the limit and leave the others standing.
struct Guesser<'a> {
    context: &'a Context,
    obstacle: Option<Error>,
}

impl Guesser<'_> {
    fn run<T>(&mut self, search: impl FnMut(&mut Rng) -> Attempt<Search<T>>) -> Result<Option<T>> {
        match Outcome::of(retrying("the guess", self.context, search))? {
            Outcome::Decided(Search::Found(equation)) => return Ok(Some(equation)),
            Outcome::Decided(Search::Exhausted) => {}
            Outcome::Unknown(reason) => self.obstacle = Some(reason),
        }
        Ok(None)
    }
}

impl Analysis {
    /// Guesses a recurrence, a differential equation and a polynomial. Finding none is no error.
    pub fn guess(&self, options: &GuessOptions) -> Result<GuessedEquations> {
        let walks =
            self.walks_with_equations("a guess", options.start, options.end, options.terms)?;
        let context = &self.context(Stage::Counting);
        let mut guessed = self.guess_equations(walks, context)?;
        if guessed.answer != "unknown" {
            let proof = self.first_recurrence(walks, &context.with_share(PROOF_SHARE))?;
            guessed.solvable = matches!(proof, Search::Found(_));
        }
        Ok(guessed)
    }

    /// The walks of a question whose answer has equations in Q, t and n.
    pub(crate) fn walks_with_equations(
        &self,
        subject: &str,
        start: [u32; 2],
        end: End,
        terms: u32,
    ) -> Result<Walks<'_>> {
        self.require_series(subject)?;
        self.refuse_parameters_named(&NAMES)?;
        self.limits.allow(Limit::Terms, terms)?;
        let start = start.map(|coordinate| coordinate as usize);
        Ok(Walks::new(&self.model, start, end, terms as usize))
    }

    /// The coefficients of an equation, in this one of its variables.
    pub(crate) fn all_in(
        &self,
        variable: Variable,
        coefficients: &[Polynomial],
    ) -> Vec<LaurentPolynomial> {
        coefficients
            .iter()
            .map(|p| self.in_variables(p, &named(&[variable])))
            .collect()
    }

    pub(crate) fn guess_equations(
        &self,
        walks: Walks,
        context: &Context,
    ) -> Result<GuessedEquations> {
        let start = walks.start.map(|coordinate| coordinate as u32);
        let evidence = &Evidence::gather(walks, context)?;
        context.enter(Stage::Guess)?;
        let mut searches = Guesser {
            context,
            obstacle: None,
        };
        let recurrence =
            searches.run(|rng| operator::search(Goal::Recurrence, evidence, context, rng))?;
        let initial_terms = match &recurrence {
            Some(found) => {
                let length = operator::initial_length(found, evidence) as u32;
                self.count(start, walks.end, length)?.terms
            }
            None => Vec::new(),
        };
        let ode =
            searches.run(|rng| operator::search(Goal::Differential, evidence, context, rng))?;
        let polynomial = searches.run(|rng| polynomial::search(evidence, context, rng))?;

        let has_found = recurrence.is_some() || ode.is_some() || polynomial.is_some();
        if !has_found {
            let advice = format!(
                "no equation fits {} terms; --terms raises that",
                walks.terms
            );
            searches.obstacle.get_or_insert(Error::Undecided(advice));
        }
        Ok(GuessedEquations {
            answer: if has_found { "guessed" } else { "unknown" },
            proved: false,
            solvable: false,
            start,
            end: walks.end,
            recurrence: recurrence.map(|found| self.all_in(INDEX, &found)),
            initial_terms,
            ode: ode.map(|found| self.all_in(LENGTH, &found)),
            polynomial: polynomial
                .map(|found| self.in_variables(&found, &named(&[SERIES, LENGTH]))),
            terms_used: walks.terms,
            terms_confirmed: evidence.fresh.counts.len(),
            reason: searches.obstacle,
            model: self.model.clone(),
        })
    }
}

fn named(variables: &[Variable]) -> Vec<(Variable, &'static str)> {
    let with_name = |variable: &Variable| (*variable, NAMES[*variable]);
    variables.iter().map(with_name).collect()
}
