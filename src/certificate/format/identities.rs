//! Fractions, and the identities between them.

use crate::algebra::{Fraction, Polynomial, Variable};
use crate::model::{Model, X, notation};
use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
pub struct FractionText {
    pub num: String,
    pub den: String,
}

impl FractionText {
    pub fn new(fraction: &Fraction, model: &Model) -> Self {
        let write = |part: &Polynomial| match &model.number_field {
            Some(field) => notation::polynomial(&field.remainder(part), &model.names),
            None => notation::polynomial(part, &model.names),
        };
        Self {
            num: write(&fraction.num),
            den: write(&fraction.den),
        }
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
pub struct FunctionOfInvariantText {
    pub invariants: InvariantsText,
    #[serde(rename = "H")]
    pub h: FractionText,
    #[serde(rename = "Phi")]
    pub phi: FractionText,
    #[serde(rename = "R")]
    pub r: FractionText,
}

/// A side, X or Y. As a section, X stands for Q(X,0) and Y for Q(0,Y).
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SideText {
    X,
    Y,
}

impl SideText {
    pub fn of(side: Variable) -> Self {
        if side == X { Self::X } else { Self::Y }
    }
}
