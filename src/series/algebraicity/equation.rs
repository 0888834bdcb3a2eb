//! The equation in one catalytic variable that the Invariant Lemma gives for a section. If it is
//! well founded, the section is algebraic: see the paper's Theorem 2.3, and `docs/specification/algebraicity.md`.
//!
//! The catalytic variable Z is X or Y. The equation is written in the discrete derivatives D0 (the
//! section), D1 = (D0 − D0(0))/Z, and so on. Dk takes the variable of the k-th Taylor coefficient,
//! which equals Dk − Z·D(k+1).

use super::combination::Combination;
use super::sections::Sections;
use super::taylor::{self, highest_order};
use crate::algebra::{
    Extension, Fraction, Monomial, Point, Polynomial, Univariate, Variable, univariate,
};
use crate::job::{Context, FULL_PRIME_BITS, Result, Task, retrying};
use crate::model::{End, Model, Position, T, other};
use crate::series::count::grid::Walks;

/// The equation is compared with counted walks up to this power of t. That takes a millisecond,
/// and only guards against a slip, since the checker proves the equation.
pub const TESTED_ORDER: usize = 30;

pub struct Equation {
    /// The catalytic variable.
    pub side: Variable,
    /// The polynomial that the equation sets to zero. It has no term factor, so it has a part without t.
    pub polynomial: Polynomial,
}

/// An equation as `linear = constant + t·rest`.
pub struct Parts {
    pub linear: Polynomial,
    pub constant: Polynomial,
    pub rest: Polynomial,
}

/// The discrete derivatives of one section.
struct Derivatives<'a> {
    model: &'a Model,
    side: Variable,
}

impl Derivatives<'_> {
    fn of_order(&self, order: usize) -> Polynomial {
        Polynomial::power(taylor::variable(self.model, self.side, order), 1)
    }

    fn taylor_coefficient(&self, order: usize) -> Polynomial {
        let z = Monomial::power(self.side, 1);
        self.of_order(order) - self.of_order(order + 1).shifted(&z)
    }

    /// Puts derivatives for the Taylor coefficients of this section.
    fn express(&self, mut value: Polynomial, context: &Context) -> Result<Polynomial> {
        for order in (0..=highest_order(self.model, self.side, &value)).rev() {
            let variable = taylor::variable(self.model, self.side, order);
            value = value.substitute(variable, &self.taylor_coefficient(order), context)?;
        }
        Ok(value)
    }
}

impl Equation {
    /// The combination on one side, less its value at 0.
    pub fn of(
        sections: &Sections,
        combination: &Combination,
        side: Variable,
        context: &Context,
    ) -> Result<Self> {
        let model = sections.model;
        let derivatives = Derivatives { model, side };
        let section = derivatives.of_order(0);
        let origin = derivatives.taylor_coefficient(0);
        let first = sections.first_pair(side, section, origin, context)?;
        let second = &sections.invariants[side];

        let mut sum = Fraction::constant(0);
        let mut at_zero = Fraction::constant(0);
        for (product, coefficient) in combination.terms() {
            let of_first = first.pow(product.first as u32, context)?;
            let of_second = second.pow(product.second as u32, context)?;
            let factor = derivatives.express(coefficient.clone(), context)?;
            let term = of_first
                .times(&of_second, context)?
                .times(&factor.into(), context)?;
            sum = sum.plus(&term, context)?.reduced(context)?;

            let constant = sections.expand(product, side, context)?.polar(0);
            let term = constant.times(&coefficient.into(), context)?;
            at_zero = at_zero.plus(&term, context)?.reduced(context)?;
        }
        let at_zero = Fraction::new(derivatives.express(at_zero.num, context)?, at_zero.den);
        let difference = sum.minus(&at_zero, context)?.reduced(context)?;
        let polynomial = difference.num.stripped();
        Ok(Self { side, polynomial })
    }

    fn highest_derivative(&self, model: &Model) -> usize {
        highest_order(model, self.side, &self.polynomial)
    }

    /// The coefficient of Dk at t = 0.
    fn start_coefficient(&self, model: &Model, order: usize) -> Polynomial {
        let derivative = taylor::variable(model, self.side, order);
        self.polynomial.coefficient(T, 0).coefficient(derivative, 1)
    }

    /// At t = 0 it is Σ ck·Dk + g, and the term in D0 has the highest degree in Z.
    pub fn is_well_founded(&self, model: &Model) -> bool {
        let involves_other_section = highest_order(model, other(self.side), &self.polynomial) > 0;
        if involves_other_section || !self.starts_linear(model) {
            return false;
        }
        let leading = self.start_coefficient(model, 0);
        if leading.is_zero() {
            return false;
        }
        let degree = |coefficient: &Polynomial| coefficient.highest().exponent(self.side);
        (1..=self.highest_derivative(model)).all(|order| {
            let coefficient = self.start_coefficient(model, order);
            coefficient.is_zero() || degree(&coefficient) - (order as i32) < degree(&leading)
        })
    }

    fn starts_linear(&self, model: &Model) -> bool {
        let degree_in_derivatives = |monomial: &Monomial| -> i32 {
            let derivatives = model.width()..monomial.width();
            derivatives
                .map(|variable| monomial.exponent(variable))
                .sum()
        };
        let start = self.polynomial.coefficient(T, 0);
        start
            .monomials()
            .all(|monomial| degree_in_derivatives(monomial) <= 1)
    }

    /// Whether it is D0 = g(Z) + t·(...), the form of Bousquet-Mélou and Jehanne's Theorem 3.
    pub fn is_fixed_point(&self, model: &Model) -> bool {
        if self.start_coefficient(model, 0).involves(self.side) {
            return false;
        }
        let is_absent = |order: usize| self.start_coefficient(model, order).is_zero();
        (1..=self.highest_derivative(model)).all(is_absent)
    }

    pub fn parts(&self, model: &Model) -> Parts {
        let mut whole = self.polynomial.clone();
        if self.start_coefficient(model, 0).leads_negative() {
            whole = -whole;
        }
        let start = whole.coefficient(T, 0);
        let has_derivative = |monomial: &Monomial| monomial.width() > model.width();
        Parts {
            linear: start.filter(has_derivative),
            constant: -start.filter(|monomial| !has_derivative(monomial)),
            rest: (start - whole).shifted(&Monomial::power(T, -1)),
        }
    }

    /// An independent test, modulo a prime, with random values for Z and the parameters.
    pub fn agrees_with_counts(
        &self,
        model: &Model,
        start: Position,
        context: &Context,
    ) -> Result<bool> {
        let walks = Walks::new(model, start, End::Anywhere, TESTED_ORDER + 1);
        let factors = self.polynomial.terms().len() * self.polynomial.width();
        context.spend(Task::ModularProduct.times([factors, TESTED_ORDER, TESTED_ORDER]))?;
        retrying("the test against counted walks", context, |rng| {
            let point = model.random_point(FULL_PRIME_BITS, rng);
            let section = walks.on_axis(self.side, &point, context)?;
            Ok(self.value_on(model, &section, &point).is_empty())
        })
    }

    /// As a series in t, for a section that is given by its coefficient of each power of t.
    fn value_on(&self, model: &Model, section: &[Univariate], point: &Point) -> Univariate {
        let field = &point.field;
        let series = Extension::of_series(*field, section.len());
        let mut variables = vec![T];
        let mut values = vec![series.generator()];
        for order in 0..=self.highest_derivative(model) {
            let derivative = |coefficient: &Univariate| {
                let tail = coefficient.get(order..).unwrap_or(&[]);
                univariate::evaluate(field, tail, &point.values[self.side])
            };
            variables.push(taylor::variable(model, self.side, order));
            values.push(univariate::trimmed(
                section.iter().map(derivative).collect(),
            ));
        }
        point.value_in(&series, &self.polynomial, &variables, &values)
    }
}
