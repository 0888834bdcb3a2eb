//! Is the generating function algebraic?

use super::guessed_polynomial::Guess;
use super::minimal_polynomial::ProvedPolynomial;
use crate::api::analysis::Analysis;
use crate::certificate::format::Claim;
use crate::certificate::{Certificate, Opened};
use crate::job::{Context, Error, Limit, Result, Stage};
use crate::model::{Position, Series};
use crate::present::Style;
use crate::present::text;
use crate::present::text::proof::{self, ProofStep};
use crate::series::algebraicity;
use crate::series::algebraicity::equation::TESTED_ORDER;
use crate::series::nature::findings::Findings;
use crate::series::nature::method::Method;
use crate::series::nature::{self, OTHER_ROUTES_TO_ALGEBRAIC};
use crate::series::question::Question;
use serde::Serialize;

/// Enough for the small-step models, in a few hundredths of a second.
const GUESS_TERMS: u32 = 320;
/// A start further out would overflow an exponent long before its proof was found.
const FARTHEST_START: u64 = u16::MAX as u64;

/// What [`Analysis::algebraic`] and [`Analysis::prove`] are asked. Start from the default and change fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AlgebraicOptions {
    /// The point where the walks start. The default is the origin.
    pub start: [u32; 2],
    /// How many terms may be counted to guess the minimal polynomial of Q(0,0). 0 skips the guess.
    pub guess_terms: u32,
    /// Whether to prove that polynomial, and not to guess it. The default is not to.
    pub minimal_polynomial: bool,
}

impl Default for AlgebraicOptions {
    fn default() -> Self {
        Self {
            start: [0, 0],
            guess_terms: GUESS_TERMS,
            minimal_polynomial: false,
        }
    }
}

/// A proof that Q(X,Y,t) is algebraic.
#[derive(Clone, Debug, Serialize)]
#[serde(tag = "answer", rename = "algebraic")]
#[non_exhaustive]
pub struct Algebraic {
    /// The point where the walks start.
    pub start: [u32; 2],
    /// How it was proved, as in [`NatureProof`](crate::NatureProof).
    pub method: &'static str,
    /// The proof, for people to read.
    #[serde(skip)]
    pub steps: Vec<ProofStep>,
    /// The equation for a section, if the proof goes through one.
    #[serde(flatten)]
    pub equation: Option<CatalyticEquation>,
    /// The proof, for the checker.
    #[serde(flatten)]
    pub certificate: Certificate,
    /// The proved polynomial of Q(0,0), if that was asked for.
    #[serde(flatten)]
    pub polynomial: Option<ProvedPolynomial>,
    /// The guessed minimal polynomial of Q(0,0), which is no part of the proof.
    pub guess: Guess,
    #[serde(skip)]
    pub(crate) theorem: Method,
}

/// A well-founded equation in one catalytic variable.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct CatalyticEquation {
    /// The series that it determines: `Q(X,0)` or `Q(0,Y)`.
    pub section: &'static str,
    /// In that series `D_0`, and its discrete derivatives `D_1`, `D_2`, and so on.
    #[serde(rename = "equation")]
    pub text: String,
    /// The power of t up to which it was also compared with counted walks.
    #[serde(skip)]
    pub tested_order: usize,
}

impl Analysis {
    /// Proves the generating function algebraic, by the paper's strategy or else by another theorem.
    ///
    /// If all fail, the error names the step of the strategy that did not go through. That never
    /// shows the series to be transcendental, which [`nature`](Self::nature) may do.
    pub fn algebraic(&self, options: &AlgebraicOptions) -> Result<Algebraic> {
        self.model.require_steps("a proof of algebraicity")?;
        self.algebraic_in(options, &self.context(Stage::Algebraicity))
    }

    pub(crate) fn start(&self, [a, b]: [u32; 2]) -> Result<Position> {
        self.limits
            .allow_up_to(Limit::Exponent, a.max(b), FARTHEST_START)?;
        Ok([a as usize, b as usize])
    }

    pub(crate) fn algebraic_in(
        &self,
        options: &AlgebraicOptions,
        context: &Context,
    ) -> Result<Algebraic> {
        let start = self.start(options.start)?;
        self.require_series("a proof of algebraicity")
            .map_err(Error::into_open)?;
        if options.minimal_polynomial {
            self.refuse_parameters_named(&["Q"])?;
            let mut proof = self.by_strategy(start, context)?;
            proof.polynomial = Some(self.polynomial_from(&proof.certificate, context)?);
            return Ok(proof);
        }
        let mut proof = match self.by_strategy(start, context) {
            Err(obstacle) if obstacle.is_unknown() => {
                // The strategy may have spent the whole limit.
                self.by_another_theorem(start, obstacle, &context.with_fresh_budget())?
            }
            outcome => outcome?,
        };
        proof.guess = self.guess_in(start, options.guess_terms, context)?;
        Ok(proof)
    }

    fn by_strategy(&self, start: Position, context: &Context) -> Result<Algebraic> {
        let finiteness = self.finiteness(context)?;
        context.enter(Stage::Algebraicity)?;
        let (found, certificate) = algebraicity::prove(&self.model, finiteness, start, context)?;
        let steps = proof::steps(&found, Style::Plain);
        let equation = CatalyticEquation {
            section: proof::section(&found),
            text: proof::equation(&found),
            tested_order: TESTED_ORDER,
        };
        Ok(Algebraic {
            equation: Some(equation),
            ..Algebraic::new(start, Method::Equation, steps, certificate)
        })
    }

    /// `obstacle` is what stopped the strategy.
    fn by_another_theorem(
        &self,
        start: Position,
        obstacle: Error,
        context: &Context,
    ) -> Result<Algebraic> {
        let series = Series::whole(start);
        let finiteness = || self.finiteness.get().ok_or_else(|| obstacle.clone());
        let question = Question {
            model: &self.model,
            series,
            finiteness: &finiteness,
            context,
        };
        let mut findings =
            nature::follow(&question, OTHER_ROUTES_TO_ALGEBRAIC, Findings::default())?;
        let Some(found) = findings.proofs.pop() else {
            return Err(obstacle);
        };
        let opened = Opened::new(&found.certificate)?;
        let Claim::Nature(text) = &opened.claim else {
            return Err(Error::Bug("a verdict came with another claim".into()));
        };
        let mut steps = text::nature_proof::steps(&opened, text, Style::Plain)?;
        steps.push(text::nature_proof::sentence("So Q is algebraic."));
        Ok(Algebraic::new(
            start,
            found.method,
            steps,
            found.certificate,
        ))
    }
}

impl Algebraic {
    fn new(
        start: Position,
        method: Method,
        steps: Vec<ProofStep>,
        certificate: Certificate,
    ) -> Self {
        Self {
            start: start.map(|coordinate| coordinate as u32),
            method: method.key(),
            steps,
            equation: None,
            certificate,
            polynomial: None,
            guess: Guess::Skipped,
            theorem: method,
        }
    }
}
