//! The theorems that give a verdict, each with its key and its idea.

use crate::certificate::NatureText;
use crate::model::NatureVerdict;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Method {
    HalfPlane,
    Trap,
    Hadamard,
    SmallSteps,
    Equation,
    Formula,
    Polynomial,
    Gluing,
    GenusZero,
    IrrationalExponent,
    IntegerExponent,
}

impl Method {
    pub fn of(text: &NatureText) -> Self {
        match text {
            NatureText::HalfPlane { .. } => Self::HalfPlane,
            NatureText::Trap { .. } => Self::Trap,
            NatureText::Hadamard { .. } => Self::Hadamard,
            NatureText::SmallSteps { .. } => Self::SmallSteps,
            NatureText::Equation { .. } => Self::Equation,
            NatureText::Formula { .. } => Self::Formula,
            NatureText::Gluing { .. } => Self::Gluing,
            NatureText::GenusZero { .. } => Self::GenusZero,
            NatureText::IrrationalExponent { .. } => Self::IrrationalExponent,
            NatureText::IntegerExponent { .. } => Self::IntegerExponent,
        }
    }

    pub fn key(self) -> &'static str {
        match self {
            Self::HalfPlane => "half_plane",
            Self::Trap => "trap",
            Self::Hadamard => "hadamard",
            Self::SmallSteps => "small_steps",
            Self::Equation => "equation",
            Self::Formula => "formula",
            Self::Polynomial => "polynomial",
            Self::Gluing => "gluing",
            Self::GenusZero => "genus_zero",
            Self::IrrationalExponent => "irrational_exponent",
            Self::IntegerExponent => "integer_exponent",
        }
    }

    /// What the checker verifies, in words that need no formula.
    pub fn explanation(self, proved: NatureVerdict) -> &'static str {
        match self {
            Self::HalfPlane => {
                "The steps lie in a half-plane that leaves only one coordinate to keep count of."
            }
            Self::Trap => "The walks visit only finitely many positions.",
            Self::Hadamard => {
                "Apart from those along one axis, the steps are a product of two sets of steps on a line."
            }
            Self::SmallSteps => {
                "The steps are small and unweighted, and there is a pair of Galois invariants."
            }
            Self::Equation => {
                "Invariants and a decoupling give a well-founded equation in one catalytic variable."
            }
            Self::Formula => {
                "An orbit sum gives the generating function as the non-negative part of a fraction."
            }
            Self::Polynomial => {
                "An explicit formula gives a differential equation, which a root of a polynomial satisfies too."
            }
            Self::Gluing if proved == NatureVerdict::Algebraic => {
                "For the model or its reverse, the backward steps are small, \
                 there is a pair of Galois invariants, and the monomial of the start decouples."
            }
            Self::Gluing => {
                "For the model or its reverse, the backward steps are small and there is a pair of Galois invariants."
            }
            Self::GenusZero => "The steps are one of the five small sets of genus zero.",
            Self::IrrationalExponent => {
                "With positive weights, one of which is on the step (0,0), \
                 the number of walks to a point has an irrational critical exponent."
            }
            Self::IntegerExponent => {
                "With positive weights, one of which is on the step (0,0), \
                 the number of walks to a point has a critical exponent that is a negative integer."
            }
        }
    }
}
