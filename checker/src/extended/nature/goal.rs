//! The series that a claim speaks of, its verdict, and what passes from Q(X,Y,t) to a series in t.

use crate::assumption::Assumption;
use crate::core::{Condition, Model, Result, at, conclusion, conditions, require};
use crate::extended::common::end::{End, Position};
use crate::extended::common::model_kinds::require_rational_steps;
use serde::Deserialize;

conditions! { Invalid:
    VerdictDoesNotFollow = "the theorem does not give this verdict on this series",
    StartNotOrigin = "the theorem speaks only of walks from (0,0)",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct GoalText {
    start: Position,
    end: String,
    verdict: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Algebraic,
    DFinite,
    NotAlgebraic,
    NotDFinite,
}

pub struct Goal {
    pub start: Position,
    /// Without one, X and Y mark where the walks end, and the series is Q itself.
    pub end: Option<End>,
    verdict: Verdict,
}

impl Goal {
    pub fn read(model: &Model, text: &GoalText) -> Result<Self> {
        require_rational_steps(model)?;
        let end = match text.end.as_str() {
            "marked" => None,
            place => Some(End::read(place, model.meter).map_err(at("goal.end"))?),
        };
        Ok(Self {
            start: text.start,
            end,
            verdict: Verdict::read(&text.verdict).map_err(at("goal.verdict"))?,
        })
    }

    /// Where the walks start, if they are read forwards or backwards.
    pub fn start_when(&self, reversed: bool) -> Result<Position> {
        match (reversed, self.end) {
            (false, _) => Ok(self.start),
            (true, Some(End::At(end))) => Ok(end),
            (true, _) => Err(Condition::EndNotAPoint.fails()).map_err(at("goal.end")),
        }
    }

    pub fn require_origin(&self) -> Result<()> {
        require(self.start == [0, 0], Condition::StartNotOrigin).map_err(at("goal.start"))
    }

    /// States the goal, if it follows from what these theorems prove.
    ///
    /// A proved yes speaks of Q, from the start that [`Goal::start_when`] names. A proved no speaks
    /// of the goal's own series, if that is Q or has one end.
    pub fn conclude(&self, model: &Model, proved: Verdict, theorems: &str) -> Result<String> {
        require(self.follows_from(proved), Condition::VerdictDoesNotFollow).map_err(at("goal"))?;
        let series = self.series();
        let verdict = self.verdict.words();
        let mut sentence = format!("{series} is {verdict}. This rests on {theorems}.");
        model.basis.assume(&[Assumption::series_nature]);
        sentence += match (self.end, proved) {
            (Some(End::Diagonal), Verdict::Algebraic) => {
                model.basis.assume(&[Assumption::algebraic_diagonal]);
                " It also rests on a lemma on diagonals in galwalk's documentation."
            }
            (Some(End::Diagonal), _) => {
                model.basis.assume(&[Assumption::d_finite_closure]);
                " It also rests on the D-finiteness of diagonals (Lipshitz)."
            }
            _ => "",
        };
        conclusion(model, &sentence, &[])
    }

    fn follows_from(&self, proved: Verdict) -> bool {
        let can_be_refuted = matches!(self.end, None | Some(End::At(_)));
        match (proved, self.verdict) {
            (Verdict::Algebraic, Verdict::Algebraic) => true,
            (Verdict::Algebraic | Verdict::DFinite, Verdict::DFinite) => true,
            (Verdict::NotAlgebraic | Verdict::NotDFinite, Verdict::NotAlgebraic) => can_be_refuted,
            (Verdict::NotDFinite, Verdict::NotDFinite) => can_be_refuted,
            _ => false,
        }
    }

    fn series(&self) -> String {
        let [a, b] = self.start;
        match self.end {
            Some(end) => format!("The series in t of {}", end.walks_from(self.start)),
            None => format!(
                "The generating function Q(X,Y,t) of the quadrant walks that start at ({a},{b})"
            ),
        }
    }
}

impl Verdict {
    fn read(text: &str) -> Result<Self> {
        match text {
            "algebraic" => Ok(Self::Algebraic),
            "d_finite" => Ok(Self::DFinite),
            "not_algebraic" => Ok(Self::NotAlgebraic),
            "not_d_finite" => Ok(Self::NotDFinite),
            _ => Err(Condition::Malformed.because(text)),
        }
    }

    fn words(self) -> &'static str {
        match self {
            Self::Algebraic => "algebraic",
            Self::DFinite => "D-finite",
            Self::NotAlgebraic => "not algebraic",
            Self::NotDFinite => "not D-finite",
        }
    }
}
