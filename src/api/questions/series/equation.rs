//! The question `equation`: the functional equation of Q(X,Y,t).

use crate::api::analysis::Analysis;
use crate::api::analysis::series::functional_equation::{FunctionalEquation, Section};
use crate::api::questions::question::Question;
use crate::api::questions::reply::{Asker, Reply};
use crate::job::Result;
use crate::present::Page;
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct EquationQuestion {
    pub start: [u32; 2],
}

impl Question for EquationQuestion {
    fn ask(self, analysis: &Analysis, asker: &mut dyn Asker) -> Result<()> {
        asker.show(&analysis.functional_equation(self.start)?)
    }
}

impl Reply for FunctionalEquation {
    fn write(&self, page: &mut Page) {
        let [a, b] = self.start;
        page.heading(format!(
            "Functional equation of the walks from ({a},{b}) (computed, not certified)"
        ));
        page.line(format!("K*Q(X,Y) = {}", self.monomial));
        for section in &self.sections {
            page.line(page.shortened(&format!("  {}", section.readable())));
        }
        let is_off_the_axes = |section: &Section| section.x > Some(0) || section.y > Some(0);
        if self.sections.iter().any(is_off_the_axes) {
            page.line("[X^i]Q is the coefficient of X^i in Q, and likewise for Y and for both");
        }
        match self.tested_order {
            Some(order) => page.line(format!("it agrees with counted walks up to t^{order}")),
            None => page.line("the walks were too many to test it against"),
        }
    }
}
