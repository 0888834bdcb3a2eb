//! The field that the unknowns generate, as a tower: each generator is a root of a monic polynomial
//! over the earlier ones. Every unknown is then a fraction in the generators.

use super::catalytic::Catalytic;
use super::circuit::Series;
use super::relation::{Columns, Expanded, Fit};
use crate::algebra::{Field, Fraction, Monomial, Polynomial, Variable, ZERO, univariate};
use crate::job::{Attempt, Context, Result, Search};
use crate::model::T;
use fastrand::Rng;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::Pow;
use std::ops::Range;

/// The numbers that lead an equation come from the degrees of the model, and so have small factors.
const SMALL_PRIMES: [u32; 4] = [2, 3, 5, 7];

pub struct Generator {
    pub variable: Variable,
    /// The generator is the unknown with this number, times `scale`.
    unknown: usize,
    scale: Polynomial,
    pub degree: usize,
    /// Its leading coefficient is a power of t.
    pub equation: Polynomial,
}

impl Generator {
    pub fn series(&self, expanded: &Expanded) -> Series {
        let scale = expanded.point.univariate(&self.scale, T);
        expanded.product(&scale, &expanded.unknowns[self.unknown])
    }
}

pub struct Tower<'a> {
    pub problem: &'a Catalytic<'a>,
    pub generators: Vec<Generator>,
}

/// Some unknowns over one denominator.
pub struct Quotients {
    pub numerators: Vec<Polynomial>,
    pub denominator: Polynomial,
}

/// Whether an unknown lies in the tower so far.
pub enum Standing {
    Inside,
    /// The unknown lies outside, and gives the next generator.
    Outside(Generator),
}

impl<'a> Tower<'a> {
    pub fn new(problem: &'a Catalytic<'a>) -> Self {
        Self {
            problem,
            generators: Vec::new(),
        }
    }

    /// The products of powers of the generators, each below its degree. The first runs fastest.
    pub fn basis(&self) -> Vec<Monomial> {
        self.products(Monomial::default(), |generator, lower| {
            lower.times(&Monomial::power(generator.variable, 1))
        })
    }

    fn basis_series(&self, expanded: &Expanded) -> Vec<Series> {
        let one = univariate::padded(&[expanded.point.field.one()], expanded.terms());
        self.products(one, |generator, lower| {
            expanded.product(lower, &generator.series(expanded))
        })
    }

    fn products<E>(&self, one: E, times: impl Fn(&Generator, &E) -> E) -> Vec<E> {
        let mut products = vec![one];
        for generator in &self.generators {
            for index in 0..products.len() * (generator.degree - 1) {
                products.push(times(generator, &products[index]));
            }
        }
        products
    }

    /// The basis times each power of an unknown below `degree`, and then the next `last` of those.
    fn powers(&self, unknown: usize, degree: usize, last: usize, expanded: &Expanded) -> Columns {
        let mut products = self.basis_series(expanded);
        for index in 0..products.len() * (degree - 1) + last {
            products.push(expanded.product(&products[index], &expanded.unknowns[unknown]));
        }
        products.into_iter().map(|series| vec![series]).collect()
    }

    /// The search is exhausted if these terms are too few to tell.
    pub fn place(
        &self,
        unknown: usize,
        expanded: &Expanded,
        context: &Context,
        rng: &mut Rng,
    ) -> Attempt<Search<Standing>> {
        let field = &expanded.point.field;
        let dimension = self.basis().len();
        // No relation is seen that has more coefficients than there are terms, and few have a far
        // higher degree in the unknown than in t.
        let highest = (2 * expanded.terms() / dimension).isqrt().max(1);
        let all = self.powers(unknown, highest, dimension, expanded);
        for degree in 1..=highest {
            let columns = all[..dimension * (degree + 1)].to_vec();
            if let Search::Exhausted = Fit::search(field, &columns, context)? {
                continue;
            }
            if degree == 1 {
                return Ok(Search::Found(Standing::Inside));
            }
            let monic = all[..=dimension * degree].to_vec();
            let Search::Found(fit) = Fit::search(field, &monic, context)? else {
                break;
            };
            let columns = |expanded: &Expanded| self.powers(unknown, degree, 1, expanded);
            let coefficients = fit.lift(self.problem, columns, context, rng)?;
            let generator = self.generator(unknown, coefficients, context)?;
            return Ok(Search::Found(Standing::Outside(generator)));
        }
        Ok(Search::Exhausted)
    }

    /// The coefficients are those of the columns of `powers`.
    fn generator(
        &self,
        unknown: usize,
        mut coefficients: Vec<Polynomial>,
        context: &Context,
    ) -> Result<Generator> {
        let variable = self.problem.tail_variable() + 1 + self.generators.len();
        let leading = coefficients.pop().expect("there is a leading coefficient");
        // If c leads the equation of x, then c·x is a root of a monic one.
        let power_of_t = Monomial::power(T, leading.lowest().exponent(T));
        let mut scale = leading.shifted(&power_of_t.inverse());
        let mut in_generator = vec![Polynomial::term(power_of_t, 1)];
        let mut factor = Polynomial::constant(1);
        for row in coefficients.chunks(self.basis().len()).rev() {
            in_generator.push(self.element(row).times(&factor, context)?);
            factor = factor.times(&scale, context)?;
        }
        for prime in SMALL_PRIMES {
            while take_out(prime, &mut scale, &mut in_generator) {}
        }
        in_generator.reverse();
        Ok(Generator {
            variable,
            unknown,
            scale,
            degree: in_generator.len() - 1,
            equation: Polynomial::from_coefficients(variable, &in_generator),
        })
    }

    /// The element with these coefficients for the first elements of the basis.
    fn element(&self, coefficients: &[Polynomial]) -> Polynomial {
        let terms = coefficients.iter().zip(self.basis());
        let parts = terms.map(|(coefficient, monomial)| coefficient.clone().shifted(&monomial));
        parts.fold(Polynomial::default(), |sum, part| sum + part)
    }

    /// For each unknown the whole basis, and then minus the unknowns times its first `below` elements.
    fn quotient_columns(
        &self,
        unknowns: Range<usize>,
        below: usize,
        expanded: &Expanded,
    ) -> Columns {
        let basis = self.basis_series(expanded);
        let zero = vec![ZERO; expanded.terms()];
        let mut columns = Columns::new();
        for component in 0..unknowns.len() {
            for element in &basis {
                let mut column = vec![zero.clone(); unknowns.len()];
                column[component].clone_from(element);
                columns.push(column);
            }
        }
        let field = &expanded.point.field;
        for element in &basis[..below] {
            let negated: Series = element.iter().map(|term| field.neg(term)).collect();
            let series = expanded.unknowns[unknowns.clone()].iter();
            columns.push(
                series
                    .map(|factor| expanded.product(&negated, factor))
                    .collect(),
            );
        }
        columns
    }

    /// The denominator lies in the first half of the basis. A wider one could have a lower degree in
    /// t, but would have more terms at each, and a narrower one is a norm of very high degree.
    pub fn express(
        &self,
        unknowns: Range<usize>,
        expanded: &Expanded,
        context: &Context,
        rng: &mut Rng,
    ) -> Attempt<Search<Quotients>> {
        let dimension = self.basis().len();
        let above = unknowns.len() * dimension;
        let below = dimension / 2 + 1;
        let columns =
            |expanded: &Expanded| self.quotient_columns(unknowns.clone(), below, expanded);
        let Search::Found(fit) = Fit::search(&expanded.point.field, &columns(expanded), context)?
        else {
            return Ok(Search::Exhausted);
        };
        let coefficients = fit.lift(self.problem, columns, context, rng)?;
        let (numerators, denominator) = coefficients.split_at(above);
        Ok(Search::Found(Quotients {
            numerators: numerators
                .chunks(dimension)
                .map(|row| self.element(row))
                .collect(),
            denominator: self.element(denominator),
        }))
    }
}

/// Divides a generator by a prime, if its scale and its equation then keep integer coefficients.
/// That keeps the checker's numbers short. The coefficients are listed from the leading one down.
fn take_out(prime: u32, scale: &mut Polynomial, coefficients: &mut [Polynomial]) -> bool {
    let power = |exponent: usize| Natural::from(prime).pow(exponent as u64);
    let is_divisible =
        |part: &Polynomial, exponent| part.content(power(exponent)) == power(exponent);
    let mut rows = coefficients.iter().enumerate();
    if !is_divisible(scale, 1) || !rows.all(|(exponent, row)| is_divisible(row, exponent)) {
        return false;
    }
    for (exponent, part) in coefficients.iter_mut().enumerate().chain([(1, scale)]) {
        *part = std::mem::take(part).over_term(&Monomial::default(), &power(exponent).into());
    }
    true
}

impl Quotients {
    /// The fraction with the numerators as the coefficients of the powers of a variable.
    pub fn in_powers_of(&self, variable: Variable) -> Fraction {
        let num = Polynomial::from_coefficients(variable, &self.numerators);
        Fraction::new(num, self.denominator.clone())
    }
}
