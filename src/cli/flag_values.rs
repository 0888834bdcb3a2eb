//! The values that flags take.

use crate::present::PictureFormat;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::str::FromStr;

/// The error says what was expected.
type Parsed<T> = Result<T, &'static str>;

/// Two numbers with a separator between them, perhaps in brackets.
fn pair<T: FromStr>(text: &str, separator: &str) -> Option<[T; 2]> {
    let text = text.replace('−', "-");
    let inside = text.trim_matches(['(', ')', '[', ']', ' ']);
    let (first, second) = inside.split_once(separator)?;
    Some([first.trim().parse().ok()?, second.trim().parse().ok()?])
}

pub fn position(text: &str) -> Parsed<[u32; 2]> {
    pair(text, ",").ok_or("expected a point of the quadrant, such as 2,0")
}

pub fn range(text: &str) -> Parsed<RangeInclusive<i32>> {
    let [low, high] = pair(text, "..").ok_or("expected LO..HI, such as -2..1")?;
    Ok(low..=high)
}

pub fn shard(text: &str) -> Parsed<[u32; 2]> {
    match pair(text, "/") {
        Some([part, parts]) if (1..=parts).contains(&part) => Ok([part, parts]),
        _ => Err("expected K/N with K from 1 to N, and N below 2^32"),
    }
}

#[derive(Clone)]
pub struct PictureFile {
    pub path: PathBuf,
    pub format: PictureFormat,
}

pub fn picture_file(text: &str) -> Parsed<PictureFile> {
    let advice = "the name must end in .svg, .dot or .tex";
    let (_, extension) = text.rsplit_once('.').ok_or(advice)?;
    Ok(PictureFile {
        path: text.into(),
        format: PictureFormat::of_extension(extension).ok_or(advice)?,
    })
}
