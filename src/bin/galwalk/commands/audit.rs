//! The command that judges claims.

use super::Done;
use crate::arguments;
use crate::job::Job;
use crate::report::Status;
use crate::text;
use galwalk::{Analysis, ClaimOutcome, ClaimsFile, Judgement, files};
use std::path::Path;

pub fn audit(arguments: &arguments::Audit, job: &mut Job) -> Done {
    let output = arguments.output.as_deref();
    if let Some(path) = &arguments.claims {
        let analysis = arguments.model.as_ref().map(|model| job.analyse(model));
        return audit_file(path, analysis.transpose()?.as_ref(), output, job);
    }
    let model = arguments.model.as_ref();
    let model = model.expect("clap asks for a model or a file");
    let mut parts = Vec::new();
    let analysis = match &arguments.h {
        Some(h) => {
            let (analysis, h) = job.analyse_with(model, h)?;
            parts.push(("H", h));
            analysis
        }
        None => job.analyse(model)?,
    };
    for (name, argument) in arguments.fractions() {
        parts.push((name, job.fraction(&analysis, name, argument)?));
    }
    job.will_write(&arguments.output)?;
    let audit = analysis.audit(&analysis.claim(&parts)?)?;
    job.report.show(&audit, text::audit::claim);
    let Judgement::Holds { certificate, .. } = &audit.judgement else {
        job.report.status = Status::FalseClaim;
        return Ok(());
    };
    job.report.keep(certificate, output)
}

fn audit_file(
    path: &Path,
    analysis: Option<&Analysis>,
    folder: Option<&Path>,
    job: &mut Job,
) -> Done {
    job.files.add_input(path);
    let limits = &job.limits;
    let mut file = files::read(path, limits, |text| ClaimsFile::parse(text, limits))?;
    if let Some(monitor) = job.monitor() {
        file = file.with_monitor(monitor);
    }
    job.report.folder = folder.map(Path::to_path_buf);
    let default = analysis.map(Analysis::model);
    let audited = file.audit(default)?;
    job.report.show(&audited, |page, audited| {
        text::audit::file(page, audited, default)
    });
    job.report.status = if audited.any(|outcome| matches!(outcome, ClaimOutcome::Unreadable(_))) {
        Status::BadInput
    } else if audited.any(|outcome| matches!(outcome, ClaimOutcome::Fails(_))) {
        Status::FalseClaim
    } else if audited.any(|outcome| !matches!(outcome, ClaimOutcome::Holds(_))) {
        Status::Undecided
    } else {
        Status::Answered
    };
    let Some(folder) = folder else {
        return Ok(());
    };
    for claim in &audited.claims {
        if let ClaimOutcome::Holds(certificate) = &claim.outcome {
            let path = folder.join(format!("claim-{}.json", claim.number));
            job.files.spare_inputs(&path)?;
            job.report.save_quietly(&path, certificate.json())?;
        }
    }
    Ok(())
}
