//! Text files, read and written as the command line does it.

use crate::input;
use crate::job::{Limits, Result, error, output};
use std::path::Path;

pub use crate::job::overlap::FilesInUse;

/// Gives the text of a file to a reader, such as [`Model::parse`](crate::Model::parse).
///
/// The file may be in UTF-8 or UTF-16, with any line ends, and `-` is standard input. A byte of another
/// encoding becomes U+FFFD, which galwalk's readers allow only in remarks. If the reader finds a
/// fault, the message names the file.
pub fn read<T>(
    path: impl AsRef<Path>,
    limits: &Limits,
    reader: impl FnOnce(&str) -> Result<T>,
) -> Result<T> {
    input::file::read_with(path.as_ref(), limits, reader)
}

/// Writes a file, and the folders above it. An interruption leaves any old file intact.
pub fn write(path: impl AsRef<Path>, contents: &str) -> Result<()> {
    output::write_file(path.as_ref(), contents)
}

/// Text from a file, or a file's name, made safe to print on one line of a terminal.
pub fn printable(text: &str) -> String {
    error::printable(text)
}
