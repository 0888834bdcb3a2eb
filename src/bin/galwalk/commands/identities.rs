//! The commands that seek invariants and decouplings.

use super::Done;
use crate::arguments;
use crate::job::Job;
use crate::report::Status;
use crate::text;
use galwalk::{
    Analysis, Certificate, Decoupling, Invariants, MultiplicativeDecoupling, ScanCell, ScanVerdict,
};
use serde::Serialize;

pub fn invariants(arguments: &arguments::Invariants, job: &mut Job) -> Done {
    let question = &arguments.question;
    let Some(h) = &arguments.express else {
        let analysis = job.analyse(&question.model.text)?;
        job.will_write(&question.output)?;
        let invariants = analysis.invariants()?;
        job.report.show(&invariants, text::identities::invariants);
        let specialises =
            arguments.values.specialisation && matches!(invariants, Invariants::Found { .. });
        return keep(
            &analysis,
            invariants.certificate(),
            specialises,
            question,
            job,
        );
    };
    let (analysis, h) = job.analyse_with(&question.model.text, h)?;
    job.will_write(&question.output)?;
    let function = analysis.function_of_invariant(&h)?;
    job.report
        .show(&function, text::identities::function_of_invariant);
    keep(
        &analysis,
        &function.certificate,
        arguments.values.specialisation,
        question,
        job,
    )
}

pub fn decouple(arguments: &arguments::Decouple, job: &mut Job) -> Done {
    let question = &arguments.question;
    let (analysis, h) = job.analyse_with(&question.model.text, &arguments.h)?;
    job.will_write(&question.output)?;
    let decoupling = if arguments.t_decoupling {
        analysis.t_decouple(&h)?
    } else {
        analysis.decouple(&h)?
    };
    job.report.show(&decoupling, text::identities::decoupling);
    let specialises =
        arguments.values.specialisation && matches!(decoupling, Decoupling::Decouples { .. });
    keep(
        &analysis,
        decoupling.certificate(),
        specialises,
        question,
        job,
    )
}

/// With `--multiplicative` the field is there however the command ends.
#[derive(Serialize)]
struct NoPower {
    power: (),
}

pub fn decouple_product(arguments: &arguments::Decouple, job: &mut Job) -> Done {
    let question = &arguments.question;
    job.report.add_to_json(&NoPower { power: () });
    let (analysis, h) = job.analyse_with(&question.model.text, &arguments.h)?;
    job.will_write(&question.output)?;
    let product = analysis.decouple_multiplicatively(&h)?;
    job.report.show(&product, text::identities::product);
    let is_identity = matches!(product, MultiplicativeDecoupling::Decouples { .. });
    keep(
        &analysis,
        product.certificate(),
        arguments.values.specialisation && is_identity,
        question,
        job,
    )
}

/// Writes the certificate, or else that of its specialisation.
fn keep(
    analysis: &Analysis,
    certificate: &Certificate,
    specialises: bool,
    question: &arguments::Question,
    job: &mut Job,
) -> Done {
    let output = question.output.as_deref();
    if !specialises {
        return job.report.keep(certificate, output);
    }
    let for_values = analysis.specialise(certificate)?;
    job.report.show_as(
        "specialisation_digest",
        &for_values.digest(),
        |page, digest| {
            page.line(format!("certified for those values: {digest}"));
            page.assumptions(for_values.assumptions());
        },
    );
    job.report.keep(&for_values, output)
}

pub fn scan(arguments: &arguments::Scan, job: &mut Job) -> Done {
    let analysis = job.analyse(&arguments.model.text)?;
    job.report.folder.clone_from(&arguments.output);
    let keep = |cell: ScanCell, certificate: Certificate| {
        let Some(folder) = &arguments.output else {
            return Ok(());
        };
        let [a, b] = cell.exponents;
        let path = folder.join(format!("x{a}-y{b}.json"));
        job.files.spare_inputs(&path)?;
        job.report.save_quietly(&path, certificate.json())
    };
    let scan = analysis.scan(arguments.up_to, keep)?;
    job.report.show(&scan, text::tables::scan);
    if !scan.exponents_with(&[ScanVerdict::Unknown]).is_empty() {
        job.report.status = Status::Undecided;
    }
    Ok(())
}
