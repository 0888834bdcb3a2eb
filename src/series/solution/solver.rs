//! Finds the smallest equations of the counts, and proves any true one.

use super::equation::{Equation, n_plus, safe_from};
use super::source::Source;
use crate::algebra::modular::factor;
use crate::algebra::{Division, Fraction, Polynomial, ZERO};
use crate::certificate::format::{
    Claim, CountedText, DifferentialEquationText, InductionText, RecurrenceText,
    SeriesPolynomialText,
};
use crate::certificate::{Certificate, FractionText, certify};
use crate::job::context::FULL_PRIME_BITS;
use crate::job::{Context, Error, Result, Search, Task, retrying};
use crate::series::count::grid::Walks;
use crate::series::count::recurrence::{INDEX, Recurrence};
use crate::series::guess::evidence::{self, Evidence, LENGTH, SERIES, SPARE_EQUATIONS, Sample};
use crate::series::guess::operator::{self, Goal};
use crate::series::guess::polynomial;

/// The search for a smaller recurrence gets this fraction of the work limit.
const SMALLER_RECURRENCE_SHARE: u64 = 2;

/// Either an equation is true, with this witness, or it is false at this first index.
pub enum Judgement<T> {
    Holds(T),
    FailsAt(i64),
}

impl<T> Judgement<T> {
    pub fn and_then<U>(self, next: impl FnOnce(T) -> Result<U>) -> Result<Judgement<U>> {
        match self {
            Self::Holds(witness) => next(witness).map(Judgement::Holds),
            Self::FailsAt(index) => Ok(Judgement::FailsAt(index)),
        }
    }

    /// For an equation that was guessed.
    pub fn or_unknown(self) -> Result<T> {
        match self {
            Self::Holds(witness) => Ok(witness),
            Self::FailsAt(index) => {
                Err(Error::Undecided(format!("the guess fails at n = {index}")))
            }
        }
    }
}

pub struct Solver<'a> {
    /// Its number of terms is the least from which equations are guessed.
    walks: Walks<'a>,
    pub source: Source,
    /// The system's own recurrence, or a smaller one that replaced it.
    pub recurrence: Recurrence,
    pub context: &'a Context,
}

impl<'a> Solver<'a> {
    pub fn new(walks: Walks<'a>, source: Source, context: &'a Context) -> Result<Self> {
        let system = &source.system;
        let identity = Equation::recurrence(vec![Polynomial::constant(1)]);
        let mut equation =
            Equation::recurrence(system.multiplier(walks.model, &identity, context)?);
        // It may fail where the system cannot be solved, and then gets those indices as roots.
        let terms = equation.terms_below(system.solvable_from(context)?);
        for index in
            equation.failures(&Sample::fresh(Walks { terms, ..walks }, context)?, context)?
        {
            for coefficient in &mut equation.operator {
                *coefficient = &*coefficient * &n_plus(-index);
            }
        }
        Ok(Self {
            recurrence: with_initial_terms(equation.operator, walks, context)?,
            walks,
            source,
            context,
        })
    }

    /// So many terms of the walks, which the recurrence gives.
    pub fn walks(&self, terms: usize) -> Walks<'_> {
        Walks {
            terms,
            recurrence: Some(&self.recurrence),
            ..self.walks
        }
    }

    /// As many terms as the recurrence has coefficients. Its factors and its differential equation need no more.
    fn evidence(&self, period: i64) -> Result<Evidence<'_>> {
        let recurrence = &self.recurrence;
        let size = (recurrence.order() + 1) * (recurrence.degree() + 2 + SPARE_EQUATIONS);
        let terms = self
            .walks
            .terms
            .max(size + recurrence.scaled_initial_terms.len());
        Evidence::gather(self.walks(terms).every(period as usize), self.context)
    }

    /// A guess of a recurrence of lower order than the solver's own.
    pub fn smaller_recurrence(&self) -> Result<Search<Recurrence>> {
        // A search that passes its limit must leave work for the recurrence at hand.
        let context = &self.context.with_share(SMALLER_RECURRENCE_SHARE);
        let evidence = self.evidence(1)?;
        let mut least = self.recurrence.coefficients.clone();
        loop {
            let goal = Goal::RecurrenceBelow(least.len() - 1);
            match retrying("the guess", context, |rng| {
                operator::search(goal, &evidence, context, rng)
            })? {
                Search::Found(operator) if operator.len() < least.len() => least = operator,
                _ => break,
            }
        }
        if least == self.recurrence.coefficients {
            return Ok(Search::Exhausted);
        }
        with_initial_terms(least, self.walks(0), context).map(Search::Found)
    }

    /// Decides any linear equation: a multiple of it follows from the system, so only its first values are in doubt.
    pub fn judge(&self, equation: &Equation) -> Result<Judgement<InductionText>> {
        let (model, context, system) = (self.walks.model, self.context, &self.source.system);
        let multiplier = system.multiplier(model, equation, context)?;
        let solvable = equation.first_index_from(system.solvable_from(context)?);
        let mut from = equation.from.max(solvable);
        if !equation.right_side.is_zero() {
            from = from.max(1 + i64::from(equation.right_side.degree(LENGTH)));
        }
        let order = multiplier.len() - 1;
        from = safe_from(&multiplier[order], from, context)?;
        let sample = Sample::fresh(
            self.walks(equation.terms_below(from + order as i64)),
            context,
        )?;
        if let Some(index) = equation.failures(&sample, context)?.first() {
            return Ok(Judgement::FailsAt(*index));
        }
        let multiplier = evidence::written(&multiplier, model);
        Ok(Judgement::Holds(InductionText { multiplier, from }))
    }

    pub fn counted(&self) -> CountedText {
        CountedText::new(self.walks.start, self.walks.end)
    }

    pub fn certify(&self, claim: Claim) -> Result<Certificate> {
        let checked = certify(self.walks.model, claim, self.context);
        checked.map_err(|setback| setback.into_error("the proof of an equation"))
    }

    /// The equation's first term is written a(n + shift), and its offset includes that shift.
    pub fn prove_recurrence(
        &self,
        equation: &Equation,
        shift: i64,
        initial_terms: &[Fraction],
    ) -> Result<Judgement<Certificate>> {
        let model = self.walks.model;
        self.judge(equation)?.and_then(|induction| {
            self.certify(Claim::Recurrence(Box::new(RecurrenceText {
                walks: self.counted(),
                period: equation.period,
                offset: equation.length(-shift),
                shift,
                from: equation.from,
                coefficients: evidence::written(&equation.operator, model),
                initial_terms: initial_terms
                    .iter()
                    .map(|term| FractionText::new(term, model))
                    .collect(),
                source: self.source.text.clone(),
                induction,
            })))
        })
    }

    /// The initial terms of a recurrence, and the certificate of both.
    pub fn prove_with_initial_terms(
        &self,
        recurrence: &Recurrence,
    ) -> Result<(Vec<Fraction>, Certificate)> {
        let initial_terms = self
            .walks(recurrence.scaled_initial_terms.len())
            .exact(self.context)?;
        let equation = Equation::recurrence(recurrence.coefficients.clone());
        let certificate = self
            .prove_recurrence(&equation, 0, &initial_terms)?
            .or_unknown()?;
        Ok((initial_terms, certificate))
    }

    pub fn prove_differential_equation(
        &self,
        coefficients: &[Polynomial],
        right_side: &Polynomial,
        period: i64,
    ) -> Result<Judgement<Certificate>> {
        let model = self.walks.model;
        let equation = Equation::differential(coefficients, right_side.clone(), self.context)?
            .on_lengths(period, 0);
        self.judge(&equation)?.and_then(|induction| {
            self.certify(Claim::DifferentialEquation(Box::new(
                DifferentialEquationText {
                    walks: self.counted(),
                    period,
                    coefficients: evidence::written(coefficients, model),
                    h: evidence::write(right_side, model),
                    source: self.source.text.clone(),
                    induction,
                },
            )))
        })
    }

    pub fn guess_differential_equation(&self, period: i64) -> Result<Vec<Polynomial>> {
        operator::differential_equation(&self.evidence(period)?, self.context)
    }

    /// The minimal polynomial of the series, if one fits the least number of terms.
    pub fn guess_polynomial(&self) -> Result<Polynomial> {
        let evidence = Evidence::gather(self.walks(self.walks.terms), self.context)?;
        let search = |rng: &mut _| polynomial::search(&evidence, self.context, rng);
        evidence.require_fit("polynomial", retrying("the guess", self.context, search)?)
    }

    /// Proves that a polynomial vanishes at the series of the multiples of a length. The factor is the series' minimal polynomial.
    pub fn prove_polynomial(
        &self,
        p: &Polynomial,
        factor: &Polynomial,
        differential_equation: &[Polynomial],
        period: i64,
    ) -> Result<Certificate> {
        let (model, context) = (self.walks.model, self.context);
        let Division::Exact(cofactor) = p.over(factor, context)? else {
            return Err(Error::Bug("a factor does not divide its polynomial".into()));
        };
        let equation =
            Equation::differential(differential_equation, Polynomial::default(), context)?;
        // The root must agree with the series in every term that the equation leaves free.
        let order = equation.order() as i64;
        let first_index = equation.first_index_from(0) - order;
        let free =
            equation.length(safe_from(equation.leading(), first_index, context)? + order) as usize;
        let induction = self.judge(&equation.on_lengths(period, 0))?.or_unknown()?;
        let sample = Sample::fresh(self.walks(self.walks.terms).every(period as usize), context)?;
        let slope = polynomial::value_on(&factor.derivative(SERIES), &sample, context)?;
        let Some(valuation) = slope.iter().position(|term| *term != ZERO) else {
            return Err(Error::Undecided(
                "the series is no simple root of its polynomial".into(),
            ));
        };
        self.certify(Claim::SeriesPolynomial(Box::new(SeriesPolynomialText {
            walks: self.counted(),
            period,
            p: evidence::write(p, model),
            factor: evidence::write(factor, model),
            cofactor: evidence::write(&cofactor, model),
            terms: valuation + free.max(valuation + 1),
            equation: evidence::written(differential_equation, model),
            source: self.source.text.clone(),
            induction,
        })))
    }
}

/// A recurrence leaves as many terms free as its order, and more where it cannot be solved for its last term.
fn with_initial_terms(
    coefficients: Vec<Polynomial>,
    walks: Walks,
    context: &Context,
) -> Result<Recurrence> {
    let order = coefficients.len() - 1;
    let roots = retrying("the roots of a leading coefficient", context, |rng| {
        let point = walks.model.random_point(FULL_PRIME_BITS, rng);
        let leading = point.univariate(&coefficients[order], INDEX);
        context.spend(Task::FactoredPair.times([leading.len(); 2]))?;
        let roots = factor::roots(&point.field, &leading, rng).into_iter();
        // A root that is no small integer is far too large modulo this prime to pass for one.
        Ok(Vec::from_iter(roots.filter_map(|root| {
            u32::try_from(point.field.value(root)).ok()
        })))
    })?;
    let terms = order + roots.into_iter().max().map_or(0, |n| n as usize + 1);
    Ok(Recurrence {
        scaled_initial_terms: Walks { terms, ..walks }.scaled(context)?,
        coefficients,
    })
}
