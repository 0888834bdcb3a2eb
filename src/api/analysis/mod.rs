//! The typed methods of `Analysis`, by subject, each beside the type of its result.
//!
//! A public method makes one `Context`, and calls a method ending in `_in` that takes it. A
//! question that is part of another calls the latter, so that the two share one work limit.

pub mod audit;
pub mod decoupling;
pub mod orbit;
pub mod outcome;
pub mod parameters;
pub mod prove;
pub mod series;

use crate::algebra::{Fraction, Monomial, Polynomial, Variable};
use crate::input;
use crate::job::{Context, Error, Limits, Monitor, Progress, Result, Stage};
use crate::model::{FIRST_PARAMETER, Model, Series};
use crate::orbit::{CertifiedOrbit, Finiteness, InvariantPair};
use crate::present::{LaurentPolynomial, RationalFunction};
use crate::series::question::Question;
use std::fmt;
use std::ops::ControlFlow;
use std::sync::{Arc, OnceLock};

/// Answers questions about one model.
///
/// It settles the orbit once, for the first question that needs it, and keeps the result. Each
/// question gets the whole of the limits, and a question that fails leaves the analysis usable.
pub struct Analysis {
    model: Model,
    limits: Limits,
    monitor: Option<Monitor>,
    names: Arc<[String]>,
    finiteness: OnceLock<Finiteness>,
    certified_orbit: OnceLock<Arc<CertifiedOrbit>>,
}

impl Analysis {
    /// Nothing is computed until a question is asked.
    pub fn new(model: Model, limits: Limits) -> Self {
        Self {
            names: model.names.as_slice().into(),
            model,
            limits,
            monitor: None,
            finiteness: OnceLock::new(),
            certified_orbit: OnceLock::new(),
        }
    }

    /// Reports progress to a callback, at each new stage and about fifty times a second.
    ///
    /// If the callback returns [`ControlFlow::Break`], the question ends with
    /// [`Error::Cancelled`]. It may be called from any thread. It is not called while the checker
    /// runs, which takes seconds only for certificates of many megabytes.
    pub fn with_monitor(
        mut self,
        monitor: impl Fn(&Progress) -> ControlFlow<()> + Send + Sync + 'static,
    ) -> Self {
        self.monitor = Some(Arc::new(monitor));
        self
    }

    /// The model that it is about.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// The bounds on each question.
    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    /// The step polynomial S.
    pub fn step_polynomial(&self) -> RationalFunction {
        self.function(self.model.step_fraction())
    }

    /// The kernel K = X^mx·Y^my·(1 − t·S).
    pub fn kernel(&self) -> RationalFunction {
        self.function(self.model.kernel_fraction())
    }

    /// Reads a regular fraction in X, Y, t and the model's parameters, in any notation of
    /// `docs/reference/input.md`. A message about a fault calls it by `name`, such as `H`.
    pub fn fraction(&self, name: &str, text: &str) -> Result<RationalFunction> {
        let fraction = input::fraction(name, text, &self.model, &self.limits)?;
        Ok(self.function(fraction))
    }

    fn function(&self, fraction: Fraction) -> RationalFunction {
        RationalFunction::new(fraction, &self.names)
    }

    /// The theorems on series, and the guesses, are for steps whose weights involve no algebraic number.
    fn require_series(&self, subject: &str) -> Result<()> {
        self.model.require_steps(subject)?;
        match self.model.algebraic_parameter() {
            None => Ok(()),
            Some(algebraic) => Err(Error::Undecided(format!(
                "{subject} is not available for algebraic weights, such as {}",
                algebraic.name
            ))),
        }
    }

    /// Refuses a model with a parameter that is named like one of the answer's own variables.
    fn refuse_parameters_named(&self, reserved: &[&str]) -> Result<()> {
        let mut parameters = self.model.parameters().iter();
        match parameters.find(|name| reserved.contains(&name.as_str())) {
            Some(name) => Err(Error::Input(format!(
                "the answer uses {name} as a variable, so give that parameter another name"
            ))),
            None => Ok(()),
        }
    }

    /// With these variables under these names, and then the parameters.
    fn in_variables(
        &self,
        polynomial: &Polynomial,
        extra: &[(Variable, &str)],
    ) -> LaurentPolynomial {
        let extra_names = extra.iter().map(|(_, name)| name.to_string());
        let names: Arc<[String]> = extra_names
            .chain(self.model.parameters().to_vec())
            .collect();
        let renumbered = polynomial.map_monomials(|monomial: &Monomial| {
            let extra_variables = extra.iter().map(|(variable, _)| *variable);
            let kept = extra_variables.chain(FIRST_PARAMETER..self.model.width());
            kept.map(|variable| monomial.exponent(variable)).collect()
        });
        LaurentPolynomial::new(renumbered, &names)
    }

    /// A caller's fraction may have come from the analysis of another model.
    fn accept(&self, function: &RationalFunction, context: &Context) -> Result<Fraction> {
        if function.variables() != self.model.names {
            let cause = format!("{function:.80} is in the variables of another model");
            return Err(Error::Input(cause));
        }
        if !self.model.is_regular(&function.fraction, context)? {
            let cause = format!("the kernel K divides the denominator of {function:.80}");
            return Err(Error::Input(cause));
        }
        Ok(function.fraction.clone())
    }

    /// The context of one question, which begins with this stage.
    fn context(&self, stage: Stage) -> Context {
        Context::watched(&self.limits, self.monitor.as_ref(), stage)
    }

    fn finiteness(&self, context: &Context) -> Result<&Finiteness> {
        if let Some(known) = self.finiteness.get() {
            return Ok(known);
        }
        context.enter(Stage::Invariants)?;
        let found = Finiteness::of(&self.model, context)?;
        Ok(self.finiteness.get_or_init(|| found))
    }

    /// Puts a question on a series, which settles the orbit only if it needs to, and then returns to this stage.
    fn asking<T>(
        &self,
        series: Series,
        stage: Stage,
        context: &Context,
        answer: impl FnOnce(&Question) -> Result<T>,
    ) -> Result<T> {
        let finiteness = || {
            let is_settled = self.finiteness.get().is_some();
            let found = self.finiteness(context);
            if !is_settled {
                context.enter(stage)?;
            }
            found
        };
        answer(&Question {
            model: &self.model,
            series,
            finiteness: &finiteness,
            context,
        })
    }

    /// The pair of invariants, for a question that makes no sense on an infinite orbit.
    fn invariants_or_refuse(&self, cause: &str, context: &Context) -> Result<&InvariantPair> {
        match self.finiteness(context)? {
            Finiteness::Infinite(_) => Err(Error::Input(cause.into())),
            finiteness => finiteness.invariants(),
        }
    }

    fn certified_orbit(&self, context: &Context) -> Result<&Arc<CertifiedOrbit>> {
        if let Some(known) = self.certified_orbit.get() {
            return Ok(known);
        }
        let pair = self.finiteness(context)?.invariants()?;
        context.enter(Stage::Orbit)?;
        let found = CertifiedOrbit::of(&self.model, pair, context)?;
        Ok(self.certified_orbit.get_or_init(|| Arc::new(found)))
    }
}

impl fmt::Debug for Analysis {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Analysis")
            .field("model", &self.model.to_string())
            .field("limits", &self.limits)
            .finish_non_exhaustive()
    }
}
