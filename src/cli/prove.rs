//! The `prove` command: every other answer about one model.

use super::arguments::Prove;
use super::identities::{show_decoupling, show_invariants};
use super::read_model;
use super::report::{Report, UNDECIDED};
use crate::algebra::fraction::Fraction;
use crate::algebra::polynomial::Polynomial;
use crate::context::Context;
use crate::decide::Orbit;
use crate::error::Result;

pub fn run(job: &Prove, context: &Context, report: &mut Report) -> Result<()> {
    let model = read_model(&job.model.text, context, report)?;
    let path = |name: &str| job.output.as_ref().map(|folder| folder.join(name));
    let orbit = Orbit::of(&model, context)?;
    let decided = report.part("invariants", "Invariants", |part| {
        show_invariants(&orbit, path("invariants.json").as_deref(), part)
    })?;
    let xy = Fraction::from(Polynomial::term([1, 1].into_iter().collect(), 1));
    report.part("decoupling", "Decoupling of X*Y", |part| {
        show_decoupling(
            &xy,
            &orbit.decouple(&model, &xy, context)?,
            path("decoupling.json").as_deref(),
            part,
        )
    })?;
    report.exit_code = if decided { 0 } else { UNDECIDED };
    Ok(())
}
