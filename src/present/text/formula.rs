//! A formula as it will be printed: a signed sum of quotients of products.

use crate::algebra::polynomial::Term;
use crate::algebra::{Monomial, Polynomial, Variable};
use crate::model::{FIRST_PARAMETER, T, X, Y};
use malachite::{Integer, Natural, Rational};

/// The sum of no summands is 0.
#[derive(Clone, Default)]
pub struct Formula(pub Vec<Summand>);

/// The product of no factors is 1.
#[derive(Clone)]
pub struct Summand {
    pub negative: bool,
    pub above: Vec<Factor>,
    pub below: Vec<Factor>,
}

#[derive(Clone)]
pub enum Factor {
    Number(Natural),
    Power(Variable, u32),
    Bracket(Formula, u32),
    /// A power of something that is spelt for its style already, such as a(n + 1) or a factorial.
    Written(String, u32),
}

/// The places in a product, from left to right, as in 3·λ·t·(1 + λ)·X·(1 + X)·Q.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    Number,
    Parameter,
    Coefficient,
    ConstantBracket,
    Main,
    MainBracket,
    Series,
}

/// The variables of a formula, and the part that each plays.
#[derive(Clone, Copy)]
pub struct Alphabet<'a> {
    pub names: &'a [String],
    /// The variables by whose powers a formula is arranged. They come first among the names.
    pub main_variables: &'static [Variable],
    /// The variables from here on stand for unknown series.
    first_series: Variable,
}

impl<'a> Alphabet<'a> {
    /// For names that begin with two main variables, as those of a model do.
    pub fn new(names: &'a [String]) -> Self {
        Self::with_series(names, names.len())
    }

    pub fn with_series(names: &'a [String], first_series: Variable) -> Self {
        Self {
            names,
            main_variables: &[X, Y],
            first_series,
        }
    }

    /// For a model's names, or else for those of an equation in its first variable, such as Q.
    pub fn of_result(names: &'a [String]) -> Self {
        if names.get(Y).is_some_and(|name| name == "Y") {
            return Self::new(names);
        }
        Self {
            main_variables: &[0],
            ..Self::new(names)
        }
    }

    fn place(self, factor: &Factor) -> Place {
        match factor {
            Factor::Number(_) => Place::Number,
            Factor::Power(variable, _) if self.main_variables.contains(variable) => Place::Main,
            Factor::Power(..=T, _) => Place::Coefficient,
            Factor::Power(variable, _)
                if (FIRST_PARAMETER..self.first_series).contains(variable) =>
            {
                Place::Parameter
            }
            Factor::Power(..) | Factor::Written(..) => Place::Series,
            Factor::Bracket(sum, _) if self.is_constant(sum) => Place::ConstantBracket,
            Factor::Bracket(..) => Place::MainBracket,
        }
    }

    fn is_constant(self, sum: &Formula) -> bool {
        let mut factors = sum.0.iter().flat_map(|summand| &summand.above);
        factors.all(|factor| self.place(factor) < Place::Main)
    }

    pub fn arrange(self, summand: &mut Summand) {
        summand.above.sort_by_key(|factor| self.place(factor));
        summand.below.sort_by_key(|factor| self.place(factor));
    }

    pub fn term(self, coefficient: &Rational, monomial: &Monomial) -> Summand {
        let number = |size: &Natural| match *size == 1 {
            true => Vec::new(),
            false => vec![Factor::Number(size.clone())],
        };
        let mut summand = Summand {
            negative: *coefficient < 0,
            above: number(coefficient.numerator_ref()),
            below: number(coefficient.denominator_ref()),
        };
        for (variable, exponent) in monomial.powers() {
            let side = if exponent > 0 {
                &mut summand.above
            } else {
                &mut summand.below
            };
            side.push(Factor::Power(variable, exponent.unsigned_abs()));
        }
        self.arrange(&mut summand);
        summand
    }

    /// A Laurent polynomial over a positive integer, term by term.
    pub fn scaled(self, polynomial: &Polynomial, scale: &Integer) -> Formula {
        let term = |(monomial, value): &Term| {
            self.term(&Rational::from_integers_ref(value, scale), monomial)
        };
        Formula(polynomial.terms().iter().map(term).collect())
    }

    pub fn expanded(self, polynomial: &Polynomial) -> Formula {
        self.scaled(polynomial, &Integer::from(1))
    }
}
