//! The values of the parameters at which an identity stays true.
//!
//! It is enough that S stays a fraction in both X and Y, that no denominator vanishes on the curve,
//! and that I stays non-constant. Each of those asks that one polynomial in X, Y and t is not zero.

mod conditions;

use crate::algebra::polynomial::division::Division;
use crate::algebra::{Fraction, Polynomial};
use crate::certificate::format::{Claim, FractionText, SpecialisationText};
use crate::certificate::opened::Opened;
use crate::certificate::{Certificate, certify};
use crate::job::{Context, Error, Result};
use crate::model::{Model, T, X, Y, notation};
use conditions::Conditions;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::Pow;

/// The fractions that an identity names, in the order of `docs/format.md`.
pub struct Parts<'a> {
    pub fractions: &'a [&'a Fraction],
    /// I, if it is one of them.
    pub invariant: Option<&'a Fraction>,
}

/// A polynomial that must not become zero. The checker has it over `scale`.
struct Kept {
    polynomial: Polynomial,
    scale: Integer,
}

fn kept(model: &Model, parts: &Parts, context: &Context) -> Result<Vec<Kept>> {
    let whole = |polynomial: Polynomial| Kept {
        polynomial,
        scale: Integer::from(1),
    };
    let mut kept = vec![whole(model.divisor.clone())];
    kept.extend([X, Y].map(|side| Kept {
        polynomial: model.slope(side),
        scale: model.step_scale.clone(),
    }));
    for Fraction { den, .. } in parts.fractions {
        if [X, Y, T].iter().any(|variable| !den.involves(*variable)) {
            kept.push(whole(den.clone()));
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
        kept.push(Kept {
            polynomial: t.put_into(&shifted, T, degree, context)?,
            scale: (&model.step_scale).pow(degree as u64),
        });
    }
    if let Some(Fraction { num, den }) = parts.invariant {
        let first = num.derivative(X).times(den, context)?;
        kept.push(whole(first - den.derivative(X).times(num, context)?));
    }
    Ok(kept)
}

/// Polynomials in the parameters. The identity holds wherever none of them is zero.
pub fn conditions(model: &Model, parts: &Parts, context: &Context) -> Result<Vec<Polynomial>> {
    if model.indeterminates().next().is_none() {
        return Ok(Vec::new());
    }
    let kept = kept(model, parts, context)?;
    let polynomials = kept.iter().map(|own| &own.polynomial);
    Ok(Conditions::find(model, polynomials, context)?.factors)
}

/// The certificate of an identity for all values that meet its conditions.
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
    let kept = kept(model, &parts, context)?;
    let found = Conditions::find(model, kept.iter().map(|own| &own.polynomial), context)?;

    let mut c = Polynomial::constant(1);
    for factor in &found.factors {
        c = c.times(factor, context)?;
    }
    let power = c.pow(found.power, context)?;
    let mut multipliers = Vec::new();
    for (witness, own) in found.witnesses.iter().zip(&kept) {
        let (_, content) = witness.value.term_factor();
        let multiple = &power * &Polynomial::constant(content.clone());
        let Division::Exact(cofactor) = multiple.over(&witness.value, context)? else {
            return Err(Error::Bug(
                "a condition is missing from their product".into(),
            ));
        };
        let sign = if content < 0 {
            -&own.scale
        } else {
            own.scale.clone()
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

/// With the place of I among them.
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
