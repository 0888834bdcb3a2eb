//! A certificate for another system.
//!
//! Nothing is copied from the file: every formula is printed afresh from parsed polynomials.

mod coq;
mod identity;
mod latex;
mod script;

use crate::certificate::opened::Opened;
use crate::context::Context;
use crate::error::{Error, Result};
use identity::Identity;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Target {
    /// A theorem with its identity and digest
    Latex,
    /// A script that checks the identity afresh
    Sage,
    /// The same for Maple
    Maple,
    /// The same for PARI/GP
    Pari,
    /// A theorem proved by `ring`, with no axioms
    Coq,
}

pub fn write(opened: &Opened, target: Target, context: &Context) -> Result<String> {
    let identity = || {
        let advice =
            "this claim is not an identity, so it goes to LaTeX only; verify it with galwalk-check";
        Identity::of(opened).ok_or_else(|| Error::Input(advice.into()))
    };
    Ok(match target {
        Target::Latex => latex::write(opened, context)?,
        Target::Sage => script::SAGE.write(&identity()?),
        Target::Maple => script::MAPLE.write(&identity()?),
        Target::Pari => script::PARI.write(&identity()?),
        Target::Coq => coq::write(&identity()?),
    })
}
