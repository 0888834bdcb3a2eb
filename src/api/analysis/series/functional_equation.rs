//! Which functional equation does the generating function satisfy?

use crate::api::analysis::Analysis;
use crate::api::analysis::outcome::Outcome;
use crate::job::{Error, Result, Stage};
use crate::present::RationalFunction;
use crate::series::functional_equation::{self, Fixed};
use serde::Serialize;

/// The equation is compared with counted walks up to this power of t.
const TESTED_ORDER: usize = 30;
/// The test against counted walks only guards against a slip, so it gets this fraction of the work limit.
const TEST_SHARE: u64 = 50;

/// K·Q is the `monomial` plus each section times its coefficient. It comes with no certificate.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct FunctionalEquation {
    /// The point where the walks start.
    pub start: [u32; 2],
    /// The term of the walk without a step.
    pub monomial: RationalFunction,
    /// The rows, then the columns, then the single points.
    pub sections: Vec<Section>,
    /// The power of t up to which it agrees with counted walks, unless they were too many to count.
    pub tested_order: Option<usize>,
}

/// The walks whose end has one coordinate fixed, or both. X or Y still marks a free coordinate.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Section {
    /// The section's name, such as `Q(X,0)`, or `[Y^1]Q` for the coefficient of Y in Q.
    pub name: String,
    /// The first coordinate, if it is fixed.
    pub x: Option<usize>,
    /// The second coordinate, if it is fixed.
    pub y: Option<usize>,
    /// Its factor in the equation.
    pub coefficient: RationalFunction,
}

impl Section {
    /// Its term of the equation, with the sign in front, such as `- (t*X^2 + t)*Q(X,0)`.
    pub fn readable(&self) -> String {
        let mut size = self.coefficient.clone();
        let mut sign = '+';
        if size.fraction.num.leads_negative() {
            size.fraction = size.fraction.negated();
            sign = '-';
        }
        if size.fraction.num.is_term() && size.fraction.den.is_one() {
            return format!("{sign} {}*{}", size.readable(), self.name);
        }
        format!("{sign} ({})*{}", size.readable(), self.name)
    }
}

fn name(fixed: Fixed) -> String {
    match fixed {
        [None, Some(0)] => "Q(X,0)".into(),
        [Some(0), None] => "Q(0,Y)".into(),
        [Some(0), Some(0)] => "Q(0,0)".into(),
        [None, Some(j)] => format!("[Y^{j}]Q"),
        [Some(i), None] => format!("[X^{i}]Q"),
        [Some(i), Some(j)] => format!("[X^{i}*Y^{j}]Q"),
        [None, None] => "Q".into(),
    }
}

impl Analysis {
    /// The functional equation of the walks from this point.
    pub fn functional_equation(&self, start: [u32; 2]) -> Result<FunctionalEquation> {
        self.model.require_steps("the functional equation")?;
        let context = &self.context(Stage::Counting);
        let position = self.start(start)?;
        let equation =
            functional_equation::FunctionalEquation::new(&self.model, position, context)?;
        let share = context.with_share(TEST_SHARE);
        let test = equation.agrees_with_counts(&self.model, position, TESTED_ORDER + 1, &share);
        let tested_order = match Outcome::of(test)? {
            Outcome::Decided(true) => Some(TESTED_ORDER),
            Outcome::Decided(false) => {
                let fault = "the functional equation disagrees with the walks";
                return Err(Error::Bug(fault.into()));
            }
            Outcome::Unknown(_) => None,
        };
        let section = |([x, y], coefficient): (Fixed, _)| Section {
            name: name([x, y]),
            x,
            y,
            coefficient: self.function(coefficient),
        };
        Ok(FunctionalEquation {
            start,
            monomial: self.function(equation.start),
            sections: equation.sections.into_iter().map(section).collect(),
            tested_order,
        })
    }
}
