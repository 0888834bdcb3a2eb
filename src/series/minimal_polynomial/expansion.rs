//! The unknowns as power series modulo a prime. Their time grows like the square of their length,
//! where that of counting walks grows like its cube.

use super::catalytic::Catalytic;
use super::circuit::{Circuit, Series, Summand, Wire};
use crate::algebra::{Field, Monomial, Point, Polynomial, Univariate, ZERO, univariate};
use crate::job::{Attempt, Context, Unlucky, unlucky_unless};
use crate::model::T;
use std::collections::BTreeMap;

/// A polynomial in Z. Each coefficient is a sum that has not been given a wire yet.
type InZ = Vec<Vec<Summand>>;

pub fn expand(
    problem: &Catalytic,
    point: &Point,
    terms: usize,
    context: &Context,
) -> Attempt<Vec<Series>> {
    let field = &point.field;
    let kappa = point.univariate(&problem.kappa, problem.side);
    unlucky_unless(univariate::degree(&kappa) == problem.degree())?;
    let divisor = univariate::monic(field, &kappa).ok_or(Unlucky)?;
    let mut section = vec![ZERO; problem.first_power.unwrap_or(0)];
    section.extend(problem.first_power.map(|_| field.one()));
    let tail = section.get(problem.order..).unwrap_or(&[]).to_vec();
    let tail = univariate::rem(field, tail, &divisor).ok_or(Unlucky)?;

    let mut circuit = Circuit::new(*field);
    let mut unknowns = |at_zero: &Univariate, count: usize| -> Vec<Wire> {
        let constant_terms = univariate::padded(at_zero, count).into_iter();
        constant_terms.map(|term| circuit.unknown(term)).collect()
    };
    let divisor = unknowns(&divisor, problem.degree());
    let taylor = unknowns(&section, problem.order);
    let tail = unknowns(&tail, problem.degree());
    let mut builder = Builder {
        problem,
        point,
        circuit,
        taylor,
        tail,
        products: BTreeMap::new(),
    };
    let monic = [divisor.as_slice(), &[Circuit::ONE]].concat();
    let square = builder.product(&monic, &monic, InZ::new());
    let mut square = builder.wires(square);
    square.pop();
    let slope = problem.equation.derivative(problem.tail_variable());
    let mut zeros = builder.remainder(&problem.equation, &square);
    zeros.extend(builder.remainder(&slope, &divisor));
    builder.circuit.solve(&zeros, terms, context)
}

struct Builder<'a> {
    problem: &'a Catalytic<'a>,
    point: &'a Point,
    circuit: Circuit,
    taylor: Vec<Wire>,
    tail: Vec<Wire>,
    /// The wires of the monomials in the q_j.
    products: BTreeMap<Monomial, Wire>,
}

impl Builder<'_> {
    /// The remainder of a polynomial at V = U, by the monic polynomial with these lower coefficients.
    fn remainder(&mut self, polynomial: &Polynomial, lower: &[Wire]) -> Vec<Wire> {
        let variable = self.problem.tail_variable();
        let tail = self.tail.clone();
        let mut sum: Vec<Wire> = Vec::new();
        for exponent in (0..=polynomial.highest().exponent(variable)).rev() {
            let coefficient = self.in_z(&polynomial.coefficient(variable, exponent));
            let mut next = self.product(&sum, &tail, coefficient);
            while next.len() > lower.len() {
                let top = self.circuit.sum(next.pop().expect("it is longer"));
                let first = next.len() - lower.len();
                for (entry, wire) in next[first..].iter_mut().zip(lower) {
                    let product = self.circuit.product(top, *wire);
                    entry.push(self.circuit.times(-1, product));
                }
            }
            sum = self.wires(next);
        }
        sum
    }

    /// a·b + rest.
    fn product(&mut self, a: &[Wire], b: &[Wire], mut rest: InZ) -> InZ {
        for (i, left) in a.iter().enumerate() {
            rest.resize(rest.len().max(i + b.len()), Vec::new());
            for (entry, right) in rest[i..].iter_mut().zip(b) {
                let product = self.circuit.product(*left, *right);
                entry.push(self.circuit.times(1, product));
            }
        }
        rest
    }

    fn wires(&mut self, polynomial: InZ) -> Vec<Wire> {
        let sums = polynomial.into_iter();
        sums.map(|summands| self.circuit.sum(summands)).collect()
    }

    /// The wires for the coefficients in Z of a polynomial without V.
    fn in_z(&mut self, polynomial: &Polynomial) -> InZ {
        let Self { problem, point, .. } = *self;
        let taylor = (0..problem.order).map(|j| problem.taylor_variable(j));
        let kept: Vec<_> = taylor.clone().chain([problem.side, T]).collect();
        let mut coefficients = InZ::new();
        for (monomial, factor) in point.terms(polynomial, &kept) {
            let power = monomial.exponent(problem.side) as usize;
            coefficients.resize(coefficients.len().max(power + 1), Vec::new());
            let in_taylor = taylor.clone().map(|variable| monomial.exponent(variable));
            coefficients[power].push(Summand {
                factor,
                shift: monomial.exponent(T) as usize,
                wire: self.taylor_product(in_taylor.collect()),
            });
        }
        coefficients
    }

    /// The wire of a product of Taylor coefficients. Here the variable j stands for q_j.
    fn taylor_product(&mut self, monomial: Monomial) -> Wire {
        let Some((j, exponent)) = monomial.powers().next() else {
            return Circuit::ONE;
        };
        if let Some(known) = self.products.get(&monomial) {
            return *known;
        }
        let smaller = self.taylor_product(monomial.with(j, exponent - 1));
        let wire = self.circuit.product(smaller, self.taylor[j]);
        self.products.insert(monomial, wire);
        wire
    }
}
