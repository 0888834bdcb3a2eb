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
mod algebraicity;
mod analysis;
mod answer;
mod audit;
mod census;
mod certificate;
mod context;
mod coordinates;
mod decide;
mod decoupling;
mod error;
mod excursions;
mod export;
pub mod files;
#[cfg(any(test, fuzzing))]
mod fuzzing;
mod group;
mod infinite;
mod input;
mod invariants;
mod limits;
mod memory;
mod model;
mod nature;
mod orbit;
mod output;
mod overlap;
mod picture;
mod progress;
mod render;
mod retry;
mod series;
mod specialisation;
mod value;
mod weights;
mod work;

pub use analysis::Analysis;
pub use analysis::algebraic::{Algebraic, AlgebraicOptions, CatalyticEquation};
pub use analysis::audit::{Audit, Counterexample, Judgement, Refutation, RightAnswer};
pub use analysis::chains::{Chain, LevelLines, WeightedLoop};
pub use analysis::claim::Claim;
pub use analysis::claims_file::{AuditedClaim, AuditedFile, ClaimOutcome, ClaimsFile};
pub use analysis::coordinates::{Coordinates, Involutions, LevelPolynomials};
pub use analysis::count::Counts;
pub use analysis::curve::KernelCurve;
pub use analysis::decoupling::{Decoupling, MultiplicativeDecoupling};
pub use analysis::equations::{GuessOptions, GuessTarget, GuessedEquations};
pub use analysis::function_of_invariant::FunctionOfInvariant;
pub use analysis::functional_equation::{FunctionalEquation, Section};
pub use analysis::group::{Group, GroupGenerator, Subgroup};
pub use analysis::guess::{Guess, GuessedPolynomial};
pub use analysis::invariants::{InfiniteOrbit, Invariants};
pub use analysis::minimal_polynomial::ProvedPolynomial;
pub use analysis::nature::{ExactExponent, Nature, NatureOptions, NatureProof};
pub use analysis::orbit::{CurveAndOrbit, FiniteOrbit, Orbit};
pub use analysis::outcome::Outcome;
pub use analysis::prove::Verdicts;
pub use analysis::scan::{Scan, ScanCell, ScanVerdict};
pub use analysis::sum::{ChainName, ChainSum, ChainSums};
pub use analysis::weights::{
    DecouplingParts, DecouplingWeights, FiniteWeights, OrbitSize, WeightsCase,
};
pub use answer::{Answer, decouple, invariants};
pub use census::{Census, CensusRow, CensusSummary, NatureCounts, XyCounts};
pub use certificate::Certificate;
pub use error::Error;
pub use export::ExportTarget;
pub use galwalk_check::{Assumption, Standing};
pub use input::ExtendedModel;
pub use limits::Limits;
pub use model::{AlgebraicParameter, Model};
pub use picture::PictureFormat;
pub use progress::{Progress, Stage};
pub use render::proof::ProofStep;
pub use series::end::End;
pub use series::goal::NatureVerdict;
pub use value::count::WalkCount;
pub use value::function::RationalFunction;
pub use value::number::Number;
pub use value::polynomial::{LaurentPolynomial, Term};

/// Entry points for this project's own fuzzer. They may change in any release.
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod internal {
    pub use crate::fuzzing::{
        arithmetic, checker_bytes, checker_mutations, infinite_orbits, natures, producer, reader,
    };
}
