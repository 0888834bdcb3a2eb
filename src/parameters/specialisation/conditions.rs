//! Few conditions on the parameters, under which some polynomials in X, Y and t all stay non-zero.
//!
//! A polynomial does so wherever some combination of its coefficients does. With one parameter their
//! gcd is the best. With several, one coefficient may have to serve, which asks for more than is needed.

use crate::algebra::gcd::squarefree_factors;
use crate::algebra::polynomial::remainders::bezout;
use crate::algebra::{Monomial, Polynomial, Variable};
use crate::job::{Context, Result};
use crate::model::{Model, T, X, Y};
use itertools::Itertools;

/// Only so many of the shortest coefficients are factored.
const MOST_CANDIDATES: usize = 12;

/// `value` is the constant term in X, Y and t of the multiplier times the polynomial.
#[derive(Clone)]
pub struct Witness {
    pub multiplier: Polynomial,
    pub value: Polynomial,
}

pub struct Conditions {
    pub factors: Vec<Polynomial>,
    /// The value of each witness divides this power of their product.
    pub power: u32,
    /// A witness for each polynomial.
    pub witnesses: Vec<Witness>,
}

/// A witness, with the factors of its value and their multiplicities.
type Candidate = (Witness, Vec<(Polynomial, u32)>);

impl Conditions {
    pub fn find<'a>(
        model: &Model,
        polynomials: impl Iterator<Item = &'a Polynomial>,
        context: &Context,
    ) -> Result<Self> {
        let lowest = model.step.lowest();
        let inverted = model
            .indeterminates()
            .filter(|parameter| lowest.exponent(*parameter) < 0);
        let mut conditions = Self {
            factors: inverted
                .map(|parameter| Polynomial::power(parameter, 1))
                .collect(),
            power: 1,
            witnesses: Vec::new(),
        };
        let mut choices = Vec::new();
        for (index, polynomial) in polynomials.enumerate() {
            choices.push((index, candidates(model, polynomial, context)?));
        }
        // Polynomials with few candidates choose first, so that the rest can reuse their conditions.
        choices.sort_by_key(|(_, candidates)| candidates.len());
        let chosen = choices
            .into_iter()
            .map(|(index, candidates)| (index, conditions.choose(candidates)));
        let in_order = chosen.sorted_by_key(|(index, _)| *index);
        conditions.witnesses = in_order.map(|(_, witness)| witness).collect();
        let by_size = |a: &Polynomial, b: &Polynomial| {
            a.terms()
                .len()
                .cmp(&b.terms().len())
                .then_with(|| b.terms().cmp(a.terms()))
        };
        conditions.factors.sort_by(by_size);
        Ok(conditions)
    }

    fn choose(&mut self, candidates: Vec<Candidate>) -> Witness {
        let novelty = |(_, factors): &Candidate| -> usize {
            let new = factors
                .iter()
                .filter(|(factor, _)| !self.factors.contains(factor));
            new.map(|(factor, _)| factor.terms().len()).sum()
        };
        let best = candidates.into_iter().min_by_key(novelty);
        let (witness, factors) = best.expect("the polynomial is not zero");
        for (factor, multiplicity) in factors {
            self.power = self.power.max(multiplicity);
            if !self.factors.contains(&factor) {
                self.factors.push(factor);
            }
        }
        witness
    }
}

/// The shortest come first.
fn coefficients(polynomial: &Polynomial) -> Vec<Witness> {
    let place =
        |term: &Monomial| Monomial::from_iter([X, Y, T].map(|variable| term.exponent(variable)));
    let groups = polynomial.terms().iter().chunk_by(|(term, _)| place(term));
    let witness = |(place, terms): (Monomial, _)| {
        let part: Polynomial = Iterator::cloned(terms).collect();
        Witness {
            value: part.shifted(&place.inverse()),
            multiplier: Polynomial::term(place.inverse(), 1),
        }
    };
    let witnesses = groups.into_iter().map(witness);
    witnesses
        .sorted_by_key(|coefficient| coefficient.value.terms().len())
        .collect()
}

fn candidates(model: &Model, polynomial: &Polynomial, context: &Context) -> Result<Vec<Candidate>> {
    let coefficients = coefficients(&model.remainder(polynomial));
    let free = |witness: &Witness| -> Vec<Variable> {
        model
            .indeterminates()
            .filter(|parameter| witness.value.involves(*parameter))
            .collect()
    };
    if let Some(number) = coefficients
        .iter()
        .find(|coefficient| free(coefficient).is_empty())
    {
        return Ok(vec![factored(model, number.clone(), context)?]);
    }
    let mut witnesses = Vec::new();
    for parameter in model.indeterminates() {
        let in_it_alone = coefficients
            .iter()
            .filter(|coefficient| free(coefficient) == [parameter]);
        witnesses.extend(common_divisor(model, in_it_alone, parameter, context)?);
    }
    let mixed = coefficients
        .iter()
        .filter(|coefficient| free(coefficient).len() > 1);
    witnesses.extend(mixed.take(MOST_CANDIDATES).cloned());
    witnesses
        .into_iter()
        .map(|coefficient| factored(model, coefficient, context))
        .collect()
}

/// A common divisor of coefficients that involve one indeterminate.
fn common_divisor<'a>(
    model: &Model,
    coefficients: impl Iterator<Item = &'a Witness>,
    parameter: Variable,
    context: &Context,
) -> Result<Option<Witness>> {
    let mut whole = coefficients.map(|coefficient| {
        let lowest = coefficient.value.lowest().exponent(parameter);
        coefficient.times(model, &Polynomial::power(parameter, (-lowest).max(0)))
    });
    let Some(mut common) = whole.next() else {
        return Ok(None);
    };
    for next in whole {
        if !common.value.involves(parameter) {
            break;
        }
        let found = bezout(
            [&common.value, &next.value],
            parameter,
            |part| model.remainder(&part),
            context,
        )?;
        if found.value.degree(parameter) < common.value.degree(parameter) {
            let [of_common, of_next] = &found.multipliers;
            common = Witness {
                multiplier: common.times(model, of_common).multiplier
                    + next.times(model, of_next).multiplier,
                value: found.value,
            };
        }
    }
    Ok(Some(common))
}

impl Witness {
    fn times(&self, model: &Model, factor: &Polynomial) -> Self {
        Self {
            multiplier: model.remainder(&(&self.multiplier * factor)),
            value: model.remainder(&(&self.value * factor)),
        }
    }
}

fn factored(model: &Model, mut witness: Witness, context: &Context) -> Result<Candidate> {
    if let Some(field) = &model.number_field {
        // Then no factor is a number in disguise.
        witness = witness.times(model, &field.rationaliser(&witness.value, context)?);
    }
    let mut factors = squarefree_factors(&witness.value, context)?;
    for (parameter, exponent) in witness.value.lowest().powers() {
        if exponent > 0 {
            factors.push((Polynomial::power(parameter, 1), exponent as u32));
        }
    }
    Ok((witness, factors))
}
