//! Text files, as editors and shells save them.

use super::comments::without_comments;
use crate::job::{Error, Limit, Limits, Result};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// Some DOS programs end a file with it.
const END_OF_FILE_MARK: char = '\u{1A}';

/// How `.xlsx` and `.ods` files begin, which are zipped, and how `.xls` files do.
const WORKBOOK_MARKS: [&[u8]; 2] = [b"PK\x03\x04", b"\xD0\xCF\x11\xE0"];

/// `-` is standard input.
pub fn read_bytes(path: &Path, limits: &Limits) -> Result<Vec<u8>> {
    let one_too_many = limits.file_size.saturating_add(1);
    let bytes =
        read_at_most(path, one_too_many).map_err(|error| Error::file("read", path, error))?;
    limits.allow(Limit::FileSize, bytes.len())?;
    Ok(bytes)
}

fn read_at_most(path: &Path, most: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if path == Path::new("-") {
        io::stdin().take(most).read_to_end(&mut bytes)?;
    } else {
        File::open(path)?.take(most).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

/// Reads a text file in UTF-8 or UTF-16, with any line ends. The path `-` is standard input.
pub fn read_text(path: &Path, limits: &Limits) -> Result<String> {
    decode(&read_text_bytes(path, limits)?).map_err(|cause| Error::file("read", path, cause))
}

fn read_text_bytes(path: &Path, limits: &Limits) -> Result<Vec<u8>> {
    let bytes = read_bytes(path, limits)?;
    if WORKBOOK_MARKS.iter().any(|mark| bytes.starts_with(mark)) {
        let cause = "it is a workbook or another archive, and not text; save it as CSV";
        return Err(Error::file("read", path, cause));
    }
    Ok(bytes)
}

/// Gives a file's text to a reader that refuses U+FFFD wherever it would change the meaning. So a remark or a title
/// in a legacy code page does no harm.
pub fn read_with<T>(
    path: &Path,
    limits: &Limits,
    reader: impl FnOnce(&str) -> Result<T>,
) -> Result<T> {
    let Decoded { text, damage } = Decoded::of(&read_text_bytes(path, limits)?);
    reader(&text).map_err(|error| match (error, damage) {
        (Error::Input(fault), Some(damage)) => {
            Error::Input(format!("{fault}\nAlso, {damage}")).within(path.display())
        }
        (error, _) => error.within(path.display()),
    })
}

/// Without a byte order mark, a zero byte beside the first character shows UTF-16.
fn encoding_and_content(bytes: &[u8]) -> (&'static Encoding, &[u8]) {
    if let Some((encoding, mark)) = Encoding::for_bom(bytes) {
        return (encoding, &bytes[mark..]);
    }
    match bytes {
        [0, 1..=255, ..] => (UTF_16BE, bytes),
        [1..=255, 0, ..] => (UTF_16LE, bytes),
        _ => (UTF_8, bytes),
    }
}

/// A legacy code page would be a guess, so it is refused.
pub fn decode(bytes: &[u8]) -> std::result::Result<String, String> {
    let Decoded { text, damage } = Decoded::of(bytes);
    match damage {
        Some(cause) => Err(cause),
        None => Ok(text),
    }
}

struct Decoded {
    /// The text, with U+FFFD for each byte that could not be read.
    text: String,
    /// The place of the first unreadable byte outside the comments.
    damage: Option<String>,
}

impl Decoded {
    fn of(bytes: &[u8]) -> Self {
        let (encoding, content) = encoding_and_content(bytes);
        let (text, is_damaged) = encoding.decode_without_bom_handling(content);
        let text = text
            .trim_end_matches(END_OF_FILE_MARK)
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        if !is_damaged {
            return Self { text, damage: None };
        }
        let has_damage = |line: &str| line.contains(char::REPLACEMENT_CHARACTER);
        let first = without_comments(&text).lines().position(has_damage);
        let name = encoding.name();
        let describe = |index: usize| {
            format!(
                "line {} is not valid {name}; save the file as UTF-8",
                index + 1
            )
        };
        Self {
            text,
            damage: first.map(describe),
        }
    }
}
