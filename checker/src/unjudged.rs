//! The answer to a claim from a later release, and that of the core build to one that it leaves out.

use crate::claims::Claim;
use crate::json;
use crate::rejection::{Condition, Result, at, conditions};
use serde::{Deserialize, de::IgnoredAny};
use std::collections::BTreeMap;

const IS_CORE_BUILD: bool = cfg!(not(feature = "all-claims"));

/// Earlier versions have a fixed set of claims, so there any other key is a fault.
const FIRST_OPEN_VERSION: u64 = 3;

conditions! { NotJudged:
    NotJudged = "this build does not judge this claim",
}

#[derive(Deserialize)]
struct Outline {
    claim: BTreeMap<String, IgnoredAny>,
}

#[derive(Deserialize)]
struct ModelOutline {
    model: BTreeMap<String, IgnoredAny>,
}

/// Looks only at keys. A file without exactly one claim is left to the strict reading.
pub fn refuse_unknown_claims(text: &str, version: u64) -> Result<()> {
    if (IS_CORE_BUILD || version >= FIRST_OPEN_VERSION)
        && let Ok(Outline { claim }) = json::read(text)
        && let [key] = Vec::from_iter(claim.keys()).as_slice()
        && !Claim::KEYS.contains(&key.as_str())
    {
        return Err(Condition::NotJudged.because(key)).map_err(at("claim"));
    }
    if IS_CORE_BUILD
        && let Ok(ModelOutline { model }) = json::read(text)
        && model.contains_key("algebraic")
    {
        return Err(Condition::NotJudged.because("algebraic")).map_err(at("model"));
    }
    Ok(())
}
