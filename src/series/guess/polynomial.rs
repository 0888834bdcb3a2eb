//! Guesses the minimal polynomial of a counting series.

use super::evidence::{self, Evidence, LENGTH, SERIES, SPARE_EQUATIONS, Sample};
use super::hermite_pade::{self, Relation};
use super::powers::Powers;
use super::spacing::Spacing;
use super::spans::Spans;
use crate::algebra::reconstruct::reconstruct;
use crate::algebra::{Monomial, Point, Polynomial, PrimeField, Residue, Univariate, univariate};
use crate::job::{Attempt, Context, Result, Search, Task, Unlucky, retrying, unlucky_unless};
use crate::series::count::grid::Walks;
use fastrand::Rng;
use rayon::prelude::*;

/// The degrees in the series that are tried. One that is too large costs only further terms.
const DEGREES: [usize; 12] = [2, 4, 6, 8, 12, 16, 24, 32, 40, 48, 64, 96];
/// The degree in t is seldom below this fraction of that in the series.
const LEAST_DEGREE_RATIO: usize = 3;
/// Counting this many terms takes under a millisecond.
const FIRST_TERMS: usize = 100;
/// Counting is cubic, so a third more terms about doubles the work of each round.
const GROWTH_DIVISOR: usize = 3;

/// From this length on, two degrees are tried at once.
const LONG_SERIES: usize = 500;

pub struct Guessed {
    pub polynomial: Polynomial,
    pub terms_used: usize,
    pub terms_confirmed: usize,
}

/// The degrees of the polynomial of f.
#[derive(Clone, Copy)]
struct Degrees {
    in_f: usize,
    in_u: usize,
}

impl Degrees {
    fn equations_needed(self) -> usize {
        (self.in_f + 1) * (self.in_u + 1) + SPARE_EQUATIONS
    }

    /// The degrees of the polynomial, if one of at most this degree fits with equations to spare.
    fn up_to(tried: usize, powers: &Powers) -> Option<Self> {
        let relations = powers.relations(tried);
        let in_u = relations[0].degree;
        let needed = Self { in_f: tried, in_u }.equations_needed();
        // The relations of least degree span the multiples of the minimal polynomial by powers of f.
        let is_least = |relation: &&Relation| relation.degree == in_u;
        let in_f = tried + 1 - relations.iter().filter(is_least).count();
        (needed <= powers.length()).then_some(Self { in_f, in_u })
    }
}

#[derive(Clone, Copy)]
struct Shape {
    spacing: Spacing,
    degrees: Degrees,
}

impl Shape {
    fn terms_needed(self) -> usize {
        self.spacing.terms_for(self.degrees.equations_needed())
    }

    /// Whether a longer sample still has this spacing, and a relation of these degrees.
    fn fits(self, sample: &Sample, context: &Context) -> Result<bool> {
        let degree = self.relation(sample, context)?.degree;
        Ok(self.spacing.holds_for(&sample.counts) && degree == self.degrees.in_u)
    }

    /// The relation of least degree in u, which is the polynomial of f if the shape is right.
    fn relation(self, Sample { point, counts }: &Sample, context: &Context) -> Result<Relation> {
        let in_f = self.degrees.in_f;
        let series = self.spacing.compress(counts);
        context.spend(hermite_pade::cost(series.len(), in_f))?;
        let powers = Powers::up_to(in_f, &point.field, &series);
        Ok(powers.relations(in_f).remove(0))
    }
}

/// All that the later primes need to know.
struct Plan {
    shape: Shape,
    spans: Spans,
    /// The number of terms of f that determine the polynomial within its spans.
    equations: usize,
}

impl Plan {
    /// The plan for the relation that was found on this sample.
    fn of(shape: Shape, relation: &Relation, sample: &Sample, context: &Context) -> Attempt<Self> {
        let series = shape.spacing.compress(&sample.counts);
        let spans = Spans::of(relation);
        let mut equations = spans.least_equations().min(series.len());
        loop {
            context.spend(hermite_pade::cost(equations, shape.degrees.in_f))?;
            if spans
                .solve(&sample.point.field, &series[..equations])
                .is_some()
            {
                return Ok(Self {
                    shape,
                    spans,
                    equations,
                });
            }
            unlucky_unless(equations < series.len())?;
            equations = series
                .len()
                .min(equations + equations.div_ceil(GROWTH_DIVISOR));
        }
    }

    /// The polynomial of the series, from the coefficients of that of f.
    fn assemble(&self, coefficients: &[Polynomial]) -> Polynomial {
        let Spacing { offset, period } = self.shape.spacing;
        let mut terms = Vec::new();
        for (coefficient, (of_f, of_u)) in coefficients.iter().zip(self.spans.exponents()) {
            let of_t = (of_u * period) as i32 - (of_f * offset) as i32;
            let monomial = Monomial::power(SERIES, of_f as i32).with(LENGTH, of_t);
            terms.extend_from_slice(coefficient.clone().shifted(&monomial).terms());
        }
        Polynomial::from_iter(terms).stripped()
    }
}

/// Counts more and more terms, up to `walks.terms`, and stops at the first polynomial that fits.
pub fn from_fewest_terms(walks: Walks, context: &Context) -> Result<Search<Guessed>> {
    retrying("the guess", context, |rng| {
        let point = evidence::random_point(walks, rng);
        let mut terms = walks.terms.min(FIRST_TERMS);
        loop {
            let counts = Walks { terms, ..walks }.modular(&point, context)?;
            let is_last = terms == walks.terms;
            let first = Sample {
                point: point.clone(),
                counts,
            };
            let found = match Spacing::of(&first.counts) {
                Some(spacing) => from_sample(walks, spacing, &first, context, rng)?,
                None if is_last => of_zero_series(walks, context, rng)?,
                None => Search::Exhausted,
            };
            if is_last || matches!(found, Search::Found(_)) {
                return Ok(found);
            }
            terms = walks.terms.min(terms + terms / GROWTH_DIVISOR);
        }
    })
}

fn from_sample(
    walks: Walks,
    spacing: Spacing,
    first: &Sample,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<Search<Guessed>> {
    let Search::Found(shape) = fit(&first.point.field, spacing, &first.counts, context)? else {
        return Ok(Search::Exhausted);
    };
    let terms_used = shape.terms_needed();
    let fresh = confirming_sample(
        Walks {
            terms: terms_used,
            ..walks
        },
        context,
        rng,
    )?;
    let plan = Plan::of(shape, &shape.relation(first, context)?, first, context)?;
    match lift(walks, &plan, first, &fresh, context, rng) {
        Ok(polynomial) => Ok(Search::Found(Guessed {
            polynomial,
            terms_used,
            terms_confirmed: fresh.counts.len(),
        })),
        // The first terms misled, as when the first walk to return is longer than they reach.
        Err(Unlucky) if !shape.fits(&fresh, context)? => Ok(Search::Exhausted),
        Err(setback) => Err(setback),
    }
}

/// Guesses that the series is 0, where no walk has been counted.
fn of_zero_series(walks: Walks, context: &Context, rng: &mut Rng) -> Attempt<Search<Guessed>> {
    let fresh = confirming_sample(walks, context, rng)?;
    if Spacing::of(&fresh.counts).is_some() {
        return Ok(Search::Exhausted);
    }
    Ok(Search::Found(Guessed {
        polynomial: Polynomial::power(SERIES, 1),
        terms_used: walks.terms,
        terms_confirmed: fresh.counts.len(),
    }))
}

fn confirming_sample(used: Walks, context: &Context, rng: &mut Rng) -> Attempt<Sample> {
    let terms = evidence::confirming_length(used);
    Sample::random(Walks { terms, ..used }, context, rng)
}

pub fn search(
    evidence: &Evidence,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<Search<Polynomial>> {
    let Sample { point, counts } = &evidence.first;
    let field = point.field;
    let Some(spacing) = Spacing::of(counts) else {
        return Ok(Search::Found(Polynomial::power(SERIES, 1)));
    };
    let Search::Found(shape) = fit(&field, spacing, evidence.allowed_counts(), context)? else {
        return Ok(Search::Exhausted);
    };
    let Evidence {
        walks,
        first,
        fresh,
    } = evidence;
    let relation = shape.relation(first, context)?;
    if relation.degree != shape.degrees.in_u {
        return Ok(Search::Exhausted);
    }
    let plan = Plan::of(shape, &relation, first, context)?;
    lift(*walks, &plan, first, fresh, context, rng).map(Search::Found)
}

fn fit(
    field: &PrimeField,
    spacing: Spacing,
    counts: &[Residue],
    context: &Context,
) -> Result<Search<Shape>> {
    let series = spacing.compress(counts);
    let mut powers = Powers::up_to(0, field, &series);
    let is_plausible = |tried: &usize| tried * tried <= LEAST_DEGREE_RATIO * series.len();
    let plausible: Vec<usize> = DEGREES.into_iter().filter(is_plausible).collect();
    let at_once = if series.len() < LONG_SERIES { 1 } else { 2 };
    for batch in plausible.chunks(at_once) {
        for tried in batch {
            context.spend(hermite_pade::cost(series.len(), *tried))?;
            powers.reach(*tried);
        }
        let attempt = |tried: &usize| Degrees::up_to(*tried, &powers);
        let found = match batch {
            [only] => attempt(only),
            _ => batch.par_iter().find_map_first(attempt),
        };
        if let Some(degrees) = found {
            return Ok(Search::Found(Shape { spacing, degrees }));
        }
    }
    Ok(Search::Exhausted)
}

fn lift(
    walks: Walks,
    plan: &Plan,
    first: &Sample,
    fresh: &Sample,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<Polynomial> {
    let Shape { spacing, degrees } = plan.shape;
    let terms = spacing.terms_for(plan.equations);
    let probe = |point: &Point, _: &mut Rng| {
        let is_counted = walks.model.parameters().is_empty()
            && point.field.modulus() == first.point.field.modulus();
        let counts = match first.counts.get(..terms) {
            Some(known) if is_counted => known.to_vec(),
            _ => Walks { terms, ..walks }.modular(point, context)?,
        };
        let coefficients = plan.spans.solve(&point.field, &spacing.compress(&counts));
        Ok(vec![coefficients.ok_or(Unlucky)?])
    };
    let accept = |vectors: Vec<Vec<Polynomial>>| {
        let polynomial = plan.assemble(&vectors[0]);
        unlucky_unless(value_on(&polynomial, fresh, context)?.is_empty())?;
        Ok(polynomial)
    };
    let cost = hermite_pade::cost(plan.equations, degrees.in_f);
    reconstruct(
        &evidence::problem(walks, first.point.field, cost),
        probe,
        accept,
        context,
        rng,
    )
}

/// The polynomial's value at the series, to the length of the sample.
pub fn value_on(
    polynomial: &Polynomial,
    Sample { point, counts }: &Sample,
    context: &Context,
) -> Result<Univariate> {
    let degree = polynomial.degree(SERIES) as usize;
    context.spend(Task::ModularProduct.times([degree, counts.len(), counts.len()]))?;
    let field = &point.field;
    let mut value = Univariate::<PrimeField>::new();
    for coefficient in point.bivariate(polynomial, SERIES, LENGTH).iter().rev() {
        value = univariate::mul_truncated(field, &value, counts, counts.len());
        value = univariate::add(field, &value, coefficient);
    }
    value.truncate(counts.len());
    Ok(univariate::trimmed(value))
}
