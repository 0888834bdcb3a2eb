//! A solution, as the text of a certificate.

use super::catalytic::Catalytic;
use super::hensel;
use super::solution::Solution;
use crate::algebra::{Fraction, Polynomial};
use crate::certificate::FractionText;
use crate::certificate::format::{GeneratorText, SolutionText, TowerText};
use crate::job::{Attempt, Context};
use crate::model::notation;
use crate::series::algebraicity::proof::Proof;
use crate::series::algebraicity::taylor;
use fastrand::Rng;

/// The names of the model's variables, the q_j, V and the generators.
pub struct Names(Vec<String>);

impl Names {
    pub fn new(proof: &Proof, problem: &Catalytic, generators: usize) -> Self {
        let model = problem.model;
        let declared = proof.taylor_names();
        let mut names = model.names.clone();
        let taylor = (0..problem.order).map(|j| taylor::variable(model, problem.side, j));
        names.extend(taylor.map(|variable| declared[variable].clone()));
        names.push(model.fresh_stem("V"));
        let stem = model.fresh_stem("z");
        names.extend((1..=generators).map(|number| format!("{stem}{number}")));
        Self(names)
    }

    pub fn write(&self, polynomial: &Polynomial) -> String {
        notation::polynomial(polynomial, &self.0)
    }

    pub fn tower(
        &self,
        solution: &Solution,
        context: &Context,
        rng: &mut Rng,
    ) -> Attempt<TowerText> {
        let precision = solution.precision;
        let mut generators = Vec::new();
        for generator in &solution.tower.generators {
            let problem = solution.tower.problem;
            let (terms, scale) = hensel::first_terms(problem, generator, precision, context, rng)?;
            generators.push(GeneratorText {
                name: self.0[generator.variable].clone(),
                equation: self.write(&generator.equation),
                first_terms: notation::scaled(&terms, &scale, &self.0),
            });
        }
        Ok(TowerText {
            precision,
            generators,
        })
    }

    pub fn solution(&self, solution: &Solution) -> SolutionText {
        let problem = solution.tower.problem;
        let fraction = |value: &Fraction| FractionText {
            num: self.write(&value.num),
            den: self.write(&value.den),
        };
        SolutionText {
            tail: self.0[problem.tail_variable()].clone(),
            e: self.write(&problem.equation),
            taylor: solution.taylor.iter().map(fraction).collect(),
            w: self.write(&solution.divisor),
            u: fraction(&solution.tail.value),
            t: self.write(&solution.tail.multiplier),
        }
    }
}
