//! Which step sets of a box a census takes, and which of them count as one.

use crate::algebra::Variable;
use crate::job::{Error, Result};
use crate::model::{Step, X, Y, other};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct Rules {
    /// Whether to keep only step sets with a step outside {−1,0,1}².
    pub large: bool,
    /// No quadrant rules, and all eight symmetries of the square.
    pub all: bool,
}

/// A kind of step.
pub type Requirement = fn(Step) -> bool;
pub type Symmetry = fn(Step) -> Step;

/// The identity and the exchange of the axes come first.
const SYMMETRIES: [Symmetry; 8] = [
    |[i, j]| [i, j],
    |[i, j]| [j, i],
    |[i, j]| [i, -j],
    |[i, j]| [j, -i],
    |[i, j]| [-i, j],
    |[i, j]| [-j, i],
    |[i, j]| [-i, -j],
    |[i, j]| [-j, -i],
];

pub fn require_four_directions(low: i32, high: i32) -> Result<()> {
    if low >= 0 || high <= 0 {
        let cause = "--steps=LO..HI needs LO < 0 < HI, so that walks move in all four directions";
        return Err(Error::Input(cause.into()));
    }
    Ok(())
}

impl Rules {
    pub fn symmetries(self) -> &'static [Symmetry] {
        if self.all {
            &SYMMETRIES
        } else {
            &SYMMETRIES[..2]
        }
    }

    /// A step set must have a step of each kind.
    pub fn requirements(self) -> Vec<Requirement> {
        let mut kinds: Vec<Requirement> =
            vec![|[i, _]| i > 0, |[i, _]| i < 0, |[_, j]| j > 0, |[_, j]| {
                j < 0
            }];
        if !self.all {
            // Some step must leave the origin.
            kinds.push(|[i, j]| i >= 0 && j >= 0);
        }
        if self.large {
            kinds.push(|[i, j]| i.abs() > 1 || j.abs() > 1);
        }
        kinds
    }

    /// Unless all step sets are taken, neither of x ≥ 0 and y ≥ 0 may imply the other.
    pub fn allow_constraints_of(self, steps: &[Step]) -> bool {
        self.all || constrains(steps, X) && constrains(steps, Y)
    }
}

/// Whether this coordinate can go negative while the other does not. By Farkas's lemma it cannot
/// exactly when, for some α ≥ 0, every step has own ≥ α·other.
fn constrains(steps: &[Step], side: Variable) -> bool {
    let far = other(side);
    let slope_serves = |num: i32, den: i32| {
        let serves = |step: &Step| {
            i64::from(step[side]) * i64::from(den) >= i64::from(num) * i64::from(step[far])
        };
        steps.iter().all(serves)
    };
    if slope_serves(0, 1) {
        return false;
    }
    // Otherwise the least α that could serve makes some backward step an equality.
    let mut backward = steps.iter().filter(|step| step[side] < 0 && step[far] < 0);
    !backward.any(|step| slope_serves(-step[side], -step[far]))
}
