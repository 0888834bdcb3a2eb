//! Walks which show that the constant in the asymptotics of Denisov and Wachtel is not zero.

use crate::core::{Condition, Model, Result, at, conditions, require};
use crate::extended::common::end::{End, Position};
use crate::extended::nature::goal::Goal;
use crate::extended::nature::steps::{Step, steps};
use serde::Deserialize;
use std::collections::BTreeSet;

conditions! { Invalid:
    NotAStep = "the walk takes a step that the model lacks",
    LeavesQuadrant = "the walk leaves the quadrant",
    NotHigher = "the far end of the walk is not strictly higher in both coordinates",
    MissesTheEnd = "the walk does not lead from the start to the end",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WalksText {
    escape: Vec<Step>,
    arrival: Vec<Step>,
    descent: Vec<Step>,
}

type Place = [i64; 2];

pub fn check(model: &Model, goal: &Goal, walks: &WalksText) -> Result<()> {
    let steps = steps(model);
    let forwards = Course {
        steps: &steps,
        sense: 1,
    };
    let backwards = Course {
        steps: &steps,
        sense: -1,
    };
    let escape = forwards.require_climb(goal.start, walks.escape.iter());
    escape.map_err(at("escape"))?;
    let Some(End::At(end)) = goal.end else {
        let are_empty = walks.arrival.is_empty() && walks.descent.is_empty();
        return require(are_empty, Condition::WrongLength);
    };
    let reached = forwards.follow(goal.start, walks.arrival.iter());
    let arrives = reached.map_err(at("arrival"))? == end.map(i64::from);
    require(arrives, Condition::MissesTheEnd).map_err(at("arrival"))?;
    let descent = backwards.require_climb(end, walks.descent.iter().rev());
    descent.map_err(at("descent"))
}

/// The model's steps, to be taken in their own sense or against it.
struct Course<'a> {
    steps: &'a BTreeSet<Step>,
    sense: i64,
}

impl Course<'_> {
    fn follow<'w>(&self, from: Position, walk: impl Iterator<Item = &'w Step>) -> Result<Place> {
        let [mut x, mut y] = from.map(i64::from);
        for step in walk {
            require(self.steps.contains(step), Condition::NotAStep)?;
            let [i, j] = step.map(i64::from);
            x += self.sense * i;
            y += self.sense * j;
            require(x >= 0 && y >= 0, Condition::LeavesQuadrant)?;
        }
        Ok([x, y])
    }

    fn require_climb<'w>(
        &self,
        from: Position,
        walk: impl Iterator<Item = &'w Step>,
    ) -> Result<()> {
        let [a, b] = from.map(i64::from);
        let [x, y] = self.follow(from, walk)?;
        require(x > a && y > b, Condition::NotHigher)
    }
}
