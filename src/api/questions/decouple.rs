//! The question `decouple`: whether H is a sum F(X) + G(Y), or some power of it a product.

use super::identity::{self, cofactor, conclude, values};
use super::question::{Given, Question};
use super::reply::{Asker, Reply};
use crate::api::analysis::Analysis;
use crate::api::analysis::decoupling::{Decoupling, MultiplicativeDecoupling};
use crate::certificate::Certificate;
use crate::job::Result;
use crate::present::{Page, RationalFunction};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DecoupleQuestion {
    pub h: Given<RationalFunction>,
    pub multiplicative: bool,
    pub t_decoupling: bool,
    pub specialisation: bool,
}

impl Question for DecoupleQuestion {
    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        let h = self.h.read("H", analysis)?;
        if self.multiplicative {
            asker.show(&NoPower::default())?;
            let found = analysis.decouple_multiplicatively(&h)?;
            let is_identity = matches!(found, MultiplicativeDecoupling::Decouples { .. });
            return conclude(&found, self.specialisation && is_identity, analysis, asker);
        }
        let found = if self.t_decoupling {
            analysis.t_decouple(&h)?
        } else {
            analysis.decouple(&h)?
        };
        let is_identity = matches!(found, Decoupling::Decouples { .. });
        conclude(&found, self.specialisation && is_identity, analysis, asker)
    }
}

/// The multiplicative question has the field `power` however it ends.
#[derive(Default, Serialize)]
pub struct NoPower {
    power: (),
}

impl Reply for NoPower {
    fn write(&self, _: &mut Page) {}
}

impl Reply for Decoupling {
    fn write(&self, page: &mut Page) {
        match self {
            Self::Decouples {
                h,
                f,
                g,
                r,
                t_relation,
                t_relation_certified,
                nonzero,
                ..
            } => {
                page.heading("Decoupling: H = F + G + K*R");
                parts(page, [h, f, g]);
                if *t_relation_certified {
                    page.fraction("R", r);
                    page.line("t-relation: yes (part of the certified statement)");
                } else {
                    cofactor(page, r, *t_relation);
                }
                values(page, nonzero.as_deref());
            }
            Self::DoesNotDecouple {
                h,
                witness,
                explanation,
                ..
            } => {
                page.verdict_heading("Decoupling: H does not decouple", self.certificate());
                page.fraction("H", h);
                identity::witness(page, witness, explanation);
            }
        }
        page.certificate(self.certificate());
    }

    fn certificates(&self) -> Vec<&Certificate> {
        vec![self.certificate()]
    }

    fn notes(&self) -> Value {
        match self {
            Self::DoesNotDecouple { explanation, .. } => json!({ "explanation": explanation }),
            _ => Value::Null,
        }
    }
}

impl Reply for MultiplicativeDecoupling {
    fn write(&self, page: &mut Page) {
        match self {
            Self::Decouples {
                power,
                least,
                h,
                f,
                g,
                r,
                t_relation,
                nonzero,
                ..
            } => {
                page.heading(format!("Multiplicative decoupling: H^{power} = F*G + K*R"));
                if *least {
                    page.line(format!(
                        "the least power is {power}{}",
                        page.conditions(&[])
                    ));
                } else {
                    page.line("the search found no smaller power, but that is not certified");
                }
                parts(page, [h, f, g]);
                cofactor(page, r, *t_relation);
                values(page, nonzero.as_deref());
            }
            Self::DoesNotDecouple {
                h,
                witness,
                explanation,
                ..
            } => {
                let heading = "Multiplicative decoupling: no power of H decouples";
                page.verdict_heading(heading, self.certificate());
                page.fraction("H", h);
                identity::witness(page, witness, explanation);
            }
        }
        page.certificate(self.certificate());
    }

    fn certificates(&self) -> Vec<&Certificate> {
        vec![self.certificate()]
    }

    fn notes(&self) -> Value {
        match self {
            Self::DoesNotDecouple { explanation, .. } => json!({ "explanation": explanation }),
            _ => Value::Null,
        }
    }
}

fn parts(page: &mut Page, [h, f, g]: [&RationalFunction; 3]) {
    page.fraction("H", h);
    page.fraction("F", f);
    page.fraction("G", g);
}
