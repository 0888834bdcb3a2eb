//! The steps of a model, and the models that are derived from them.

use crate::core::algebra::{Monomial, Point, Polynomial, X, Y};
use crate::core::{Condition, Model, Result, at, conditions, require};
use crate::extended::algebra::rationals::Rationals;
use crate::extended::common::numbers;
use std::collections::BTreeSet;

conditions! { Invalid:
    WeightNotPositive = "a weight is not positive at these values of the parameters",
}

pub type Step = [i32; 2];

/// Without (0,0), whose weight has no bearing on the nature of a series.
pub fn steps(model: &Model) -> BTreeSet<Step> {
    let terms = model.s.num.terms();
    let all = terms.map(|(monomial, _)| [monomial.exponent(X), monomial.exponent(Y)]);
    all.filter(|step| *step != [0, 0]).collect()
}

pub fn weight(model: &Model, [i, j]: Step) -> Result<Polynomial> {
    let column = model.s.num.coefficient(X, i, model.meter)?;
    column.coefficient(Y, j, model.meter)
}

fn monomial([i, j]: Step) -> Result<Monomial> {
    Monomial::power(X, i).times(&Monomial::power(Y, j))
}

/// S without the step (0,0), at values of the parameters that make every other weight positive.
pub fn positive_step_polynomial(model: &Model, values: &[String]) -> Result<Polynomial> {
    let meter = model.meter;
    let read = || {
        let one_each = values.len() == model.parameters.len();
        require(one_each, Condition::WrongLength)?;
        let ring = Rationals { meter };
        let mut point = Point::new(&ring);
        for (variable, value) in model.parameters.iter().zip(values) {
            point.set(*variable, &numbers::rational(value, meter)?)?;
        }
        let mut positive = Polynomial::default();
        for step in steps(model) {
            let value = point.evaluate(&weight(model, step)?)?;
            require(value > 0, Condition::WeightNotPositive)?;
            positive.add_term(monomial(step)?, value, meter)?;
        }
        Ok(positive)
    };
    read().map_err(at("parameters"))
}
