//! Each question that a front end can ask, in one file with its options, its text and its files.
//!
//! The command line and Python only read the options into a [`Question`], and show each [`Reply`]
//! as an [`Asker`]. These items serve galwalk's own front ends, and may change in any release.

pub mod audit;
pub mod census;
pub mod decouple;
mod identity;
pub mod invariants;
pub mod orbit;
pub mod prove;
mod question;
mod reply;
pub mod scan;
pub mod series;
pub mod weights;

pub use crate::present::text::page::{Detail, Page};
pub use question::{Given, Question};
pub use reply::{Asker, JsonObject, Reply, Status, Subject, Verbatim};

use crate::api::analysis::Analysis;
use crate::job::Result;
use serde::Deserialize;

macro_rules! questions {
    ($($name:ident($question:ty),)+) => {
        /// Any question. In JSON, the field `ask` has its name, and the others are its options.
        #[derive(Deserialize)]
        #[serde(tag = "ask", rename_all = "snake_case")]
        pub enum AnyQuestion {
            $($name($question),)+
        }

        impl AnyQuestion {
            pub fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
                match self {
                    $(Self::$name(question) => question.ask(analysis, asker),)+
                }
            }
        }

        /// The stems of all certificates that some answer may put into a folder.
        pub fn certificate_stems() -> Vec<&'static str> {
            [$(<$question>::CERTIFICATES,)+ audit::CLAIM_FILES].concat()
        }
    };
}

questions! {
    Prove(prove::ProveQuestion),
    Invariants(invariants::InvariantsQuestion),
    Decouple(decouple::DecoupleQuestion),
    Scan(scan::ScanQuestion),
    Orbit(orbit::OrbitQuestion),
    Sum(orbit::sum::SumQuestion),
    Weights(weights::WeightsQuestion),
    Audit(audit::AuditQuestion),
    AuditEquation(series::audit::EquationAuditQuestion),
    Count(series::count::CountQuestion),
    Equation(series::equation::EquationQuestion),
    Algebraic(series::algebraic::AlgebraicQuestion),
    Nature(series::nature::NatureQuestion),
    Guess(series::guess::GuessQuestion),
    Solve(series::solve::SolveQuestion),
}
