//! The formula for the counts, and the equations that they satisfy.

use super::end::EndText;
use super::identities::FractionText;
use super::origin_polynomial::OriginPolynomialText;
use crate::model::{End, Position, Series};
use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
pub struct FormulaText {
    pub start: Position,
    #[serde(rename = "R")]
    pub r: FractionText,
    pub x: BoundaryText,
    pub y: BoundaryText,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct BoundaryText {
    pub polynomial: FractionText,
    pub decaying: FractionText,
}

/// The walks that an equation is about.
#[derive(Serialize, Deserialize)]
pub struct CountedText {
    start: Position,
    end: EndText,
}

impl CountedText {
    pub fn new(start: Position, end: End) -> Self {
        let end = EndText(Some(end));
        Self { start, end }
    }

    pub fn series(&self) -> Series {
        Series {
            start: self.start,
            end: self.end.0,
        }
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct SourceText {
    pub reversed: bool,
    pub by: RouteText,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum RouteText {
    Telescoping(Box<TelescopingText>),
    Polynomial {
        origin_polynomial: Box<OriginPolynomialText>,
        equation: Vec<String>,
    },
}

#[derive(Clone, Serialize, Deserialize)]
pub struct TelescopingText {
    pub formula: FormulaText,
    pub poles: String,
    #[serde(rename = "W")]
    pub w: String,
    pub forms: Vec<String>,
    pub factors: Vec<String>,
    pub counts: RowText,
    pub successors: Vec<RowText>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct RowText {
    pub leading: String,
    pub cofactor: String,
    pub coefficients: Vec<String>,
    #[serde(rename = "U")]
    pub u: String,
    #[serde(rename = "V")]
    pub v: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct InductionText {
    pub multiplier: Vec<String>,
    pub from: i64,
}

#[derive(Serialize, Deserialize)]
pub struct RecurrenceText {
    pub walks: CountedText,
    pub period: i64,
    pub offset: i64,
    pub shift: i64,
    pub from: i64,
    pub coefficients: Vec<String>,
    pub initial_terms: Vec<FractionText>,
    pub source: SourceText,
    pub induction: InductionText,
}

#[derive(Serialize, Deserialize)]
pub struct DifferentialEquationText {
    pub walks: CountedText,
    pub period: i64,
    pub coefficients: Vec<String>,
    #[serde(rename = "H")]
    pub h: String,
    pub source: SourceText,
    pub induction: InductionText,
}

#[derive(Serialize, Deserialize)]
pub struct SeriesPolynomialText {
    pub walks: CountedText,
    pub period: i64,
    #[serde(rename = "P")]
    pub p: String,
    pub factor: String,
    pub cofactor: String,
    pub terms: usize,
    pub equation: Vec<String>,
    pub source: SourceText,
    pub induction: InductionText,
}

#[derive(Serialize, Deserialize)]
pub struct ClosedFormText {
    pub walks: CountedText,
    pub period: usize,
    pub classes: Vec<ClassText>,
    pub source: SourceText,
}

#[derive(Serialize, Deserialize)]
pub struct ClassText {
    pub offset: usize,
    #[serde(rename = "C")]
    pub c: FractionText,
    #[serde(rename = "B")]
    pub b: FractionText,
    pub above: Vec<RisingText>,
    pub below: Vec<RisingText>,
    pub agrees_to: i64,
    pub induction: InductionText,
}

#[derive(Serialize, Deserialize)]
pub struct RisingText {
    pub start: String,
    pub slope: u32,
}
