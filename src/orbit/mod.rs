//! The orbit, as in the paper's Definition 3.2: the points of the kernel curve that are reached from
//! (x, y) by changing one coordinate at a time.
//!
//! `finiteness` decides whether the orbit is finite. If it is, `invariants` finds the Galois
//! invariants, `graph` the chains, `group` the group of the walk, `coordinates` the vertices and
//! `sums` the orbit sums. If it is not, `infinite` proves so.
//!
//! It may use the wings up to `certificate`.

pub mod closure;
pub mod coordinates;
pub mod finiteness;
pub mod graph;
pub mod group;
pub mod infinite;
pub mod invariants;
pub mod points;
mod recover;
pub mod ring;
pub mod sums;

pub use finiteness::Finiteness;
pub use graph::OrbitGraph;
pub use invariants::InvariantPair;
pub use invariants::certified_orbit::CertifiedOrbit;
pub use ring::{OrbitRing, PlaneFraction};
