//! One stage of Zippel's method: it frees one more variable, and finds the monomials in it.

use super::sampler::{Sampler, Vectors};
use super::solver::{self, Solver};
use super::support::Image;
use crate::algebra::modular::interpolate::{Nodes, evaluate_at_all};
use crate::algebra::{
    Congruence, Field, FiniteField, Point, PrimeField, Residue, Univariate, UnivariateFraction,
    Variable, univariate,
};
use crate::job::{Attempt, Limit, Task, Unlucky};
use fastrand::Rng;

/// Failed values that show the supports to be wrong, and not merely the values unlucky.
const PATIENCE: usize = 12;
/// Small primes spoil a share of all values, so one more failure is borne for this many successes.
const SUCCESSES_PER_FAILURE: usize = 4;
/// The nodes grow by this fraction between fits: few fits, and few probes too many.
const GROWTH_DIVISOR: usize = 8;
/// The answer has at least about this fraction of the terms of a dense one.
const SPARSEST_ANSWER: usize = 4;

/// Extends an image of the answer, which is a list of vectors of polynomials, by one variable z.
///
/// `image` is the answer modulo a prime, as polynomials in all of `variables` but the last, which is z.
/// Every other variable has its value at the point `anchor`. At a further value of z, the answer has
/// the same monomials, so a few probes and one linear solve give its coefficients there. Each vector is
/// known only up to a factor, so its coefficients are fractions in z. They are interpolated from more
/// and more values, the *nodes*, until the degrees settle. The result is the image in all `variables`.
pub fn free_variable(
    image: Image,
    variables: &[Variable],
    anchor: &Point,
    sampler: &Sampler,
    rng: &mut Rng,
) -> Attempt<Image> {
    let (&variable, earlier) = variables.split_last().expect("a stage has a variable");
    let field = &anchor.field;
    let context = sampler.context;
    let solving = solver::cost(&image.supports);
    context.spend(solving)?;
    let solver = Solver::new(&image.supports, field, earlier, 0, rng).ok_or(Unlucky)?;
    let mut samples = Samples::new(field, anchor.values[variable], image.coefficients, rng);

    let mut failures = 0;
    while failures < PATIENCE + samples.nodes.len() / SUCCESSES_PER_FAILURE {
        let count = 1 + samples.nodes.len() / GROWTH_DIVISOR;
        let values: Vec<Residue> = (0..count).map(|_| field.random_unit(rng)).collect();
        let mut points = Vec::new();
        for value in &values {
            let mut base = anchor.clone();
            base.values[variable] = *value;
            points.extend(solver.points(&base));
        }
        let probes = sampler.probe(points, rng)?;
        for (value, probes) in values.iter().zip(probes.chunks(probes.len() / count)) {
            context.spend(solving)?;
            match solver.solve(probes) {
                Some(coefficients) if !samples.nodes.contains(value) => {
                    samples.nodes.push(*value);
                    samples.coefficients.push(coefficients);
                }
                _ => {
                    context.count_retry();
                    failures += 1;
                }
            }
        }

        let nodes = samples.nodes.len();
        let entries = samples.entries();
        context.allow(Limit::Terms, entries * nodes / SPARSEST_ANSWER)?;
        let mixing = Task::ModularProduct.times([nodes, entries]);
        context.spend(mixing + Task::NodePair.times([nodes, nodes, samples.mixers.len()]))?;
        let Some(mixtures) = samples.mixtures() else {
            continue;
        };
        let mut freed = Image::default();
        for (index, mixture) in mixtures.iter().enumerate() {
            let length = mixture.num.len();
            context.spend(Task::ModularProduct.times([
                length,
                length,
                samples.mixers[index].len(),
            ]))?;
            let numerators = samples.numerators(index, mixture).ok_or(Unlucky)?;
            let support = &image.supports[index];
            freed
                .push(field, support, variable, &numerators)
                .ok_or(Unlucky)?;
        }
        return Ok(freed);
    }
    Err(Unlucky)
}

/// The known coefficients at several values of the new variable, in which they are fractions.
struct Samples<'a> {
    field: &'a PrimeField,
    nodes: Vec<Residue>,
    /// The coefficients at each node.
    coefficients: Vec<Vectors>,
    /// Random weights for the coefficients of each vector. The mixture that they make has the
    /// common denominator and the greatest degree, so one fit serves a whole vector.
    mixers: Vectors,
}

impl<'a> Samples<'a> {
    fn new(field: &'a PrimeField, node: Residue, coefficients: Vectors, rng: &mut Rng) -> Self {
        let mixer = |vector: &Vec<Residue>| vector.iter().map(|_| field.random(rng)).collect();
        Self {
            field,
            nodes: vec![node],
            mixers: coefficients.iter().map(mixer).collect(),
            coefficients: vec![coefficients],
        }
    }

    fn entries(&self) -> usize {
        self.mixers.iter().map(Vec::len).sum()
    }

    /// Each vector's mixture, once there are enough nodes to fit them all.
    fn mixtures(&self) -> Option<Vec<UnivariateFraction>> {
        let nodes = Nodes::new(self.field, self.nodes.clone())?;
        let mut mixtures = Vec::new();
        for (index, mixer) in self.mixers.iter().enumerate() {
            let mix = |at_node: &Vectors| self.field.dot(&at_node[index], mixer);
            let values: Vec<Residue> = self.coefficients.iter().map(mix).collect();
            mixtures.push(Congruence::of_values(&nodes, &values).fraction()?);
        }
        Some(mixtures)
    }

    /// The coefficients of one vector, times their common denominator.
    fn numerators(&self, index: usize, mixture: &UnivariateFraction) -> Option<Vec<Univariate>> {
        let field = self.field;
        let needed = &self.nodes[..=univariate::degree(&mixture.num)];
        let nodes = Nodes::new(field, needed.to_vec())?;
        let scales = evaluate_at_all(field, &mixture.den, needed);
        let numerator = |entry: usize| {
            let pairs = self.coefficients.iter().zip(&scales);
            let values = pairs.map(|(at_node, scale)| field.mul(&at_node[index][entry], scale));
            nodes.interpolate(&values.collect::<Vec<Residue>>())
        };
        Some((0..self.mixers[index].len()).map(numerator).collect())
    }
}
