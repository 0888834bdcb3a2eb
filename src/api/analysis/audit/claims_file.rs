//! Which claims in a file are true? One bad claim does not stop the others.

use super::Judgement;
use crate::api::analysis::Analysis;
use crate::certificate::Certificate;
use crate::decoupling::audit::claims_file::{self, Entry};
use crate::job::{Context, Error, Limits, Monitor, Progress, Result, Stage};
use crate::model::Model;
use serde::{Serialize, Serializer};
use std::ops::ControlFlow;
use std::sync::Arc;

/// A text of many claims, as `docs/reference/commands.md` describes it.
pub struct ClaimsFile {
    entries: Vec<Entry>,
    limits: Limits,
    monitor: Option<Monitor>,
}

/// What became of one claim of a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum ClaimOutcome {
    /// The claim is true, and this certificate proves it.
    Holds(Certificate),
    /// The claim is false, and these sentences say why.
    Fails(Vec<String>),
    /// It or its model cannot be read.
    Unreadable(Error),
    /// It passes a limit.
    Unknown(Error),
}

impl ClaimOutcome {
    /// `holds`, `fails`, `error` or `unknown`.
    pub fn answer(&self) -> &'static str {
        match self {
            Self::Holds(_) => "holds",
            Self::Fails(_) => "fails",
            Self::Unreadable(_) => "error",
            Self::Unknown(_) => "unknown",
        }
    }

    /// The digest of a true claim, and the cause otherwise.
    pub fn detail(&self) -> String {
        match self {
            Self::Holds(certificate) => certificate.digest(),
            Self::Fails(notes) => notes.join("; "),
            Self::Unreadable(cause) | Self::Unknown(cause) => cause.to_string(),
        }
    }
}

/// One claim of a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AuditedClaim {
    /// Its place among the claims, from 1.
    pub number: usize,
    /// The line on which it starts.
    pub line: usize,
    /// The model that it is about, if that could be read.
    pub model: Option<Model>,
    /// What became of it.
    pub outcome: ClaimOutcome,
}

/// The verdicts on a file of claims.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AuditedFile {
    /// The claims, in the order of the file.
    pub claims: Vec<AuditedClaim>,
}

impl ClaimsFile {
    /// Splits a text into claims. Their fractions are read only by [`audit`](Self::audit).
    pub fn parse(text: &str, limits: &Limits) -> Result<Self> {
        Ok(Self {
            entries: claims_file::read(text)?,
            limits: limits.clone(),
            monitor: None,
        })
    }

    /// Sets a monitor, as [`Analysis::with_monitor`] does.
    pub fn with_monitor(
        mut self,
        monitor: impl Fn(&Progress) -> ControlFlow<()> + Send + Sync + 'static,
    ) -> Self {
        self.monitor = Some(Arc::new(monitor));
        self
    }

    /// Judges each claim, with the whole of the limits. `default` is the model of those claims that
    /// have none named above them.
    pub fn audit(&self, default: Option<&Model>) -> Result<AuditedFile> {
        let context = Context::watched(&self.limits, self.monitor.as_ref(), Stage::Audit);
        let total = self.entries.len() as u64;
        let mut claims = Vec::new();
        for (index, entry) in self.entries.iter().enumerate() {
            context.count_parts(index as u64, total)?;
            let model = self.model_of(entry, default);
            let judge = |model: Model| self.judge(entry, model, &context.with_fresh_budget());
            let outcome = match model.clone().and_then(judge) {
                Ok(outcome) => outcome,
                Err(cause @ Error::Input(_)) => ClaimOutcome::Unreadable(cause),
                Err(reason) if reason.is_unknown() => ClaimOutcome::Unknown(reason),
                Err(error) => return Err(error),
            };
            claims.push(AuditedClaim {
                number: index + 1,
                line: entry.line,
                model: model.ok(),
                outcome,
            });
        }
        context.count_parts(total, total)?;
        Ok(AuditedFile { claims })
    }

    fn model_of(&self, entry: &Entry, default: Option<&Model>) -> Result<Model> {
        if let Some(text) = &entry.model {
            return Model::parse(text, &self.limits);
        }
        let advice = "no model: give MODEL, or a line `model = ...` above the claim";
        default.cloned().ok_or_else(|| Error::Input(advice.into()))
    }

    fn judge(&self, entry: &Entry, mut model: Model, context: &Context) -> Result<ClaimOutcome> {
        let mut warnings = model.warnings();
        if let Some((name, text)) = entry.fields.iter().find(|(name, _)| **name == "H") {
            let extended = model.extended_for(name, text, &self.limits)?;
            model = extended.model;
            warnings.extend(extended.warnings);
        }
        let analysis = Analysis::new(model, self.limits.clone());
        let mut parts = Vec::new();
        for (name, text) in &entry.fields {
            parts.push((*name, analysis.fraction(name, text)?));
        }
        let audit = analysis.audit_in(&analysis.claim(&parts)?, context)?;
        Ok(match audit.judgement {
            Judgement::Holds { certificate, .. } => ClaimOutcome::Holds(certificate),
            Judgement::Fails(refutation) => {
                ClaimOutcome::Fails([refutation.notes, warnings].concat())
            }
        })
    }
}

impl AuditedFile {
    /// Whether some claim has an outcome of this kind.
    pub fn any(&self, is_kind: impl Fn(&ClaimOutcome) -> bool) -> bool {
        self.claims.iter().any(|claim| is_kind(&claim.outcome))
    }

    fn answer(&self) -> &'static str {
        if self.any(|outcome| matches!(outcome, ClaimOutcome::Fails(_))) {
            return "fails";
        }
        if self.any(|outcome| !matches!(outcome, ClaimOutcome::Holds(_))) {
            return "unknown";
        }
        "holds"
    }
}

#[derive(Serialize)]
struct ClaimFields {
    claim: usize,
    line: usize,
    model: Option<String>,
    answer: &'static str,
    detail: String,
}

impl Serialize for AuditedClaim {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let fields = ClaimFields {
            claim: self.number,
            line: self.line,
            model: self.model.as_ref().map(Model::to_string),
            answer: self.outcome.answer(),
            detail: self.outcome.detail(),
        };
        fields.serialize(serializer)
    }
}

#[derive(Serialize)]
struct FileFields<'a> {
    answer: &'static str,
    claims: &'a [AuditedClaim],
}

impl Serialize for AuditedFile {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let fields = FileFields {
            answer: self.answer(),
            claims: &self.claims,
        };
        fields.serialize(serializer)
    }
}
