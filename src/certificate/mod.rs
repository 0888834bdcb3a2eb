//! Writes a claim and has it checked. A [`Certificate`] exists only if the checker accepted it.
//!
//! This wing is the one way to the checker. It may use `input`, and the wings before that in `lib.rs`.

pub mod folder;
pub mod format;
pub mod opened;
pub mod parse;

pub use format::{
    CriticalText, DecouplingText, FractionText, InfinityText, InvariantsText, NatureText,
    OrbitText, OriginPolynomialText, PointText, ProductText, SideText,
};
pub use opened::Opened;

use crate::input;
use crate::job::{Attempt, Context, Error, Limits, Result, Setback, Task, output};
use crate::model::Model;
use format::{Claim, Document};
use galwalk_check::{Assumption, Rejection, RejectionKind, Statement};
use serde::ser::{Serialize, SerializeStruct, Serializer};
use std::path::Path;

/// An answer's exponents can be those of the input times the size of an orbit.
const CHECKER_EXPONENT_FACTOR: u64 = 100;
/// The checker counts single operations on terms, and not millions of operations on words. This
/// is the ratio of the two default limits.
const CHECKER_WORK_FACTOR: u64 = 200;

/// A certificate that the checker has accepted, with the statement that it proves.
///
/// It serialises as its `digest` and its `assumptions`. The certificate itself is [`json`](Self::json).
#[derive(Clone, Debug)]
pub struct Certificate {
    json: String,
    statement: Statement,
}

impl Certificate {
    /// Has the checker verify a certificate from elsewhere. A rejection is an [`Error::Input`].
    pub fn check(bytes: &[u8], limits: &Limits) -> Result<Self> {
        let statement = match galwalk_check::verify(bytes, &checker_limits(limits)) {
            Ok(statement) => statement,
            Err(rejection) if rejection.kind() == RejectionKind::Invalid => {
                return Err(Error::Input(format!("the checker rejects it: {rejection}")));
            }
            Err(rejection) => return Err(stopped(&rejection)),
        };
        limits.allow_assumptions(statement.assumptions())?;
        let json = input::file::decode(bytes).map_err(Error::Input)?;
        Ok(Self { json, statement })
    }

    /// Reads a file and checks it. The path `-` is standard input.
    pub fn read(path: impl AsRef<Path>, limits: &Limits) -> Result<Self> {
        let path = path.as_ref();
        let bytes = input::file::read_bytes(path, limits)?;
        Self::check(&bytes, limits).map_err(|error| error.within(path.display()))
    }

    /// Writes it to a file, whole or not at all.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<()> {
        output::write_file(path.as_ref(), &self.json)
    }

    /// The very text that was checked.
    pub fn json(&self) -> &str {
        &self.json
    }

    /// What the checker says that it proves.
    pub fn statement(&self) -> String {
        self.statement.to_string()
    }

    /// The SHA-256 of the statement, for a paper to cite.
    pub fn digest(&self) -> String {
        self.statement.digest()
    }

    /// The assumptions that the checker says its proof rests on, beside exact arithmetic.
    pub fn assumptions(&self) -> &[Assumption] {
        self.statement.assumptions()
    }
}

impl Serialize for Certificate {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Certificate", 2)?;
        fields.serialize_field("digest", &self.digest())?;
        fields.serialize_field("assumptions", self.assumptions())?;
        fields.end()
    }
}

/// The checker's defaults, raised wherever the user raised the producer's.
fn checker_limits(limits: &Limits) -> galwalk_check::Limits {
    let exponent = limits.exponent.saturating_mul(CHECKER_EXPONENT_FACTOR);
    let work = limits.work.saturating_mul(CHECKER_WORK_FACTOR);
    let mut theirs = galwalk_check::Limits::default();
    theirs.file_size = theirs.file_size.max(limits.file_size);
    theirs.digits = theirs.digits.max(limits.digits);
    theirs.exponent = theirs.exponent.max(exponent);
    theirs.terms = theirs.terms.max(limits.terms);
    theirs.parameters = theirs.parameters.max(limits.parameters);
    theirs.orbit = theirs.orbit.max(limits.orbit);
    theirs.work = theirs.work.max(work);
    theirs
}

fn stopped(rejection: &Rejection) -> Error {
    Error::Limit(format!("the checker stopped at {rejection}"))
}

/// Writes the certificate for a claim, and gives it to the checker. It stops with an
/// [`Error::Undecided`] only if the proof rests on a refused assumption.
pub fn certify(model: &Model, claim: Claim, context: &Context) -> Attempt<Certificate> {
    let document = Document::new(model, claim);
    let json = if context.one_line {
        serde_json::to_string(&document)
    } else {
        serde_json::to_string_pretty(&document)
    };
    let json = json.expect("a certificate has only string keys") + "\n";
    context.spend(Task::CertificateByte.times([json.len()]))?;
    match galwalk_check::verify(json.as_bytes(), &checker_limits(&context.limits)) {
        Ok(statement) => {
            context.limits.allow_assumptions(statement.assumptions())?;
            Ok(Certificate { json, statement })
        }
        Err(rejection) if rejection.kind() == RejectionKind::PastLimit => {
            Err(stopped(&rejection).into())
        }
        Err(rejection) => Err(Setback::Rejected(rejection.to_string())),
    }
}
