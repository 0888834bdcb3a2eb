//! The columns of a census on the nature of Q, and their counts.

use crate::model::NatureVerdict;
use crate::series::nature::findings::Findings;
use serde::{Deserialize, Serialize};

/// The first of these that is proved.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
enum Class {
    Algebraic,
    DFinite,
    NotDFinite,
    Unknown,
}

#[derive(Clone, Debug, Serialize)]
pub struct NatureCells {
    nature: Class,
    algebraic: Option<bool>,
    growth: Option<String>,
    exponent: Option<String>,
    exact_exponent: Option<String>,
    nature_reason: Option<String>,
}

impl NatureCells {
    pub fn of(findings: &Findings) -> Self {
        let asymptotics = findings.asymptotics.as_ref();
        let exact = findings.rational_exponent.as_ref();
        Self {
            nature: match findings.most_telling() {
                Some(NatureVerdict::Algebraic) => Class::Algebraic,
                Some(NatureVerdict::DFinite) => Class::DFinite,
                Some(NatureVerdict::NotDFinite) => Class::NotDFinite,
                Some(NatureVerdict::NotAlgebraic) | None => Class::Unknown,
            },
            algebraic: findings.truth(NatureVerdict::Algebraic),
            growth: asymptotics.map(|known| known.growth.clone()),
            exponent: asymptotics.map(|known| known.exponent.clone()),
            exact_exponent: exact.map(|exact| exact.alpha.to_string()),
            nature_reason: findings.reason().map(|reason| reason.to_string()),
        }
    }

    /// A spreadsheet reads a negative decimal as a number, but would run `-7/3` as a formula.
    pub fn for_spreadsheets(&self) -> Self {
        let bracketed = |alpha: &String| {
            if alpha.contains('/') {
                return format!("({alpha})");
            }
            alpha.clone()
        };
        Self {
            exact_exponent: self.exact_exponent.as_ref().map(bracketed),
            ..self.clone()
        }
    }
}

/// The verdicts on Q(X,Y,t) in a census. Each model counts once, under the first that is proved.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct NatureCounts {
    /// The models for which it is algebraic.
    pub algebraic: u64,
    /// The other models for which it is D-finite.
    pub d_finite: u64,
    /// The models for which it is not D-finite.
    pub not_d_finite: u64,
    /// The models for which D-finiteness stays open.
    pub unknown: u64,
}

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct NatureTally {
    #[serde(flatten)]
    pub counts: NatureCounts,
    pub d_finite_not_algebraic: u64,
}

impl NatureTally {
    pub fn count(&mut self, cells: &NatureCells) {
        match cells.nature {
            Class::Algebraic => self.counts.algebraic += 1,
            Class::DFinite => self.counts.d_finite += 1,
            Class::NotDFinite => self.counts.not_d_finite += 1,
            Class::Unknown => self.counts.unknown += 1,
        }
        if cells.nature == Class::DFinite && cells.algebraic == Some(false) {
            self.d_finite_not_algebraic += 1;
        }
    }

    pub fn add(&mut self, other: Self) {
        self.counts.algebraic += other.counts.algebraic;
        self.counts.d_finite += other.counts.d_finite;
        self.counts.not_d_finite += other.counts.not_d_finite;
        self.counts.unknown += other.counts.unknown;
        self.d_finite_not_algebraic += other.d_finite_not_algebraic;
    }
}
