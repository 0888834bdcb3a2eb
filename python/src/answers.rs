//! What Python gets of each of the library's results.

use crate::certificate::Verified;
use galwalk::{
    Algebraic, Audit, AuditedFile, Certificate, ClaimOutcome, Counts, CurveAndOrbit, Decoupling,
    DecouplingWeights, FiniteWeights, FunctionOfInvariant, GuessTarget, GuessedEquations,
    Invariants, Judgement, MultiplicativeDecoupling, Nature, Orbit, Outcome, PictureFormat,
    RightAnswer, Verdicts, WeightsCase,
};
use pyo3::IntoPyObject;
use serde::Serialize;
use serde_json::{Value, json};

/// It becomes a dict.
#[derive(IntoPyObject)]
pub struct Reply {
    /// JSON objects, whose union is what the command prints beside the fields of the model.
    fields: Vec<String>,
    /// JSON for what the result holds beyond that.
    pub notes: String,
    /// The fields name each of these by its digest.
    certificates: Vec<Verified>,
}

impl Reply {
    pub fn of(fields: &impl Serialize) -> Self {
        let mut reply = Self {
            fields: Vec::new(),
            notes: Value::Null.to_string(),
            certificates: Vec::new(),
        };
        reply.add_fields(fields);
        reply
    }

    pub fn add_fields(&mut self, fields: &impl Serialize) {
        let json = serde_json::to_string(fields).expect("results have only string keys");
        self.fields.push(json);
    }

    pub fn add_certificate(&mut self, certificate: &Certificate) {
        self.certificates.push(certificate.into());
    }
}

pub trait Answer: Serialize + Sized {
    fn certificates(&self) -> Vec<&Certificate> {
        Vec::new()
    }

    /// An object, or null.
    fn notes(&self) -> Value {
        Value::Null
    }

    fn reply(&self) -> Reply {
        Reply {
            notes: self.notes().to_string(),
            certificates: self
                .certificates()
                .into_iter()
                .map(Verified::from)
                .collect(),
            ..Reply::of(self)
        }
    }
}

impl<T: Answer> Answer for Outcome<T> {
    fn certificates(&self) -> Vec<&Certificate> {
        self.decided().map(T::certificates).unwrap_or_default()
    }

    fn notes(&self) -> Value {
        self.decided().map(T::notes).unwrap_or_default()
    }
}

impl Answer for Invariants {
    fn certificates(&self) -> Vec<&Certificate> {
        vec![self.certificate()]
    }

    fn notes(&self) -> Value {
        match self {
            Self::None(infinite) => json!({ "explanation": infinite.explanation }),
            _ => Value::Null,
        }
    }
}

impl Answer for FunctionOfInvariant {
    fn certificates(&self) -> Vec<&Certificate> {
        vec![&self.certificate]
    }
}

impl Answer for Decoupling {
    fn certificates(&self) -> Vec<&Certificate> {
        vec![self.certificate()]
    }

    fn notes(&self) -> Value {
        match self {
            Self::DoesNotDecouple { explanation, .. } => json!({ "explanation": explanation }),
            _ => Value::Null,
        }
    }
}

impl Answer for MultiplicativeDecoupling {
    fn certificates(&self) -> Vec<&Certificate> {
        vec![self.certificate()]
    }

    fn notes(&self) -> Value {
        match self {
            Self::DoesNotDecouple { explanation, .. } => json!({ "explanation": explanation }),
            _ => Value::Null,
        }
    }
}

impl Answer for Orbit {
    fn certificates(&self) -> Vec<&Certificate> {
        vec![self.certificate()]
    }

    fn notes(&self) -> Value {
        match self {
            Self::Finite(orbit) => json!({
                "pictures": {
                    "svg": orbit.picture(PictureFormat::Svg),
                    "dot": orbit.picture(PictureFormat::Dot),
                    "tikz": orbit.picture(PictureFormat::Tikz),
                },
            }),
            Self::Infinite(infinite) => json!({ "explanation": infinite.explanation }),
        }
    }
}

impl Answer for CurveAndOrbit {
    fn certificates(&self) -> Vec<&Certificate> {
        self.orbit.certificates()
    }

    fn notes(&self) -> Value {
        self.orbit.notes()
    }
}

impl Answer for Algebraic {
    fn certificates(&self) -> Vec<&Certificate> {
        let of_polynomial = self.polynomial.iter().map(|proved| &proved.certificate);
        of_polynomial.chain([&self.certificate]).collect()
    }

    fn notes(&self) -> Value {
        let mut lines = Vec::new();
        for step in &self.steps {
            lines.push(step.sentence.clone());
            lines.extend(step.formulas.iter().map(|formula| format!("  {formula}")));
        }
        json!({ "proof": lines.join("\n") })
    }
}

impl Answer for Nature {
    fn certificates(&self) -> Vec<&Certificate> {
        let of_verdicts = self.proofs.iter().map(|proof| &proof.certificate);
        let of_exponent = self.exact_exponent.iter().map(|exact| &exact.certificate);
        of_verdicts.chain(of_exponent).collect()
    }

    fn notes(&self) -> Value {
        json!({ "subject": self.subject() })
    }
}

impl Answer for Verdicts {
    fn certificates(&self) -> Vec<&Certificate> {
        let of_parts = [
            self.invariants.certificates(),
            self.decoupling.certificates(),
            self.orbit.certificates(),
            self.algebraicity.certificates(),
            self.nature.certificates(),
        ];
        of_parts.concat()
    }

    fn notes(&self) -> Value {
        json!({
            "invariants": self.invariants.notes(),
            "decoupling": self.decoupling.notes(),
            "orbit": self.orbit.notes(),
            "algebraicity": self.algebraicity.notes(),
            "nature": self.nature.notes(),
        })
    }
}

impl Answer for Audit {
    fn certificates(&self) -> Vec<&Certificate> {
        let refutation = match &self.judgement {
            Judgement::Holds { certificate, .. } => return vec![certificate],
            Judgement::Fails(refutation) => refutation,
        };
        match refutation.right_answer.as_ref().and_then(Outcome::decided) {
            Some(RightAnswer::Decoupling(right)) => right.certificates(),
            Some(RightAnswer::Invariants(right)) => right.certificates(),
            _ => Vec::new(),
        }
    }
}

impl Answer for AuditedFile {
    fn certificates(&self) -> Vec<&Certificate> {
        let mut certificates = Vec::new();
        for claim in &self.claims {
            if let ClaimOutcome::Holds(certificate) = &claim.outcome {
                certificates.push(certificate);
            }
        }
        certificates
    }
}

fn of_cases<T>(cases: &[WeightsCase<T>]) -> Vec<&Certificate> {
    cases.iter().flat_map(|case| &case.certificate).collect()
}

impl Answer for FiniteWeights {
    fn certificates(&self) -> Vec<&Certificate> {
        of_cases(&self.finite_for)
    }
}

impl Answer for DecouplingWeights {
    fn certificates(&self) -> Vec<&Certificate> {
        of_cases(&self.decouples_for)
    }
}

impl Answer for Counts {
    fn notes(&self) -> Value {
        json!({ "title": self.title(), "b_file": self.b_file().ok() })
    }
}

impl Answer for GuessedEquations {
    fn notes(&self) -> Value {
        json!({
            "title": self.title(),
            "scripts": {
                "sage": self.script(GuessTarget::Sage),
                "maple": self.script(GuessTarget::Maple),
            },
        })
    }
}
