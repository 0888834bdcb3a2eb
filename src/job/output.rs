//! Files are replaced whole or not at all.

use super::error::{Error, Result};
use same_file::Handle;
use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::iter::successors;
use std::path::{Path, PathBuf};

/// Linux follows no more. A longer chain is a loop.
const MOST_LINKS: usize = 40;

/// Writes a text file, and the folders above it. An interruption leaves any old file intact.
pub fn write_file(path: &Path, contents: &str) -> Result<()> {
    write_with(path, |file| file.write_all(contents.as_bytes()))
}

pub fn write_with(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    if path == Path::new("-") {
        let advice = "give a file name; standard output carries the answer";
        return Err(Error::file("write", path, advice));
    }
    let written = if is_replaceable(path) {
        replace(path, fill)
    } else {
        append(path, fill)
    };
    written.map_err(|error| Error::file("write", path, error))
}

/// A device or a pipe is not. Nor is the file behind a name such as `/dev/stdout`, which the shell
/// has opened, and which may be a log.
pub fn is_replaceable(path: &Path) -> bool {
    let is_special = path.exists() && !path.is_file();
    !is_special && !links_from(path).any(|name| names_a_descriptor(&name))
}

/// The name itself, and then each name that a link leads to.
fn links_from(path: &Path) -> impl Iterator<Item = PathBuf> {
    let follow = |link: &PathBuf| Some(folder_of(link).join(fs::read_link(link).ok()?));
    successors(Some(path.to_path_buf()), follow).take(MOST_LINKS)
}

fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if folder != Path::new("") => folder,
        _ => Path::new("."),
    }
}

fn names_a_descriptor(path: &Path) -> bool {
    let folder = fs::canonicalize(folder_of(path)).unwrap_or_default();
    folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev"))
}

fn append(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut file = File::options().append(true).open(path)?;
    let handle = Handle::from_file(file.try_clone()?).ok();
    // A second opening would have a position of its own, and the answer would then overwrite this.
    if handle.is_some() && handle == Handle::stdout().ok() {
        fill(&mut io::stdout())?;
        return io::stdout().flush();
    }
    fill(&mut file)
}

/// Writes beside the target, and renames.
fn replace(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let target = behind_links(path);
    let folder = folder_of(&target);
    fs::create_dir_all(folder)?;
    let temporary = tempfile::Builder::new()
        .prefix(".galwalk-")
        .suffix(".tmp")
        .make_in(folder, |path| File::create_new(path))?;
    inherit_mode(temporary.path(), &target)?;
    let mut buffer = BufWriter::new(temporary.as_file());
    fill(&mut buffer)?;
    buffer.into_inner()?.sync_all()?;
    temporary.persist(&target)?;
    Ok(())
}

/// Renames a finished file. A link of the new name stays a link, and a file of it keeps its mode.
pub fn move_into_place(finished: &Path, path: &Path) -> io::Result<()> {
    let target = behind_links(path);
    inherit_mode(finished, &target)?;
    match fs::rename(finished, &target) {
        Err(error) if error.kind() == ErrorKind::CrossesDevices => {
            replace(path, |copy| {
                io::copy(&mut File::open(finished)?, copy).map(drop)
            })?;
            fs::remove_file(finished)
        }
        outcome => outcome,
    }
}

/// The file that a name stands for, which need not exist yet.
fn behind_links(path: &Path) -> PathBuf {
    links_from(path)
        .last()
        .expect("the name itself comes first")
}

fn inherit_mode(new: &Path, old: &Path) -> io::Result<()> {
    match fs::metadata(old) {
        Ok(metadata) => fs::set_permissions(new, metadata.permissions()),
        Err(_) => Ok(()),
    }
}
