//! Short cuts for a program that asks one question and wants only its certificate.

use super::analysis::Analysis;
use super::analysis::decoupling::Decoupling;
use super::analysis::orbit::invariants::Invariants;
use crate::certificate::Certificate;
use crate::job::{Limits, Result};
use crate::model::Model;

/// A proved answer. Where there is none, the functions return an [`Error`](crate::Error).
#[derive(Clone, Debug)]
pub enum Answer {
    /// What was asked for exists, and the certificate holds it.
    Yes(Certificate),
    /// The certificate proves that it does not exist.
    No(Certificate),
}

/// A pair that generates the model's Galois invariants, or a proof that its orbit is infinite.
///
/// [`Analysis::invariants`] also gives the fractions.
pub fn invariants(model: &Model, limits: &Limits) -> Result<Answer> {
    let analysis = Analysis::new(model.clone(), limits.clone());
    Ok(match analysis.invariants()? {
        Invariants::Found { certificate, .. } => Answer::Yes(certificate),
        Invariants::None(orbit) => Answer::No(orbit.certificate),
    })
}

/// A decoupling H = F(X) + G(Y) + K·R of the fraction written in `h`, or a proof that it has none.
///
/// [`Analysis::decouple`] also gives the fractions.
pub fn decouple(model: &Model, h: &str, limits: &Limits) -> Result<Answer> {
    let analysis = Analysis::new(model.clone(), limits.clone());
    let h = analysis.fraction("H", h)?;
    Ok(match analysis.decouple(&h)? {
        Decoupling::Decouples { certificate, .. } => Answer::Yes(certificate),
        Decoupling::DoesNotDecouple { certificate, .. } => Answer::No(certificate),
    })
}
