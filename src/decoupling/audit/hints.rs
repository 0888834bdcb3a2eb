//! The slips that most often spoil a true claim.

use super::constants;
use super::relation::{Kind, Relation};
use crate::algebra::{Division, Fraction, Monomial};
use crate::job::{Context, Error, Result, Setback, Unlucky};
use crate::model::{Model, T, X, Y, notation};
use itertools::Itertools;

/// The claim has been refuted by then, so this search gets only a fraction of the work limit.
const SHARE_FOR_CONSTANTS: u64 = 50;

pub enum Hint {
    /// A sentence that says under which change the claim holds.
    Mend(String),
    NoneApplies,
}

#[derive(Clone, Copy)]
enum Slip {
    LeftSign,
    RightSign,
    Mirror,
    InverseOfT,
}

/// The likeliest comes first.
const SLIPS: [Slip; 4] = [
    Slip::RightSign,
    Slip::LeftSign,
    Slip::Mirror,
    Slip::InverseOfT,
];

fn substitute(relation: &mut Relation, change: fn(&Monomial) -> Monomial) {
    if let Kind::Decoupling { h } = &mut relation.kind {
        *h = h.map_monomials(change);
    }
    relation.left = relation.left.map_monomials(change);
    relation.right = relation.right.map_monomials(change);
}

fn with_x_and_y_swapped(monomial: &Monomial) -> Monomial {
    monomial
        .with(X, monomial.exponent(Y))
        .with(Y, monomial.exponent(X))
}

fn with_t_inverted(monomial: &Monomial) -> Monomial {
    monomial.with(T, -monomial.exponent(T))
}

impl Slip {
    fn undo(self, relation: &mut Relation) {
        match self {
            Self::LeftSign => relation.left = relation.left.negated(),
            Self::RightSign => relation.right = relation.right.negated(),
            Self::Mirror => {
                std::mem::swap(&mut relation.left, &mut relation.right);
                substitute(relation, with_x_and_y_swapped);
            }
            Self::InverseOfT => substitute(relation, with_t_inverted),
        }
    }

    fn describe(self, [left, right]: [&str; 2]) -> String {
        match self {
            Self::LeftSign => format!("the sign of {left} is changed"),
            Self::RightSign => format!("the sign of {right} is changed"),
            Self::Mirror => "X and Y are swapped".into(),
            Self::InverseOfT => "t is replaced by 1/t".into(),
        }
    }
}

/// The fewest changes after which the checker accepts the claim.
pub fn for_identity(model: &Model, claim: &Relation, context: &Context) -> Result<Hint> {
    for slips in SLIPS.into_iter().powerset().skip(1) {
        let mut mended = claim.clone();
        for slip in &slips {
            slip.undo(&mut mended);
        }
        if is_accepted(model, &mended, context)? {
            let mut changes = slips.iter().map(|slip| slip.describe(claim.names()));
            return Ok(Hint::Mend(format!("it holds if {}", changes.join(" and "))));
        }
    }
    match for_constants(model, claim, &context.with_share(SHARE_FOR_CONSTANTS)) {
        Err(Error::Limit(_)) => Ok(Hint::NoneApplies),
        hint => hint,
    }
}

fn is_accepted(model: &Model, mended: &Relation, context: &Context) -> Result<bool> {
    let Division::Exact(cofactor) = mended.true_cofactor(model, context)? else {
        return Ok(false);
    };
    match mended.certify(model, cofactor, context) {
        Ok(_) => Ok(true),
        Err(Setback::Stop(error)) => Err(error),
        // A change can make a pair trivial or a fraction irregular, which the checker refuses.
        Err(Unlucky | Setback::Rejected(_)) => Ok(false),
    }
}

/// A source may leave out a term in t alone, or normalise I and J apart.
fn for_constants(model: &Model, claim: &Relation, context: &Context) -> Result<Hint> {
    let show = |constant: &Fraction| notation::fraction(constant, &model.names);
    let [_, right] = claim.names();
    let mut mended = claim.clone();
    let mut changes = Vec::new();
    if let Kind::Invariants = claim.kind {
        let Some(scale) = constants::scale(model, [&claim.left, &claim.right], context)? else {
            return Ok(Hint::NoneApplies);
        };
        if scale != Fraction::constant(1) {
            mended.right = mended.right.times(&scale, context)?;
            changes.push(format!("{right} is multiplied by {}", show(&scale)));
        }
    }
    let [first, second] = mended.sides(context)?;
    let Some(lost) = constants::on_curve(model, first.minus(&second, context)?, context)? else {
        return Ok(Hint::NoneApplies);
    };
    if !lost.is_zero() {
        changes.push(format!("the constant {} is added to {right}", show(&lost)));
    }
    mended.right = model.lowest_terms(mended.right.plus(&lost, context)?, context)?;
    if !is_accepted(model, &mended, context)? {
        return Ok(Hint::NoneApplies);
    }
    Ok(Hint::Mend(format!(
        "it holds if {}",
        changes.join(", and then ")
    )))
}

/// Authors scale the kernel by different monomials, and the cofactor with it.
pub fn for_cofactor(
    model: &Model,
    claimed: &Fraction,
    right: &Fraction,
    context: &Context,
) -> Result<Hint> {
    let Some(inverse) = claimed.inverse() else {
        return Ok(Hint::NoneApplies);
    };
    let scale = model.lowest_terms(right.times(&inverse, context)?, context)?;
    if !scale.num.is_term() || !scale.den.is_term() {
        return Ok(Hint::NoneApplies);
    }
    if scale == Fraction::constant(-1) {
        return Ok(Hint::Mend("it holds if the sign of R is changed".into()));
    }
    let unscaled = model.bare_kernel(context)?;
    let kernel = if scale.times(&model.kernel_fraction(), context)? == unscaled {
        "1 - t*S".to_string()
    } else {
        format!("K*({})", notation::fraction(&scale, &model.names))
    };
    Ok(Hint::Mend(format!(
        "it holds with another scaling of K, namely {kernel}"
    )))
}
