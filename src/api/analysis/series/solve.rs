//! What can be proved of the counts themselves?

use super::minimal_polynomial::ProvedPolynomial;
use super::solution::{
    ClosedForm, ClosedFormClass, ProvedFormula, ProvedOde, ProvedRecurrence, Solution,
};
use crate::algebra::Polynomial;
use crate::api::analysis::Analysis;
use crate::api::analysis::outcome::Outcome;
use crate::certificate::certify;
use crate::certificate::format::Claim;
use crate::job::{Context, Error, Result, Search, Stage};
use crate::model::End;
use crate::present::Style;
use crate::present::text::equations;
use crate::series::count::grid::Walks;
use crate::series::count::recurrence::{INDEX, Recurrence};
use crate::series::guess::evidence::{self, GUESS_TERMS, LENGTH};
use crate::series::solution::closed_form::{self, Class};
use crate::series::solution::formula::Formula;
use crate::series::solution::solver::Solver;
use crate::series::solution::source::{self, Findings};

/// What [`Analysis::solve`] is asked. Start from the default and change fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SolveOptions {
    /// The point where the walks start. The default is the origin.
    pub start: [u32; 2],
    /// The place where the walks end. The default is the origin.
    pub end: End,
    /// The least number of terms from which an equation is guessed, before it is proved.
    pub terms: u32,
}

impl Default for SolveOptions {
    fn default() -> Self {
        Self {
            start: [0, 0],
            end: End::At([0, 0]),
            terms: GUESS_TERMS,
        }
    }
}

impl Analysis {
    /// Proves what it can of the counts: a formula, equations and a closed form. A part that stays open is no error.
    pub fn solve(&self, options: &SolveOptions) -> Result<Solution> {
        self.require_near(options.start, Some(options.end))?;
        let walks =
            self.walks_with_equations("a solution", options.start, options.end, options.terms)?;
        let context = &self.context(Stage::Solution);
        let mut findings = Findings::default();
        let solver = Outcome::of(self.solver(walks, &mut findings, context))?;
        let formula = match (findings.formula, solver.reason()) {
            (Some(formula), _) => formula.and_then(|formula| self.proved_formula(formula, context)),
            (None, reason) => Err(reason
                .expect("every solver begins with the formula")
                .clone()),
        };
        let formula = Outcome::of(formula)?;
        let polynomial = findings.polynomial.map(|found| {
            self.proved_polynomial(
                &found.in_variables_of_a_guess(),
                found.is_minimal,
                found.certificate,
            )
        });
        let mut solution = match solver {
            Outcome::Decided(solver) => self.solution(options, formula, polynomial, solver)?,
            Outcome::Unknown(reason) => Solution {
                start: options.start,
                end: options.end,
                formula,
                recurrence: Outcome::Unknown(reason.clone()),
                ode: Outcome::Unknown(reason.clone()),
                polynomial: polynomial.map_or(Outcome::Unknown(reason.clone()), Outcome::Decided),
                closed_form: Outcome::Unknown(reason),
                guessed: None,
            },
        };
        if solution.recurrence.decided().is_none() {
            let guessed = Outcome::of(self.guess_equations(walks, context))?;
            solution.guessed = guessed.decided().cloned();
        }
        Ok(solution)
    }

    /// Finds a system of recurrences for these walks, by any route.
    pub(crate) fn solver<'a>(
        &self,
        walks: Walks<'a>,
        findings: &mut Findings,
        context: &'a Context,
    ) -> Result<Solver<'a>> {
        let source = self.asking(walks.series(), Stage::Solution, context, |question| {
            source::find(question, walks, source::ALL_ROUTES, findings)
        })?;
        Solver::new(walks, source, context)
    }

    /// Some recurrence that the checker accepts, for a question that can do without one.
    pub(crate) fn first_recurrence(
        &self,
        walks: Walks,
        context: &Context,
    ) -> Result<Search<Recurrence>> {
        let find = || {
            let start = walks.start.map(|coordinate| coordinate as u32);
            self.require_near(start, Some(walks.end))?;
            let walks = self.walks_with_equations("a recurrence", start, walks.end, GUESS_TERMS);
            let solver = self.solver(
                walks.map_err(Error::into_open)?,
                &mut Findings::default(),
                context,
            )?;
            solver.prove_with_initial_terms(&solver.recurrence)?;
            Ok(solver.recurrence)
        };
        Ok(match Outcome::of(find())? {
            Outcome::Decided(recurrence) => Search::Found(recurrence),
            Outcome::Unknown(_) => Search::Exhausted,
        })
    }

    /// Adds to the formula, and to any polynomial that its route gave, all that the solver can prove.
    fn solution(
        &self,
        options: &SolveOptions,
        formula: Outcome<ProvedFormula>,
        polynomial: Option<ProvedPolynomial>,
        mut solver: Solver,
    ) -> Result<Solution> {
        let recurrence = Outcome::of(self.least_recurrence(&mut solver))?;
        let closed_form = Outcome::of(self.closed_form(&solver))?;
        let guessed_ode = solver.guess_differential_equation(1);
        let ode = guessed_ode
            .clone()
            .and_then(|ode| self.proved_ode(&solver, &ode));
        let ode = Outcome::of(ode)?;
        let polynomial = match polynomial {
            Some(proved) => Outcome::Decided(proved),
            None => Outcome::of(self.polynomial_by_ode(&solver, guessed_ode))?,
        };
        Ok(Solution {
            start: options.start,
            end: options.end,
            formula,
            recurrence,
            ode,
            polynomial,
            closed_form,
            guessed: None,
        })
    }

    fn polynomial_by_ode(
        &self,
        solver: &Solver,
        ode: Result<Vec<Polynomial>>,
    ) -> Result<ProvedPolynomial> {
        let polynomial = &solver.guess_polynomial()?;
        let certificate =
            ode.and_then(|ode| solver.prove_polynomial(polynomial, polynomial, &ode, 1));
        let certificate = certificate.map_err(|error| unproved("a polynomial", error))?;
        Ok(self.proved_polynomial(polynomial, false, certificate))
    }

    /// A smaller recurrence replaces the solver's own only once it is proved.
    fn with_smaller_recurrence(&self, solver: &mut Solver) -> Result<Search<ProvedRecurrence>> {
        let Search::Found(smaller) = solver.smaller_recurrence()? else {
            return Ok(Search::Exhausted);
        };
        let subject = format!("one of order {}", smaller.order());
        let proved = self
            .proved_recurrence(solver, &smaller)
            .map_err(|error| unproved(&subject, error))?;
        solver.recurrence = smaller;
        Ok(Search::Found(proved))
    }

    fn least_recurrence(&self, solver: &mut Solver) -> Result<ProvedRecurrence> {
        let obstacle = match Outcome::of(self.with_smaller_recurrence(solver))? {
            Outcome::Decided(Search::Found(proved)) => return Ok(proved),
            Outcome::Decided(Search::Exhausted) => None,
            Outcome::Unknown(reason) => Some(reason),
        };
        Ok(ProvedRecurrence {
            obstacle,
            ..self.proved_recurrence(solver, &solver.recurrence)?
        })
    }

    fn proved_formula(&self, formula: Formula, context: &Context) -> Result<ProvedFormula> {
        let checked = certify(&self.model, Claim::Formula(Box::new(formula.text)), context);
        Ok(ProvedFormula {
            r: self.function(formula.r),
            certificate: checked.map_err(|setback| setback.into_error("the formula"))?,
        })
    }

    fn proved_recurrence(
        &self,
        solver: &Solver,
        recurrence: &Recurrence,
    ) -> Result<ProvedRecurrence> {
        let (initial_terms, certificate) = solver.prove_with_initial_terms(recurrence)?;
        Ok(ProvedRecurrence {
            coefficients: self.all_in(INDEX, &recurrence.coefficients),
            obstacle: None,
            initial_terms: self.walk_counts(initial_terms),
            certificate,
        })
    }

    fn proved_ode(&self, solver: &Solver, coefficients: &[Polynomial]) -> Result<ProvedOde> {
        let judged = solver.prove_differential_equation(coefficients, &Polynomial::default(), 1);
        let subject = format!(
            "a differential equation of order {}",
            coefficients.len() - 1
        );
        Ok(ProvedOde {
            coefficients: self.all_in(LENGTH, coefficients),
            certificate: judged
                .map_err(|error| unproved(&subject, error))?
                .or_unknown()?,
        })
    }

    fn closed_form(&self, solver: &Solver) -> Result<ClosedForm> {
        let Search::Found(found) = closed_form::find(solver)? else {
            let reason = "the counts are no products of factorials on the classes of any period that was tried";
            return Err(Error::Undecided(reason.into()));
        };
        let names = &evidence::names(&self.model);
        let shown = |Class { offset, term }: &Class| {
            let write =
                |style: Style| style.formula(&equations::closed_form(term, names, style), names);
            let counts = solver.walks(*offset).exact(solver.context)?.into_iter();
            let earlier = counts.skip(offset % found.period).step_by(found.period);
            Ok(ClosedFormClass {
                offset: *offset,
                earlier_terms: self.walk_counts(earlier.collect()),
                term: write(Style::Plain),
                latex: write(Style::Latex),
            })
        };
        Ok(ClosedForm {
            period: found.period,
            classes: found.classes.iter().map(shown).collect::<Result<_>>()?,
            certificate: found.certificate,
        })
    }
}

/// Says that a limit stopped the proof of an equation, and not the search for it.
fn unproved(subject: &str, error: Error) -> Error {
    match error {
        Error::Limit(reason) => {
            Error::Limit(format!("{subject} is guessed, but not proved: {reason}"))
        }
        other => other,
    }
}
