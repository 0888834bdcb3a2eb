//! Why a claim fails and what would mend it, in sentences.

use super::counterexample::RationalPoint;
use super::hints::{self, Hint};
use super::relation::{Finding, Kind, Relation};
use crate::job::{Context, Result};
use crate::model::{Model, notation};
use itertools::Itertools;

const TRIVIAL: &str = "the pair is trivial: I and J are one constant, which holds for every model";

/// The fault, and then a hint if one applies. Where there are two kernels, which of them R fits.
pub fn notes(
    model: &Model,
    claim: &Relation,
    finding: &Finding,
    context: &Context,
) -> Result<Vec<String>> {
    let [first, second] = match claim.kind {
        Kind::Decoupling { .. } => ["H", "F + G"],
        Kind::Invariants => ["I", "J"],
    };
    let mut notes = Vec::new();
    let mut hint = Hint::NoneApplies;
    match finding {
        Finding::Holds { .. } => {}
        Finding::Trivial => notes.push(TRIVIAL.to_string()),
        Finding::Fails { point } => {
            notes.push(match point {
                Some(point @ RationalPoint { sides: [a, b], .. }) => {
                    let at = coordinates(model, point);
                    format!("K = 0 at {at}, where {first} = {a} but {second} = {b}")
                }
                None => format!("{first} and {second} differ on the kernel curve"),
            });
            hint = hints::for_identity(model, claim, context)?;
        }
        Finding::WrongCofactor { cofactor, point } => {
            notes.push(match point {
                Some(point @ RationalPoint { sides: [a, b], .. }) => {
                    let at = coordinates(model, point);
                    format!("only R is wrong: off the curve, at {at}, {first} = {a} but {second} + K*R = {b}")
                }
                None => "only R is wrong".into(),
            });
            if let Some(claimed) = &claim.cofactor {
                hint = hints::for_cofactor(model, claimed, cofactor, context)?;
            }
        }
    }
    if claim.cofactor.is_some()
        && let Some(typed) = model.rescaled_kernel(context)?
    {
        notes.extend(which_kernel_fits(
            finding,
            &notation::fraction(&typed, &model.names),
        ));
    }
    if let Hint::Mend(sentence) = hint {
        notes.push(sentence);
    }
    Ok(notes)
}

fn which_kernel_fits(finding: &Finding, typed: &str) -> Option<String> {
    let typed = format!("the kernel as typed, {typed}");
    match finding {
        Finding::Holds {
            fits_typed_kernel: true,
            ..
        } => Some(format!(
            "your R fits {typed}; the R that is shown and certified fits galwalk's K"
        )),
        Finding::Holds { cofactor, .. } if cofactor.is_zero() => None,
        Finding::Holds { .. } => Some(format!("your R fits galwalk's K, but not {typed}")),
        Finding::WrongCofactor { .. } => {
            Some(format!("your R fits neither galwalk's K nor {typed}"))
        }
        Finding::Trivial | Finding::Fails { .. } => None,
    }
}

fn coordinates(model: &Model, point: &RationalPoint) -> String {
    let pairs = model.names.iter().zip(&point.values);
    pairs
        .map(|(name, value)| format!("{name} = {value}"))
        .join(", ")
}
