//! The folder of a project. An earlier export there is replaced, and nothing else is lost.

use super::sources::{CLAIM, PROOF_HEAD, PROOFS};
use crate::job::{Error, Result, output};
use std::fs;
use std::path::{Path, PathBuf};

/// A folder with this file is an earlier export.
const MARK_OF_AN_EXPORT: &str = "Galwalk/Definitions.lean";

/// Writes the library, and these files by their paths within the folder.
pub fn write(folder: &Path, own_files: Vec<(String, String)>) -> Result<()> {
    let library = galwalk_lean::FILES.iter();
    let mut files = Vec::from_iter(library.map(|&(path, text)| (path.into(), text.into())));
    files.extend(own_files);
    // The mark comes first, so that an export that is interrupted can be repeated.
    files.sort_by_key(|(path, _)| path != MARK_OF_AN_EXPORT);
    let paths = Vec::from_iter(files.iter().map(|(path, _)| folder.join(path)));

    refuse_other_files(folder, &paths)?;
    for (path, (_, text)) in paths.iter().zip(&files) {
        output::write_file(path, text)?;
    }
    let proofs = fs::read_dir(folder.join(PROOFS)).into_iter().flatten();
    for path in proofs.flatten().map(|entry| entry.path()) {
        if !paths.contains(&path) && has_name_of_a_proof(&path) && is_exported_proof(&path) {
            fs::remove_file(&path).map_err(|error| Error::file("remove", &path, error))?;
        }
    }
    Ok(())
}

fn is_exported_proof(path: &Path) -> bool {
    fs::read_to_string(path).is_ok_and(|text| text.starts_with(PROOF_HEAD))
}

/// A copy of a proof under another name is the user's own.
fn has_name_of_a_proof(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let number = name
        .strip_prefix(CLAIM)
        .and_then(|rest| rest.strip_suffix(".lean"));
    number.is_some_and(|number| number.parse::<usize>().is_ok())
}

fn refuse_other_files(folder: &Path, paths: &[PathBuf]) -> Result<()> {
    let rival = folder.join("lakefile.lean");
    if rival.exists() {
        let cause =
            "Lean would obey the lakefile.lean there, and skip the audit; choose another folder";
        return Err(Error::file("export into", folder, cause));
    }
    let is_export = folder.join(MARK_OF_AN_EXPORT).exists();
    let is_ours =
        |path: &Path| is_export && (!has_name_of_a_proof(path) || is_exported_proof(path));
    if let Some(taken) = paths.iter().find(|path| path.exists() && !is_ours(path)) {
        let cause = "it is not from an earlier export, and would be lost; choose another folder";
        return Err(Error::file("write", taken, cause));
    }
    Ok(())
}
