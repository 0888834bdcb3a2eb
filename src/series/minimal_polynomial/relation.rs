//! Linear relations, with coefficients in t and the parameters, among series that are built from
//! the unknowns. Each is found at one point modulo a prime, and then lifted to Q.
//!
//! These are guesses until the checker has accepted the certificate that holds them.

use super::catalytic::Catalytic;
use super::circuit::Series;
use super::expansion::expand;
use crate::algebra::reconstruct::{Problem, reconstruct};
use crate::algebra::{Point, Polynomial, PrimeField, Residue, ZERO, univariate};
use crate::job::{Attempt, Context, Result, Search, Unlucky, unlucky_unless};
use crate::model::{FIRST_PARAMETER, T};
use crate::series::guess::evidence::SPARE_EQUATIONS;
use crate::series::guess::hermite_pade::{self, Conditions};
use fastrand::Rng;

/// A relation must already show without this fraction of the terms, which then confirm it.
const CONFIRMING_DIVISOR: usize = 8;

/// The unknowns, at some values of the parameters modulo a prime.
pub struct Expanded {
    pub point: Point,
    pub unknowns: Vec<Series>,
}

impl Expanded {
    pub fn new(
        problem: &Catalytic,
        point: &Point,
        terms: usize,
        context: &Context,
    ) -> Attempt<Self> {
        Ok(Self {
            point: point.clone(),
            unknowns: expand(problem, point, terms, context)?,
        })
    }

    pub fn terms(&self) -> usize {
        self.unknowns[0].len()
    }

    pub fn truncated(&self, terms: usize) -> Self {
        let beginning = |series: &Series| series[..terms].to_vec();
        Self {
            point: self.point.clone(),
            unknowns: self.unknowns.iter().map(beginning).collect(),
        }
    }

    pub fn product(&self, a: &[Residue], b: &[Residue]) -> Series {
        let product = univariate::mul_truncated(&self.point.field, a, b, self.terms());
        univariate::padded(&product, self.terms())
    }
}

/// Vectors of series, all with as many components, and all to as many terms.
pub type Columns = Vec<Vec<Series>>;

/// What the other points need to know of a relation.
pub struct Fit {
    /// The columns that it involves.
    used: Vec<usize>,
    width: usize,
    degree: usize,
    terms: usize,
}

/// A relation of least degree. Its coefficient of t^k in column i stands at k·(number of columns) + i.
#[derive(PartialEq)]
struct Least {
    degree: usize,
    coefficients: Vec<Residue>,
}

impl Least {
    fn of(
        field: &PrimeField,
        columns: &Columns,
        used: &[usize],
        terms: usize,
        context: &Context,
    ) -> Result<Self> {
        let components = columns[0].len();
        context.spend(hermite_pade::cost(components * terms, used.len()))?;
        let interleaved = |index: &usize| {
            let at_order = |order: usize| columns[*index].iter().map(move |series| series[order]);
            (0..terms).flat_map(at_order).collect()
        };
        let conditions = Conditions::Orders { components };
        let relations =
            hermite_pade::basis(field, used.iter().map(interleaved).collect(), conditions);
        let degree = relations[0].degree;
        let tied = relations
            .into_iter()
            .take_while(|relation| relation.degree == degree);
        let coefficients = shortest(field, tied.map(|relation| relation.coefficients).collect());
        Ok(Self {
            degree,
            coefficients,
        })
    }
}

/// The combination of independent vectors that ends soonest, scaled to end in 1. It does not depend
/// on the basis, and so is the same at every point.
fn shortest(field: &PrimeField, vectors: Vec<Vec<Residue>>) -> Vec<Residue> {
    let mut echelon: Vec<Vec<Residue>> = Vec::new();
    for vector in vectors {
        let mut rest = univariate::trimmed(vector);
        while let Some(known) = echelon.iter().find(|known| known.len() == rest.len()) {
            rest = univariate::sub_scaled(field, &rest, &rest[rest.len() - 1], known);
        }
        echelon.extend(univariate::monic(field, &rest));
    }
    let shortest = echelon.into_iter().min_by_key(Vec::len);
    shortest.expect("a basis is not empty")
}

impl Fit {
    pub fn search(
        field: &PrimeField,
        columns: &Columns,
        context: &Context,
    ) -> Result<Search<Self>> {
        let width = columns.len();
        let components = columns[0].len();
        let available = columns[0][0].len();
        let allowed = available - available / CONFIRMING_DIVISOR;
        let needed = |width: usize, degree: usize| {
            (width * (degree + 1) + SPARE_EQUATIONS).div_ceil(components)
        };
        if needed(width, 0) > allowed {
            return Ok(Search::Exhausted);
        }
        let all: Vec<usize> = (0..width).collect();
        let Least {
            degree,
            coefficients,
        } = Least::of(field, columns, &all, available, context)?;
        if needed(width, degree) > allowed {
            return Ok(Search::Exhausted);
        }
        let occurs = |column: &usize| {
            let mut entries = coefficients.iter().skip(*column).step_by(width);
            entries.any(|entry| *entry != ZERO)
        };
        let used: Vec<usize> = (0..width).filter(occurs).collect();
        let relation = Least::of(field, columns, &used, available, context)?;
        let mut terms = needed(used.len(), degree);
        while terms <= allowed {
            if Least::of(field, columns, &used, terms, context)? == relation {
                return Ok(Search::Found(Self {
                    used,
                    width,
                    degree,
                    terms,
                }));
            }
            terms += terms.div_ceil(CONFIRMING_DIVISOR);
        }
        Ok(Search::Exhausted)
    }

    /// The coefficient of each column.
    pub fn lift(
        &self,
        problem: &Catalytic,
        columns: impl Fn(&Expanded) -> Columns + Sync,
        context: &Context,
        rng: &mut Rng,
    ) -> Attempt<Vec<Polynomial>> {
        let probe = |point: &Point| {
            let columns = columns(&Expanded::new(problem, point, self.terms, context)?);
            let least = Least::of(&point.field, &columns, &self.used, self.terms, context)?;
            unlucky_unless(least.degree == self.degree)?;
            Ok(least.coefficients)
        };
        let flat = lift_vector(problem, probe, context, rng)?;
        let mut coefficients = vec![Polynomial::default(); self.width];
        for (place, column) in self.used.iter().enumerate() {
            let entries = flat.iter().skip(place).step_by(self.used.len());
            let in_t: Vec<Polynomial> = entries.cloned().collect();
            coefficients[*column] = Polynomial::from_coefficients(T, &in_t);
        }
        Ok(coefficients)
    }
}

/// The polynomials in the parameters that are proportional to a probe's vector, which ends in 1.
pub fn lift_vector(
    problem: &Catalytic,
    probe: impl Fn(&Point) -> Attempt<Vec<Residue>> + Sync,
    context: &Context,
    rng: &mut Rng,
) -> Attempt<Vec<Polynomial>> {
    let width = problem.model.width();
    let interpolation = Problem {
        field: PrimeField::random(context.prime_bits, rng),
        number_field: None,
        width,
        variables: (FIRST_PARAMETER..width).collect(),
        // A probe pays for its own work. This is only enough to start the threads.
        cost: hermite_pade::cost(1_000, 0),
    };
    let vectors = |point: &Point, _: &mut Rng| Ok(vec![probe(point)?]);
    let accept = |mut vectors: Vec<Vec<Polynomial>>| vectors.pop().ok_or(Unlucky);
    reconstruct(&interpolation, vectors, accept, context, rng)
}
