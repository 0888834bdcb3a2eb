//! The generating function Q(X,Y,t) of the walks from (a,b) is algebraic.
//!
//! With small backward steps, K·Q = X^(a+1)·Y^(b+1) + A(X) + B(Y). A t-decoupling of the monomial
//! makes P1 = (F + A, −G − B) a pair of t-invariants, beside P2 = (I, J). A polynomial in the two
//! that has no pole at 0 is constant, and that is an equation for each section. One well-founded
//! equation makes its section algebraic, and with it Q.

use crate::assumption::Assumption;
use crate::core::algebra::{Fraction, Polynomial, X, Y};
use crate::core::claims::decoupling::{self, Decoupling};
use crate::core::claims::invariants::{self, Invariants};
use crate::core::{Condition, Model, Object, Result, at, conclusion};
use crate::extended::algebraicity::equation::{equation, read_combination};
use crate::extended::algebraicity::functional_equation::{
    decoupled_start, require_small_backward_steps,
};
use crate::extended::algebraicity::poles::require_bounded;
use crate::extended::algebraicity::section::{Section, Sections, TaylorNames};
use crate::extended::algebraicity::well_founded::require_well_founded;
use crate::extended::common::model_kinds::require_rational_steps;
use serde::Deserialize;

pub const THEOREMS: &str = "the Invariant Lemma (Bousquet-Melou; Bonnet and Hardouin), \
    and on the algebraicity of solutions of well-founded equations in one catalytic variable \
    (Bousquet-Melou and Jehanne; Popescu)";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    pub start: [u16; 2],
    decoupling: Object<decoupling::Body>,
    invariants: Object<invariants::Body>,
    taylor: Object<TaylorNames>,
    combination: String,
    section: String,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    require_algebraic(model, claim)?;
    let [a, b] = claim.start;
    let sentence = format!(
        "The generating function Q(X,Y,t) of the quadrant walks that start at ({a},{b}) is algebraic. \
         This rests on {THEOREMS}."
    );
    conclusion(model, &sentence, &[])
}

pub fn require_algebraic(model: &Model, claim: &Body) -> Result<()> {
    check(model, claim)?;
    model.basis.assume(&[Assumption::popescu]);
    model.basis.gloss(
        "The theorem of Bousquet-Melou and Jehanne covers only some well-founded equations. \
         The proof uses Popescu's theorem and the uniqueness lemma, which cover them all.",
    );
    Ok(())
}

/// An equation that one section satisfies, and that no other series does.
pub struct SectionEquation {
    /// The model's names, then those of the Taylor coefficients.
    pub names: Vec<String>,
    pub section: Section,
    pub polynomial: Polynomial,
}

pub fn check(model: &Model, claim: &Body) -> Result<SectionEquation> {
    let meter = model.meter;
    require_rational_steps(model)?;
    require_small_backward_steps(model)?;
    let Decoupling { f, g, r, .. } =
        decoupled_start(model, claim.start, &claim.decoupling).map_err(at("decoupling"))?;
    let pair = invariants::check(model, &claim.invariants).map_err(at("invariants"))?;
    for fraction in [&f, &g, &r] {
        require_bounded(model, fraction).map_err(at("decoupling"))?;
    }
    for fraction in [&pair.i, &pair.j, &pair.r] {
        require_bounded(model, fraction).map_err(at("invariants"))?;
    }

    let sections = Sections::declare(model, &claim.taylor).map_err(at("taylor"))?;
    let combination =
        read_combination(&claim.combination, &sections, meter).map_err(at("combination"))?;
    let Boundary { minus_a, minus_b } = boundary(model, &sections)?;
    let Sections { on_x, on_y, .. } = &sections;
    let Invariants { i, j, .. } = &pair;
    let p1_on_x = f.minus(&minus_a, meter)?;
    let for_x = equation(on_x, &combination, &p1_on_x, i, meter).map_err(at("taylor.x"))?;
    let p1_on_y = minus_b.minus(&g, meter)?;
    let for_y = equation(on_y, &combination, &p1_on_y, j, meter).map_err(at("taylor.y"))?;
    let (section, polynomial) = match claim.section.as_str() {
        "x" => (sections.on_x, for_x),
        "y" => (sections.on_y, for_y),
        _ => return Err(Condition::Malformed.because("expected x or y")).map_err(at("section")),
    };
    require_well_founded(&section, &polynomial, meter).map_err(at("section"))?;
    model.basis.assume(&[
        Assumption::section_equation,
        Assumption::invariant_lemma,
        Assumption::uniqueness,
    ]);
    Ok(SectionEquation {
        names: sections.names,
        section,
        polynomial,
    })
}

/// The terms of the functional equation that come from the axes.
struct Boundary {
    minus_a: Fraction,
    minus_b: Fraction,
}

/// A = K(X,0)·Q(X,0) − K(0,0)·Q(0,0), and B = K(0,Y)·Q(0,Y).
fn boundary(model: &Model, Sections { on_x, on_y, .. }: &Sections) -> Result<Boundary> {
    let meter = model.meter;
    let kernel_on_x = model.kernel.coefficient(Y, 0, meter)?;
    let kernel_on_y = model.kernel.coefficient(X, 0, meter)?;
    let kernel_at_origin = kernel_on_x.coefficient(X, 0, meter)?;
    let from_origin = kernel_at_origin.times(&Polynomial::power(on_x.origin, 1), meter)?;
    let from_x_axis = kernel_on_x.times(&Polynomial::power(on_x.whole, 1), meter)?;
    let minus_a = from_origin.minus(&from_x_axis, meter)?;
    let from_y_axis = kernel_on_y.times(&Polynomial::power(on_y.whole, 1), meter)?;
    let minus_b = Polynomial::default().minus(&from_y_axis, meter)?;
    Ok(Boundary {
        minus_a: Fraction::whole(minus_a),
        minus_b: Fraction::whole(minus_b),
    })
}
