//! An identity holds for all complex values of the parameters at which a polynomial C is not zero.
//!
//! It is enough that a few polynomials in X, Y and t stay non-zero there. For each of them, some
//! combination of its coefficients is a power of C.

use crate::assumption::Assumption;
use crate::core::algebra::{Fraction, Polynomial, T, X, Y};
use crate::core::claims::decoupling::{self, Decoupling};
use crate::core::claims::invariants;
use crate::core::statement::named_line;
use crate::core::{Condition, Model, Object, Result, at, conclusion, conditions, require};
use crate::extended::common::wording::note_on;
use crate::extended::orbit::function_of_invariant;
use crate::extended::product::multiplicative_decoupling;
use serde::Deserialize;

conditions! { Invalid:
    EmptyCondition = "C must be a polynomial in the parameters, and not zero",
    DividesByAParameter = "a parameter has a negative exponent, but does not divide C",
    MayVanish = "the multiplier does not give the power of C",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    identity: Identity,
    #[serde(rename = "C")]
    c: String,
    power: u16,
    multipliers: Vec<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Identity {
    Invariants(Object<invariants::Body>),
    Decoupling(Object<decoupling::Body>),
    MultiplicativeDecoupling(Object<multiplicative_decoupling::Body>),
    FunctionOfInvariant(Object<function_of_invariant::Body>),
}

/// An identity that holds for indeterminates.
struct Generic {
    conclusion: String,
    /// The fractions that the conclusion names. The cofactors need not specialise, since others will serve.
    fractions: Vec<Fraction>,
    /// The numerator of dI/dX, if the identity has an I.
    slope: Option<Polynomial>,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let meter = model.meter;
    let c = model.polynomial(&claim.c).map_err(at("C"))?;
    let is_in_parameters = [X, Y, T].iter().all(|variable| !c.involves(*variable));
    let is_whole = model
        .parameters
        .iter()
        .all(|parameter| c.lowest(*parameter) >= 0);
    let is_condition = is_in_parameters && is_whole && !c.is_zero();
    require(is_condition, Condition::EmptyCondition).map_err(at("C"))?;
    let generic = check_identity(model, &claim.identity).map_err(at("identity"))?;

    let mut kept = vec![model.s.den.clone()];
    for axis in [X, Y] {
        kept.push(model.s.derivative_numerator(axis, meter)?);
    }
    for Fraction { den, .. } in &generic.fractions {
        let is_mixed = [X, Y, T].iter().all(|variable| den.involves(*variable));
        kept.push(if is_mixed {
            model.on_curve(den)?
        } else {
            den.clone()
        });
    }
    kept.extend(generic.slope);
    for Fraction { num, den } in generic.fractions.iter().chain([&model.s]) {
        require_defined(model, num, &c)?;
        require_defined(model, den, &c)?;
    }
    require_kept(model, claim, &kept, &c).map_err(at("multipliers"))?;

    model.basis.assume(&[Assumption::specialisation]);
    model.basis.gloss("Regular means that the denominator is not zero at t = 1/S. At values where K becomes \
         reducible, the identity holds on the curve t = 1/S, and nothing is claimed on the other factors of K.");
    let last_line = named_line(model, "C", &Fraction::whole(c))?;
    Ok(note_on(model, &["C", "Phi"]) + &generic.conclusion + &last_line)
}

fn check_identity(model: &Model, identity: &Identity) -> Result<Generic> {
    let for_values = |sentence: &str| {
        format!(
            "For all values of the parameters at which C is not zero, S involves X and Y, \
             each fraction below is regular, and {sentence}"
        )
    };
    let of_three = |sentence: &str, [h, f, g]: [Fraction; 3]| {
        let named = [("H", &h), ("F", &f), ("G", &g)];
        Ok(Generic {
            conclusion: conclusion(model, &for_values(sentence), &named)?,
            fractions: vec![h, f, g],
            slope: None,
        })
    };
    match identity {
        Identity::Invariants(body) => {
            let pair = invariants::check(model, body)?;
            let named = [("I", &pair.i), ("J", &pair.j)];
            Ok(Generic {
                conclusion: conclusion(model, &for_values(invariants::SENTENCE), &named)?,
                fractions: vec![pair.i, pair.j],
                slope: Some(pair.slope),
            })
        }
        Identity::Decoupling(body) => {
            let Decoupling { h, f, g, .. } = decoupling::check(model, body)?;
            of_three(decoupling::SENTENCE, [h, f, g])
        }
        Identity::MultiplicativeDecoupling(body) => {
            // A smaller power may serve at particular values.
            require(body.minimality.is_none(), Condition::Malformed)?;
            let sentence = format!("H^{} = F*G + K*R for a regular fraction R.", body.power);
            of_three(&sentence, multiplicative_decoupling::check(model, body)?)
        }
        Identity::FunctionOfInvariant(body) => {
            let function = function_of_invariant::check(model, body)?;
            Ok(Generic {
                conclusion: function.state(model, &for_values(function_of_invariant::SENTENCE))?,
                fractions: vec![function.h, function.pair.i, function.pair.j, function.phi],
                slope: Some(function.pair.slope),
            })
        }
    }
}

/// Requires that the polynomial has a value wherever C is not zero.
fn require_defined(model: &Model, polynomial: &Polynomial, c: &Polynomial) -> Result<()> {
    for parameter in &model.parameters {
        let is_defined = polynomial.lowest(*parameter) >= 0 || c.lowest(*parameter) > 0;
        require(is_defined, Condition::DividesByAParameter)?;
    }
    Ok(())
}

/// Requires that each polynomial, times its multiplier, has the power of C for its constant term in X, Y and t.
fn require_kept(model: &Model, claim: &Body, kept: &[Polynomial], c: &Polynomial) -> Result<()> {
    let meter = model.meter;
    require(
        claim.multipliers.len() == kept.len(),
        Condition::WrongLength,
    )?;
    let mut power = Polynomial::one();
    for _ in 0..claim.power {
        power = power.times(c, meter)?;
    }
    for (text, polynomial) in claim.multipliers.iter().zip(kept) {
        let multiplier = model.polynomial(text)?;
        require_defined(model, &multiplier, c)?;
        let mut constant = multiplier.times(polynomial, meter)?;
        for variable in [X, Y, T] {
            constant = constant.coefficient(variable, 0, meter)?;
        }
        require(model.are_equal(constant, &power)?, Condition::MayVanish)?;
    }
    Ok(())
}
