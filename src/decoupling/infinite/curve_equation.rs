//! Solves target = A(X)/D(X) + factor·B(Y)/E(Y) on the kernel curve modulo a prime, for A and B.

use crate::algebra::{
    Echelon, Extension, Field, PrimeField, Residue, Univariate, ZERO, univariate,
};
use crate::decoupling::Solvability;
use crate::job::{Attempt, Task, Unlucky, Work};
use crate::model::{Curve, Model, X, Y};
use crate::orbit::PlaneFraction;
use crate::orbit::ring::Function;
use fastrand::Rng;

/// Once this many values of X in a row teach nothing, no further one will.
const IDLE_VALUES: usize = 2;

/// The functions on all points of the curve above one value of X.
pub struct Fibre {
    x: Residue,
    pub functions: Extension<PrimeField>,
}

impl Fibre {
    pub fn above(curve: &Curve, x: Residue) -> Option<Self> {
        let functions = Extension::new(curve.field, &curve.slice(&curve.field, X, &x))?;
        Some(Self { x, functions })
    }

    /// Fails if the fraction has a pole there.
    pub fn value(&self, fraction: &PlaneFraction) -> Option<Univariate> {
        let restrict = |function: &Function| {
            let at_x = |row: &Univariate| univariate::evaluate(&self.functions.base, row, &self.x);
            self.functions.reduce(function.iter().map(at_x).collect())
        };
        self.functions
            .div(&restrict(&fraction.num), &restrict(&fraction.den))
    }
}

pub struct CurveEquation<'a> {
    pub curve: &'a Curve,
    pub target: &'a PlaneFraction,
    /// The factor of the equation, where `None` stands for 1.
    pub factor: Option<&'a PlaneFraction>,
    /// D and E.
    pub dens: &'a [Univariate; 2],
    /// How many coefficients A and B have.
    pub lengths: [usize; 2],
}

impl CurveEquation<'_> {
    /// The work of solving one in which A and B have about this degree.
    pub fn cost(model: &Model, degree: usize) -> Work {
        let unknowns = degree.saturating_mul(2);
        Task::RowEntry
            .times([unknowns; 3])
            .times(model.bidegree()[Y])
    }

    /// The unknowns are the coefficients of A, those of B, and a last one that multiplies the target.
    pub fn solve(&self, rng: &mut Rng) -> Attempt<Solvability<[Univariate; 2]>> {
        let field = &self.curve.field;
        let last = self.lengths[X] + self.lengths[Y];
        let mut equations = Echelon::new(field, last + 1);
        let mut idle = 0;
        while idle < IDLE_VALUES {
            let before = equations.nullity();
            for row in self.rows_above(field.random_unit(rng)).ok_or(Unlucky)? {
                equations.insert(row);
            }
            idle = if equations.nullity() == before {
                idle + 1
            } else {
                0
            };
        }
        let Some(solution) = equations.solution(last) else {
            return Ok(Solvability::Impossible);
        };
        let (a, b) = solution[..last].split_at(self.lengths[X]);
        Ok(Solvability::Solved(
            [a, b].map(|part| univariate::trimmed(part.to_vec())),
        ))
    }

    /// At least so many of the equations, or else those above more values of X than there are unknowns.
    pub fn rows(&self, count: Option<usize>, rng: &mut Rng) -> Attempt<Vec<Vec<Residue>>> {
        let values = self.lengths[X] + self.lengths[Y] + IDLE_VALUES;
        let count = count.unwrap_or(values * self.curve.degree(Y));
        let mut rows = Vec::new();
        while rows.len() < count {
            rows.extend(
                self.rows_above(self.curve.field.random_unit(rng))
                    .ok_or(Unlucky)?,
            );
        }
        Ok(rows)
    }

    /// The equations at the points of the curve above x, one for each. Fails if x is special.
    fn rows_above(&self, x: Residue) -> Option<Vec<Vec<Residue>>> {
        let field = &self.curve.field;
        let fibre = Fibre::above(self.curve, x)?;
        let above = &fibre.functions;
        let over_d = field.inverse(&univariate::evaluate(field, &self.dens[X], &x))?;
        let mut over_e = above.inverse(&above.reduce(self.dens[Y].clone()))?;
        if let Some(factor) = self.factor {
            over_e = above.mul(&over_e, &fibre.value(factor)?);
        }
        let constants = field.progression(over_d, &x, self.lengths[X]).into_iter();
        let mut columns: Vec<Univariate> = constants.map(|constant| vec![constant]).collect();
        columns.extend(above.shifts(over_e, self.lengths[Y]));
        columns.push(above.neg(&fibre.value(self.target)?));
        let row = |index: usize| {
            let entry = |column: &Univariate| column.get(index).copied().unwrap_or(ZERO);
            columns.iter().map(entry).collect()
        };
        Some((0..above.degree()).map(row).collect())
    }
}
