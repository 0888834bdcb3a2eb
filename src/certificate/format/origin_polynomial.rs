//! A polynomial of which Q(0,0) is a root, with the algebraic series that show it.

use super::algebraicity::AlgebraicityText;
use super::identities::FractionText;
use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
pub struct OriginPolynomialText {
    #[serde(rename = "M")]
    pub m: String,
    pub minimal: bool,
    pub algebraicity: AlgebraicityText,
    pub tower: TowerText,
    pub solution: SolutionText,
    pub reductions: Vec<FactorsText>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct TowerText {
    pub precision: usize,
    pub generators: Vec<GeneratorText>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct GeneratorText {
    pub name: String,
    pub equation: String,
    pub first_terms: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct SolutionText {
    pub tail: String,
    #[serde(rename = "E")]
    pub e: String,
    pub taylor: Vec<FractionText>,
    #[serde(rename = "W")]
    pub w: String,
    #[serde(rename = "U")]
    pub u: FractionText,
    #[serde(rename = "T")]
    pub t: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct FactorsText {
    pub prime: u64,
    pub t: String,
    pub parameters: Vec<String>,
    pub factors: Vec<Vec<String>>,
}
