//! Grows an orbit modulo a prime, as polynomials that vanish on its coordinates. No root is taken.
//!
//! If μ vanishes on some left coordinates, the resultant of μ and K in X vanishes on the right
//! coordinates that are paired with them, and the other way round.

use crate::algebra::{Field, PrimeField, Residue, Univariate, Variable, ZERO, euclid, univariate};
use crate::job::{Task, Work};
use crate::model::{Curve, X, other};

pub enum Growth {
    /// The orbit has this many vertices.
    Closed(usize),
    /// The orbit has at least this many vertices, which is more than was allowed.
    Outgrown(usize),
}

/// A breadth-first search, which adds one level of coordinates at a time.
struct Frontier<'a> {
    curve: &'a Curve,
    /// For each side, the polynomial whose roots are the coordinates so far.
    found: [Univariate; 2],
    /// A new level can meet only the last level on its own side.
    last: [Univariate; 2],
    /// The side of the newest level.
    side: Variable,
}

impl<'a> Frontier<'a> {
    fn from(curve: &'a Curve, start: Residue) -> Self {
        let found = [
            univariate::linear(&curve.field, &start),
            vec![curve.field.one()],
        ];
        Self {
            curve,
            last: found.clone(),
            found,
            side: X,
        }
    }

    /// How many vertices have one of this side's coordinates so far.
    fn vertices(&self, side: Variable) -> usize {
        univariate::degree(&self.found[side]) * self.curve.degree(other(side))
    }

    /// Fails if there is no further level, which before the end shows the orbit to be special.
    fn advance(&mut self) -> Option<()> {
        let field = &self.curve.field;
        let next = other(self.side);
        let image = self.curve.image(self.side, &self.last[self.side])?;
        let level =
            euclid::without_common(field, &euclid::squarefree(field, &image)?, &self.last[next])?;
        if level.len() == 1 {
            return None;
        }
        self.found[next] = univariate::mul(field, &self.found[next], &level);
        self.last[next] = level;
        self.side = next;
        Some(())
    }
}

/// Grows the orbit through the left coordinate `start`. Fails if that is a special one.
pub fn grow(curve: &Curve, start: Residue, bound: usize) -> Option<Growth> {
    let mut search = Frontier::from(curve, start);
    loop {
        let vertices = search.vertices(search.side);
        if vertices > bound {
            return Some(Growth::Outgrown(vertices));
        }
        // The vertices of the older side all lead to the newer one. If that has no others, none is missing.
        if vertices == search.vertices(other(search.side)) {
            return Some(Growth::Closed(vertices));
        }
        search.advance()?;
    }
}

/// One side of an orbit.
pub struct Coordinates<'a> {
    curve: &'a Curve,
    side: Variable,
    polynomial: Univariate,
}

impl<'a> Coordinates<'a> {
    /// Grows an orbit of known size until one side is complete. Fails if `start` is special.
    pub fn through(curve: &'a Curve, start: Residue, size: usize) -> Option<Self> {
        let mut search = Frontier::from(curve, start);
        while search.vertices(search.side) < size {
            search.advance()?;
        }
        let side = search.side;
        let is_generic = search.vertices(side) == size;
        let polynomial = std::mem::take(&mut search.found[side]);
        is_generic.then_some(Self {
            curve,
            side,
            polynomial,
        })
    }

    /// μ or ν. The image of a whole side is a power of the other, and a root is far cheaper than a gcd.
    pub fn of(&self, side: Variable) -> Option<Univariate> {
        if side == self.side {
            return Some(self.polynomial.clone());
        }
        let field = &self.curve.field;
        let power = univariate::monic(field, &self.curve.image(self.side, &self.polynomial)?)?;
        let vertices = univariate::degree(&self.polynomial) * self.curve.degree(side);
        if univariate::degree(&power) != vertices {
            return None;
        }
        exact_root(field, &power, self.curve.degree(self.side))
    }
}

/// The root of a monic polynomial that is a power with this exponent. In reverse, the root g of f has exponent·f·g′ = f′·g.
fn exact_root(field: &PrimeField, power: &[Residue], exponent: usize) -> Option<Univariate> {
    if !univariate::degree(power).is_multiple_of(exponent) {
        return None;
    }
    let degree = univariate::degree(power) / exponent;
    let orders: Vec<Residue> = (1..=degree)
        .map(|order| field.unsigned(order as u64))
        .collect();
    let inverses = field.inverses(&orders)?;
    let share = field.inverse(&field.unsigned(exponent as u64))?;
    let f: Univariate = power.iter().rev().skip(1).take(degree).copied().collect();
    let f_slope = field.products(&f, &orders);
    let mut g = vec![field.one()];
    let mut g_slope = vec![ZERO];
    for (known, inverse) in (1..=degree).zip(&inverses) {
        let driven = field.mul(&share, &field.convolve(&f_slope[..known], &g));
        let slope = field.sub(&driven, &field.convolve(&f[..known], &g_slope));
        g.push(field.mul(&slope, inverse));
        g_slope.push(slope);
    }
    g.reverse();
    Some(g)
}

/// The work of growing an orbit to this size.
pub fn cost(size: usize) -> Work {
    Task::OrbitVertex.times([size]) + Task::OrbitVertexPair.times([size, size])
}
