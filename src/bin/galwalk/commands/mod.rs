//! Each command, as a few calls to the library.

mod audit;
mod census;
mod identities;
mod orbit;
mod series;
mod weights;

use crate::arguments::{self, Arguments, Command};
use crate::job::Job;
use crate::outputs::ProofFolder;
use crate::report::Status;
use crate::text;
use clap::CommandFactory;
use galwalk::{AlgebraicOptions, Certificate, Error};

type Done = Result<(), Error>;

pub fn run(command: Command, job: &mut Job) -> Done {
    match command {
        Command::Prove(arguments) => prove(&arguments, job),
        Command::Invariants(arguments) => identities::invariants(&arguments, job),
        Command::Decouple(arguments) if arguments.multiplicative => {
            identities::decouple_product(&arguments, job)
        }
        Command::Decouple(arguments) => identities::decouple(&arguments, job),
        Command::Orbit(arguments) => orbit::orbit(&arguments, job),
        Command::Sum(arguments) => orbit::sum(&arguments, job),
        Command::Equation(arguments) => series::equation(&arguments, job),
        Command::Scan(arguments) => identities::scan(&arguments, job),
        Command::Weights(arguments) => weights::weights(&arguments, job),
        Command::Census(arguments) => census::census(arguments, job),
        Command::Merge(arguments) => census::merge(&arguments, job),
        Command::Audit(arguments) => audit::audit(&arguments, job),
        Command::Count(arguments) => series::count(&arguments, job),
        Command::Algebraic(arguments) => series::algebraic(&arguments, job),
        Command::Nature(arguments) => series::nature(&arguments, job),
        Command::Guess(arguments) => series::guess(&arguments, job),
        Command::Export(arguments) => export(&arguments, job),
        Command::Completions { shell } => completions(shell, job),
    }
}

fn prove(arguments: &arguments::Prove, job: &mut Job) -> Done {
    let analysis = job.analyse(&arguments.model.text)?;
    let folder = arguments.output.as_deref().map(ProofFolder::new);
    job.will_write(folder.iter().flat_map(ProofFolder::paths))?;
    job.report.folder.clone_from(&arguments.output);
    let mut options = AlgebraicOptions::default();
    options.start = arguments.start.point;
    let verdicts = analysis.prove(&options)?;
    let report = &mut job.report;
    report.show(&verdicts, text::verdicts::all);
    // On most models some part is beyond every method, and that alone is no failure.
    if verdicts.invariants.decided().is_none() || verdicts.hit_a_limit() {
        report.status = Status::Undecided;
    }
    match folder {
        Some(folder) => folder.save(analysis.model(), &verdicts, report),
        None => Ok(()),
    }
}

fn export(arguments: &arguments::Export, job: &mut Job) -> Done {
    job.report.is_piped = true;
    let certificate = Certificate::read(&arguments.file, &job.limits)?;
    job.report.add_to_json(&certificate);
    job.report
        .verbatim(&certificate.export(arguments.to.into(), &job.limits)?);
    Ok(())
}

fn completions(shell: clap_complete::Shell, job: &mut Job) -> Done {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "galwalk", &mut script);
    job.report.verbatim(&String::from_utf8_lossy(&script));
    Ok(())
}
