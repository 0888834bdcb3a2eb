//! Joins the tables of all shards into the table that one run would have written.

use super::manifest::{self, Job, Manifest};
use crate::api::census::rows::table::TableFormat;
use crate::api::census::rows::tally::Tally;
use crate::job::overlap::FilesInUse;
use crate::job::{Error, Result, output};
use itertools::Itertools;
use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};

/// A message names no more missing shards than fit on two lines.
const MOST_NAMED_SHARDS: usize = 20;

pub fn run(tables: &[PathBuf], merged: Option<&Path>) -> Result<Tally> {
    let mut whole = joined_manifest(tables)?;
    if let Some(path) = merged {
        let format = whole.job.table_format();
        if TableFormat::of_name(path)? != format {
            let cause = "the merged table must have the format of its shards";
            return Err(Error::file("write", path, cause));
        }
        refuse_overlap(tables, path)?;
        output::write_with(path, |out| interleave(tables, &whole.job, out))?;
        whole.seal(path)?;
    }
    Ok(whole.tally)
}

fn refuse_overlap(tables: &[PathBuf], merged: &Path) -> Result<()> {
    let mut files = FilesInUse::default();
    for table in tables {
        files.add_input(table);
        files.add_input(manifest::path_for(table));
    }
    files.add_output(merged)?;
    files.add_output(manifest::path_for(merged))
}

fn unsharded(job: &Job) -> Job {
    Job {
        shard: [1, 1],
        ..job.clone()
    }
}

/// Fails unless the tables are the shards of one census, each once and each intact.
fn joined_manifest(tables: &[PathBuf]) -> Result<Manifest> {
    let Some(first) = tables.first() else {
        return Err(Error::Input("there is no table to merge".into()));
    };
    let job = Manifest::read(&manifest::path_for(first))?.job;
    let [_, parts] = job.shard;
    let mut whole = Manifest::new(unsharded(&job));
    let mut seen: BTreeMap<u64, &Path> = BTreeMap::new();
    for table in tables {
        let refuse = |cause: String| Err(Error::file("merge", table, cause));
        let shard = Manifest::read(&manifest::path_for(table))?;
        let [part, shard_parts] = shard.job.shard;
        if unsharded(&shard.job) != whole.job
            || shard_parts != parts
            || !(1..=parts).contains(&part)
        {
            return refuse(format!(
                "it is from another census than {}",
                first.display()
            ));
        }
        if let Some(earlier) = seen.insert(part, table) {
            let earlier = earlier.display();
            return refuse(format!(
                "shard {part}/{parts} is repeated: {earlier} has it too"
            ));
        }
        if shard.table_sha256 != Some(manifest::sha256_of_table(table)?) {
            return refuse("it is not the table that its manifest describes".into());
        }
        whole.tally.add(&shard.tally);
        whole.chunks_done += shard.chunks_done;
    }
    let missing = (1..=parts).filter(|part| !seen.contains_key(part));
    let mut named = missing
        .take(MOST_NAMED_SHARDS)
        .map(|part| format!("{part}/{parts}"))
        .peekable();
    if named.peek().is_some() {
        return Err(Error::Input(format!(
            "shards are missing: {}",
            named.join(", ")
        )));
    }
    Ok(whole)
}

struct Line {
    index: u64,
    text: String,
}

fn rows(table: &Path, job: &Job) -> io::Result<impl Iterator<Item = io::Result<Line>>> {
    let format = job.table_format();
    let lines = BufReader::new(File::open(table)?).lines();
    let read = move |line: io::Result<String>| {
        let text = line?.trim_start_matches('\u{FEFF}').to_string();
        let no_index = || io::Error::other(format!("a row of {} has no index", table.display()));
        let index = format.index_of(&text).ok_or_else(no_index)?;
        Ok(Line { index, text })
    };
    Ok(lines.skip(job.header().lines().count()).map(read))
}

fn interleave(tables: &[PathBuf], job: &Job, out: &mut dyn Write) -> io::Result<()> {
    let mut shards = Vec::new();
    for table in tables {
        shards.push(rows(table, job)?);
    }
    // An error comes first, so that it ends the merge at once.
    let comes_first = |a: &io::Result<Line>, b: &io::Result<Line>| match (a, b) {
        (Ok(a), Ok(b)) => a.index < b.index,
        _ => a.is_err(),
    };
    out.write_all(job.header().as_bytes())?;
    for line in shards.into_iter().kmerge_by(comes_first) {
        writeln!(out, "{}", line?.text)?;
    }
    Ok(())
}
