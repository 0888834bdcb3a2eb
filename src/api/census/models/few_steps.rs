//! The models in a box with at most so many steps, perhaps weighted, one from each class of symmetric ones.
//!
//! Step sets come in the order of their masks, as in [`step_box`](super::step_box), but those with
//! more steps are never visited.

use super::entry::Entry;
use super::rules::{Requirement, Rules, Symmetry, require_four_directions};
use super::subsets::{self, Subset};
use crate::algebra::{Fraction, Monomial, Polynomial};
use crate::input::LARGEST_EXPONENT;
use crate::job::{Error, Limit, Limits, Result};
use crate::model::{Model, Step, variable_names};
use itertools::Itertools;
use malachite::base::num::arithmetic::traits::Lcm;
use malachite::{Integer, Natural, Rational};
use std::ops::RangeInclusive;

/// A chunk has about this many models before any is dropped. Shards and checkpoints count in chunks,
/// so this is part of the census format.
const MODELS_PER_CHUNK: u64 = 1_024;
/// All weightings of a step set are in one chunk, and so in memory together.
const MOST_WEIGHTINGS: u64 = 1 << 20;

/// The place of each step's weight in the list of weights.
type Weighting = Vec<usize>;

pub struct FewSteps {
    pub range: RangeInclusive<i32>,
    rules: Rules,
    requirements: Vec<Requirement>,
    most_steps: usize,
    /// Each weight times `scale`.
    weights: Vec<Integer>,
    scale: Natural,
    /// How many step sets there are before any is dropped.
    subsets: u64,
    subsets_per_chunk: u64,
}

fn side(range: &RangeInclusive<i32>) -> u64 {
    u64::from(range.end().abs_diff(*range.start())) + 1
}

/// All points of the box but the origin.
fn step_count(range: &RangeInclusive<i32>) -> u64 {
    side(range).pow(2) - 1
}

impl FewSteps {
    /// The weights are distinct and not zero. Without any, each step has the weight 1.
    pub fn new(
        range: RangeInclusive<i32>,
        rules: Rules,
        most_steps: Option<u32>,
        weights: &[Rational],
        limits: &Limits,
    ) -> Result<Self> {
        require_four_directions(*range.start(), *range.end())?;
        let longest = range.start().unsigned_abs().max(range.end().unsigned_abs());
        limits.allow_up_to(Limit::Exponent, longest, LARGEST_EXPONENT)?;
        if most_steps == Some(0) {
            return Err(Error::Input("--max-steps must be at least 1".into()));
        }
        let too_many =
            |what: &str| Error::Limit(format!("past a limit: {what}; lower --max-steps"));
        let most_steps = step_count(&range).min(most_steps.unwrap_or(u32::MAX).into()) as u32;
        let subsets = subsets::count(step_count(&range), most_steps as usize);
        let subsets = subsets.ok_or_else(|| too_many("the box has over 2^64 such step sets"))?;
        let weightings = (weights.len().max(1) as u64).saturating_pow(most_steps);
        if weightings > MOST_WEIGHTINGS {
            return Err(too_many("a step set has over 2^20 weightings"));
        }
        let denominators = weights.iter().map(Rational::to_denominator);
        let scale = denominators.fold(Natural::from(1u32), Lcm::lcm);
        let cleared = |weight: &Rational| Integer::try_from(weight * Rational::from(&scale));
        let mut weights: Vec<Integer> = weights.iter().flat_map(cleared).collect();
        weights.resize(weights.len().max(1), Integer::from(1));
        Ok(Self {
            range,
            rules,
            requirements: rules.requirements(),
            most_steps: most_steps as usize,
            weights,
            scale,
            subsets,
            subsets_per_chunk: MODELS_PER_CHUNK.div_ceil(weightings),
        })
    }

    pub fn chunks(&self) -> u64 {
        self.subsets.div_ceil(self.subsets_per_chunk)
    }

    pub fn entries(&self, chunk: u64) -> Vec<Entry> {
        let first = chunk * self.subsets_per_chunk;
        let end = self
            .subsets
            .min(first.saturating_add(self.subsets_per_chunk));
        let mut subset = subsets::with_rank(first, step_count(&self.range), self.most_steps);
        let mut entries = Vec::new();
        for rank in first..end {
            let steps: Vec<Step> = subset.iter().map(|number| self.step(*number)).collect();
            if self.is_listed(&steps) {
                self.add_weightings(&steps, self.index(&subset, rank), &mut entries);
            }
            subsets::advance(&mut subset, self.most_steps);
        }
        entries
    }

    /// In lexicographic order, which the origin has no place in.
    fn step(&self, number: u64) -> Step {
        let low = *self.range.start();
        let side = side(&self.range);
        let origin = u64::from(low.unsigned_abs()) * (side + 1);
        let point = number + u64::from(number >= origin);
        [point / side, point % side].map(|offset| low + offset as i32)
    }

    /// The mask, if every mask of the box fits.
    fn index(&self, subset: &Subset, rank: u64) -> u64 {
        if step_count(&self.range) >= u64::from(u64::BITS) {
            return rank;
        }
        subset.iter().map(|bit| 1 << bit).sum()
    }

    /// From the greatest step down, each with the place that it came from. There is none if a step leaves the box.
    fn image(&self, steps: &[Step], apply: &Symmetry) -> Option<Vec<(Step, usize)>> {
        let mut image: Vec<(Step, usize)> =
            steps.iter().map(|step| apply(*step)).zip(0..).collect();
        image.sort_unstable_by(|a, b| b.cmp(a));
        let is_inside = |step: &Step| step.iter().all(|entry| self.range.contains(entry));
        image
            .iter()
            .all(|(step, _)| is_inside(step))
            .then_some(image)
    }

    fn images(&self, steps: &[Step]) -> impl Iterator<Item = Vec<(Step, usize)>> {
        let symmetries = self.rules.symmetries().iter();
        symmetries.filter_map(|apply| self.image(steps, apply))
    }

    /// A class of symmetric step sets is represented by its least mask.
    fn is_listed(&self, steps: &[Step]) -> bool {
        let is_met = |kind: &Requirement| steps.iter().any(|step| kind(*step));
        let is_less = |image: Vec<(Step, usize)>| image.iter().map(|(step, _)| step).lt(steps);
        self.requirements.iter().all(is_met)
            && !self.images(steps).any(is_less)
            && self.rules.allow_constraints_of(steps)
    }

    /// Adds the weightings of a step set. Of those that one of its symmetries exchanges, the least is taken.
    fn add_weightings(&self, steps: &[Step], index: u64, entries: &mut Vec<Entry>) {
        let mut fixing = self.images(steps).collect_vec();
        let inside = fixing.len();
        fixing.retain(|image| image.iter().map(|(step, _)| step).eq(steps));
        let choices = steps.iter().map(|_| 0..self.weights.len());
        for weighting in choices.multi_cartesian_product() {
            let moved = |image: &Vec<(Step, usize)>| -> Weighting {
                image.iter().map(|(_, from)| weighting[*from]).collect()
            };
            let alike = fixing.iter().map(moved).collect_vec();
            if alike.iter().all(|other| *other >= weighting) {
                let equal = alike.iter().filter(|other| **other == weighting).count();
                entries.push(Entry {
                    index,
                    model: self.model(steps, &weighting),
                    name: None,
                    step_sets: (inside / equal) as u64,
                });
            }
        }
    }

    fn model(&self, steps: &[Step], weighting: &Weighting) -> Model {
        let term = |(step, choice): (&Step, &usize)| {
            (Monomial::from_iter(*step), self.weights[*choice].clone())
        };
        let sum = steps.iter().zip(weighting).map(term).collect();
        let step = Fraction::new(sum, Polynomial::constant(self.scale.clone()));
        Model::new(variable_names([]), &step).expect("it moves along both axes")
    }
}
