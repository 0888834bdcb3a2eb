//! The field that several algebraic integers generate, with one primitive element.
//!
//! Where their polynomials leave the field open, as for √2, √3 and √6, their complex values decide.

use super::elimination::Echelon;
use super::exact_fields::Rationals;
use super::fraction::Fraction;
use super::integer_factors::distinct_factors;
use super::polynomial::Polynomial;
use super::polynomial::monomial::{Monomial, Variable};
use crate::job::{Context, Error, Result, Task};
use itertools::Itertools;
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::rounding_modes::RoundingMode::Nearest;
use malachite::{Integer, Rational};
use num_complex::Complex64 as Complex;

/// The variable for the generator, and that for a number which is being adjoined.
pub const GENERATOR: Variable = 0;
const NEW: Variable = 1;

/// Exact linear algebra and the checker's proof of irreducibility both grow dear beyond this.
pub const HIGHEST_DEGREE: usize = 64;
/// A step of Newton's method that is shorter, beside the value, shows a root to within rounding.
const ROOT_TOLERANCE: f64 = 1e-9;

/// An algebraic integer.
#[derive(Clone)]
pub struct Root {
    /// A monic, square-free polynomial in the variable [`GENERATOR`].
    pub polynomial: Polynomial,
    /// The approximate value of the root, or `None` if any root will do.
    pub value: Option<Complex>,
}

impl Root {
    /// With the irreducible factor that has this root, if it can be told which that is.
    pub fn minimal(&self, context: &Context) -> Result<Option<Self>> {
        let mut factors = distinct_factors(&self.polynomial, context)?;
        if let (Some(value), 2..) = (self.value, factors.len()) {
            factors.retain(|factor| has_root(factor, value));
        }
        let with_value = |polynomial| Self {
            polynomial,
            value: self.value,
        };
        Ok(factors.into_iter().exactly_one().ok().map(with_value))
    }

    pub fn degree(&self) -> usize {
        self.polynomial.degree(GENERATOR) as usize
    }
}

fn has_root(polynomial: &Polynomial, at: Complex) -> bool {
    let mut value = Complex::ZERO;
    let mut slope = Complex::ZERO;
    for coefficient in polynomial.dense(GENERATOR).iter().rev() {
        slope = slope * at + value;
        value = value * at + f64::rounding_from(coefficient, Nearest).0;
    }
    (value / slope).norm() <= ROOT_TOLERANCE * at.norm().max(1.0)
}

pub struct Compositum {
    /// Its polynomial is irreducible.
    pub generator: Root,
    /// Each number that was adjoined, as a polynomial in the generator over an integer.
    pub elements: Vec<Fraction>,
    /// The generator is the sum of the numbers that were adjoined, each times its multiple.
    pub multiples: Vec<u32>,
}

pub enum Adjoined {
    Done,
    /// The field depends on which roots are meant.
    Ambiguous,
}

impl Compositum {
    pub fn rationals() -> Self {
        Self {
            generator: Root {
                polynomial: Polynomial::power(GENERATOR, 1),
                value: Some(Complex::ZERO),
            },
            elements: Vec::new(),
            multiples: Vec::new(),
        }
    }

    /// The generator stays if it can, and otherwise becomes the new number if that can.
    pub fn adjoin(&mut self, number: &Root, context: &Context) -> Result<Adjoined> {
        let Some(number) = number.minimal(context)? else {
            return Ok(Adjoined::Ambiguous);
        };
        let Some(joint) = Joint::of(&self.generator, &number, context)? else {
            return Ok(Adjoined::Ambiguous);
        };
        let [old, new] = &joint.both;
        let degree = joint.generator.degree();
        if degree == self.generator.degree() {
            self.elements.push(joint.in_powers(new, old, context)?);
            self.multiples.push(0);
            return Ok(Adjoined::Done);
        }
        let (generator, old, new) = if degree == number.degree() {
            let old = joint.in_powers(old, new, context)?;
            self.multiples.fill(0);
            self.multiples.push(1);
            (number, old, Fraction::power(GENERATOR, 1))
        } else {
            self.multiples.push(joint.multiple);
            (joint.generator.clone(), old.clone(), new.clone())
        };
        for element in &mut self.elements {
            *element = remainder(&element.substitute(GENERATOR, &old, context)?, &generator);
        }
        self.elements.push(new);
        self.generator = generator;
        Ok(Adjoined::Done)
    }
}

/// Reduces a polynomial in the root, over an integer, modulo the root's polynomial.
fn remainder(element: &Fraction, root: &Root) -> Fraction {
    let [_, num] = element.num.divided_by_monic(&root.polynomial, GENERATOR);
    Fraction::new(num, element.den.clone())
}

/// The field of two numbers.
struct Joint {
    generator: Root,
    /// The two, in that generator.
    both: [Fraction; 2],
    /// The generator is the first number plus the second times this.
    multiple: u32,
}

impl Joint {
    fn of(first: &Root, second: &Root, context: &Context) -> Result<Option<Self>> {
        let dimension = first.degree() * second.degree();
        if dimension > HIGHEST_DEGREE {
            return Err(Error::Limit(format!(
                "past a limit: the degrees of the algebraic numbers multiply to over {HIGHEST_DEGREE}"
            )));
        }
        let moved = |term: &Monomial| Monomial::power(NEW, term.exponent(GENERATOR));
        let in_new = second.polynomial.map_monomials(moved);
        let reduce = |value: Polynomial| {
            let [_, value] = value.divided_by_monic(&first.polynomial, GENERATOR);
            let [_, value] = value.divided_by_monic(&in_new, NEW);
            value
        };
        let [old, new] = [GENERATOR, NEW].map(|variable| reduce(Polynomial::power(variable, 1)));
        for multiple in 1.. {
            let sum = old.clone() + &new * &Polynomial::constant(multiple);
            let next = |power: &Polynomial| Some(reduce(power * &sum));
            let powers = std::iter::successors(Some(Polynomial::constant(1)), next);
            let mut columns: Vec<Fraction> =
                powers.take(dimension + 1).map(Fraction::from).collect();
            columns.extend([&old, &new].map(|target| Fraction::from(target.clone())));
            let Some(solved) = solve(&columns, dimension, context)? else {
                continue;
            };
            let top = Polynomial::power(GENERATOR, dimension as i32);
            let values = first.value.zip(second.value);
            let sum = Root {
                polynomial: top - solved[0].num.clone(),
                value: values.map(|(old, new)| old + new * f64::from(multiple)),
            };
            let with_both = |generator: Root| Self {
                both: [1, 2].map(|index| remainder(&solved[index], &generator)),
                generator,
                multiple,
            };
            return Ok(sum.minimal(context)?.map(with_both));
        }
        unreachable!("all but finitely many multiples give a generator")
    }

    /// An element as a polynomial in another, which generates the field.
    fn in_powers(&self, target: &Fraction, base: &Fraction, context: &Context) -> Result<Fraction> {
        let dimension = self.generator.degree();
        let mut columns = vec![Fraction::constant(1)];
        while columns.len() < dimension {
            let power = columns[columns.len() - 1].times(base, context)?;
            columns.push(remainder(&power, &self.generator));
        }
        columns.push(target.clone());
        let solved = solve(&columns, dimension, context)?;
        Ok(solved.expect("the powers are a basis").remove(0))
    }
}

/// Each later column as a combination of the first `dimension`, if those are a basis. A combination is
/// written as a polynomial in [`GENERATOR`]. The columns are polynomials over integers.
fn solve(
    columns: &[Fraction],
    dimension: usize,
    context: &Context,
) -> Result<Option<Vec<Fraction>>> {
    context.spend(Task::RationalTermValue.times([dimension; 3]))?;
    let monomials = columns.iter().flat_map(|column| column.num.monomials());
    let entry = |column: &Fraction, monomial: &Monomial| {
        let term = column
            .num
            .terms()
            .iter()
            .find(|(listed, _)| listed == monomial);
        let num = term.map_or(Integer::from(0), |(_, value)| value.clone());
        Rational::from_integers(num, column.den.as_constant().expect("it is an integer"))
    };
    let row = |monomial: &Monomial| {
        columns
            .iter()
            .map(|column| entry(column, monomial))
            .collect()
    };
    let mut echelon = Echelon::new(&Rationals, columns.len());
    for monomial in monomials.sorted().dedup() {
        echelon.insert(row(monomial));
    }
    if !echelon.pivots().into_iter().sorted().eq(0..dimension) {
        return Ok(None);
    }
    let combination = |column: usize| {
        let relation = echelon
            .solution(column)
            .expect("a later column has no pivot");
        let mut sum = Fraction::constant(0);
        for (value, exponent) in relation[..dimension].iter().zip(0..) {
            let term =
                Fraction::from(value).times(&Fraction::power(GENERATOR, exponent), context)?;
            sum = sum.minus(&term, context)?;
        }
        Ok(sum)
    };
    let combinations: Result<Vec<Fraction>> = (dimension..columns.len()).map(combination).collect();
    combinations.map(Some)
}
