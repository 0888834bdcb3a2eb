//! The command that solves for weights.

use super::Done;
use crate::arguments;
use crate::job::Job;
use crate::text;
use galwalk::WeightsCase;
use std::path::Path;

pub fn weights(arguments: &arguments::Weights, job: &mut Job) -> Done {
    let folder = arguments.output.as_deref();
    job.report.folder.clone_from(&arguments.output);
    let Some(h) = &arguments.decouple else {
        let analysis = job.analyse(&arguments.model.text)?;
        let found = analysis.finite_weights(arguments.up_to)?;
        job.report.show(&found, text::weights::finite);
        return save(&found.finite_for, "orbit", folder, job);
    };
    let (analysis, h) = job.analyse_with(&arguments.model.text, h)?;
    let found = analysis.decoupling_weights(&h, arguments.degree)?;
    job.report.show(&found, text::weights::decoupling);
    save(&found.decouples_for, "decoupling", folder, job)
}

/// Each file has the number of its case.
fn save<T>(cases: &[WeightsCase<T>], stem: &str, folder: Option<&Path>, job: &mut Job) -> Done {
    let Some(folder) = folder.filter(|_| !cases.is_empty()) else {
        return Ok(());
    };
    job.report.heading("Files");
    for (case, number) in cases.iter().zip(1..) {
        if let Some(certificate) = &case.certificate {
            let path = folder.join(format!("{stem}-{number}.json"));
            job.files.spare_inputs(&path)?;
            job.report.save(&path, certificate.json())?;
        }
    }
    Ok(())
}
