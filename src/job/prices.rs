//! The one table of prices from which every estimate of work is made.
//!
//! The unit is a word operation, which takes a little over a nanosecond, so that the default limit
//! is about a minute. `cargo bench --bench work` sets these prices against the clock.

use std::iter::Sum;
use std::ops::Add;

/// A step that some computation repeats many times.
#[derive(Clone, Copy)]
pub enum Task {
    /// One word of a long integer times one word of another.
    WordProduct,
    /// One word of a number that takes in a further prime.
    LiftedWord,
    /// One product modulo a prime, within a sum of products.
    ModularProduct,
    /// One entry of a row that Gaussian elimination updates.
    RowEntry,
    /// One entry of a sparse row that is subtracted from a dense one.
    SparseEntry,
    /// One entry of a relation among the powers of a series, at one order.
    RelationEntry,
    /// One pair of nodes in an interpolation.
    NodePair,
    /// One pair of terms in a product of sparse polynomials.
    TermProduct,
    /// One pair of terms in an exact division of sparse polynomials.
    TermQuotient,
    /// The surcharge on such a pair for each variable, once monomials live on the heap.
    WideExponent,
    /// One variable of one term, evaluated modulo a prime.
    TermValue,
    /// One term, evaluated in rationals.
    RationalTermValue,
    /// One vertex of an orbit that grows by resultants.
    OrbitVertex,
    /// One pair of vertices of that orbit.
    OrbitVertexPair,
    /// One vertex whose coordinates are found as roots, for each degree of K and each unit of the cube
    /// of their field's degree.
    SplitRootProduct,
    /// One vertex of an orbit that is searched for loops.
    LoopVertex,
    /// One point modulo a small prime, with its share of the loops through it.
    TorusPoint,
    /// One coefficient of F or G that is solved for on an orbit.
    DecouplingCoefficient,
    /// One pair of those coefficients, joined by Chinese remaindering.
    CoefficientPair,
    /// One pair of coefficients of a square-free polynomial that is factored modulo a prime.
    FactoredPair,
    /// One pair of coefficients of a fraction that is brought to lowest terms modulo a prime.
    CancelledPair,
    /// One product of power series along a jet, for each pair of their terms.
    JetTermPair,
    /// An exact search for critical points, for each unit of the fifth power of the degree.
    CriticalSystem,
    /// One step of the model, at one coordinate of an orbit, followed once around a complex loop.
    MonodromyTerm,
    /// One addition of 30-bit residues, in a vector register.
    NarrowSum,
    /// An addition with a product, in one lane modulo a narrow prime.
    NarrowProduct,
    /// One addition of limbs, in a vector register, with its share of the carries.
    LimbSum,
    /// An addition with a product, in one limb.
    LimbProduct,
    /// One term of S at one column of walks, apart from its lanes.
    ColumnTerm,
    /// One length of walks, apart from its columns.
    SweptLength,
    /// One product modulo a prime that is added to a cell of the plain grid of walks.
    ModularCell,
    /// One word of a long integer that is added to such a cell.
    CellWord,
    /// One step that is tried from one position, in a search for a walk.
    WalkStep,
    /// One random prime of a word's size.
    RandomPrime,
    /// One byte of a certificate, written and checked.
    CertificateByte,
}

impl Task {
    fn price(self) -> f64 {
        match self {
            Self::WordProduct => 1.0,
            Self::LiftedWord => 20.0,
            Self::ModularProduct => 1.0,
            Self::RowEntry => 1.0,
            Self::SparseEntry => 3.0,
            Self::RelationEntry => 0.4,
            Self::NodePair => 8.0,
            Self::TermProduct => 64.0,
            Self::TermQuotient => 64.0,
            Self::WideExponent => 16.0,
            Self::TermValue => 8.0,
            Self::RationalTermValue => 1_000.0,
            Self::OrbitVertex => 400.0,
            Self::OrbitVertexPair => 8.0,
            Self::SplitRootProduct => 100.0,
            Self::LoopVertex => 2_000.0,
            Self::TorusPoint => 150.0,
            Self::DecouplingCoefficient => 1_000.0,
            Self::CoefficientPair => 8.0,
            Self::FactoredPair => 600.0,
            Self::CancelledPair => 1.0,
            Self::JetTermPair => 200.0,
            Self::CriticalSystem => 100.0,
            Self::MonodromyTerm => 20_000.0,
            Self::NarrowSum => 0.06,
            Self::NarrowProduct => 0.25,
            Self::LimbSum => 0.12,
            Self::LimbProduct => 0.4,
            Self::ColumnTerm => 8.0,
            Self::SweptLength => 1_000.0,
            Self::ModularCell => 1.0,
            Self::CellWord => 1.0,
            Self::WalkStep => 100.0,
            Self::RandomPrime => 20_000.0,
            Self::CertificateByte => 100.0,
        }
    }

    /// The work of doing it as many times as the product of these factors.
    pub fn times<const N: usize>(self, factors: [usize; N]) -> Work {
        factors.into_iter().fold(Work(self.price()), Work::times)
    }
}

/// An estimate in word operations. It is a float so that no estimate can overflow.
#[derive(Clone, Copy, Default)]
pub struct Work(f64);

impl Work {
    pub fn times(self, count: usize) -> Self {
        Self(self.0 * count as f64)
    }

    /// Saturates at the largest `u64`.
    pub fn operations(self) -> u64 {
        self.0 as u64
    }
}

impl Add for Work {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sum for Work {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), Add::add)
    }
}
