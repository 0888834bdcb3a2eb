//! The series that a claim speaks of, its verdict, and what passes from Q(X,Y,t) to a series in t.

use crate::assumption::Assumption;
use crate::core::{Condition, Meter, Model, Result, at, conclusion, conditions, parse, require};
use crate::extended::common::model_kinds::require_rational_steps;
use crate::extended::nature::steps::Position;
use serde::Deserialize;

conditions! { Invalid:
    VerdictDoesNotFollow = "the theorem does not give this verdict on this series",
    EndNotAPoint = "only the walks to one point can be reversed",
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
pub enum End {
    /// X and Y mark it, so that the series is Q itself.
    Marked,
    At(Position),
    WithX(u16),
    WithY(u16),
    Diagonal,
    Anywhere,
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
    pub end: End,
    verdict: Verdict,
}

impl Goal {
    pub fn read(model: &Model, text: &GoalText) -> Result<Self> {
        require_rational_steps(model)?;
        Ok(Self {
            start: text.start,
            end: End::read(&text.end, model.meter).map_err(at("goal.end"))?,
            verdict: Verdict::read(&text.verdict).map_err(at("goal.verdict"))?,
        })
    }

    /// Where the walks start, if they are read forwards or backwards.
    pub fn start_when(&self, reversed: bool) -> Result<Position> {
        match (reversed, self.end) {
            (false, _) => Ok(self.start),
            (true, End::At(end)) => Ok(end),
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
            (End::Diagonal, Verdict::Algebraic) => {
                model.basis.assume(&[Assumption::algebraic_diagonal]);
                " It also rests on a lemma on diagonals in galwalk's documentation."
            }
            (End::Diagonal, _) => {
                model.basis.assume(&[Assumption::d_finite_closure]);
                " It also rests on the D-finiteness of diagonals (Lipshitz)."
            }
            _ => "",
        };
        conclusion(model, &sentence, &[])
    }

    fn follows_from(&self, proved: Verdict) -> bool {
        let can_be_refuted = matches!(self.end, End::Marked | End::At(_));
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
        let walks = format!("the quadrant walks that start at ({a},{b})");
        let end = match self.end {
            End::Marked => return format!("The generating function Q(X,Y,t) of {walks}"),
            End::At([c, d]) => format!("at ({c},{d})"),
            End::WithX(c) => format!("on the line x = {c}"),
            End::WithY(d) => format!("on the line y = {d}"),
            End::Diagonal => "on the diagonal".to_string(),
            End::Anywhere => "anywhere".to_string(),
        };
        format!("The series in t of {walks} and end {end}")
    }
}

impl End {
    fn read(text: &str, meter: &Meter) -> Result<Self> {
        let coordinate = |digits: &str| {
            let number = parse::natural(digits, meter)?;
            u16::try_from(&number).map_err(|_| Condition::Malformed.because("above 65535"))
        };
        match (text, text.split_once(',')) {
            ("marked", _) => Ok(Self::Marked),
            ("diagonal", _) => Ok(Self::Diagonal),
            ("any", _) => Ok(Self::Anywhere),
            (_, Some((c, "any"))) => Ok(Self::WithX(coordinate(c)?)),
            (_, Some(("any", d))) => Ok(Self::WithY(coordinate(d)?)),
            (_, Some((c, d))) => Ok(Self::At([coordinate(c)?, coordinate(d)?])),
            (_, None) => Err(Condition::Malformed.because(text)),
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
