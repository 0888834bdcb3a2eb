//! Where a command puts the certificates and pictures of its answer.

use super::flag_values::{PictureFile, picture_file};
use crate::api::files;
use crate::api::questions::prove::ProveQuestion;
use crate::api::questions::{Question, certificate_stems};
use itertools::Itertools;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const PICTURE_EXTENSIONS: [&str; 3] = ["svg", "dot", "tex"];

/// How the text mentions the files that were written.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Listing {
    /// There may be too many files for a line each.
    #[default]
    Silent,
    Lines,
    /// The lines follow the answer under a heading of their own.
    Section,
}

#[derive(Default)]
pub struct Outputs {
    /// The file for an answer with one certificate.
    file: Option<PathBuf>,
    folder: Option<PathBuf>,
    /// Each file that a picture goes to, with that picture's stem.
    pictures: Vec<(&'static str, PictureFile)>,
    pub listing: Listing,
    pub written: BTreeSet<PathBuf>,
}

impl Outputs {
    pub fn file(file: Option<PathBuf>, listing: Listing) -> Self {
        Self {
            file,
            listing,
            ..Self::default()
        }
    }

    pub fn folder(folder: Option<PathBuf>, listing: Listing) -> Self {
        Self {
            folder,
            listing,
            ..Self::default()
        }
    }

    pub fn add_pictures(&mut self, stem: &'static str, files: Vec<PictureFile>) {
        self.pictures
            .extend(files.into_iter().map(|file| (stem, file)));
    }

    /// Gives each picture of the question a file in every format, and returns all names that are known in advance.
    pub fn plan<Q: Question>(&mut self) -> Vec<PathBuf> {
        let mut paths = Vec::from_iter(self.file.clone());
        if let Some(folder) = self.folder.clone() {
            let fixed = Q::CERTIFICATES.iter().filter(|stem| !stem.contains('#'));
            paths.extend(fixed.flat_map(|stem| self.certificate_path(stem)));
            for (stem, extension) in Q::PICTURES.iter().cartesian_product(PICTURE_EXTENSIONS) {
                let mut file =
                    picture_file(&format!("{stem}.{extension}")).expect("the format exists");
                file.path = folder.join(file.path);
                self.pictures.push((stem, file));
            }
        }
        paths.extend(self.pictures.iter().map(|(_, file)| file.path.clone()));
        paths
    }

    pub fn certificate_path(&self, stem: &str) -> Option<PathBuf> {
        let in_folder = |folder: &PathBuf| folder.join(format!("{stem}.json"));
        self.folder.as_ref().map(in_folder).or(self.file.clone())
    }

    pub fn picture_files(&self, stem: &str) -> Vec<PictureFile> {
        let wanted = self.pictures.iter().filter(|(name, _)| *name == stem);
        wanted.map(|(_, file)| file.clone()).collect()
    }

    /// A warning that names the files of an earlier run. They may be wanted, so none is deleted.
    pub fn stale_files(&self) -> Option<String> {
        let folder = self.folder.as_ref()?;
        let entries = std::fs::read_dir(folder).ok()?.flatten();
        let paths = entries.map(|entry| folder.join(entry.file_name()));
        let stale: Vec<PathBuf> = paths
            .filter(|path| is_ours(path) && !self.written.contains(path))
            .collect();
        if stale.is_empty() {
            return None;
        }
        let names = stale.iter().filter_map(|path| path.file_name()?.to_str());
        Some(files::printable(&format!(
            "{} also holds stale files, which this run did not write, and which may be about another \
             model or question: {}",
            folder.display(),
            names.sorted().join(", ")
        )))
    }
}

/// Whether some command writes a file of this name into a folder.
fn is_ours(path: &Path) -> bool {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let marked = stem
        .chars()
        .map(|c| if c.is_ascii_digit() { '#' } else { c });
    let pattern: String = marked.dedup_by(|a, b| *a == '#' && *b == '#').collect();
    let extension = path.extension().unwrap_or_default().to_string_lossy();
    if PICTURE_EXTENSIONS.contains(&extension.as_ref()) {
        return ProveQuestion::PICTURES.contains(&pattern.as_str());
    }
    extension == "json" && certificate_stems().contains(&pattern.as_str())
}
