//! Algebraic power series in t, each defined by an equation over the earlier ones and by its first
//! terms. Hensel's lemma says that there is such a series.
//!
//! A polynomial in them is zero if it reduces to zero by the equations, and is not zero if its first
//! terms are not.

use crate::core::algebra::{Fraction, Polynomial, T, Variable, X, Y};
use crate::core::model::declare;
use crate::core::{Condition, Meter, Model, Object, Result, at, conditions, require, within};
use crate::extended::algebra::remainder::Modulus;
use crate::extended::algebra::substitution::numerator_at;
use crate::extended::common::reading::read_polynomial;
use serde::Deserialize;

conditions! { Invalid:
    NotMonic = "the equation does not lead with a power of t times a power of its generator",
    NotNearARoot = "the first terms do not satisfy the equation to the precision that is left",
    RootNotIsolated = "the derivative of the equation vanishes to half that precision or more",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TowerText {
    precision: u16,
    generators: Vec<Object<GeneratorText>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct GeneratorText {
    name: String,
    equation: String,
    first_terms: String,
}

struct Generator {
    variable: Variable,
    /// Its equation, made monic.
    equation: Modulus,
    first_terms: Fraction,
}

pub struct Tower<'a> {
    /// The model's names, then those of the generators.
    pub names: Vec<String>,
    generators: Vec<Generator>,
    /// The first terms of every generator are right below this power of t.
    pub precision: i32,
    pub meter: &'a Meter<'a>,
}

impl<'a> Tower<'a> {
    pub fn read(model: &Model<'a>, text: &TowerText) -> Result<Self> {
        let most_names = model.meter.limits.parameters;
        within(text.generators.len(), most_names, "parameters")?;
        let mut tower = Self {
            names: model.names.clone(),
            generators: Vec::new(),
            precision: i32::from(text.precision),
            meter: model.meter,
        };
        for generator in &text.generators {
            tower.adjoin(model, generator).map_err(at("generators"))?;
        }
        Ok(tower)
    }

    fn adjoin(&mut self, model: &Model, text: &GeneratorText) -> Result<()> {
        let meter = self.meter;
        let variable = self.names.len();
        declare(&mut self.names, std::slice::from_ref(&text.name), meter)?;
        let first_terms = read_polynomial(&text.first_terms, &model.names, &[X, Y], model)?;
        let equation = read_polynomial(&text.equation, &self.names, &[X, Y], model)?;
        let degree = equation.highest(variable);
        let leading = equation.coefficient(variable, degree, meter)?;
        let shift = leading.highest(T);
        let is_monic = degree > 0 && leading == Polynomial::power(T, shift);
        require(is_monic, Condition::NotMonic)?;
        let monic = equation.times(&Polynomial::power(T, -shift), meter)?;
        self.generators.push(Generator {
            variable,
            equation: Modulus::new(&monic, variable, meter)?,
            first_terms: Fraction::whole(first_terms),
        });

        require(
            self.first_terms(&equation)?.is_zero(),
            Condition::NotNearARoot,
        )?;
        let slope = self.first_terms(&equation.derivative(variable, meter)?)?;
        let is_isolated = !slope.is_zero() && 2 * slope.lowest(T) < self.precision;
        require(is_isolated, Condition::RootNotIsolated)?;
        self.precision -= slope.lowest(T);
        Ok(())
    }

    /// The terms of its value that lie below the precision.
    pub fn first_terms(&self, polynomial: &Polynomial) -> Result<Polynomial> {
        let generators = self.generators.iter();
        let values: Vec<_> = generators
            .map(|generator| (generator.variable, &generator.first_terms))
            .collect();
        let truncate = |value: Polynomial| Ok(value.truncated(T, self.precision - 1));
        numerator_at(polynomial, &values, &truncate, self.meter)
    }

    /// Its value at some fractions in the generators, times powers of their denominators.
    pub fn evaluate(
        &self,
        polynomial: &Polynomial,
        values: &[(Variable, &Fraction)],
    ) -> Result<Polynomial> {
        numerator_at(polynomial, values, &|value| self.reduce(value), self.meter)
    }

    /// Rewrites a polynomial as one for the same series, with each generator below its degree.
    pub fn reduce(&self, polynomial: Polynomial) -> Result<Polynomial> {
        self.reduce_by(&self.generators, polynomial)
    }

    fn reduce_by(&self, generators: &[Generator], value: Polynomial) -> Result<Polynomial> {
        let Some((last, earlier)) = generators.split_last() else {
            return Ok(value);
        };
        let by_earlier = |part: Polynomial| self.reduce_by(earlier, part);
        last.equation.remainder(value, &by_earlier, self.meter)
    }
}
