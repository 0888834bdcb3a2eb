//! The values of the parameters at which an identity stays true.
//!
//! It is enough that S stays a fraction in both X and Y, that no denominator vanishes on the curve,
//! and that I stays non-constant. Each of those asks that one polynomial in X, Y and t is not zero.

mod conditions;

use crate::algebra::{Division, Fraction, Polynomial};
use crate::certificate::format::{Claim, SpecialisationText};
use crate::certificate::{Certificate, FractionText, Opened, certify};
use crate::job::{Context, Error, Result};
use crate::model::{Model, T, X, Y, notation};
use conditions::Conditions;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::Pow;

/// The fractions that an identity names, in the order of `docs/specification/parameters.md`.
pub struct Parts<'a> {
    pub fractions: &'a [&'a Fraction],
    /// The invariant I, if it is among those fractions.
    pub invariant: Option<&'a Fraction>,
}

/// A polynomial in X, Y, t and the parameters that must not become zero. The checker, whose weights are
/// rational, forms `polynomial` over `scale`.
struct NonVanishing {
    polynomial: Polynomial,
    scale: Integer,
}

fn non_vanishing(model: &Model, parts: &Parts, context: &Context) -> Result<Vec<NonVanishing>> {
    let whole = |polynomial: Polynomial| NonVanishing {
        polynomial,
        scale: Integer::from(1),
    };
    let mut required = vec![whole(model.divisor.clone())];
    required.extend([X, Y].map(|side| NonVanishing {
        polynomial: model.slope(side),
        scale: model.step_scale.clone(),
    }));
    for Fraction { den, .. } in parts.fractions {
        if [X, Y, T].iter().any(|variable| !den.involves(*variable)) {
            required.push(whole(den.clone()));
            continue;
        }
        // This keeps N and D as they are written, which `Fraction::new` would not.
        let t = Fraction {
            num: model.step_denominator(),
            den: model.step.clone(),
        };
        let lowest = den.lowest().exponent(T);
        let shifted = den * &Polynomial::power(T, -lowest);
        let degree = shifted.degree(T);
        required.push(NonVanishing {
            polynomial: t.put_into(&shifted, T, degree, context)?,
            scale: (&model.step_scale).pow(degree as u64),
        });
    }
    if let Some(Fraction { num, den }) = parts.invariant {
        let first = num.derivative(X).times(den, context)?;
        required.push(whole(first - den.derivative(X).times(num, context)?));
    }
    Ok(required)
}

/// Finds polynomials in the parameters, such that the identity holds wherever none of them is zero.
pub fn conditions(model: &Model, parts: &Parts, context: &Context) -> Result<Vec<Polynomial>> {
    if model.indeterminates().next().is_none() {
        return Ok(Vec::new());
    }
    let required = non_vanishing(model, parts, context)?;
    let polynomials = required.iter().map(|entry| &entry.polynomial);
    Ok(Conditions::find(model, polynomials, context)?.factors)
}

/// Turns the certificate of an identity for indeterminates into one for all values that meet its conditions.
///
/// Let C be the product of the conditions. For each polynomial P that must not vanish, the certificate
/// has a multiplier M, such that the term of M·P that is constant in X, Y and t is C^n, for one n. So P
/// is not zero wherever C is not. [`Conditions`] gives a multiplier for which that term is a divisor of
/// C^n up to a number, and M is that multiplier times the missing factor.
pub fn certify_values(generic: &Certificate, context: &Context) -> Result<Certificate> {
    let mut opened = Opened::new(generic)?;
    if let Claim::MultiplicativeDecoupling(text) = &mut opened.claim {
        text.minimality = None;
    }
    let (texts, invariant) = named_fractions(&opened.claim)?;
    let fractions: Vec<Fraction> = texts
        .iter()
        .map(|text| opened.fraction(text))
        .collect::<Result<_>>()?;
    let parts = Parts {
        fractions: &Vec::from_iter(&fractions),
        invariant: invariant.map(|index| &fractions[index]),
    };
    let model = &opened.model;
    let required = non_vanishing(model, &parts, context)?;
    let found = Conditions::find(
        model,
        required.iter().map(|entry| &entry.polynomial),
        context,
    )?;

    let mut c = Polynomial::constant(1);
    for factor in &found.factors {
        c = c.times(factor, context)?;
    }
    let power = c.pow(found.power, context)?;
    let mut multipliers = Vec::new();
    for (witness, entry) in found.witnesses.iter().zip(&required) {
        let (_, content) = witness.value.term_factor();
        let multiple = &power * &Polynomial::constant(content.clone());
        let Division::Exact(cofactor) = multiple.over(&witness.value, context)? else {
            return Err(Error::Bug(
                "a condition is missing from their product".into(),
            ));
        };
        let sign = if content < 0 {
            -&entry.scale
        } else {
            entry.scale.clone()
        };
        let multiplier =
            &witness.multiplier.times(&cofactor, context)? * &Polynomial::constant(sign);
        let size = Integer::from(content.unsigned_abs_ref());
        multipliers.push(notation::scaled(
            &model.remainder(&multiplier),
            &size,
            &model.names,
        ));
    }
    let text = SpecialisationText {
        identity: opened.claim,
        c: notation::polynomial(&model.remainder(&c), &model.names),
        power: found.power,
        multipliers,
    };
    certify(model, Claim::Specialisation(Box::new(text)), context)
        .map_err(|setback| setback.into_error("the specialisation"))
}

/// The fractions that the statement of an identity names, with the place of I among them.
pub fn named_fractions(claim: &Claim) -> Result<(Vec<&FractionText>, Option<usize>)> {
    Ok(match claim {
        Claim::Invariants(text) => (vec![&text.i, &text.j], Some(0)),
        Claim::Decoupling(text) => (vec![&text.h, &text.f, &text.g], None),
        Claim::MultiplicativeDecoupling(text) => (vec![&text.h, &text.f, &text.g], None),
        Claim::FunctionOfInvariant(text) => {
            let pair = &text.invariants;
            (vec![&text.h, &pair.i, &pair.j, &text.phi], Some(1))
        }
        _ => {
            let cause = "only a plain identity can be certified for values of the parameters";
            return Err(Error::Input(cause.into()));
        }
    })
}
