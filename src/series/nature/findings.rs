//! What has been proved of one series so far, and what stood in the way of more.

use super::method::Method;
use crate::certificate::Certificate;
use crate::job::{Error, Result};
use crate::model::NatureVerdict;
use itertools::Itertools;
use malachite::Rational;

pub struct Proof {
    pub verdict: NatureVerdict,
    pub method: Method,
    pub certificate: Certificate,
}

/// The walks to a point number about C·ρ^n·n^α. Both come from a box that the checker accepted.
pub struct Asymptotics {
    pub growth: String,
    pub exponent: String,
}

pub struct RationalExponent {
    pub alpha: Rational,
    pub certificate: Certificate,
}

#[derive(Default)]
pub struct Findings {
    pub proofs: Vec<Proof>,
    pub asymptotics: Option<Asymptotics>,
    pub rational_exponent: Option<RationalExponent>,
    /// The obstacles, each with the name of the method that it stopped.
    obstacles: Vec<(&'static str, Error)>,
}

impl Findings {
    /// Whether this verdict is true, if that has been proved either way.
    pub fn truth(&self, verdict: NatureVerdict) -> Option<bool> {
        if self.implies(verdict) {
            return Some(true);
        }
        self.implies(verdict.negated()).then_some(false)
    }

    fn implies(&self, verdict: NatureVerdict) -> bool {
        let mut proofs = self.proofs.iter();
        proofs.any(|proof| proof.verdict.implies(verdict))
    }

    pub fn most_telling(&self) -> Option<NatureVerdict> {
        let mut verdicts = NatureVerdict::ALL.into_iter();
        verdicts.find(|verdict| self.implies(*verdict))
    }

    /// A weaker verdict is kept if it rests on another theorem, which a reader may trust more.
    pub fn add(
        &mut self,
        verdict: NatureVerdict,
        method: Method,
        certificate: Certificate,
    ) -> Result<()> {
        if self.implies(verdict.negated()) {
            return Err(Error::Bug(format!(
                "the method {} proves the series {verdict}, and another proves the opposite",
                method.key()
            )));
        }
        let is_superseded = |old: &Proof| old.method == method && verdict.implies(old.verdict);
        self.proofs.retain(|old| !is_superseded(old));
        self.proofs.push(Proof {
            verdict,
            method,
            certificate,
        });
        Ok(())
    }

    /// Keeps an error that leaves the question open. Any other ends it.
    pub fn note(&mut self, method: &'static str, error: Error) -> Result<()> {
        if !error.is_unknown() {
            return Err(error);
        }
        if self.obstacles.iter().all(|(_, known)| *known != error) {
            self.obstacles.push((method, error));
        }
        Ok(())
    }

    /// Why algebraicity or D-finiteness stays open, if one does.
    pub fn reason(&self) -> Option<Error> {
        let questions = [NatureVerdict::Algebraic, NatureVerdict::DFinite];
        if questions.iter().all(|asked| self.truth(*asked).is_some()) {
            return None;
        }
        let obstacles = self.obstacles.iter();
        let mut reasons = obstacles.map(|(method, error)| format!("{method}: {error}"));
        let text = reasons.join("; ");
        if text.is_empty() {
            return Some(Error::Undecided("no method applies".into()));
        }
        let mut errors = self.obstacles.iter().map(|(_, error)| error);
        if errors.any(|error| matches!(error, Error::Limit(_))) {
            return Some(Error::Limit(text));
        }
        Some(Error::Undecided(text))
    }

    pub fn into_certificates(self) -> impl Iterator<Item = Certificate> {
        let of_verdicts = self.proofs.into_iter().map(|proof| proof.certificate);
        of_verdicts.chain(self.rational_exponent.map(|exact| exact.certificate))
    }
}
