//! Keeps a job from writing over what it reads, or from writing two things to one file.

use super::error::{Error, Result};
use same_file::Handle;
use std::path::{Component, Path, PathBuf};

/// The files that one job reads and writes.
///
/// It sees through links and other spellings of a name. The input `-` is standard input.
#[derive(Clone, Debug, Default)]
pub struct FilesInUse {
    inputs: Vec<PathBuf>,
    outputs: Vec<PathBuf>,
}

impl FilesInUse {
    /// Records a file that the job reads.
    pub fn add_input(&mut self, path: impl Into<PathBuf>) {
        self.inputs.push(path.into());
    }

    /// Records a file that the job will write, unless that would lose an input or another output.
    pub fn add_output(&mut self, path: impl Into<PathBuf>) -> Result<()> {
        let path = path.into();
        self.spare_inputs(&path)?;
        if self.outputs.iter().any(|other| is_one_file(other, &path)) {
            let cause = "two outputs have this name; give them different files";
            return Err(Error::file("write", &path, cause));
        }
        self.outputs.push(path);
        Ok(())
    }

    /// Refuses an output that is one of the inputs, and records nothing.
    pub fn spare_inputs(&self, output: &Path) -> Result<()> {
        let is_output = |input: &PathBuf| match input == Path::new("-") {
            true => is_standard_input(output),
            false => is_one_file(input, output),
        };
        if self.inputs.iter().any(is_output) {
            let cause = "it is an input of this job, and would be lost; choose another name";
            return Err(Error::file("write", output, cause));
        }
        Ok(())
    }
}

/// A device or a pipe loses nothing, and opening one might block.
fn handle(path: &Path) -> Option<Handle> {
    if !path.is_file() {
        return None;
    }
    Handle::from_path(path).ok()
}

fn is_standard_input(path: &Path) -> bool {
    handle(path).is_some_and(|file| Handle::stdin().is_ok_and(|input| input == file))
}

fn is_one_file(a: &Path, b: &Path) -> bool {
    let [a, b] = [a, b].map(resolved);
    if !a.exists() {
        return a == b;
    }
    handle(&a).is_some_and(|file| Some(file) == handle(&b))
}

/// The file that a name will denote, once the folders on its way have been made.
fn resolved(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.to_path_buf());
    let mut resolved = PathBuf::new();
    for component in absolute.components() {
        if component == Component::ParentDir {
            resolved.pop();
        } else {
            resolved.push(component);
        }
        if resolved.has_root()
            && let Ok(real) = resolved.canonicalize()
        {
            resolved = real;
        }
    }
    resolved
}
