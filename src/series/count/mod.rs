//! The weighted number of walks of each length: exactly, or modulo a prime.

pub mod grid;
pub mod recurrence;
mod sweep;

use crate::algebra::modular::prime_field::narrow::NarrowField;
use crate::algebra::{Field, Fraction, Monomial, Point, Polynomial, Residue, Univariate, Variable};
use crate::job::{Attempt, Context, Error, Limit, Memory, Result, Task, Unlucky, Work};
use crate::model::{FIRST_PARAMETER, Model, Step, X, Y};
use grid::{GRIDS, Walks};
use malachite::Integer;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use sweep::Sweep;
use sweep::lattice::Lattice;
use sweep::limbs::Limbs;

/// The words of an integer that hold no digits.
const INTEGER_OVERHEAD: usize = 4;
/// The choice among the steps adds about this many bits to a count at each length.
const BITS_PER_CHOICE: usize = 2;
/// The cells of the next length hold more terms, and a sum of two reserves room for those of both.
const ROOM_TO_GROW: usize = 2;
/// Clearing a count's denominators adds up a few exponents of this size, which must not overflow.
const EXPONENT_BITS: u32 = 29;

impl Model {
    /// The lattice of the terms of S, with their monomials in the parameters.
    pub(super) fn sweep_lattice(&self) -> Option<Lattice> {
        let monomials: Vec<Monomial> = self.step.monomials().cloned().collect();
        Lattice::of(&monomials, self.width())
    }

    /// Divides each count by the `step_denominator` to the power of its length.
    pub fn unscaled(&self, scaled: Vec<Polynomial>, context: &Context) -> Result<Vec<Fraction>> {
        let mut number = Integer::from(1);
        let mut divisor = Polynomial::constant(1);
        let mut held = Memory::default();
        let mut counts = Vec::new();
        for count in scaled {
            let mut count =
                Fraction::new(self.remainder(&count), Polynomial::constant(number.clone()));
            if !divisor.is_one() {
                count = Fraction::new(count.num, count.den.times(&divisor, context)?);
                count = self.lowest_terms(count, context)?;
            }
            context.hold(
                &mut held,
                count.num.printed_memory() + count.den.printed_memory(),
            )?;
            counts.push(count);
            number *= &self.step_scale;
            divisor = self.remainder(&divisor.times(&self.divisor, context)?);
        }
        Ok(counts)
    }
}

impl Walks<'_> {
    /// The counts, in lowest terms.
    pub fn exact(&self, context: &Context) -> Result<Vec<Fraction>> {
        let counts = self
            .model
            .unscaled(self.without_gaps().scaled(context)?, context)?;
        Ok(counts.into_iter().step_by(self.period).collect())
    }

    /// Each count times the model's `step_denominator` to the power of its length.
    pub fn scaled(&self, context: &Context) -> Result<Vec<Polynomial>> {
        self.require_short_exponents()?;
        if let Some(recurrence) = self.recurrence {
            return recurrence.scaled(self.model, self.terms, context);
        }
        match self.in_limbs(context)? {
            Some(counts) => Ok(counts),
            None => self.on_grid(context),
        }
    }

    fn require_short_exponents(&self) -> Result<()> {
        let Model { step, divisor, .. } = self.model;
        let powers = step
            .monomials()
            .chain(divisor.monomials())
            .flat_map(Monomial::powers);
        let of_parameters = powers.filter(|(variable, _)| *variable >= FIRST_PARAMETER);
        let sizes = of_parameters.map(|(_, exponent)| exponent.unsigned_abs() as usize);
        if sizes.max().unwrap_or(0).saturating_mul(self.terms) < 1 << EXPONENT_BITS {
            return Ok(());
        }
        Err(Error::Limit(format!(
            "past a fixed limit: an exponent of a parameter could reach 2^{EXPONENT_BITS}; ask for fewer terms"
        )))
    }

    /// The counts times powers of `step_scale`. There are none for long coefficients or many parameters.
    pub(super) fn in_limbs(&self, context: &Context) -> Result<Option<Vec<Polynomial>>> {
        let terms = self.model.step.terms().iter();
        let weights: Option<Vec<i64>> = terms.map(|(_, value)| value.try_into().ok()).collect();
        let Some((weights, lattice)) = weights.zip(self.model.sweep_lattice()) else {
            return Ok(None);
        };
        let Some(limbs) = Limbs::for_weights(&weights, &lattice) else {
            return Ok(None);
        };
        let weights = weights
            .iter()
            .map(|weight| (*weight != 1).then_some(*weight));
        let sweep = Sweep::new(self, &lattice, &limbs, weights);
        let work = match sweep.estimate(context) {
            // The grid stores only the terms that occur, so it may still fit.
            Err(Error::Limit(_)) if lattice.slots_per_step() > 0 => return Ok(None),
            estimate => estimate?,
        };
        context.spend(work)?;
        sweep.run(context).map(Some)
    }

    /// Counts on a plain grid, which takes any weights.
    pub(super) fn on_grid(&self, context: &Context) -> Result<Vec<Polynomial>> {
        let bits_per_step = self.model.step.bits() as usize + BITS_PER_CHOICE;
        // On average, a walk has half the final length.
        let words = INTEGER_OVERHEAD + self.terms.saturating_mul(bits_per_step) / 2 / 64;
        self.pay(Task::CellWord.times([words]), words, context)?;
        if self.model.parameters().is_empty() {
            return self.with_integer_weights(context);
        }
        self.with_symbolic_weights(words, context)
    }

    /// Each step, with its weight times `step_scale` in the form that a run needs.
    fn weights<W>(&self, convert: impl Fn(Polynomial) -> W) -> Vec<(Step, W)> {
        let weights = self.model.weights().into_iter();
        weights
            .map(|(step, weight)| (step, convert(weight)))
            .collect()
    }

    fn with_integer_weights(&self, context: &Context) -> Result<Vec<Polynomial>> {
        let add = |target: &mut [Integer], weight: &Integer, source: &[Integer]| {
            for (sum, count) in target.iter_mut().zip(source) {
                if *count == 0 {
                    continue;
                }
                if *weight == 1 {
                    *sum += count;
                } else {
                    *sum += count * weight;
                }
            }
        };
        let mut held = Memory::default();
        let total = |grid: &[Vec<Integer>]| {
            let count = Polynomial::constant(self.endings(grid).sum::<Integer>());
            context.hold(&mut held, count.printed_memory())?;
            Ok(count)
        };
        self.run(
            Integer::from(1),
            &self.weights(numeric),
            add,
            total,
            context,
        )
    }

    /// The number of terms is not known in advance, so it is paid for length by length.
    fn with_symbolic_weights(&self, words: usize, context: &Context) -> Result<Vec<Polynomial>> {
        let weights = self.weights(|weight| weight);
        let made = AtomicUsize::new(0);
        let add = |target: &mut [Polynomial], weight: &Polynomial, source: &[Polynomial]| {
            for (sum, count) in target.iter_mut().zip(source) {
                if !count.is_zero() {
                    made.fetch_add(weight.terms().len() * count.terms().len(), Relaxed);
                    *sum = std::mem::take(sum) + weight * count;
                }
            }
        };
        let mut held = Memory::default();
        let total = |grid: &[Vec<Polynomial>]| {
            let terms = made.swap(0, Relaxed);
            context.allow(Limit::Terms, terms / weights.len())?;
            context
                .spend(Task::TermProduct.times([terms]) + Task::CellWord.times([terms, words]))?;
            let terms = self.endings(grid).flat_map(Polynomial::terms);
            let count: Polynomial = terms.cloned().collect();
            held = held + count.printed_memory();
            let cells: Memory = grid.iter().flatten().map(Polynomial::memory).sum();
            context.allow_memory(held + cells.times(GRIDS * ROOM_TO_GROW))?;
            Ok(count)
        };
        self.run(Polynomial::constant(1), &weights, add, total, context)
    }

    /// The walks of each length to every end, as a polynomial in X and Y, scaled as [`Self::scaled`] is.
    pub fn marked(&self, context: &Context) -> Result<Vec<Polynomial>> {
        self.require_short_exponents()?;
        let start = self.start.map(|coordinate| coordinate as i32);
        let mut counts = vec![Polynomial::term(Monomial::from_iter(start), 1)];
        let mut held = Memory::default();
        while counts.len() < self.terms {
            let free = counts[counts.len() - 1].times(&self.model.step, context)?;
            let confined = free.filter(|term| term.exponent(X) >= 0 && term.exponent(Y) >= 0);
            context.hold(&mut held, confined.printed_memory())?;
            counts.push(confined);
        }
        counts.truncate(self.terms);
        Ok(counts)
    }

    /// Roughly, the work of counting exactly without a recurrence.
    pub fn cost_of_sweep(&self) -> Work {
        let model = self.model;
        let bits_per_step = model.step.bits() as usize + BITS_PER_CHOICE;
        let of_length = |(length, [width, height]): (usize, [usize; 2])| {
            let limbs = 1 + length * bits_per_step / 64;
            let slots = (1 + length).saturating_pow(model.parameters().len() as u32);
            Task::LimbSum.times([width, height, model.step.terms().len(), limbs, slots])
        };
        self.boxes().enumerate().map(of_length).sum()
    }

    /// The prime is unlucky if it divides a weight's denominator.
    fn inverse_scale(&self, point: &Point) -> Attempt<Residue> {
        let scale = point.value(&self.model.step_denominator());
        point.field.inverse(&scale).ok_or(Unlucky)
    }

    /// For each length, the walks that end on one axis, as a polynomial in its variable.
    pub fn on_axis(
        &self,
        side: Variable,
        point: &Point,
        context: &Context,
    ) -> Attempt<Vec<Univariate>> {
        let axis = |grid: &[Vec<Residue>]| match side {
            X => grid.iter().map(|column| column[0]).collect(),
            _ => grid[0].clone(),
        };
        self.observed(point, axis, context)
    }

    /// What `observe` makes of the columns at each length, modulo any prime.
    pub fn observed<T>(
        &self,
        point: &Point,
        observe: impl Fn(&[Vec<Residue>]) -> T,
        context: &Context,
    ) -> Attempt<Vec<T>> {
        self.pay(Task::ModularCell.times([1]), 1, context)?;
        let field = &point.field;
        let scale = self.inverse_scale(point)?;
        let weights = self.weights(|weight| field.mul(&point.value(&weight), &scale));
        let add = |target: &mut [Residue], weight: &Residue, source: &[Residue]| {
            field.subtract_multiple(target, field.neg(weight), source);
        };
        Ok(self.run(
            field.one(),
            &weights,
            add,
            |grid| Ok(observe(grid)),
            context,
        )?)
    }

    /// The counts modulo a prime, which must be below 2^30 unless they have a recurrence.
    pub fn modular(&self, point: &Point, context: &Context) -> Attempt<Vec<Residue>> {
        let all = self.without_gaps();
        let counts = match self.recurrence {
            Some(recurrence) => recurrence.modular(self.model, all.terms, point, context)?,
            None => all.swept_modulo(point, context)?,
        };
        Ok(counts.into_iter().step_by(self.period).collect())
    }

    fn swept_modulo(&self, point: &Point, context: &Context) -> Attempt<Vec<Residue>> {
        let field = &point.field;
        let narrow = NarrowField::of(field).expect("the prime is narrow");
        let scale = self.inverse_scale(point)?;
        let mut steps = Vec::new();
        let mut weights = Vec::new();
        for (step, weight) in self.weights(|weight| field.mul(&point.value(&weight), &scale)) {
            steps.push(Monomial::from_iter(step));
            weights.push((weight != field.one()).then(|| narrow.multiplier(field.value(weight))));
        }
        let lattice = Lattice::of(&steps, 2).expect("steps alone need no slots");
        let sweep = Sweep::new(self, &lattice, &narrow, weights);
        context.spend(sweep.estimate(context)?)?;
        let counts = sweep.run(context)?.into_iter();
        Ok(counts.map(|count| field.unsigned(count)).collect())
    }
}

fn numeric(weight: Polynomial) -> Integer {
    weight.as_constant().expect("the model has no parameters")
}
