//! Strict reading of JSON. Nothing that it yields is trusted: it is only text in named places.

use crate::core::rejection::{Condition, Result, at};
use serde::de::{IgnoredAny, MapAccess, Visitor, value::MapAccessDeserializer};
use serde::{Deserialize, Deserializer};
use std::{borrow::Cow, collections::BTreeMap, fmt, marker::PhantomData, ops::Deref};

/// UTF-8, or whatever a byte-order mark declares.
pub fn decode(file: &[u8]) -> Result<Cow<'_, str>> {
    let text = match file {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes).map(Cow::Owned),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes).map(Cow::Owned),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => str::from_utf8(rest).ok().map(Cow::Borrowed),
    };
    text.ok_or_else(|| Condition::Malformed.because("the file is neither UTF-8 nor marked UTF-16"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else {
        return None;
    };
    let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
    String::from_utf16(&units).ok()
}

pub fn read<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T> {
    match serde_json::from_str(text) {
        Ok(Object(value)) => Ok(value),
        Err(error) => Err(Condition::Malformed.because(error)),
    }
}

/// The keys of an object, whose values are not read.
pub type Keys = BTreeMap<String, IgnoredAny>;

#[derive(Deserialize)]
struct ClaimKeys {
    claim: Keys,
}

/// Looks only at keys. A file without exactly one claim is left to the strict reading.
pub fn refuse_unknown_claim(text: &str, known: &[&str]) -> Result<()> {
    if let Ok(ClaimKeys { claim }) = read(text)
        && let [key] = Vec::from_iter(claim.keys()).as_slice()
        && !known.contains(&key.as_str())
    {
        return Err(Condition::NotJudged.because(key)).map_err(at("claim"));
    }
    Ok(())
}

/// For a field that may be absent, but not `null`, which an `Option` would take.
pub fn present<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    T::deserialize(deserializer).map(Some)
}

/// A struct that must be written as an object: serde alone would also take an array.
pub struct Object<T>(T);

impl<T> Deref for Object<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Object<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(ObjectVisitor(PhantomData))
    }
}

struct ObjectVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for ObjectVisitor<T> {
    type Value = Object<T>;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Object<T>, A::Error> {
        T::deserialize(MapAccessDeserializer::new(map)).map(Object)
    }
}
