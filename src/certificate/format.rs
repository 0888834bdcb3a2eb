//! The producer's own picture of `docs/format.md`.

use crate::algebra::field::Field;
use crate::algebra::fraction::Fraction;
use crate::algebra::prime_field::Residue;
use crate::algebra::specialise::Point;
use crate::model::{FIRST_PARAMETER, T, notation};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Document {
    pub format: String,
    pub version: u32,
    pub model: ModelText,
    pub claim: Claim,
}

#[derive(Serialize, Deserialize)]
pub struct ModelText {
    pub parameters: Vec<String>,
    pub step_polynomial: String,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Claim {
    Invariants(InvariantsText),
    Decoupling(DecouplingText),
    NoDecoupling(LoopText),
}

#[derive(Clone, Serialize, Deserialize)]
pub struct FractionText {
    pub num: String,
    pub den: String,
}

impl FractionText {
    pub fn new(fraction: &Fraction, names: &[String]) -> Self {
        let [num, den] =
            [&fraction.num, &fraction.den].map(|part| notation::polynomial(part, names));
        Self { num, den }
    }
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
pub struct InvariantsText {
    pub i: FractionText,
    pub j: FractionText,
    pub r: FractionText,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
pub struct DecouplingText {
    pub h: FractionText,
    pub f: FractionText,
    pub g: FractionText,
    pub r: FractionText,
}

#[derive(Serialize, Deserialize)]
pub struct LoopText {
    #[serde(rename = "H")]
    pub h: FractionText,
    pub invariants: InvariantsText,
    pub point: PointText,
    pub r#loop: Vec<[String; 2]>,
}

#[derive(Serialize, Deserialize)]
pub struct PointText {
    pub modulus: String,
    pub t: String,
    pub parameters: Vec<String>,
}

impl PointText {
    pub fn new(point: &Point) -> Self {
        Self {
            modulus: point.field.order().to_string(),
            t: decimal(point, point.values[T]),
            parameters: parameter_values(point),
        }
    }
}

pub fn decimal(point: &Point, residue: Residue) -> String {
    point.field.value(residue).to_string()
}

pub fn parameter_values(point: &Point) -> Vec<String> {
    point.values[FIRST_PARAMETER..].iter().map(|value| decimal(point, *value)).collect()
}
