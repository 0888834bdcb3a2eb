//! Output that survives an interruption.
//!
//! Results go to `.partial` files, and a checkpoint records how many of their bytes are complete.
//! A later run cuts them back to that point and goes on. Only finished files get their own names.

use super::manifest::{self, Job, Manifest, beside};
use super::partial::{self, Partial};
use crate::api::census::rows::public_row::{CensusRow, RowReader};
use crate::api::census::rows::tally::Tally;
use crate::job::{Error, Result};
use serde::Serialize;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// A checkpoint waits for the disk, so it is not made after every chunk.
const CHECKPOINT_INTERVAL: Duration = Duration::from_secs(1);

/// The files that the results of a census go to.
#[derive(Clone, Default)]
pub struct Outputs {
    pub table: Option<PathBuf>,
    pub stream: Option<PathBuf>,
    pub reader: Option<RowReader>,
}

impl Outputs {
    /// The path of the checkpoint, unless no file is written.
    fn checkpoint(&self) -> Option<PathBuf> {
        let first = self.table.as_ref().or(self.stream.as_ref())?;
        Some(beside(first, ".checkpoint"))
    }

    /// Every file that a run writes, if only for a time.
    pub fn all_files(&self) -> Vec<PathBuf> {
        let mut files = Vec::new();
        for target in self.table.iter().chain(&self.stream) {
            files.extend([target.clone(), partial::name_for(target)]);
        }
        files.extend(self.table.as_deref().map(manifest::path_for));
        files.extend(self.checkpoint());
        files
    }
}

/// What one chunk adds to the table, to the stream and to the counts.
#[derive(Default)]
pub struct Piece {
    pub table: Vec<u8>,
    pub stream: Vec<u8>,
    pub tally: Tally,
    /// The rows, which are kept only if a caller reads them.
    pub rows: Vec<CensusRow>,
}

/// The last line of a stream, which shows that none was lost.
#[derive(Serialize)]
struct StreamEnd {
    format: &'static str,
    certificates: u64,
}

pub struct Journal {
    state: Manifest,
    table: Option<Partial>,
    stream: Option<Partial>,
    /// The path of the checkpoint, unless no file is written.
    checkpoint: Option<PathBuf>,
    saved: Option<Instant>,
}

impl Journal {
    /// Starts or resumes a run of `total` chunks.
    pub fn open(job: Job, outputs: &Outputs, total: u64) -> Result<Self> {
        let checkpoint = outputs.checkpoint();
        let state = match &checkpoint {
            Some(path) if path.exists() => resumed(path, &job, outputs, total)?,
            _ => Manifest::new(job),
        };
        let all_done = total > 0 && state.chunks_done == total;
        let reopen = |path: &Option<PathBuf>, length: Option<u64>| {
            let reopen = |path: &Path| Partial::reopen(path, length.unwrap_or(0), all_done);
            path.as_deref().map(reopen).transpose()
        };
        let [table_length, stream_length] = state.lengths;
        let mut table = reopen(&outputs.table, table_length)?;
        let stream = reopen(&outputs.stream, stream_length)?;
        if let Some(table) = &mut table
            && table.length == 0
        {
            table.write(state.job.header().as_bytes())?;
        }
        Ok(Self {
            state,
            table,
            stream,
            checkpoint,
            saved: None,
        })
    }

    /// The job, which for a resumed run is as it began.
    pub fn job(&self) -> &Job {
        &self.state.job
    }

    pub fn chunks_done(&self) -> u64 {
        self.state.chunks_done
    }

    fn files(&self) -> impl Iterator<Item = &Partial> {
        self.table.iter().chain(&self.stream)
    }

    pub fn append(&mut self, piece: &Piece) -> Result<()> {
        if let Some(table) = &mut self.table {
            table.write(&piece.table)?;
        }
        if let Some(stream) = &mut self.stream {
            stream.write(&piece.stream)?;
        }
        self.state.tally.add(&piece.tally);
        self.state.chunks_done += 1;
        if self
            .saved
            .is_none_or(|saved| saved.elapsed() > CHECKPOINT_INTERVAL)
        {
            self.save()?;
        }
        Ok(())
    }

    /// Sends the data to the disk, and records their lengths.
    fn sync(&mut self) -> Result<()> {
        self.files().try_for_each(Partial::sync)?;
        let length = |file: &Option<Partial>| file.as_ref().map(|file| file.length);
        self.state.lengths = [length(&self.table), length(&self.stream)];
        Ok(())
    }

    /// The data reach the disk before the checkpoint that vouches for them.
    fn save(&mut self) -> Result<()> {
        self.sync()?;
        if let Some(path) = &self.checkpoint {
            self.state.write(path)?;
        }
        self.saved = Some(Instant::now());
        Ok(())
    }

    pub fn finish(mut self) -> Result<Tally> {
        self.save()?;
        if let Some(stream) = &mut self.stream {
            let end = StreamEnd {
                format: "galwalk-stream-end",
                certificates: self.state.tally.certificates,
            };
            let line = serde_json::to_string(&end).expect("it has only string keys") + "\n";
            stream.write(line.as_bytes())?;
        }
        self.sync()?;
        self.files().try_for_each(Partial::take_final_name)?;
        if let Some(table) = self.table {
            self.state.seal(&table.close())?;
        }
        if let Some(path) = &self.checkpoint {
            fs::remove_file(path).map_err(|error| Error::file("remove", path, error))?;
        }
        Ok(self.state.tally)
    }
}

fn resumed(checkpoint: &Path, job: &Job, outputs: &Outputs, total: u64) -> Result<Manifest> {
    let earlier = Manifest::read(checkpoint)?;
    let written_then = earlier.lengths.map(|length| length.is_some());
    let written_now = [outputs.table.is_some(), outputs.stream.is_some()];
    // A table that was begun without a column of names is finished without one.
    let job = Job {
        named: earlier.job.named,
        ..job.clone()
    };
    if earlier.job != job || written_then != written_now || earlier.chunks_done > total {
        let advice = "it belongs to another census; finish that one, or delete the checkpoint";
        return Err(Error::file("resume from", checkpoint, advice));
    }
    Ok(earlier)
}
