//! Certified Galois invariants and decouplings for weighted walks in the quarter plane.
//!
//! An [`Analysis`] answers every question about one [`Model`], and a [`Census`] classifies many.
//! Every [`Certificate`] has been accepted by the independent checker, `galwalk-check`. Results
//! serialise to the JSON of the command line.
//!
//! ```
//! use galwalk::{Analysis, Decoupling, Limits, Model};
//!
//! let limits = Limits::default();
//! let analysis = Analysis::new(Model::parse("1/X + 1/Y + X*Y", &limits)?, limits);
//! let h = analysis.fraction("H", "X*Y")?;
//! let Decoupling::Decouples { g, certificate, .. } = analysis.decouple(&h)? else {
//!     panic!("XY decouples for Kreweras walks");
//! };
//! assert_eq!(g.to_string(), "(Y - 3*t)/(3*Y*t)");
//! assert!(certificate.statement().contains("H = F + G + K*R"));
//! # Ok::<(), galwalk::Error>(())
//! ```
//!
//! The default feature `cli` builds the program `galwalk`. A library user can leave it out.
#![deny(missing_docs)]
#![forbid(unsafe_code)]

mod algebra;
mod api;
mod certificate;
mod decoupling;
#[cfg(any(test, fuzzing))]
mod fuzzing;
mod input;
mod job;
mod model;
mod orbit;
mod parameters;
mod present;
mod series;

pub use api::analysis::Analysis;
pub use api::audit::claim::Claim;
pub use api::audit::claims_file::{AuditedClaim, AuditedFile, ClaimOutcome, ClaimsFile};
pub use api::audit::{Audit, Counterexample, Judgement, Refutation, RightAnswer};
pub use api::census::{Census, CensusRow, CensusSummary, NatureCounts, XyCounts};
pub use api::decoupling::scan::{Scan, ScanCell, ScanVerdict};
pub use api::decoupling::{Decoupling, MultiplicativeDecoupling};
pub use api::files;
pub use api::orbit::chains::{Chain, LevelLines, WeightedLoop};
pub use api::orbit::coordinates::{Coordinates, Involutions, LevelPolynomials};
pub use api::orbit::curve::KernelCurve;
pub use api::orbit::function_of_invariant::FunctionOfInvariant;
pub use api::orbit::group::{Group, GroupGenerator, Subgroup};
pub use api::orbit::invariants::{InfiniteOrbit, Invariants};
pub use api::orbit::sum::{ChainName, ChainSum, ChainSums};
pub use api::orbit::{CurveAndOrbit, FiniteOrbit, Orbit};
pub use api::outcome::Outcome;
pub use api::parameters::weights::{
    DecouplingParts, DecouplingWeights, FiniteWeights, OrbitSize, WeightsCase,
};
pub use api::prove::Verdicts;
pub use api::series::algebraic::{Algebraic, AlgebraicOptions, CatalyticEquation};
pub use api::series::count::Counts;
pub use api::series::equations::{GuessOptions, GuessTarget, GuessedEquations};
pub use api::series::functional_equation::{FunctionalEquation, Section};
pub use api::series::guess::{Guess, GuessedPolynomial};
pub use api::series::minimal_polynomial::ProvedPolynomial;
pub use api::series::nature::{ExactExponent, Nature, NatureOptions, NatureProof};
pub use api::short_cuts::{Answer, decouple, invariants};
pub use certificate::Certificate;
pub use galwalk_check::{Assumption, Standing};
pub use input::ExtendedModel;
pub use job::error::Error;
pub use job::limits::Limits;
pub use job::progress::{Progress, Stage};
pub use model::end::End;
pub use model::series::NatureVerdict;
pub use model::{AlgebraicParameter, Model};
pub use present::export::ExportTarget;
pub use present::picture::PictureFormat;
pub use present::text::proof::ProofStep;
pub use present::value::count::WalkCount;
pub use present::value::function::RationalFunction;
pub use present::value::number::Number;
pub use present::value::polynomial::{LaurentPolynomial, Term};

/// Entry points for this project's own fuzzer. They may change in any release.
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod internal {
    pub use fuzzing::{
        arithmetic, checker_bytes, checker_mutations, infinite_orbits, natures, producer, reader,
    };
}
