//! The answer of `solve`, with its parts and its form in JSON.

use super::count;
use super::guess::GuessedEquations;
use super::minimal_polynomial::ProvedPolynomial;
use crate::api::analysis::outcome::Outcome;
use crate::certificate::Certificate;
use crate::job::Error;
use crate::model::End;
use crate::present::{LaurentPolynomial, RationalFunction, WalkCount};
use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};
use std::collections::BTreeMap;

/// What is proved of the counts a(n) and of their series f. Each part has its certificate, or stays open.
///
/// In JSON each part is its value or `null`. The certificates are under `proofs`, and what stays open is under `reasons`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// The point where the walks start.
    pub start: [u32; 2],
    /// The place where the walks end.
    pub end: End,
    /// The formula for the walks to every end.
    pub formula: Outcome<ProvedFormula>,
    /// The recurrence of the least order that was found.
    pub recurrence: Outcome<ProvedRecurrence>,
    /// The differential equation of the least order that was found.
    pub ode: Outcome<ProvedOde>,
    /// A polynomial that vanishes at Q = f.
    pub polynomial: Outcome<ProvedPolynomial>,
    /// A closed form for each class of lengths.
    pub closed_form: Outcome<ClosedForm>,
    /// The equations that fit the counts, if no recurrence is proved.
    pub guessed: Option<GuessedEquations>,
}

/// Q(X,Y,t) is the part of R/(1 − t·S) without negative powers of X and Y.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ProvedFormula {
    /// R, which is expanded in descending powers of X and Y.
    pub r: RationalFunction,
    /// The proof, for the checker.
    pub certificate: Certificate,
}

/// Σ p_k(n)·a(n + k) = 0 for all n ≥ 0.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ProvedRecurrence {
    /// The p_k, in `n` and the parameters.
    pub coefficients: Vec<LaurentPolynomial>,
    /// The first counts, as many as the recurrence needs to determine the others.
    pub initial_terms: Vec<WalkCount>,
    /// What kept a recurrence of lower order from being found or proved, if anything did.
    pub obstacle: Option<Error>,
    /// The proof of the recurrence and of its initial terms, for the checker.
    pub certificate: Certificate,
}

/// Σ p_k(t)·f^(k) = 0.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ProvedOde {
    /// The p_k, in `t` and the parameters.
    pub coefficients: Vec<LaurentPolynomial>,
    /// The proof, for the checker.
    pub certificate: Certificate,
}

/// The counts as products of factorials, on each class of lengths modulo a period.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ClosedForm {
    /// The lengths of a class differ by multiples of this.
    pub period: usize,
    /// One class for each remainder.
    pub classes: Vec<ClosedFormClass>,
    /// The proof, for the checker.
    #[serde(skip)]
    pub certificate: Certificate,
}

/// The counts a(period·n + offset), for all n ≥ 0.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ClosedFormClass {
    /// The first length. It is above the remainder if the first counts of the class are exceptions.
    pub offset: usize,
    /// The counts of the class below the offset. They are counted, and are no part of the certificate.
    pub earlier_terms: Vec<WalkCount>,
    /// The count, in `n` and the parameters, with `!`, `binomial` and `pochhammer` as Maple reads them.
    pub term: String,
    /// The same in LaTeX.
    pub latex: String,
}

impl Solution {
    /// What was counted, in a few words.
    pub fn title(&self) -> String {
        count::title(self.start, self.end)
    }

    /// Each part by its name in JSON, with its certificate or the reason why it stays open.
    pub(crate) fn parts(&self) -> [(&'static str, Result<&Certificate, &Error>); 5] {
        [
            (
                "formula",
                self.formula.as_result().map(|part| &part.certificate),
            ),
            (
                "recurrence",
                self.recurrence.as_result().map(|part| &part.certificate),
            ),
            ("ode", self.ode.as_result().map(|part| &part.certificate)),
            (
                "polynomial",
                self.polynomial.as_result().map(|part| &part.certificate),
            ),
            (
                "closed_form",
                self.closed_form.as_result().map(|part| &part.certificate),
            ),
        ]
    }
}

impl Serialize for Solution {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut proofs = BTreeMap::new();
        let mut reasons = BTreeMap::new();
        for (name, part) in self.parts() {
            match part {
                Ok(certificate) => drop(proofs.insert(name, certificate)),
                Err(reason) => drop(reasons.insert(name, reason.to_string())),
            }
        }
        let recurrence = self.recurrence.decided();
        if let Some(obstacle) = recurrence.and_then(|part| part.obstacle.as_ref()) {
            reasons.insert("smaller_recurrence", obstacle.to_string());
        }
        let mut fields = serializer.serialize_struct("Solution", 12)?;
        fields.serialize_field("answer", recurrence.map_or("unknown", |_| "solved"))?;
        fields.serialize_field("start", &self.start)?;
        fields.serialize_field("end", &self.end)?;
        fields.serialize_field("formula", &self.formula.decided().map(|part| &part.r))?;
        fields.serialize_field("recurrence", &recurrence.map(|part| &part.coefficients))?;
        fields.serialize_field("initial_terms", &recurrence.map(|part| &part.initial_terms))?;
        fields.serialize_field("ode", &self.ode.decided().map(|part| &part.coefficients))?;
        fields.serialize_field(
            "polynomial",
            &self.polynomial.decided().map(|part| &part.polynomial),
        )?;
        fields.serialize_field("closed_form", &self.closed_form.decided())?;
        fields.serialize_field("proofs", &proofs)?;
        fields.serialize_field("reasons", &reasons)?;
        fields.serialize_field("guessed", &self.guessed)?;
        fields.end()
    }
}
