//! Chooses the form in which a paper would print a fraction: as a sum of Laurent terms, in partial
//! fractions, or factored.

use super::formula::{Alphabet, Factor, Formula, Summand};
use super::plain;
use crate::algebra::fraction::partial_fractions;
use crate::algebra::gcd::squarefree_factors;
use crate::algebra::integer_factors::irreducible_powers;
use crate::algebra::{Fraction, Monomial, Polynomial, Variable};
use crate::job::{Context, Limits};
use itertools::Itertools;
use malachite::Rational;

/// Longer polynomials fill more than a screen in any form, so no time is spent on factoring them.
const MOST_FACTORED_TERMS: usize = 400;
/// Partial fractions take a gcd for each step of each division, and are seldom shorter beyond this.
const MOST_SPLIT_TERMS: usize = 40;
/// The work for one form, in millions of operations. A form that costs more is passed over.
const WORK_LIMIT: u64 = 20;
/// A Laurent polynomial is printed as a sum, unless that is this many times as long as its factors.
const SUM_ALLOWANCE: usize = 2;

/// The most readable form of a fraction in lowest terms.
pub fn formula(fraction: &Fraction, alphabet: Alphabet) -> Formula {
    let chooser = Chooser::new(alphabet);
    if fraction.is_zero() {
        return Formula::default();
    }
    let factored = Formula(vec![chooser.factored(fraction)]);
    if chooser.is_laurent(fraction) {
        let sum = chooser.laurent_sum(fraction);
        let allowance = if fraction.den.is_term() {
            SUM_ALLOWANCE
        } else {
            1
        };
        let is_too_long = chooser.length(&sum) > allowance * chooser.length(&factored);
        return if is_too_long { factored } else { sum };
    }
    match chooser.partial_fractions(fraction) {
        Some(sum) => chooser.shorter(factored, sum),
        None => factored,
    }
}

pub fn text(fraction: &Fraction, names: &[String]) -> String {
    plain::text(&formula(fraction, Alphabet::of_result(names)), names)
}

/// A fraction that is not zero, in irreducible factors as far as those are cheap to find.
pub fn in_irreducible_factors(fraction: &Fraction, alphabet: Alphabet) -> Summand {
    let chooser = Chooser::new(alphabet);
    chooser.product(fraction, |part| chooser.irreducible_brackets(part))
}

/// One summand for each power of the main variables, as a step polynomial is written.
pub fn laurent_sum(fraction: &Fraction, alphabet: Alphabet) -> Formula {
    Chooser::new(alphabet).laurent_sum(fraction)
}

struct Chooser<'a> {
    alphabet: Alphabet<'a>,
    context: Context,
}

impl<'a> Chooser<'a> {
    fn new(alphabet: Alphabet<'a>) -> Self {
        let limits = Limits {
            work: WORK_LIMIT,
            ..Limits::default()
        };
        Self {
            alphabet,
            context: Context::new(&limits),
        }
    }

    fn length(&self, formula: &Formula) -> usize {
        plain::text(formula, self.alphabet.names).len()
    }

    /// The first, if they are equally long.
    fn shorter(&self, first: Formula, second: Formula) -> Formula {
        std::cmp::min_by_key(first, second, |formula| self.length(formula))
    }

    fn bracket(&self, sum: &Polynomial, exponent: u32) -> Factor {
        Factor::Bracket(self.alphabet.expanded(sum), exponent)
    }

    /// Brackets whose product is the polynomial without its term factor.
    fn brackets(&self, polynomial: &Polynomial) -> Vec<Factor> {
        if polynomial.is_term() {
            return Vec::new();
        }
        let whole = vec![self.bracket(&polynomial.stripped(), 1)];
        if polynomial.terms().len() > MOST_FACTORED_TERMS {
            return whole;
        }
        let Ok(powers) = squarefree_factors(polynomial, &self.context) else {
            return whole;
        };
        let bracket = |(sum, exponent): &(Polynomial, u32)| self.bracket(sum, *exponent);
        let length = |factors: &Vec<Factor>| {
            let product = Summand {
                negative: false,
                above: factors.clone(),
                below: Vec::new(),
            };
            self.length(&Formula(vec![product]))
        };
        std::cmp::min_by_key(powers.iter().map(bracket).collect(), whole, length)
    }

    /// The brackets of the irreducible factors, the shortest first.
    fn irreducible_brackets(&self, polynomial: &Polynomial) -> Vec<Factor> {
        let Ok(mut powers) = irreducible_powers(polynomial, &self.context) else {
            return self.brackets(polynomial);
        };
        powers.sort_by_key(|(factor, _)| (factor.terms().len(), factor.terms().to_vec()));
        powers
            .iter()
            .map(|(sum, exponent)| self.bracket(sum, *exponent))
            .collect()
    }

    /// The factored form of a fraction that is not zero.
    fn factored(&self, fraction: &Fraction) -> Summand {
        self.product(fraction, |part| self.brackets(part))
    }

    /// The term factors of a fraction that is not zero, times the brackets of its two parts.
    fn product(
        &self,
        Fraction { num, den }: &Fraction,
        brackets: impl Fn(&Polynomial) -> Vec<Factor>,
    ) -> Summand {
        let (monomial_above, number_above) = num.term_factor();
        let (monomial_below, number_below) = den.term_factor();
        let coefficient = Rational::from_integers(number_above, number_below);
        let mut summand = self
            .alphabet
            .term(&coefficient, &monomial_above.over(&monomial_below));
        summand.above.extend(brackets(num));
        summand.below.extend(brackets(den));
        self.alphabet.arrange(&mut summand);
        summand
    }

    /// Whether it is a Laurent polynomial in the main variables.
    fn is_laurent(&self, fraction: &Fraction) -> bool {
        let below = fraction.den.stripped();
        !self
            .alphabet
            .main_variables
            .iter()
            .any(|variable| below.involves(*variable))
    }

    fn laurent_sum(&self, fraction: &Fraction) -> Formula {
        let main_part = |monomial: &Monomial| -> Monomial {
            let variables = self.alphabet.main_variables.iter();
            variables
                .map(|variable| monomial.exponent(*variable))
                .collect()
        };
        let groups = fraction
            .num
            .terms()
            .iter()
            .cloned()
            .chunk_by(|(monomial, _)| main_part(monomial));
        let mut sum = Formula::default();
        for (_, terms) in &groups {
            let part = Fraction::new(terms.collect(), fraction.den.clone());
            sum.0.extend(self.one_power(part).0);
        }
        sum
    }

    /// A power of the main variables, with its coefficient. A constant may fall into its terms.
    fn one_power(&self, part: Fraction) -> Formula {
        let part = part.clone().reduced(&self.context).unwrap_or(part);
        let factored = Formula(vec![self.factored(&part)]);
        let is_main = |variable: &Variable| part.involves(*variable);
        match part.as_laurent() {
            Some((terms, scale)) if !self.alphabet.main_variables.iter().any(is_main) => {
                self.shorter(self.alphabet.scaled(&terms, &scale), factored)
            }
            _ => factored,
        }
    }

    /// The partial fractions, unless the fraction is in two main variables or they would cost too much.
    fn partial_fractions(&self, fraction: &Fraction) -> Option<Formula> {
        let is_involved = |variable: &Variable| fraction.involves(*variable);
        let main_variables = self.alphabet.main_variables.iter().copied();
        let variable = main_variables.filter(is_involved).exactly_one().ok()?;
        if fraction.num.terms().len() + fraction.den.terms().len() > MOST_SPLIT_TERMS {
            return None;
        }
        let split = partial_fractions::split(fraction, variable, &self.context).ok()?;
        let mut sum = self.laurent_sum(&split.laurent_part);
        for pole in &split.poles {
            let mut summand = self.factored(&pole.above);
            summand.below.push(self.bracket(&pole.factor, pole.order));
            sum.0.push(summand);
        }
        Some(sum)
    }
}
