//! A certificate, or a guess, for another system.
//!
//! Nothing is copied from the file: every formula is printed afresh from parsed polynomials.

mod coq;
mod dialect;
pub mod guesses;
mod identity;
mod latex;
mod lean;
mod script;

use crate::certificate::{Certificate, Opened};
use crate::job::{Context, Limits, Result};
use dialect::Dialect;
use identity::Identity;

pub use lean::{LeanProject, LeanTheorem, SkippedFile};

/// A system to which a certificate can be exported.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExportTarget {
    /// A theorem with its identity and digest, in a document that compiles as it is.
    Latex,
    /// A script that checks the identity afresh.
    Sage,
    /// A script for Maple that checks the identity afresh.
    Maple,
    /// A script for PARI/GP that checks the identity afresh.
    Pari,
    /// A theorem proved by `ring`, with no axioms, for Coq 8.
    Coq,
    /// The theorem of `Coq` for Rocq 9, whose standard library has another name.
    Rocq,
}

impl Certificate {
    /// Its claim for another system. A claim that is not an identity goes to LaTeX only.
    pub fn export(&self, target: ExportTarget, limits: &Limits) -> Result<String> {
        let opened = Opened::new(self)?;
        let context = &Context::new(limits);
        let dialect = match target {
            ExportTarget::Latex => return latex::write(self, &opened, context),
            ExportTarget::Coq => return coq::write(&Identity::of(&opened)?, "Coq", context),
            ExportTarget::Rocq => return coq::write(&Identity::of(&opened)?, "Stdlib", context),
            ExportTarget::Sage => Dialect::Sage,
            ExportTarget::Maple => Dialect::Maple,
            ExportTarget::Pari => Dialect::Pari,
        };
        Ok(script::write(&Identity::of(&opened)?, dialect))
    }
}
