//! The field in which weights lie: some indeterminates, and one generator for all algebraic numbers.
//! Fractions move from one such field to another when a parameter gets a value, or a name is added.

use super::constant::Constant;
use super::{FIRST_PARAMETER, Model, variable_names};
use crate::algebra::compositum::{Adjoined, Compositum, GENERATOR};
use crate::algebra::{Fraction, Monomial, NumberField, Polynomial, Variable};
use crate::job::{Context, Error, Result};
use std::collections::BTreeSet;

/// The name of a generator that is none of the given numbers.
const GENERATOR_NAME: &str = "theta";

/// What one variable of a fraction stands for.
#[derive(Clone)]
pub enum Symbol {
    /// X, Y, t or an indeterminate.
    Named(String),
    Constant(Constant),
    /// The generator of the field that this one extends.
    FormerGenerator,
}

pub struct Ground {
    pub names: Vec<String>,
    pub number_field: Option<NumberField>,
    /// The constants, each with its value.
    pub constants: Vec<(Constant, Fraction)>,
    /// The generator is the sum of the constants' algebraic integers, each times its multiple.
    multiples: Vec<u32>,
    former_generator: Fraction,
}

fn adjoin(field: &mut Compositum, constant: &Constant, context: &Context) -> Result<()> {
    match field.adjoin(&constant.root(), context)? {
        Adjoined::Done => Ok(()),
        Adjoined::Ambiguous => Err(Error::Input(format!(
            "ambiguous: the field depends on which root `{constant}` is; \
             declare one algebraic parameter, and write the other numbers in it"
        ))),
    }
}

/// The name of a constant which is the generator, if it has one. It differs from every other name.
fn generator_name(constants: &[(Constant, Fraction)], free: &BTreeSet<String>) -> String {
    let is_generator = |value: &Fraction| *value == Fraction::power(GENERATOR, 1);
    let generators = constants.iter().filter(|(_, value)| is_generator(value));
    let mut name = generators
        .filter_map(|(constant, _)| constant.name())
        .next()
        .unwrap_or(GENERATOR_NAME.into());
    let is_taken = |name: &str| {
        let mut others = constants.iter().filter(|(_, value)| !is_generator(value));
        free.contains(name) || others.any(|(constant, _)| constant.declared_name() == Some(name))
    };
    while is_taken(&name) {
        name += "_0";
    }
    name
}

impl Ground {
    /// It holds these symbols, and extends the field of the `former` constants.
    pub fn new(symbols: &[Symbol], former: &[Constant], context: &Context) -> Result<Self> {
        let mut free = BTreeSet::new();
        let mut further = Vec::new();
        for symbol in &symbols[FIRST_PARAMETER..] {
            match symbol {
                Symbol::Named(name) => drop(free.insert(name.clone())),
                Symbol::Constant(new) if !former.contains(new) => further.push(new.clone()),
                Symbol::Constant(_) | Symbol::FormerGenerator => {}
            }
        }
        // Complex values can settle the relations among radicals, so those come first.
        further.sort_by_key(|constant| constant.declared_name().is_some());

        let mut field = Compositum::rationals();
        for constant in former {
            adjoin(&mut field, constant, context)?;
        }
        field.elements.push(Fraction::power(GENERATOR, 1));
        for constant in &further {
            adjoin(&mut field, constant, context)?;
        }
        let former_generator = field.elements.remove(former.len());
        let mut constants = Vec::new();
        for (constant, integer) in former.iter().chain(&further).zip(field.elements) {
            let den = &integer.den * &Polynomial::constant(constant.denominator());
            constants.push((constant.clone(), Fraction::new(integer.num, den)));
        }
        let mut ground = Self {
            names: variable_names(free.clone()),
            number_field: None,
            constants,
            multiples: field.multiples,
            former_generator,
        };
        if field.generator.degree() > 1 {
            ground.name_generator(&field.generator.polynomial, &free, context)?;
        }
        Ok(ground)
    }

    fn name_generator(
        &mut self,
        f: &Polynomial,
        free: &BTreeSet<String>,
        context: &Context,
    ) -> Result<()> {
        let name = generator_name(&self.constants, free);
        let z = FIRST_PARAMETER + free.iter().filter(|other| **other < name).count();
        self.names.insert(z, name);
        self.number_field = Some(NumberField::new(z, &f.dense(GENERATOR), context)?);
        let values = self.constants.iter_mut().map(|(_, value)| value);
        for value in values.chain([&mut self.former_generator]) {
            *value = value.map_monomials(|term| Monomial::power(z, term.exponent(GENERATOR)));
        }
        Ok(())
    }

    fn value(&self, symbol: &Symbol) -> Fraction {
        match symbol {
            Symbol::Named(name) => {
                let variable = self.names.iter().position(|known| known == name);
                Fraction::power(variable.expect("it has every name that occurs"), 1)
            }
            Symbol::Constant(constant) => {
                let mut known = self.constants.iter();
                let found = known.find(|(listed, _)| listed == constant);
                found.expect("it has every constant that occurs").1.clone()
            }
            Symbol::FormerGenerator => self.former_generator.clone(),
        }
    }

    /// A fraction in these symbols, in lowest terms here. Fails if its denominator becomes zero.
    pub fn take(
        &self,
        fraction: &Fraction,
        symbols: &[Symbol],
        context: &Context,
    ) -> Result<Option<Fraction>> {
        let width = self.names.len();
        let aside = |term: &Monomial| {
            let exponents = (0..term.width()).map(|variable| term.exponent(variable));
            std::iter::repeat_n(0, width).chain(exponents).collect()
        };
        let mut parts = [&fraction.num, &fraction.den].map(|part| part.map_monomials(aside));
        for (variable, degree) in fraction.degrees().powers() {
            let value = self.value(&symbols[variable]);
            for part in &mut parts {
                *part = put(part, width + variable, &value, degree, context)?;
            }
        }
        let [num, den] = parts;
        let Some(field) = &self.number_field else {
            let is_defined = !den.is_zero();
            return is_defined
                .then(|| Fraction::new(num, den).reduced(context))
                .transpose();
        };
        let normalised = field.normalised([&num, &den], context)?;
        normalised
            .map(|value| field.lowest_terms(&value, context))
            .transpose()
    }

    /// Makes the model of an S in lowest terms.
    pub fn into_model(self, step: &Fraction) -> Result<Model> {
        Ok(Model {
            number_field: self.number_field,
            constants: self.constants,
            multiples: self.multiples,
            ..Model::new(self.names, step)?
        })
    }
}

/// As [`Fraction::put_into`], but a mere change of variable costs no products.
fn put(
    polynomial: &Polynomial,
    variable: Variable,
    value: &Fraction,
    degree: i32,
    context: &Context,
) -> Result<Polynomial> {
    if let [renamed] = value.num.variables()[..]
        && *value == Fraction::power(renamed, 1)
    {
        let moved = |term: &Monomial| {
            term.with(variable, 0)
                .times(&Monomial::power(renamed, term.exponent(variable)))
        };
        return Ok(polynomial.map_monomials(moved));
    }
    value.put_into(polynomial, variable, degree, context)
}

impl Model {
    /// What its variables stand for, to a ground that extends its own.
    pub(crate) fn symbols(&self) -> Vec<Symbol> {
        let mut symbols: Vec<Symbol> = self.names.iter().cloned().map(Symbol::Named).collect();
        if let Some(field) = &self.number_field {
            symbols[field.z] = Symbol::FormerGenerator;
        }
        symbols
    }

    /// A ground field that has these symbols, and extends the model's number field.
    pub(crate) fn ground_for(&self, symbols: &[Symbol], context: &Context) -> Result<Ground> {
        let former: Vec<Constant> = self
            .constants
            .iter()
            .map(|(constant, _)| constant.clone())
            .collect();
        Ground::new(symbols, &former, context)
    }
}
