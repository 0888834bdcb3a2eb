//! Closed forms, where the counts are hypergeometric on each class of lengths modulo a period.
//!
//! The quotient of successive counts in a class is interpolated as a fraction in n. Its `factors` give
//! a `term`: a fraction in n, times a power, times a quotient of rising factorials.

mod factors;
pub mod term;

use super::equation::{Equation, n_plus, safe_from};
use super::recover::recover;
use super::solver::Solver;
use crate::algebra::modular::interpolate::Nodes;
use crate::algebra::{
    Congruence, Field, Fraction, Point, Polynomial, Residue, UnivariateFraction, ZERO,
};
use crate::certificate::Certificate;
use crate::certificate::format::{Claim, ClosedFormText};
use crate::job::context::FULL_PRIME_BITS;
use crate::job::{Attempt, Result, Search, Task, Unlucky, retrying};
use crate::series::count::grid::Walks;
use crate::series::count::recurrence::INDEX;
use crate::series::guess::evidence::SPARE_EQUATIONS;
use fastrand::Rng;
use term::Term;

/// Periods are tried up to this, or up to the order of the recurrence.
const LEAST_PERIODS: usize = 6;

/// The counts at the lengths period·n + offset, for n ≥ 0.
pub struct Class {
    pub offset: usize,
    pub term: Term,
}

pub struct ClosedForm {
    pub period: usize,
    /// One for each remainder. An offset is above the period if the first counts of its class are exceptions.
    pub classes: Vec<Class>,
    pub certificate: Certificate,
}

/// What the counts of one class look like, past the initial terms of the recurrence.
enum Tail<T> {
    Zero,
    /// Each is the one before times this fraction in n.
    Hypergeometric(T),
    Other,
}

/// The indices at which the quotients in one class are interpolated.
struct Window<'a> {
    walks: Walks<'a>,
    period: usize,
    remainder: usize,
    indices: std::ops::Range<usize>,
}

pub fn find(solver: &Solver) -> Result<Search<ClosedForm>> {
    'periods: for period in 1..=solver.recurrence.order().max(LEAST_PERIODS) {
        let mut classes = Vec::new();
        for remainder in 0..period {
            match Window::new(solver, period, remainder).class(solver)? {
                Search::Found(class) => classes.push(class),
                Search::Exhausted => continue 'periods,
            }
        }
        let certificate = prove(solver, period, &classes)?;
        return Ok(Search::Found(ClosedForm {
            period,
            classes,
            certificate,
        }));
    }
    Ok(Search::Exhausted)
}

fn prove(solver: &Solver, period: usize, classes: &[Class]) -> Result<Certificate> {
    let mut texts = Vec::new();
    for Class { offset, term } in classes {
        let equation = Equation {
            period: period as i64,
            offset: *offset as i64,
            ..Equation::recurrence(term.annihilator(solver.context)?)
        };
        let agrees_to = safe_from(equation.leading(), 0, solver.context)?;
        let induction = solver.judge(&equation)?.or_unknown()?;
        texts.push(term.text(*offset, agrees_to, induction, solver.walks(0).model));
    }
    solver.certify(Claim::ClosedForm(Box::new(ClosedFormText {
        walks: solver.counted(),
        period,
        classes: texts,
        source: solver.source.text.clone(),
    })))
}

impl<'a> Window<'a> {
    fn new(solver: &'a Solver, period: usize, remainder: usize) -> Self {
        let recurrence = &solver.recurrence;
        let first = recurrence.scaled_initial_terms.len().div_ceil(period);
        let degree = recurrence.degree() + 4 * period;
        let indices = first..first + 2 * degree + SPARE_EQUATIONS;
        Self {
            walks: solver.walks(period * (indices.end + 1)),
            period,
            remainder,
            indices,
        }
    }

    fn counts(&self, point: &Point, solver: &Solver) -> Attempt<Vec<Residue>> {
        let counts = self.walks.modular(point, solver.context)?.into_iter();
        Ok(counts.skip(self.remainder).step_by(self.period).collect())
    }

    fn tail_at(&self, point: &Point, counts: &[Residue]) -> Attempt<Tail<UnivariateFraction>> {
        let field = &point.field;
        let counts = &counts[self.indices.start..];
        if counts.iter().all(|count| *count == ZERO) {
            return Ok(Tail::Zero);
        }
        let Some(inverses) = field.inverses(&counts[..self.indices.len()]) else {
            return Ok(Tail::Other);
        };
        let indices = self.indices.clone().map(|n| field.unsigned(n as u64));
        let nodes = Nodes::new(field, indices.collect()).ok_or(Unlucky)?;
        let quotients = Congruence::of_values(&nodes, &field.products(&counts[1..], &inverses));
        Ok(quotients
            .fraction()
            .map_or(Tail::Other, Tail::Hypergeometric))
    }

    fn class(&self, solver: &Solver) -> Result<Search<Class>> {
        let (model, context) = (self.walks.model, solver.context);
        let (first, tail) = retrying("the closed form", context, |rng| self.tail(solver, rng))?;
        let offset = self.period * first + self.remainder;
        let term = match tail {
            Tail::Zero => Search::Found(Term::zero()),
            Tail::Other => Search::Exhausted,
            Tail::Hypergeometric(quotient) => {
                let counts = solver.walks(offset + 1).exact(context)?;
                let from_first = quotient.substitute(INDEX, &n_plus(first).into(), context)?;
                factors::term(&from_first, &counts[offset], model, context)?
            }
        };
        Ok(term.map(|term| Class { offset, term }))
    }

    /// The tail of the class, and the first index from which the counts follow it.
    fn tail(&self, solver: &Solver, rng: &mut Rng) -> Attempt<(usize, Tail<Fraction>)> {
        let (model, context) = (self.walks.model, solver.context);
        let cost = Task::NodePair.times([self.indices.len(); 2]);
        context.spend(cost)?;
        let point = model.random_point(FULL_PRIME_BITS, rng);
        let counts = self.counts(&point, solver)?;
        let first_after = |is_exception: &dyn Fn(&usize) -> bool| {
            (0..self.indices.start)
                .rfind(is_exception)
                .map_or(0, |n| n + 1)
        };
        let shape = match self.tail_at(&point, &counts)? {
            Tail::Zero => return Ok((first_after(&|n| counts[*n] != ZERO), Tail::Zero)),
            Tail::Other => return Ok((0, Tail::Other)),
            Tail::Hypergeometric(shape) => shape,
        };
        let field = &point.field;
        let first = first_after(&|n| {
            let quotient = shape.evaluate(field, field.unsigned(*n as u64));
            counts[n + 1] == ZERO
                || quotient.map(|q| field.mul(&q, &counts[*n])) != Some(counts[n + 1])
        });
        let probe = |point: &Point| match self.tail_at(point, &self.counts(point, solver)?)? {
            Tail::Hypergeometric(image) if image.num.len() == shape.num.len() => {
                Ok(vec![[image.num, image.den].concat()])
            }
            _ => Err(Unlucky),
        };
        let vectors = recover(model, &[], cost, probe, context, rng)?;
        let (num, den) = vectors[0].split_at(shape.num.len());
        let [num, den] = [num, den].map(|part| Polynomial::from_coefficients(INDEX, part));
        Ok((first, Tail::Hypergeometric(Fraction::new(num, den))))
    }
}
