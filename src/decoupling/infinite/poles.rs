//! Where F and G can have poles, or in a product also zeros, at one value of t and the parameters.
//!
//! At a pole of F, every point of the curve above it is a pole of H or of G, and the other way
//! round. So poles spread along the orbit from those of H and from the curve's boundary.

use crate::algebra::{Field, Point, Polynomial, Univariate, Variable, ZERO, euclid, univariate};
use crate::job::{Attempt, Task, Unlucky, Work};
use crate::model::{Curve, Model, X, Y, other};
use fastrand::Rng;

/// Square-free polynomials, divisible by X and by Y, whose roots may be poles of F and of G.
pub type Poles = [Univariate; 2];

/// Counting 0 and ∞.
pub fn pole_count(poles: &Poles) -> usize {
    poles[X].len().max(poles[Y].len())
}

pub struct PoleLevels {
    pub curve: Curve,
    /// The poles after 0, 1, 2, ... moves.
    pub levels: Vec<Poles>,
}

impl PoleLevels {
    /// The work of finding the first level.
    pub fn cost(model: &Model, source: &Polynomial) -> Work {
        let [dx, dy] = model.bidegree();
        let degree: usize = source
            .highest()
            .powers()
            .map(|(_, degree)| degree as usize)
            .sum();
        Task::NodePair.times([(dx + dy) * degree; 2])
    }

    /// The candidates for poles at a point. They start at the boundary, and at the zeros of `source`.
    pub fn at(model: &Model, source: &Polynomial, point: &Point, rng: &mut Rng) -> Attempt<Self> {
        let curve = Curve::of_kernel(model, point).ok_or(Unlucky)?;
        let poles_of_h = Curve::new(&source.stripped(), point);
        let in_x = first_poles(&curve, &poles_of_h, X, rng).ok_or(Unlucky)?;
        let in_y = first_poles(&curve, &poles_of_h, Y, rng).ok_or(Unlucky)?;
        Ok(Self {
            curve,
            levels: vec![[in_x, in_y]],
        })
    }

    fn last_level(&self) -> &Poles {
        self.levels.last().expect("there is a first level")
    }

    fn next_level(&self) -> Attempt<Poles> {
        let field = &self.curve.field;
        let last = self.last_level();
        let spread = |side: Variable| {
            let reached = self.curve.image(other(side), &last[other(side)])?;
            euclid::squarefree(field, &univariate::mul(field, &last[side], &reached))
        };
        Ok([spread(X).ok_or(Unlucky)?, spread(Y).ok_or(Unlucky)?])
    }

    pub fn spread_to(&mut self, moves: usize) -> Attempt<()> {
        while self.levels.len() <= moves {
            self.levels.push(self.next_level()?);
        }
        Ok(())
    }

    /// Goes on until the last level is too large, or the poles spread no further.
    pub fn spread_while(&mut self, is_small: impl Fn(&Poles) -> bool) -> Attempt<()> {
        while is_small(self.last_level()) {
            let next = self.next_level()?;
            if next == *self.last_level() {
                break;
            }
            self.levels.push(next);
        }
        Ok(())
    }
}

/// Where this coordinate is 0, where the other is 0 or ∞, and where H has a pole.
fn first_poles(
    curve: &Curve,
    poles_of_h: &Curve,
    side: Variable,
    rng: &mut Rng,
) -> Option<Univariate> {
    let field = &curve.field;
    let rows = &curve.over[side];
    let meeting = curve.meeting(poles_of_h, side, rng)?;
    let mut product = vec![ZERO, field.one()];
    for factor in [rows.first()?, rows.last()?, &meeting] {
        product = univariate::mul(field, &product, factor);
    }
    euclid::squarefree(field, &product)
}
