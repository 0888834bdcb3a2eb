//! The question `orbit`: the kernel curve, the orbit, its group, and perhaps its coordinates.
//! `sum` is the question about sums over that orbit.

mod finite;
pub mod sum;
mod vertices;

use super::question::Question;
use super::reply::{Asker, Reply, Status};
use crate::api::analysis::Analysis;
use crate::api::analysis::orbit::curve::KernelCurve;
use crate::api::analysis::orbit::{CurveAndOrbit, Orbit};
use crate::api::analysis::outcome::Outcome;
use crate::certificate::Certificate;
use crate::job::{Error, Result};
use crate::present::{Page, PictureFormat};
use serde::Deserialize;
use serde_json::{Value, json};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OrbitQuestion {
    pub coordinates: bool,
}

impl Question for OrbitQuestion {
    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        asker.draw("steps", &|format| analysis.model().picture(format))?;
        let found = analysis.curve_and_orbit()?;
        asker.show(&found)?;
        let Outcome::Decided(orbit) = &found.orbit else {
            return Ok(());
        };
        if self.coordinates {
            vertices::show(analysis, orbit, asker)?;
        }
        asker.keep("orbit", orbit.certificate())?;
        match orbit {
            Orbit::Finite(orbit) => asker.draw("orbit", &|format| Ok(orbit.picture(format)))?,
            Orbit::Infinite(_) => asker.cannot_draw("orbit", "an infinite orbit is not drawn"),
        }
        Ok(())
    }
}

impl Reply for CurveAndOrbit {
    fn write(&self, page: &mut Page) {
        self.curve.write("Kernel curve", page);
        self.orbit.write("Answer", page);
        if let Some(involutions) = &self.involutions {
            page.heading("Involutions (computed, not certified)");
            page.line(page.shortened(&format!("(X, Y) -> ({}, Y)", involutions.x.readable())));
            page.line(page.shortened(&format!("(X, Y) -> (X, {})", involutions.y.readable())));
        }
    }

    fn certificates(&self) -> Vec<&Certificate> {
        self.orbit.certificates()
    }

    fn notes(&self) -> Value {
        self.orbit.notes()
    }

    fn status(&self) -> Status {
        Status::undecided_if(self.orbit.decided().is_none())
    }

    fn reason_for_nothing(&self) -> Option<&Error> {
        self.orbit.reason()
    }
}

impl Reply for KernelCurve {
    fn write(&self, page: &mut Page) {
        let [dx, dy] = self.bidegree;
        let smoothness = if self.smooth { "smooth" } else { "singular" };
        let shape = match self.genus {
            Some(genus) => format!("irreducible, genus {genus}"),
            None => "reducible".to_string(),
        };
        page.heading("Kernel curve (computed, not certified)");
        page.line(format!("bidegree ({dx}, {dy}), {smoothness}, {shape}"));
    }
}

impl Reply for Orbit {
    fn write(&self, page: &mut Page) {
        match self {
            Self::Finite(orbit) => {
                finite::certified_facts(page, orbit);
                finite::computed_facts(page, orbit);
            }
            Self::Infinite(orbit) => {
                page.verdict_heading("Orbit: infinite", &orbit.certificate);
                orbit.write_witness(page);
            }
        }
    }

    fn certificates(&self) -> Vec<&Certificate> {
        vec![self.certificate()]
    }

    fn notes(&self) -> Value {
        match self {
            Self::Finite(orbit) => json!({
                "pictures": {
                    "svg": orbit.picture(PictureFormat::Svg),
                    "dot": orbit.picture(PictureFormat::Dot),
                    "tikz": orbit.picture(PictureFormat::Tikz),
                },
            }),
            Self::Infinite(orbit) => json!({ "explanation": orbit.explanation }),
        }
    }
}
