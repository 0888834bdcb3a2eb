//! The outer layout of a certificate: its format, its version, a model and a claim.

use crate::core::json::{self, Object};
use crate::core::limits::{Limits, within};
use crate::core::model::ModelText;
use crate::core::rejection::{Condition, Result, at, require};
use crate::extended::{Claim, refuse_unjudged};
use serde::{Deserialize, de::IgnoredAny};

const LATEST_VERSION: u64 = 3;

#[derive(Deserialize)]
struct Header {
    format: String,
    version: u64,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Certificate {
    #[serde(rename = "format")]
    _format: IgnoredAny,
    #[serde(rename = "version")]
    _version: IgnoredAny,
    pub model: Object<ModelText>,
    pub claim: Claim,
}

pub fn read(file: &[u8], limits: &Limits) -> Result<Certificate> {
    within(file.len(), limits.file_size, "file-size")?;
    let text = json::decode(file)?;
    // The version comes first, because a later format may have fields unknown here.
    let header: Header = json::read(&text)?;
    require(header.format == "galwalk-certificate", Condition::Malformed).map_err(at("format"))?;
    let is_known = header.version <= LATEST_VERSION;
    require(is_known, Condition::NewerVersion).map_err(at("version"))?;
    refuse_unjudged(&text, header.version)?;
    let certificate: Certificate = json::read(&text)?;
    let first_version = certificate
        .claim
        .first_version()
        .max(certificate.model.first_version());
    require(header.version >= first_version, Condition::Malformed).map_err(at("version"))?;
    Ok(certificate)
}
