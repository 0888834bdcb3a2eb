//! The commands that study the generating function.

use super::Done;
use crate::arguments;
use crate::flag_values::{CountFormat, GuessFormat};
use crate::job::Job;
use crate::outputs::NatureFolder;
use crate::report::Status;
use crate::text;
use galwalk::{AlgebraicOptions, Error, GuessOptions, GuessTarget, NatureOptions};

pub fn count(arguments: &arguments::Count, job: &mut Job) -> Done {
    let analysis = job.analyse(&arguments.model.text)?;
    let walks = &arguments.walks;
    let counts = analysis.count(walks.start.point, walks.end, arguments.terms)?;
    match arguments.format {
        CountFormat::List => job.report.show(&counts, text::series::count_list),
        CountFormat::Series => job.report.show(&counts, text::series::count_series),
        CountFormat::BFile => {
            job.report.add_to_json(&counts);
            job.report.verbatim(&counts.b_file()?);
        }
    }
    Ok(())
}

pub fn equation(arguments: &arguments::Equation, job: &mut Job) -> Done {
    let analysis = job.analyse(&arguments.model.text)?;
    let equation = analysis.functional_equation(arguments.start.point)?;
    job.report
        .show(&equation, text::series::functional_equation);
    Ok(())
}

pub fn algebraic(arguments: &arguments::Algebraic, job: &mut Job) -> Done {
    let question = &arguments.question;
    let mut options = AlgebraicOptions::default();
    options.start = arguments.start.point;
    options.guess_terms = arguments.guess_terms;
    options.minimal_polynomial = arguments.minimal_polynomial;
    let analysis = job.analyse(&question.model.text)?;
    job.will_write(&question.output)?;
    let proof = match analysis.algebraic(&options) {
        Err(Error::Undecided(step)) => {
            let advice = if options.minimal_polynomial {
                "without --minimal-polynomial, the series may still be proved algebraic"
            } else {
                "no other method applies; `galwalk nature` also tries to prove a no"
            };
            return Err(Error::Undecided(format!("{step}; {advice}")));
        }
        outcome => outcome?,
    };
    job.report.show(&proof, text::series::algebraic);
    let certificate = match &proof.polynomial {
        Some(polynomial) => &polynomial.certificate,
        None => &proof.certificate,
    };
    if question.output.is_some() {
        job.report.heading("Files");
    }
    job.report.keep(certificate, question.output.as_deref())
}

pub fn nature(arguments: &arguments::Nature, job: &mut Job) -> Done {
    let analysis = job.analyse(&arguments.model.text)?;
    let folder = arguments.output.as_deref().map(NatureFolder::new);
    job.will_write(folder.iter().flat_map(NatureFolder::paths))?;
    job.report.folder.clone_from(&arguments.output);
    let mut options = NatureOptions::default();
    options.start = arguments.start.point;
    options.end = arguments.end;
    let nature = analysis.nature(&options)?;
    let report = &mut job.report;
    report.show(&nature, text::nature::all);
    if nature.answer.is_none() || matches!(nature.reason, Some(Error::Limit(_))) {
        report.status = Status::Undecided;
    }
    let Some(folder) = folder else {
        return Ok(());
    };
    if nature.answer.is_some() || nature.exact_exponent.is_some() {
        report.heading("Files");
    }
    folder.save(&nature, report)
}

pub fn guess(arguments: &arguments::Guess, job: &mut Job) -> Done {
    let target = match arguments.format {
        GuessFormat::Text => None,
        GuessFormat::Sage => Some(GuessTarget::Sage),
        GuessFormat::Maple => Some(GuessTarget::Maple),
    };
    let analysis = job.analyse(&arguments.model.text)?;
    let report = &mut job.report;
    if target.is_some() {
        report.is_piped = true;
        report.verbatim("");
    }
    let mut options = GuessOptions::default();
    options.start = arguments.walks.start.point;
    options.end = arguments.walks.end;
    options.terms = arguments.terms;
    let equations = analysis.guess(&options)?;
    report.show(&equations, text::guesses::all);
    if let Some(target) = target {
        report.verbatim(&equations.script(target));
    }
    if equations.reason.is_some() {
        report.status = Status::Undecided;
    }
    Ok(())
}
