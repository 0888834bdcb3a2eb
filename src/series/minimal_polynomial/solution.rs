//! All the unknowns, as fractions in the generators of a tower.

use super::catalytic::Catalytic;
use super::double_root::{self, DoubleRoot};
use super::hensel::Valuations;
use super::relation::Expanded;
use super::tower::{Quotients, Standing, Tower};
use crate::algebra::{Fraction, Polynomial};
use crate::job::{Attempt, Context, Search};
use fastrand::Rng;
use std::ops::Range;

/// Enough for the relations of Kreweras walks.
const FIRST_TERMS: usize = 32;

pub struct Solution<'a> {
    pub tower: Tower<'a>,
    /// The q_j.
    pub taylor: Vec<Fraction>,
    /// A multiple of W.
    pub divisor: Polynomial,
    pub tail: DoubleRoot,
    /// How many terms of the generators the checker needs.
    pub precision: usize,
}

/// Gives a search more and more terms, and keeps the longest expansion for the next one.
struct Prospector<'a> {
    problem: &'a Catalytic<'a>,
    longest: Expanded,
    context: &'a Context,
}

impl Prospector<'_> {
    /// Only the work limit ends a search that finds nothing, since the unknowns are algebraic.
    fn find<T>(&mut self, mut search: impl FnMut(&Expanded) -> Attempt<Search<T>>) -> Attempt<T> {
        let mut terms = FIRST_TERMS;
        loop {
            if terms > self.longest.terms() {
                self.longest =
                    Expanded::new(self.problem, &self.longest.point, terms, self.context)?;
            }
            if let Search::Found(found) = search(&self.longest.truncated(terms))? {
                return Ok(found);
            }
            terms += terms / 2;
        }
    }

    /// Extends the tower until it holds these unknowns.
    fn cover(&mut self, unknowns: Range<usize>, tower: &mut Tower, rng: &mut Rng) -> Attempt<()> {
        let context = self.context;
        for unknown in unknowns {
            let standing = self.find(|known| tower.place(unknown, known, context, rng))?;
            if let Standing::Outside(generator) = standing {
                tower.generators.push(generator);
            }
        }
        Ok(())
    }

    fn express(
        &mut self,
        unknowns: Range<usize>,
        tower: &Tower,
        rng: &mut Rng,
    ) -> Attempt<Quotients> {
        let context = self.context;
        self.find(|known| tower.express(unknowns.clone(), known, context, rng))
    }

    /// U with a denominator that lacks Z, which every equation allows.
    fn plain_tail(&mut self, tower: &mut Tower, rng: &mut Rng) -> Attempt<DoubleRoot> {
        let problem = self.problem;
        self.cover(problem.tail_unknowns(), tower, rng)?;
        let value = self
            .express(problem.tail_unknowns(), tower, rng)?
            .in_powers_of(problem.side);
        Ok(DoubleRoot {
            order: Valuations::new(tower, &self.longest).of(&value.den)?,
            multiplier: Polynomial::constant(1),
            value,
        })
    }
}

impl<'a> Solution<'a> {
    /// `multiplier_terms` bounds the search for the short form of U.
    pub fn find(
        problem: &'a Catalytic,
        multiplier_terms: usize,
        context: &Context,
        rng: &mut Rng,
    ) -> Attempt<Self> {
        let point = problem.model.random_point(context.prime_bits, rng);
        let mut prospector = Prospector {
            problem,
            longest: Expanded::new(problem, &point, FIRST_TERMS, context)?,
            context,
        };
        // The roots of W are often those of a fixed polynomial, which makes a small first storey.
        let mut tower = Tower::new(problem);
        prospector.cover(problem.divisor_unknowns(), &mut tower, rng)?;
        let mut divisor = prospector.express(problem.divisor_unknowns(), &tower, rng)?;
        let leading = divisor.denominator;
        divisor.numerators.push(leading.clone());
        let z = problem.side;
        let mut taylor = Vec::new();
        for unknown in problem.taylor_unknowns() {
            let alone = unknown..unknown + 1;
            prospector.cover(alone.clone(), &mut tower, rng)?;
            taylor.push(prospector.express(alone, &tower, rng)?.in_powers_of(z));
        }
        let valuation = |of: &Polynomial| Valuations::new(&tower, &prospector.longest).of(of);
        let beginning = prospector.longest.truncated(multiplier_terms);
        let tail = match double_root::search(problem, &taylor, valuation, &beginning, context, rng)?
        {
            Search::Found(tail) => tail,
            Search::Exhausted => prospector.plain_tail(&mut tower, rng)?,
        };

        let valuations = Valuations::new(&tower, &prospector.longest);
        let mut highest = valuations.of(&leading)? + tail.order;
        for fraction in &taylor {
            highest = highest.max(valuations.of(&fraction.den)?);
        }
        Ok(Self {
            precision: valuations.precision_to_see(highest)?,
            divisor: Polynomial::from_coefficients(z, &divisor.numerators),
            tower,
            taylor,
            tail,
        })
    }
}
