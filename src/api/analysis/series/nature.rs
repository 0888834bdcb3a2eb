//! Is a series algebraic, D-finite or neither?

use crate::api::analysis::Analysis;
use crate::certificate::Certificate;
use crate::job::error::as_message;
use crate::job::{Context, Error, Result, Stage};
use crate::model::{End, NatureVerdict, Series, X, Y};
use crate::present::Number;
use crate::series::nature::findings::{Findings, Proof};
use crate::series::nature::{self, ALL_ROUTES, Route};
use crate::series::question::Question;
use itertools::Itertools;
use serde::{Serialize, Serializer};

/// What [`Analysis::nature`] is asked. Start from the default and change fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct NatureOptions {
    /// The point where the walks start. The default is the origin.
    pub start: [u32; 2],
    /// The place where the walks end, for a series in t alone. The default is none, which asks about Q(X,Y,t).
    pub end: Option<End>,
}

/// What is proved of one series. Each yes and each no has its certificate.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Nature {
    /// The most telling verdict. Without one, it serialises as `"unknown"`.
    #[serde(serialize_with = "or_unknown")]
    pub answer: Option<NatureVerdict>,
    /// The point where the walks start.
    pub start: [u32; 2],
    /// The place where the walks end, unless the series is Q(X,Y,t).
    pub end: Option<End>,
    /// Whether the series is algebraic, if that is proved either way.
    pub algebraic: Option<bool>,
    /// Whether it is D-finite, likewise.
    pub d_finite: Option<bool>,
    /// ρ to eleven digits. At the lengths n for which there are any, the walks to a point number
    /// about C·ρ^n·n^α. It is given only if every weight is a positive number.
    pub growth: Option<String>,
    /// α to eleven digits.
    pub exponent: Option<String>,
    /// α itself, if the angle θ that gives it is proved to be a rational multiple of π.
    pub exact_exponent: Option<ExactExponent>,
    /// The proofs, with at most one for each verdict.
    pub proofs: Vec<NatureProof>,
    /// Why `algebraic` or `d_finite` stays open. It serialises as its message.
    #[serde(serialize_with = "as_message")]
    pub reason: Option<Error>,
    #[serde(skip)]
    series: Series,
}

/// One verdict on a series, with its proof.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct NatureProof {
    /// What it proves.
    pub verdict: NatureVerdict,
    /// How, as a key such as `gluing`. `docs/reference/commands.md` lists them.
    pub method: &'static str,
    /// What the checker verified, in a sentence.
    #[serde(skip)]
    pub explanation: &'static str,
    /// The certificate's assumptions, in sentences.
    #[serde(skip)]
    pub basis: String,
    /// The proof, for the checker.
    #[serde(flatten)]
    pub certificate: Certificate,
}

/// A rational critical exponent.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ExactExponent {
    /// The exponent α = −1 − π/θ.
    pub value: Number,
    /// It proves this value of −1 − π/θ, and says nothing of the walks.
    #[serde(flatten)]
    pub certificate: Certificate,
}

fn basis(certificate: &Certificate) -> String {
    let assumptions = certificate.assumptions().iter();
    assumptions
        .map(|assumption| format!("This rests on {assumption}"))
        .join(" ")
}

fn or_unknown<S: Serializer>(
    verdict: &Option<NatureVerdict>,
    serializer: S,
) -> std::result::Result<S::Ok, S::Error> {
    serializer.serialize_str(verdict.map_or("unknown", NatureVerdict::key))
}

impl Nature {
    /// Which series it is, in a few words that fit into a sentence.
    pub fn subject(&self) -> String {
        self.series.description()
    }

    fn new(series: Series, findings: Findings) -> Self {
        let explained = |proof: &Proof| NatureProof {
            verdict: proof.verdict,
            method: proof.method.key(),
            explanation: proof.method.explanation(proof.verdict),
            basis: basis(&proof.certificate),
            certificate: proof.certificate.clone(),
        };
        let asymptotics = findings.asymptotics.as_ref();
        Self {
            answer: findings.most_telling(),
            start: series.start.map(|coordinate| coordinate as u32),
            end: series.end,
            algebraic: findings.truth(NatureVerdict::Algebraic),
            d_finite: findings.truth(NatureVerdict::DFinite),
            growth: asymptotics.map(|known| known.growth.clone()),
            exponent: asymptotics.map(|known| known.exponent.clone()),
            proofs: findings.proofs.iter().map(explained).collect(),
            reason: findings.reason(),
            exact_exponent: findings.rational_exponent.map(|exact| ExactExponent {
                value: Number(exact.alpha),
                certificate: exact.certificate,
            }),
            series,
        }
    }
}

const SUBJECT: &str = "the nature of a series";

impl Analysis {
    /// Proves what it can of a series. A question that stays open is no error here.
    pub fn nature(&self, options: &NatureOptions) -> Result<Nature> {
        self.require_near(options.start, options.end)?;
        let series = Series {
            start: self.start(options.start)?,
            end: options.end,
        };
        self.model.require_steps(SUBJECT)?;
        let context = self.context(Stage::Nature);
        self.nature_in(series, ALL_ROUTES, Findings::default(), &context)
    }

    /// Refuses a start or an end that is too far out for a certificate.
    pub(crate) fn require_near(&self, start: [u32; 2], end: Option<End>) -> Result<()> {
        if let Some(end) = end {
            self.start([X, Y].map(|side| end.coordinate(side).unwrap_or(0) as u32))?;
        }
        self.start(start).map(drop)
    }

    pub(crate) fn nature_in(
        &self,
        series: Series,
        routes: &[Route],
        known: Findings,
        context: &Context,
    ) -> Result<Nature> {
        if let Err(reason) = self.require_series(SUBJECT) {
            let mut findings = Findings::default();
            findings.note("model", reason.into_open())?;
            return Ok(Nature::new(series, findings));
        }
        let decide = |question: &Question| nature::decide(question, routes, known);
        Ok(Nature::new(
            series,
            self.asking(series, Stage::Nature, context, decide)?,
        ))
    }
}
