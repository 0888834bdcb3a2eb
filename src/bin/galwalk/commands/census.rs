//! The commands that classify many models.

use super::Done;
use crate::arguments;
use crate::job::Job;
use crate::report::{Report, Status};
use crate::text;
use galwalk::{Census, CensusSummary, Error};

pub fn census(arguments: arguments::Census, job: &mut Job) -> Done {
    let limits = job.limits.clone();
    let census = match arguments.steps {
        Some(steps) => Census::of_box(steps, limits),
        None => Census::of_list(
            arguments.list.expect("clap asks for one of the two"),
            limits,
        ),
    };
    let [part, parts] = arguments.shard;
    let mut census = census
        .large(arguments.large)
        .all(arguments.all)
        .decouple(arguments.decouple)
        .nature(arguments.nature)
        .weights(arguments.weights)
        .shard(part, parts);
    if let Some(most) = arguments.max_steps {
        census = census.max_steps(most);
    }
    if let Some(path) = arguments.table {
        census = census.table(path);
    }
    if let Some(path) = arguments.output {
        census = census.certificates(path);
    }
    if let Some(monitor) = job.monitor() {
        census = census.with_monitor(monitor);
    }
    let title = match parts {
        1 => "Census".to_string(),
        _ => format!("Census, shard {part}/{parts}"),
    };
    show_summary(&title, &census.run()?, &mut job.report);
    Ok(())
}

pub fn merge(arguments: &arguments::Merge, job: &mut Job) -> Done {
    if !job.limits.refused.is_empty() {
        let cause = "merge only copies rows, so give --refuse to the census of each shard";
        return Err(Error::Input(cause.into()));
    }
    let summary = Census::merge(&arguments.shards, arguments.table.as_deref())?;
    show_summary("Merged census", &summary, &mut job.report);
    Ok(())
}

fn show_summary(title: &str, summary: &CensusSummary, report: &mut Report) {
    report.warn(&summary.warnings);
    report.show(summary, |page, summary| {
        text::tables::census(page, title, summary)
    });
    let has_open_nature = summary.nature.is_some_and(|counts| counts.unknown > 0);
    if summary.unknown > 0 || has_open_nature {
        report.status = Status::Undecided;
    }
}
