//! A file of a census that is still being written, under a name that ends in `.partial`.

use super::manifest::beside;
use crate::job::{Error, Result, output};
use std::fs::{self, File};
use std::io::{self, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

pub struct Partial {
    /// The name that it will have.
    target: PathBuf,
    file: File,
    pub length: u64,
}

pub fn name_for(target: &Path) -> PathBuf {
    beside(target, ".partial")
}

fn cannot_write(target: &Path, cause: io::Error) -> Error {
    Error::file("write", &name_for(target), cause)
}

impl Partial {
    pub fn reopen(target: &Path, length: u64, all_done: bool) -> Result<Self> {
        let file = lock_and_cut(target, length, all_done);
        Ok(Self {
            target: target.to_path_buf(),
            file: file.map_err(|error| cannot_write(target, error))?,
            length,
        })
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.file
            .write_all(bytes)
            .map_err(|error| cannot_write(&self.target, error))?;
        self.length += bytes.len() as u64;
        Ok(())
    }

    pub fn sync(&self) -> Result<()> {
        self.file
            .sync_data()
            .map_err(|error| cannot_write(&self.target, error))
    }

    pub fn take_final_name(&self) -> Result<()> {
        output::move_into_place(&name_for(&self.target), &self.target)
            .map_err(|error| Error::file("write", &self.target, error))
    }

    /// Returns its name. On Windows a locked file cannot even be read until it is closed.
    pub fn close(self) -> PathBuf {
        self.target
    }
}

/// Locks the partial file, and cuts it back to the checkpoint.
fn lock_and_cut(target: &Path, length: u64, all_done: bool) -> io::Result<File> {
    if !output::is_replaceable(target) {
        return Err(io::Error::other("a census writes to ordinary files only"));
    }
    let partial = name_for(target);
    // The last run may have stopped between renaming its files and removing its checkpoint.
    if all_done && !partial.exists() {
        io::copy(&mut File::open(target)?, &mut File::create(&partial)?)?;
    }
    fs::create_dir_all(target.parent().unwrap_or(Path::new("")))?;
    // On Windows a file that is open for appending can be neither locked nor cut.
    let mut file = File::options()
        .create(true)
        .write(true)
        .truncate(false)
        .open(&partial)?;
    // Some cluster file systems have no locks, which is no reason to stop.
    if let Err(fs::TryLockError::WouldBlock) = file.try_lock() {
        return Err(io::Error::other("another census is writing it"));
    }
    if file.metadata()?.len() < length {
        let advice = "it is shorter than its checkpoint says; delete the checkpoint to start again";
        return Err(io::Error::other(advice));
    }
    file.set_len(length)?;
    file.seek(SeekFrom::Start(length))?;
    Ok(file)
}
