//! Guesses a linear recurrence for the counts, or a linear differential equation for their series.
//!
//! The equation of least order tends to have coefficients of very high degree, and so to need many
//! terms. Its multiples of higher order need far fewer. So those are guessed, and it is their
//! common divisor.

use super::evidence::{self, Evidence, LENGTH, SPARE_EQUATIONS};
use super::hermite_pade::{self, Conditions, Relation};
use super::ore::{Action, Algebra, Operator};
use super::spacing::Spacing;
use crate::algebra::reconstruct::reconstruct;
use crate::algebra::{
    Field, Point, Polynomial, PrimeField, Residue, Univariate, Variable, ZERO, univariate,
};
use crate::job::{Attempt, Context, Result, Search, Unlucky, retrying, unlucky_unless};
use crate::series::count::grid::Walks;
use crate::series::count::recurrence::INDEX;
use fastrand::Rng;

/// The orders at which relations are sought.
const ORDERS: [usize; 14] = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128];
/// The first order with a relation may have only one, which divides nothing further. The next few
/// have more.
const FRUITFUL_ORDERS: usize = 3;
/// Counting is cubic, so dropping this fraction of the terms more than halves each later count.
const SHORTENING_DIVISOR: usize = 4;

#[derive(Clone, Copy)]
pub enum Goal {
    Recurrence,
    /// A recurrence of a lower order than this, which one is known to have.
    RecurrenceBelow(usize),
    Differential,
}

#[derive(Clone, Copy)]
enum Kind {
    /// Σ p_k(n)·a(n + k) = 0 for all n ≥ 0.
    Recurrence,
    /// Σ p_k(t)·f^(k)(t) = 0.
    Differential,
}

/// How the equation was found at the first prime, so that the others can repeat it.
struct Plan {
    kind: Kind,
    spacing: Spacing,
    /// The order of the relations.
    order: usize,
    terms: usize,
    /// The n at which their divisor fails, and which the recurrence gets as roots.
    exceptions: Vec<usize>,
}

/// The p_k, without a common factor that is not needed.
pub fn search(
    goal: Goal,
    evidence: &Evidence,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<Search<Vec<Polynomial>>> {
    let Some(spacing) = Spacing::of(&evidence.first.counts) else {
        return Ok(Search::Found(vec![Polynomial::constant(1)]));
    };
    let Search::Found(plan) = Plan::make(goal, spacing, evidence, context)? else {
        return Ok(Search::Exhausted);
    };
    lift(&plan, evidence, context, rng).map(Search::Found)
}

pub fn differential_equation(evidence: &Evidence, context: &Context) -> Result<Vec<Polynomial>> {
    let search = |rng: &mut Rng| search(Goal::Differential, evidence, context, rng);
    evidence.require_fit(
        "differential equation",
        retrying("the guess", context, search)?,
    )
}

impl Plan {
    fn make(
        goal: Goal,
        spacing: Spacing,
        evidence: &Evidence,
        context: &Context,
    ) -> Result<Search<Self>> {
        let field = &evidence.first.point.field;
        let counts = evidence.allowed_counts();
        let mut fruitful = Vec::new();
        let (kind, orders) = match goal {
            Goal::Recurrence => (Kind::Recurrence, ORDERS.to_vec()),
            Goal::RecurrenceBelow(order) => (
                Kind::Recurrence,
                vec![order.saturating_sub(1) / spacing.period],
            ),
            Goal::Differential => (Kind::Differential, ORDERS.to_vec()),
        };
        for order in orders {
            let plan = Self {
                kind,
                spacing,
                order,
                terms: counts.len(),
                exceptions: Vec::new(),
            };
            let operator = plan.solve(field, counts, context)?;
            if !operator.is_empty() {
                fruitful.push((plan, operator));
            }
            if fruitful.len() == FRUITFUL_ORDERS {
                break;
            }
        }
        let least = fruitful.into_iter().min_by_key(|(_, found)| found.len());
        let Some((mut plan, operator)) = least else {
            return Ok(Search::Exhausted);
        };
        let failures = kind.failures(field, &operator, &evidence.first.counts);
        let can_be_mended = |n: &usize| matches!(kind, Kind::Recurrence) && *n < counts.len();
        if !failures.iter().all(can_be_mended) {
            return Ok(Search::Exhausted);
        }
        loop {
            let fewer = plan.terms - plan.terms.div_ceil(SHORTENING_DIVISOR);
            if plan.solve(field, &counts[..fewer], context)? != operator {
                break;
            }
            plan.terms = fewer;
        }
        plan.exceptions = failures;
        Ok(Search::Found(plan))
    }

    /// The operator that these counts show, which is zero if they show no relation.
    fn solve(&self, field: &PrimeField, counts: &[Residue], context: &Context) -> Result<Operator> {
        let series = self.spacing.compress(counts);
        let (action, conditions, equations) = match self.kind {
            Kind::Recurrence => {
                let equations = series.len().saturating_sub(self.order);
                (Action::Shift, Conditions::Values, equations)
            }
            Kind::Differential => (Action::Euler, Conditions::SERIES, series.len()),
        };
        let is_overdetermined =
            |degree: usize| (self.order + 1) * (degree + 1) + SPARE_EQUATIONS <= equations;
        if !is_overdetermined(0) {
            return Ok(Operator::new());
        }
        context.spend(hermite_pade::cost(equations, self.order))?;
        let columns = (0..=self.order).map(|k| self.kind.applied(field, &series, k, equations));
        let mut relations = hermite_pade::basis(field, columns.collect(), conditions);
        relations.retain(|relation| is_overdetermined(relation.degree));
        let operators = relations.iter().map(Relation::polynomials).collect();
        let algebra = Algebra { field, action };
        let divisor = algebra.common_right_divisor(operators, context)?;
        let mut operator = match self.kind {
            Kind::Recurrence => self.spacing.spread_recurrence(field, &divisor),
            Kind::Differential => self.spacing.spread_equation(field, &divisor),
        };
        operator = algebra.primitive(&operator);
        for n in &self.exceptions {
            let factor = univariate::linear(field, &field.unsigned(*n as u64));
            operator = algebra.scaled(&factor, &operator);
        }
        Ok(operator)
    }
}

impl Kind {
    fn variable(self) -> Variable {
        match self {
            Self::Recurrence => INDEX,
            Self::Differential => LENGTH,
        }
    }

    /// The first terms of the series after k shifts, or after k times u·d/du.
    fn applied(self, field: &PrimeField, series: &[Residue], k: usize, terms: usize) -> Univariate {
        let term = |m: usize| match self {
            Self::Recurrence => series[m + k],
            Self::Differential => {
                let factor = field.pow(&field.unsigned(m as u64), k as u64);
                field.mul(&series[m], &factor)
            }
        };
        (0..terms).map(term).collect()
    }

    /// The n, or the powers of t, at which the equation does not hold.
    fn failures(self, field: &PrimeField, operator: &Operator, counts: &[Residue]) -> Vec<usize> {
        let testable = (counts.len() + 1).saturating_sub(operator.len());
        let mut sums = vec![ZERO; testable];
        let mut derivative = counts.to_vec();
        for (k, coefficient) in operator.iter().enumerate() {
            for (n, sum) in sums.iter_mut().enumerate() {
                let term = match self {
                    Self::Recurrence => {
                        let value =
                            univariate::evaluate(field, coefficient, &field.unsigned(n as u64));
                        field.mul(&value, &counts[n + k])
                    }
                    Self::Differential => {
                        univariate::product_coefficient(field, coefficient, &derivative, n)
                    }
                };
                *sum = field.add(sum, &term);
            }
            derivative = univariate::derivative(field, &derivative);
        }
        (0..testable).filter(|n| sums[*n] != ZERO).collect()
    }
}

fn lift(
    plan: &Plan,
    evidence: &Evidence,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<Vec<Polynomial>> {
    let first_field = evidence.first.point.field;
    let first = plan.solve(&first_field, &evidence.first.counts[..plan.terms], context)?;
    let width = first.iter().map(Vec::len).max().ok_or(Unlucky)?;
    let walks = Walks {
        terms: plan.terms,
        ..evidence.walks
    };
    let probe = |point: &Point, _: &mut Rng| {
        let operator = plan.solve(&point.field, &walks.modular(point, context)?, context)?;
        unlucky_unless(operator.iter().map(Vec::len).eq(first.iter().map(Vec::len)))?;
        let rows = operator.iter().map(|row| univariate::padded(row, width));
        Ok(vec![univariate::trimmed(rows.flatten().collect())])
    };
    let accept = |vectors: Vec<Vec<Polynomial>>| {
        let variable = plan.kind.variable();
        let assemble = |row: &[Polynomial]| Polynomial::from_coefficients(variable, row);
        let equation: Vec<Polynomial> = vectors[0].chunks(width).map(assemble).collect();
        let point = &evidence.fresh.point;
        let image = equation.iter().map(|p| point.univariate(p, variable));
        let failures = plan
            .kind
            .failures(&point.field, &image.collect(), &evidence.fresh.counts);
        unlucky_unless(failures.is_empty())?;
        Ok(equation)
    };
    // A probe pays for its own work.
    let problem = evidence::problem(walks, first_field, hermite_pade::cost(plan.terms, 0));
    reconstruct(&problem, probe, accept, context, rng)
}

/// How many first terms a recurrence leaves free: its order, and more where it cannot be solved for
/// its last term.
pub fn initial_length(recurrence: &[Polynomial], evidence: &Evidence) -> usize {
    let point = &evidence.fresh.point;
    let field = &point.field;
    let order = recurrence.len() - 1;
    let leading = point.univariate(&recurrence[order], INDEX);
    let is_root =
        |n: &usize| univariate::evaluate(field, &leading, &field.unsigned(*n as u64)) == ZERO;
    let last_root = (0..evidence.fresh.counts.len()).rfind(is_root);
    order + last_root.map_or(0, |n| n + 1)
}
