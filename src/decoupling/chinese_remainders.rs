//! Fractions in X and in Y, pieced together from what they are on one orbit after another.
//!
//! An orbit gives F modulo μ and G modulo ν. Distinct orbits have no coordinate in common, so
//! Chinese remaindering joins these.

use crate::algebra::{
    Congruence, FiniteField, Fraction, Point, PrimeField, Residue, Univariate, UnivariateFraction,
    univariate,
};
use crate::job::{Attempt, Task, Unlucky, Work, unlucky_unless};
use crate::model::{Curve, Model, X, Y};
use crate::orbit::ring::SQUARING_FROM;
use crate::orbit::{InvariantPair, OrbitRing};
use fastrand::Rng;

/// A guess costs a gcd, so the precision grows by this fraction between guesses.
const GROWTH_DIVISOR: usize = 4;

/// What the orbits at one value of t and the parameters say.
pub enum Solvability<T> {
    Solved(T),
    Impossible,
}

impl<T> Solvability<T> {
    /// Where a solution is known to exist, its absence shows the point to be special.
    pub fn expect_solved(self) -> Attempt<T> {
        match self {
            Self::Solved(solution) => Ok(solution),
            Self::Impossible => Err(Unlucky),
        }
    }
}

/// What is known of the fractions sought.
#[derive(Clone, Copy)]
pub enum Degrees<'a> {
    /// The degrees are those of another probe's result.
    Like(&'a [UnivariateFraction; 2]),
    /// The denominators too are those of that result, so only the numerators are sought.
    Over(&'a [UnivariateFraction; 2]),
    /// Neither fraction has more coefficients than this.
    Below(usize),
}

/// The orbits of the kernel curve at one value of t and the parameters.
pub struct Orbits {
    curve: Curve,
    pub invariants: [UnivariateFraction; 2],
}

impl Orbits {
    pub fn at(model: &Model, pair: &InvariantPair, point: &Point) -> Attempt<Self> {
        Ok(Self {
            curve: Curve::of_kernel(model, point).ok_or(Unlucky)?,
            invariants: pair.at(point).ok_or(Unlucky)?,
        })
    }

    fn random(&self, rng: &mut Rng) -> Attempt<OrbitRing> {
        let field = &self.curve.field;
        let value = field.random(rng);
        let fibre = |invariant: &UnivariateFraction| -> Attempt<Univariate> {
            let fibre = invariant.fibre(field, value).ok_or(Unlucky)?;
            unlucky_unless(univariate::degree(&fibre) == invariant.degree())?;
            Ok(fibre)
        };
        let left = fibre(&self.invariants[X])?;
        let right = fibre(&self.invariants[Y])?;
        OrbitRing::new(&self.curve, &left, right).ok_or(Unlucky)
    }

    /// `solve` gives the two remainders on one orbit.
    pub fn piece_together(
        &self,
        solve: impl Fn(&OrbitRing) -> Attempt<Solvability<[Univariate; 2]>>,
        degrees: Degrees,
        rng: &mut Rng,
    ) -> Attempt<Solvability<[UnivariateFraction; 2]>> {
        let mut pieces = [X, Y].map(|_| Piece::new(&self.curve.field));
        loop {
            let ring = self.random(rng)?;
            let Solvability::Solved(remainders) = solve(&ring)? else {
                return Ok(Solvability::Impossible);
            };
            let moduli = [ring.left(), &ring.right];
            for side in [X, Y] {
                let piece = &mut pieces[side];
                let remainder = &remainders[side];
                match degrees {
                    _ if piece.found.is_some() => {}
                    Degrees::Like(shape) => piece.fit(remainder, moduli[side], &shape[side])?,
                    Degrees::Over(shape) => {
                        piece.fit_over(remainder, moduli[side], &shape[side])?
                    }
                    Degrees::Below(largest) => piece.guess(remainder, moduli[side], largest)?,
                }
            }
            if let [Some(f), Some(g)] = [&pieces[X].found, &pieces[Y].found] {
                return Ok(Solvability::Solved([f.clone(), g.clone()]));
            }
        }
    }
}

/// The search for one of the two fractions.
struct Piece<'a> {
    field: &'a PrimeField,
    known: Congruence,
    /// It fits the orbits so far, and awaits the next.
    unconfirmed: Option<UnivariateFraction>,
    /// The precision at which to guess again.
    next_guess: usize,
    found: Option<UnivariateFraction>,
}

impl<'a> Piece<'a> {
    fn new(field: &'a PrimeField) -> Self {
        Self {
            field,
            known: Congruence::new(field),
            unconfirmed: None,
            next_guess: 0,
            found: None,
        }
    }

    /// Takes in one more orbit, for a fraction whose degrees are known.
    fn fit(
        &mut self,
        remainder: &[Residue],
        modulus: &[Residue],
        shape: &UnivariateFraction,
    ) -> Attempt<()> {
        self.known.extend(remainder, modulus).ok_or(Unlucky)?;
        if self.known.precision() + 1 >= shape.size() {
            self.found = Some(self.known.fraction_like(shape).ok_or(Unlucky)?);
        }
        Ok(())
    }

    /// Fits a fraction whose denominator is known to a remainder.
    fn fit_over(
        &mut self,
        remainder: &[Residue],
        modulus: &[Residue],
        shape: &UnivariateFraction,
    ) -> Attempt<()> {
        let den = univariate::rem(self.field, shape.den.clone(), modulus).ok_or(Unlucky)?;
        let of_numerator = univariate::mul(self.field, remainder, &den);
        self.known.extend(&of_numerator, modulus).ok_or(Unlucky)?;
        if self.known.precision() >= shape.num.len() {
            self.found = Some(UnivariateFraction {
                num: std::mem::take(&mut self.known.remainder),
                den: shape.den.clone(),
            });
        }
        Ok(())
    }

    /// Takes in one more orbit, for a fraction whose degrees are not.
    fn guess(&mut self, remainder: &[Residue], modulus: &[Residue], largest: usize) -> Attempt<()> {
        // An invariant is constant on one orbit, so only a fresh orbit confirms a guess.
        if let Some(guess) = self.unconfirmed.take()
            && self.has_remainder(&guess, remainder, modulus)
        {
            self.found = Some(guess);
            return Ok(());
        }
        self.known.extend(remainder, modulus).ok_or(Unlucky)?;
        let precision = self.known.precision();
        unlucky_unless(precision <= largest.saturating_mul(2))?;
        if precision >= self.next_guess {
            self.unconfirmed = self.known.fraction();
            self.next_guess = precision + precision / GROWTH_DIVISOR;
        }
        Ok(())
    }

    fn has_remainder(
        &self,
        fraction: &UnivariateFraction,
        remainder: &[Residue],
        modulus: &[Residue],
    ) -> bool {
        let multiple = univariate::mul(self.field, &fraction.den, remainder);
        let gap = univariate::sub(self.field, &fraction.num, &multiple);
        univariate::rem(self.field, gap, modulus) == Some(Vec::new())
    }
}

/// A bound on the coefficients of the fractions that H can give rise to: each pole or zero of H
/// spreads to at most one orbit.
pub fn size_bound(model: &Model, pair: &InvariantPair, h: &Fraction) -> usize {
    let degrees = h.degrees();
    let [dx, dy] = model.bidegree();
    let on_curve = degrees.exponent(X) as usize * dy + degrees.exponent(Y) as usize * dx;
    4 * (on_curve + 2) * pair.orbit_size(model)
}

/// The work of one run of `piece_together` that ends with these fractions.
pub fn cost(orbit_size: usize, shape: &[UnivariateFraction; 2], h: &Fraction) -> Work {
    let coefficients = shape[X].size() + shape[Y].size();
    let [lowest, highest] =
        [h.num.lowest(), h.num.highest()].map(|bound| bound.exponent(Y) as usize);
    // A high power of Y that divides H is found by squaring, which takes few steps.
    let steps_in_y = highest - lowest + lowest.min(SQUARING_FROM);
    let solving = Task::RowEntry.times([orbit_size, orbit_size]);
    let reducing = Task::CoefficientPair.times([orbit_size, steps_in_y]);
    let joining = Task::CoefficientPair.times([coefficients]);
    let for_each = Task::DecouplingCoefficient.times([1]) + solving + reducing + joining;
    for_each.times(coefficients + orbit_size)
}
