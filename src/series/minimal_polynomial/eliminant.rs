//! The minimal polynomial of an element of the tower. With values for t and the parameters modulo a
//! prime, the tower is a vector space, and the polynomial is the first relation among the powers.

use super::tower::{Generator, Tower};
use crate::algebra::reconstruct::reconstruct;
use crate::algebra::{
    Echelon, Field, Fraction, Point, Polynomial, PrimeField, Residue, Variable, ZERO, univariate,
};
use crate::job::{Attempt, Context, Task, Unlucky};
use crate::model::X;
use fastrand::Rng;

/// The coordinates in the tower's basis.
type Element = Vec<Residue>;

/// The minimal polynomial of an element of the tower, with X for the element.
pub fn of(
    tower: &Tower,
    element: &Fraction,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<Polynomial> {
    let dimension = tower.basis().len();
    let equations = tower.generators.iter().map(|generator| &generator.equation);
    let terms = equations
        .chain([&element.num, &element.den])
        .map(|part| part.terms().len());
    let cost = Task::TermValue.times([terms.sum(), tower.problem.tail_variable()])
        + Task::RowEntry.times([8, dimension, dimension, dimension]);
    let probe = |point: &Point, _: &mut Rng| {
        let relation = Algebra::new(tower, point).and_then(|algebra| algebra.relation(element));
        Ok(vec![relation.ok_or(Unlucky)?])
    };
    let accept = |vectors: Vec<Vec<Polynomial>>| {
        let relation = Polynomial::from_coefficients(X, &vectors[0]);
        // The polynomial of the series 0 is one term, which stripping would take away.
        if relation.is_term() {
            return Ok(Polynomial::power(X, 1));
        }
        Ok(relation.stripped())
    };
    let field = PrimeField::random(context.prime_bits, rng);
    reconstruct(
        &tower.problem.model.problem(field, cost),
        probe,
        accept,
        context,
        rng,
    )
}

struct Storey {
    variable: Variable,
    degree: usize,
    /// Minus the generator's power of that degree.
    lower: Element,
}

struct Algebra<'a> {
    point: &'a Point,
    storeys: Vec<Storey>,
}

impl<'a> Algebra<'a> {
    fn new(tower: &Tower, point: &'a Point) -> Option<Self> {
        let storeys = Vec::new();
        let mut algebra = Self { point, storeys };
        for generator in &tower.generators {
            let Generator {
                variable, degree, ..
            } = *generator;
            algebra.storeys.push(Storey {
                variable,
                degree,
                lower: Element::new(),
            });
            let leading = point.value(&generator.equation.coefficient(variable, degree as i32));
            let lower = generator
                .equation
                .filter(|term| term.exponent(variable) < degree as i32);
            let scale = point.field.inverse(&leading)?;
            let scaled = algebra
                .element(&lower)
                .into_iter()
                .map(|entry| point.field.mul(&entry, &scale));
            algebra.storeys.last_mut()?.lower = scaled.collect();
        }
        Some(algebra)
    }

    fn dimension(&self) -> usize {
        self.storeys.iter().map(|storey| storey.degree).product()
    }

    /// The element of a polynomial with each generator below its degree.
    fn element(&self, polynomial: &Polynomial) -> Element {
        let variables: Vec<Variable> = self.storeys.iter().map(|storey| storey.variable).collect();
        let mut element = vec![ZERO; self.dimension()];
        for (monomial, value) in self.point.terms(polynomial, &variables) {
            let mut index = 0;
            for storey in self.storeys.iter().rev() {
                index = index * storey.degree + monomial.exponent(storey.variable) as usize;
            }
            element[index] = self.point.field.add(&element[index], &value);
        }
        element
    }

    /// target −= a·b, in the algebra of these storeys.
    fn subtract_product(
        &self,
        storeys: &[Storey],
        target: &mut [Residue],
        a: &[Residue],
        b: &[Residue],
    ) {
        let field = &self.point.field;
        let Some((last, earlier)) = storeys.split_last() else {
            return field.subtract_multiple(target, a[0], b);
        };
        let block = a.len() / last.degree;
        let mut negated = vec![ZERO; 2 * a.len() - block];
        for (i, left) in a.chunks(block).enumerate() {
            for (entry, right) in negated[i * block..].chunks_mut(block).zip(b.chunks(block)) {
                self.subtract_product(earlier, entry, left, right);
            }
        }
        while negated.len() > a.len() {
            let top = negated.split_off(negated.len() - block);
            let first = negated.len() - a.len();
            for (entry, lower) in negated[first..]
                .chunks_mut(block)
                .zip(last.lower.chunks(block))
            {
                self.subtract_product(earlier, entry, &top, lower);
            }
        }
        for (entry, term) in target.iter_mut().zip(negated) {
            *entry = field.add(entry, &term);
        }
    }

    fn times(&self, a: &[Residue], b: &[Residue]) -> Element {
        let mut negated = vec![ZERO; a.len()];
        self.subtract_product(&self.storeys, &mut negated, a, b);
        negated
            .iter()
            .map(|entry| self.point.field.neg(entry))
            .collect()
    }

    /// The monic polynomial of least degree that a fraction is a root of, if it has a value here.
    fn relation(&self, fraction: &Fraction) -> Option<Vec<Residue>> {
        let field = &self.point.field;
        let dimension = self.dimension();
        let unit = |index: usize| {
            let mut unit = vec![ZERO; dimension];
            unit[index] = field.one();
            unit
        };
        let den = self.element(&fraction.den);
        let mut columns: Vec<Element> = (0..dimension)
            .map(|index| self.times(&den, &unit(index)))
            .collect();
        columns.push(self.element(&-fraction.num.clone()));
        let division = Echelon::of_columns(field, &columns);
        let mut value = division
            .solution(dimension)
            .filter(|_| division.nullity() == 1)?;
        value.pop();

        let mut powers = vec![unit(0)];
        for exponent in 0..dimension {
            powers.push(self.times(&powers[exponent], &value));
        }
        Echelon::of_columns(field, &powers)
            .first_solution()
            .map(univariate::trimmed)
    }
}
