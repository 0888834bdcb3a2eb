//! The question `invariants`: a pair that generates them all, or one of them in terms of that pair.

use super::identity::{cofactor, conclude, values, witness};
use super::question::{Given, Question};
use super::reply::{Asker, Reply};
use crate::api::analysis::Analysis;
use crate::api::analysis::orbit::function_of_invariant::FunctionOfInvariant;
use crate::api::analysis::orbit::invariants::{InfiniteOrbit, Invariants};
use crate::certificate::Certificate;
use crate::job::Result;
use crate::present::{Page, RationalFunction};
use serde::Deserialize;
use serde_json::{Value, json};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct InvariantsQuestion {
    /// An invariant to write as a fraction in the generator.
    pub h: Option<Given<RationalFunction>>,
    pub specialisation: bool,
}

impl Question for InvariantsQuestion {
    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        if let Some(h) = self.h {
            let function = analysis.function_of_invariant(&h.read("H", analysis)?)?;
            return conclude(&function, self.specialisation, analysis, asker);
        }
        let found = analysis.invariants()?;
        let is_identity = matches!(found, Invariants::Found { .. });
        conclude(&found, self.specialisation && is_identity, analysis, asker)
    }
}

impl Reply for Invariants {
    fn write(&self, page: &mut Page) {
        match self {
            Self::Found {
                i,
                j,
                r,
                t_relation,
                nonzero,
                certificate,
                ..
            } => {
                page.heading("Invariants: I - J = K*R");
                page.fraction("I", i);
                page.fraction("J", j);
                cofactor(page, r, *t_relation);
                values(page, nonzero.as_deref());
                page.certificate(certificate);
            }
            Self::None(orbit) => {
                page.verdict_heading(
                    "Invariants: none, because the orbit is infinite",
                    &orbit.certificate,
                );
                orbit.write_witness(page);
            }
        }
    }

    fn certificates(&self) -> Vec<&Certificate> {
        vec![self.certificate()]
    }

    fn notes(&self) -> Value {
        match self {
            Self::None(orbit) => json!({ "explanation": orbit.explanation }),
            _ => Value::Null,
        }
    }
}

impl InfiniteOrbit {
    pub(super) fn write_witness(&self, page: &mut Page) {
        witness(page, self.witness, self.explanation);
        page.certificate(&self.certificate);
    }
}

impl Reply for FunctionOfInvariant {
    fn write(&self, page: &mut Page) {
        page.heading("Function of the generating invariant: H = Phi + K*R");
        page.fraction("H", &self.h);
        page.fraction("Phi", &self.phi);
        page.fraction(&self.phi.variables()[0], &self.i);
        page.fraction("R", &self.r);
        values(page, self.nonzero.as_deref());
        page.certificate(&self.certificate);
    }

    fn certificates(&self) -> Vec<&Certificate> {
        vec![&self.certificate]
    }
}
