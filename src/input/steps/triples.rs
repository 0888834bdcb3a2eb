//! Triples of numbers with nothing to say what they are. They are read as weighted steps, unless
//! they have the look of something else.

use super::rows::{Row, Weight};
use crate::input::tokens::token::Source;
use crate::job::Result;

/// The other readings, and how to write them, depend on the notation.
#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    Tuples,
    Table,
}

type Triple = [i64; 3];

/// Refuses rows of three entries that could also be read in another way.
pub fn refuse_other_readings(source: Source, rows: &[Row], notation: Notation) -> Result<()> {
    let as_steps = match notation {
        Notation::Tuples => "write each as (i, j): weight",
        Notation::Table => "put the header `i j weight` above them",
    };
    let refuse = |other: &str| {
        let cause =
            format!("ambiguous: these can be weighted steps, or {other}. For steps, {as_steps}");
        Err(source.error(&rows[0].span, cause))
    };
    if is_diagram(rows) {
        return refuse(
            "a 3 by 3 diagram of weights. For a diagram, with north at the top, \
             put the word `diagram` before it",
        );
    }
    let Some(triples) = rows
        .iter()
        .map(whole_triple)
        .collect::<Option<Vec<Triple>>>()
    else {
        return Ok(());
    };
    if notation == Notation::Table && is_numbered(&triples) {
        return refuse("numbered pairs. For those, put the header `index i j` above them");
    }
    if notation == Notation::Table && triples.first() == Some(&[0, 1, 2]) {
        return refuse(
            "a table under pandas' header 0,1,2. For that, write `i,j,weight` in its place",
        );
    }
    if triples.len() == 2 && triples.iter().any(|triple| triple[2] <= 0) {
        return refuse("a matrix whose columns are the steps. For that, list its columns as pairs");
    }
    if is_in_space(&triples) {
        return refuse("steps in three dimensions, which are out of scope");
    }
    Ok(())
}

fn whole_triple(row: &Row) -> Option<Triple> {
    let Weight::Number(weight) = &row.weight else {
        return None;
    };
    let [i, j] = row.coordinates;
    Some([i, j, i64::try_from(weight).ok()?])
}

/// Three steps of which none goes backwards make a model that nobody studies.
fn is_diagram(rows: &[Row]) -> bool {
    let has_no_minus = |row: &Row| row.coordinates.iter().all(|entry| *entry >= 0);
    rows.len() == 3 && rows.iter().all(has_no_minus)
}

/// The first column counts from 0 or from 1.
fn is_numbered(triples: &[Triple]) -> bool {
    let counts_from = |first: i64| {
        triples
            .iter()
            .zip(first..)
            .all(|(triple, number)| triple[0] == number)
    };
    triples.len() >= 3 && (counts_from(0) || counts_from(1))
}

/// The third entries look like coordinates: some are 0, or they take both signs and are no larger
/// than the others. A list that fills its box may have weights of 0.
fn is_in_space(triples: &[Triple]) -> bool {
    let thirds = || triples.iter().map(|triple| triple[2]);
    let in_plane = triples.iter().flat_map(|triple| &triple[..2]);
    let reach = in_plane.map(|entry| entry.unsigned_abs()).fold(1, u64::max);
    let has_negative = thirds().any(|third| third < 0);
    let has_positive = thirds().any(|third| third > 0);
    if thirds().any(|third| third == 0) {
        return has_negative || !fills_its_box(triples);
    }
    has_negative && has_positive && thirds().all(|third| third.unsigned_abs() <= reach)
}

/// Whether the steps fill their box, with or without (0,0).
fn fills_its_box(triples: &[Triple]) -> bool {
    let side = |axis: usize| {
        let entries = || triples.iter().map(|triple| triple[axis]);
        let span = entries()
            .max()
            .unwrap_or(0)
            .abs_diff(entries().min().unwrap_or(0));
        span.saturating_add(1).max(3)
    };
    triples.len() as u64 + 1 >= side(0).saturating_mul(side(1))
}
