//! The question `audit` on the counts: whether a claimed recurrence, differential equation or polynomial holds.

use crate::api::analysis::Analysis;
use crate::api::analysis::audit::equation::{
    Amendment, EquationAudit, EquationJudgement, EquationOptions,
};
use crate::api::questions::question::{Given, Question};
use crate::api::questions::reply::{Asker, Reply, Status};
use crate::certificate::Certificate;
use crate::input::EquationKind;
use crate::job::Result;
use crate::model::End;
use crate::present::text::equations::{linear, sequence_letter, series_letter};
use crate::present::text::page::Standing::{Guessed, Proved};
use crate::present::{Page, Style};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct EquationAuditQuestion {
    pub kind: EquationKind,
    pub text: String,
    pub start: [u32; 2],
    pub end: Given<End>,
    pub period: u32,
}

impl Question for EquationAuditQuestion {
    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        let options = EquationOptions {
            start: self.start,
            end: self.end.parse()?,
            period: self.period,
        };
        let audit = analysis.audit_equation(self.kind, &self.text, &options)?;
        asker.show(&audit)?;
        match &audit.judgement {
            EquationJudgement::Holds { certificate } => asker.keep("claim", certificate),
            _ => Ok(()),
        }
    }
}

impl Reply for EquationAudit {
    fn write(&self, page: &mut Page) {
        let noun = self.kind.noun();
        match &self.judgement {
            EquationJudgement::Holds { certificate } => {
                page.verdict_heading(format!("The {noun} holds"), certificate);
                claim(page, self);
                page.certificate(certificate);
            }
            EquationJudgement::Fails { notes, amended, .. } => {
                page.heading(format!("The {noun} fails{}", page.conditions(&[])));
                claim(page, self);
                for note in notes {
                    page.line(note);
                }
                if let Some(amended) = amended {
                    amendment(page, amended, self);
                }
            }
            EquationJudgement::Unknown { reason } => {
                page.unknown(&format!("Whether the {noun} holds"), reason);
                claim(page, self);
                page.line(format!(
                    "It fits the first {} lengths, modulo a prime.",
                    self.terms_tested
                ));
            }
        }
    }

    fn certificates(&self) -> Vec<&Certificate> {
        match &self.judgement {
            EquationJudgement::Holds { certificate } => vec![certificate],
            EquationJudgement::Fails { amended, .. } => {
                amended.iter().flat_map(|amended| &amended.proof).collect()
            }
            EquationJudgement::Unknown { .. } => Vec::new(),
        }
    }

    fn status(&self) -> Status {
        match self.judgement {
            EquationJudgement::Holds { .. } => Status::Answered,
            EquationJudgement::Fails { .. } => Status::FalseClaim,
            EquationJudgement::Unknown { .. } => Status::Undecided,
        }
    }
}

fn claim(page: &mut Page, audit: &EquationAudit) {
    page.line(page.shortened(&audit.equation));
    let a = sequence_letter(&page.indeterminates);
    let [x, y] = audit.start;
    let length = linear(audit.period.into(), 0, Style::Plain);
    let series = match audit.kind {
        EquationKind::Recurrence => String::new(),
        EquationKind::Ode => format!(
            ", and {}(t) is its series",
            series_letter(&page.indeterminates)
        ),
        EquationKind::Polynomial => ", and Q is its series in t".into(),
    };
    page.line(format!(
        "{a}(n) counts the walks of length {length} from ({x},{y}) to {}{series}.",
        audit.end.place()
    ));
}

fn amendment(page: &mut Page, amended: &Amendment, audit: &EquationAudit) {
    let mut sentence = String::from("It holds");
    if let Some(from) = amended.from {
        sentence += &format!(" for n >= {from}");
    }
    if (amended.period, amended.offset) != (audit.period, 0) {
        let length = linear(amended.period.into(), amended.offset, Style::Plain);
        sentence += &format!(
            " if {}(n) counts the length {length}",
            sequence_letter(&page.indeterminates)
        );
    }
    match &amended.proof {
        Some(proof) => {
            page.verdict(Proved(&[proof]), sentence);
            page.certificate(proof);
        }
        None => page.verdict(Guessed, sentence),
    }
}
