//! The files of the Lean library as text, so that an installed galwalk can write them out.
//!
//! This crate serves galwalk alone, and may change in any release.

/// The part of a `lakefile.toml` that builds the library.
pub const LAKEFILE: &str = include_str!("lakefile.toml");

macro_rules! files {
    ($($path:literal,)+) => { &[$(($path, include_str!($path)),)+] };
}

/// The path and the text of each file that an exported project holds unchanged.
pub const FILES: &[(&str, &str)] = files![
    "lean-toolchain",
    "Audit.lean",
    "LibraryAudit.lean",
    "Literal.lean",
    "Galwalk.lean",
    "Galwalk/Algebra/Algebraic.lean",
    "Galwalk/Algebra/Clearing.lean",
    "Galwalk/Algebra/Congruence.lean",
    "Galwalk/Algebra/Derivative.lean",
    "Galwalk/Algebra/Fraction.lean",
    "Galwalk/Algebra/Independence.lean",
    "Galwalk/Algebra/Kronecker.lean",
    "Galwalk/Algebra/Matrix.lean",
    "Galwalk/Algebra/Polynomial.lean",
    "Galwalk/Algebra/Quotients.lean",
    "Galwalk/Algebra/Ring.lean",
    "Galwalk/Algebra/RingLaws.lean",
    "Galwalk/Algebra/Univariate.lean",
    "Galwalk/Algebra/ZeroTest.lean",
    "Galwalk/Claims/Angle.lean",
    "Galwalk/Claims/ClosedLoop.lean",
    "Galwalk/Claims/Identities.lean",
    "Galwalk/Claims/IsolatedLoop.lean",
    "Galwalk/Claims/Loop.lean",
    "Galwalk/Claims/NewtonPolygon.lean",
    "Galwalk/Claims/Probe.lean",
    "Galwalk/Claims/Rectangle.lean",
    "Galwalk/Claims/Steps.lean",
    "Galwalk/Curve/Arcs.lean",
    "Galwalk/Curve/CriticalPoint.lean",
    "Galwalk/Curve/FixedLoop.lean",
    "Galwalk/Curve/Generic.lean",
    "Galwalk/Curve/Lifting.lean",
    "Galwalk/Curve/Orbit.lean",
    "Galwalk/Curve/Path.lean",
    "Galwalk/Curve/Telescoping.lean",
    "Galwalk/Definitions.lean",
    "Galwalk/Newton/Corners.lean",
    "Galwalk/Newton/Division.lean",
    "Galwalk/Newton/Edges.lean",
    "Galwalk/Newton/Invariants.lean",
    "Galwalk/Newton/Lowest.lean",
    "Galwalk/Newton/Support.lean",
    "Galwalk/Newton/Terms.lean",
    "Galwalk/Padic/Hensel.lean",
    "Galwalk/Padic/IndependentPoint.lean",
    "Galwalk/Padic/Integers.lean",
    "Galwalk/Padic/Pole.lean",
    "Galwalk/Padic/Prime.lean",
    "Galwalk/Padic/Residues.lean",
    "Galwalk/Padic/Roots.lean",
    "Galwalk/Padic/Torsion.lean",
    "Galwalk/Padic/Units.lean",
];
