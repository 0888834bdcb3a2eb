//! The answer of `prove`: a line for each verdict, and then the details.

use super::{identities, nature, orbit, series};
use crate::page::Standing::{Computed, Guessed, Proved, Unknown};
use crate::page::{Detail, Page, counted};
use galwalk::{
    Algebraic, Decoupling, Error, Guess, Invariants, KernelCurve, Orbit, Outcome, RationalFunction,
    Verdicts,
};

pub fn all(page: &mut Page, verdicts: &Verdicts) {
    if page.detail == Detail::Usual {
        page.detail = Detail::Brief;
    }
    page.heading("Verdicts");
    orbit_and_invariants(page, verdicts);
    decoupling(page, &verdicts.decoupling, &verdicts.monomial);
    nature::verdicts(page, &verdicts.nature);
    guess(page, &verdicts.algebraicity);
    group(page, &verdicts.orbit);
    curve(page, &verdicts.curve);
    details(page, verdicts);
}

fn orbit_and_invariants(page: &mut Page, verdicts: &Verdicts) {
    let Some(invariants) = verdicts.invariants.decided() else {
        let question = "Whether the orbit is finite, and there are Galois invariants";
        return page.verdict(Unknown, question);
    };
    let proved = Proved(&[invariants.certificate()]);
    match (invariants, verdicts.orbit.decided()) {
        (Invariants::None(_), _) => {
            page.verdict(
                proved,
                "The orbit is infinite, so there are no Galois invariants",
            );
        }
        (_, Some(Orbit::Finite(orbit))) => {
            let size = counted(orbit.size, ["vertex", "vertices"]);
            page.verdict(
                Proved(&[&orbit.certificate]),
                format!("The orbit has {size}, so there are Galois invariants"),
            );
        }
        _ => {
            page.verdict(
                proved,
                "There are Galois invariants, so the orbit is finite",
            );
            page.verdict(Unknown, "How many vertices the orbit has");
        }
    }
}

fn decoupling(page: &mut Page, decoupling: &Outcome<Decoupling>, h: &RationalFunction) {
    let Some(decoupling) = decoupling.decided() else {
        return page.verdict(Unknown, format!("Whether {h} decouples"));
    };
    let answer = match decoupling {
        Decoupling::Decouples { .. } => "decouples",
        Decoupling::DoesNotDecouple { .. } => "does not decouple",
    };
    page.verdict(Proved(&[decoupling.certificate()]), format!("{h} {answer}"));
}

fn guess(page: &mut Page, algebraicity: &Outcome<Algebraic>) {
    if let Some(proof) = algebraicity.decided()
        && let Guess::Found(guess) = &proof.guess
    {
        let degree = guess.degree;
        page.verdict(
            Guessed,
            format!("The series of the walks to (0,0) has degree {degree}"),
        );
    }
}

fn group(page: &mut Page, orbit: &Outcome<Orbit>) {
    let Some(Orbit::Finite(orbit)) = orbit.decided() else {
        return;
    };
    match orbit.group.decided() {
        Some(group) => {
            let name = group.name.as_ref().map(|name| format!(", and is {name}"));
            let order = &group.order;
            let name = name.unwrap_or_default();
            page.verdict(
                Computed,
                format!("The group of the walk has order {order}{name}"),
            );
        }
        None => page.verdict(Unknown, "The order of the group of the walk"),
    }
}

fn curve(page: &mut Page, curve: &Outcome<KernelCurve>) {
    match curve.decided().map(|curve| curve.genus) {
        Some(Some(genus)) => page.verdict(Computed, format!("The kernel curve has genus {genus}")),
        Some(None) => page.verdict(Computed, "The kernel curve is reducible"),
        None => page.verdict(Unknown, "The genus of the kernel curve"),
    }
}

fn details(page: &mut Page, verdicts: &Verdicts) {
    if let Some(Invariants::Found { .. }) = verdicts.invariants.decided() {
        page.outcome("Invariants", &verdicts.invariants, identities::invariants);
    }
    // Unless the orbit is finite, this one part speaks for the invariants too.
    page.outcome("Orbit", &verdicts.orbit, orbit::orbit);
    let is_news =
        |reason: Option<&Error>| reason.is_none() || reason != verdicts.invariants.reason();
    if is_news(verdicts.decoupling.reason()) {
        let subject = format!("Decoupling of {}", verdicts.monomial);
        page.outcome(&subject, &verdicts.decoupling, identities::decoupling);
    }
    match verdicts.algebraicity.decided() {
        Some(proof) => series::algebraic(page, proof),
        None => nature::proofs(page, &verdicts.nature),
    }
    nature::remainder(page, &verdicts.nature);
    page.outcome("Kernel curve", &verdicts.curve, orbit::curve);
}
