//! Sets the prices of `src/job/prices.rs` against the clock.
//!
//! Each job leans on a few of the prices. Its time, scaled to the default work limit, should be
//! near a minute. An argument keeps only the jobs whose name contains it.

use galwalk::{AlgebraicOptions, Analysis, End, Error, Limits, Model, Progress, SolveOptions};
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

/// Jobs are cut off here, at about a fifth of the default, so that the table takes a few minutes.
const WORK_LIMIT: u64 = 10_000;

#[derive(Debug)]
enum Question {
    Curve,
    Invariants,
    Orbit,
    Decouple(&'static str),
    Multiplicative(&'static str),
    Algebraic([u32; 2]),
    Guess(u32),
    Count(u32),
    Solve(End),
}

use Question::{
    Algebraic, Count, Curve, Decouple, Guess, Invariants, Multiplicative, Orbit, Solve,
};

const JOBS: [(&str, Question); 21] = [
    ("X^20 + Y^20 + 1/(X*Y)", Curve),
    ("h24", Invariants),
    ("fan24", Invariants),
    ("h12", Orbit),
    ("fan12", Orbit),
    ("g-lambda", Decouple("(X*Y)^30")),
    ("g1", Decouple("(X*Y)^60")),
    ("h6", Decouple("(X^7*Y)^40")),
    ("N,E,S,SW,W", Decouple("X*Y")),
    ("g-lambda", Multiplicative("(1 + X)^24*(2 + Y)^24")),
    ("kreweras", Multiplicative("(X - Y)^21")),
    ("kreweras", Algebraic([2, 2])),
    ("gessel", Algebraic([2, 2])),
    ("h5", Algebraic([4, 0])),
    ("g1", Guess(2_000)),
    ("2/(X*Y) + Y + X/Y + X^2*Y/2 + 3*X", Guess(1_500)),
    ("N,E,S,SW,W", Count(1_500)),
    ("3*X + 5/X + 7*Y + 2/Y + X*Y", Count(900)),
    ("a*X + b/X + c*X*Y + 1/(X*Y)", Count(500)),
    ("N,NE,E,SE,NW,W,SW", Solve(End::Diagonal)),
    ("a*X + b/X + Y + 1/Y", Solve(End::Anywhere)),
];

fn ask(analysis: &Analysis, question: &Question) -> Result<(), Error> {
    let mut options = AlgebraicOptions::default();
    options.guess_terms = 0;
    match *question {
        Curve => analysis.curve().map(drop),
        Invariants => analysis.invariants().map(drop),
        Orbit => analysis.orbit().map(drop),
        Decouple(h) => analysis.decouple(&analysis.fraction("H", h)?).map(drop),
        Multiplicative(h) => analysis
            .decouple_multiplicatively(&analysis.fraction("H", h)?)
            .map(drop),
        Algebraic(start) => {
            options.start = start;
            analysis.algebraic(&options).map(drop)
        }
        Guess(terms) => {
            options.guess_terms = terms;
            analysis.algebraic(&options).map(drop)
        }
        Count(terms) => analysis.count([0, 0], End::At([0, 0]), terms).map(drop),
        Solve(end) => {
            let mut options = SolveOptions::default();
            options.end = end;
            analysis.solve(&options).map(drop)
        }
    }
}

fn measure(model: &str, question: &Question) -> Result<(), Error> {
    let mut limits = Limits::default();
    let default_work = limits.work as f64;
    limits.work = WORK_LIMIT;
    let charged = Arc::new(AtomicU64::new(0));
    let record = charged.clone();
    let monitor = move |progress: &Progress| {
        record.store(progress.work, Relaxed);
        ControlFlow::Continue(())
    };
    let analysis = Analysis::new(Model::parse(model, &limits)?, limits).with_monitor(monitor);

    let start = Instant::now();
    let outcome = ask(&analysis, question);
    let seconds = start.elapsed().as_secs_f64();
    let ending = match outcome {
        Ok(()) => "answered",
        Err(Error::Limit(_)) => "stopped",
        Err(Error::Undecided(_)) => "unknown",
        Err(error) => return Err(error),
    };
    let millions = charged.load(Relaxed) as f64 / 1e6;
    let scaled = seconds * default_work / millions;
    println!(
        "| `{model}` | {question:?} | {ending} | {seconds:.2} | {millions:.0} | {scaled:.0} |"
    );
    Ok(())
}

fn main() -> Result<(), Error> {
    let is_flag = |argument: &String| argument.starts_with('-');
    let filter = std::env::args().skip(1).find(|argument| !is_flag(argument));
    let filter = filter.unwrap_or_default();
    println!(
        "| Model | Question | End | Seconds | Work, millions | Seconds at the default limit |"
    );
    println!("|---|---|---|---|---|---|");
    for (model, question) in &JOBS {
        if format!("{model} {question:?}").contains(&filter) {
            measure(model, question)?;
        }
    }
    Ok(())
}
