//! What can be proved of the counts themselves?

use super::count;
use super::guess::GuessedEquations;
use super::minimal_polynomial::ProvedPolynomial;
use crate::algebra::Polynomial;
use crate::api::analysis::Analysis;
use crate::api::analysis::outcome::Outcome;
use crate::certificate::format::Claim;
use crate::certificate::{Certificate, certify};
use crate::job::{Context, Error, Result, Search, Stage};
use crate::model::End;
use crate::present::text::equations;
use crate::present::{LaurentPolynomial, RationalFunction, Style, WalkCount};
use crate::series::count::grid::Walks;
use crate::series::count::recurrence::{INDEX, Recurrence};
use crate::series::guess::evidence::{self, GUESS_TERMS, LENGTH};
use crate::series::solution::closed_form::{self, Class};
use crate::series::solution::formula::Formula;
use crate::series::solution::solver::Solver;
use crate::series::solution::source::{self, Findings};
use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};
use std::collections::BTreeMap;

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

/// What is proved of the counts a(n) and of their series f. Each part has its certificate, or stays open.
///
/// In JSON each part is its value or `null`. The certificates are under `proofs`, and what stays open is under `reasons`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// The point where the walks start.
    pub start: [u32; 2],
    /// The place where the walks end.
    pub end: End,
    /// The formula for the walks to every end.
    pub formula: Outcome<ProvedFormula>,
    /// The recurrence of the least order that was found.
    pub recurrence: Outcome<ProvedRecurrence>,
    /// The differential equation of the least order that was found.
    pub ode: Outcome<ProvedOde>,
    /// A polynomial that vanishes at Q = f.
    pub polynomial: Outcome<ProvedPolynomial>,
    /// A closed form for each class of lengths.
    pub closed_form: Outcome<ClosedForm>,
    /// The equations that fit the counts, if no recurrence is proved.
    pub guessed: Option<GuessedEquations>,
}

/// Q(X,Y,t) is the part of R/(1 − t·S) without negative powers of X and Y.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ProvedFormula {
    /// R, which is expanded in descending powers of X and Y.
    pub r: RationalFunction,
    /// The proof, for the checker.
    pub certificate: Certificate,
}

/// Σ p_k(n)·a(n + k) = 0 for all n ≥ 0.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ProvedRecurrence {
    /// The p_k, in `n` and the parameters.
    pub coefficients: Vec<LaurentPolynomial>,
    /// The first counts, as many as the recurrence needs to determine the others.
    pub initial_terms: Vec<WalkCount>,
    /// What kept a recurrence of lower order from being found or proved, if anything did.
    pub obstacle: Option<Error>,
    /// The proof of the recurrence and of its initial terms, for the checker.
    pub certificate: Certificate,
}

/// Σ p_k(t)·f^(k) = 0.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ProvedOde {
    /// The p_k, in `t` and the parameters.
    pub coefficients: Vec<LaurentPolynomial>,
    /// The proof, for the checker.
    pub certificate: Certificate,
}

/// The counts as products of factorials, on each class of lengths modulo a period.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ClosedForm {
    /// The lengths of a class differ by multiples of this.
    pub period: usize,
    /// One class for each remainder.
    pub classes: Vec<ClosedFormClass>,
    /// The proof, for the checker.
    #[serde(skip)]
    pub certificate: Certificate,
}

/// The counts a(period·n + offset), for all n ≥ 0.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ClosedFormClass {
    /// The first length. It is above the remainder if the first counts of the class are exceptions.
    pub offset: usize,
    /// The counts of the class below the offset. They are counted, and are no part of the certificate.
    pub earlier_terms: Vec<WalkCount>,
    /// The count, in `n` and the parameters, with `!`, `binomial` and `pochhammer` as Maple reads them.
    pub term: String,
    /// The same in LaTeX.
    pub latex: String,
}

impl Solution {
    /// What was counted, in a few words.
    pub fn title(&self) -> String {
        count::title(self.start, self.end)
    }

    /// Each part by its name in JSON, with its certificate or the reason why it stays open.
    pub(crate) fn parts(&self) -> [(&'static str, std::result::Result<&Certificate, &Error>); 5] {
        [
            (
                "formula",
                self.formula.as_result().map(|part| &part.certificate),
            ),
            (
                "recurrence",
                self.recurrence.as_result().map(|part| &part.certificate),
            ),
            ("ode", self.ode.as_result().map(|part| &part.certificate)),
            (
                "polynomial",
                self.polynomial.as_result().map(|part| &part.certificate),
            ),
            (
                "closed_form",
                self.closed_form.as_result().map(|part| &part.certificate),
            ),
        ]
    }
}

impl Serialize for Solution {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let mut proofs = BTreeMap::new();
        let mut reasons = BTreeMap::new();
        for (name, part) in self.parts() {
            match part {
                Ok(certificate) => drop(proofs.insert(name, certificate)),
                Err(reason) => drop(reasons.insert(name, reason.to_string())),
            }
        }
        let recurrence = self.recurrence.decided();
        if let Some(obstacle) = recurrence.and_then(|part| part.obstacle.as_ref()) {
            reasons.insert("smaller_recurrence", obstacle.to_string());
        }
        let mut fields = serializer.serialize_struct("Solution", 12)?;
        fields.serialize_field("answer", recurrence.map_or("unknown", |_| "solved"))?;
        fields.serialize_field("start", &self.start)?;
        fields.serialize_field("end", &self.end)?;
        fields.serialize_field("formula", &self.formula.decided().map(|part| &part.r))?;
        fields.serialize_field("recurrence", &recurrence.map(|part| &part.coefficients))?;
        fields.serialize_field("initial_terms", &recurrence.map(|part| &part.initial_terms))?;
        fields.serialize_field("ode", &self.ode.decided().map(|part| &part.coefficients))?;
        fields.serialize_field(
            "polynomial",
            &self.polynomial.decided().map(|part| &part.polynomial),
        )?;
        fields.serialize_field("closed_form", &self.closed_form.decided())?;
        fields.serialize_field("proofs", &proofs)?;
        fields.serialize_field("reasons", &reasons)?;
        fields.serialize_field("guessed", &self.guessed)?;
        fields.end()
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
