//! The functions on one orbit: F_p[U, V]/(μ(U), K(U, V)).
//!
//! Working in this ring is working at all vertices at once, without finding any.

use crate::algebra::{
    Bivariate, Echelon, Extension, Field, Fraction, OverPrimeField, Point, PrimeField, Residue,
    Univariate, Variable, ZERO, univariate,
};
use crate::model::{Curve, X, other};

/// From this multiple of the degree of K on, a power of V is found sooner by squaring than by division.
pub const SQUARING_FROM: usize = 10;

/// A polynomial in V, with coefficients that are polynomials in U.
pub type Function = Bivariate;

/// A fraction in X and Y, at a point for t and the parameters.
pub struct PlaneFraction {
    pub num: Function,
    pub den: Function,
}

impl PlaneFraction {
    pub fn new(fraction: &Fraction, point: &Point) -> Self {
        Self::with_first(X, fraction, point)
    }

    /// The image of a fraction, with this side in the place of X.
    pub fn with_first(side: Variable, fraction: &Fraction, point: &Point) -> Self {
        Self {
            num: point.bivariate(&fraction.num, other(side), side),
            den: point.bivariate(&fraction.den, other(side), side),
        }
    }
}

pub struct OrbitRing {
    pub functions: Extension<Extension<PrimeField>>,
    /// ν, whose roots are the right coordinates.
    pub right: Univariate,
}

impl OrbitRing {
    /// The ring of the orbit whose coordinates are the roots of these polynomials μ and ν.
    pub fn new(curve: &Curve, left: &[Residue], right: Univariate) -> Option<Self> {
        let base = Extension::new(curve.field, left)?;
        let reduce = |row: &Univariate| base.reduce(row.clone());
        let kernel: Function = curve.over[X].iter().map(reduce).collect();
        let functions = Extension::new(base, &kernel)?;
        Some(Self { functions, right })
    }

    /// μ, whose roots are the left coordinates.
    pub fn left(&self) -> &Univariate {
        &self.functions.base.modulus
    }

    fn reduce(&self, polynomial: &Function) -> Function {
        let ring = &self.functions;
        let reduce = |row: &Univariate| ring.base.reduce(row.clone());
        let valuation = polynomial.iter().take_while(|row| row.is_empty()).count();
        if valuation < SQUARING_FROM * ring.degree() {
            return ring.reduce(polynomial.iter().map(reduce).collect());
        }
        let rest = ring.reduce(polynomial[valuation..].iter().map(reduce).collect());
        ring.mul(&rest, &ring.power_of_generator(valuation))
    }

    /// Fails if the fraction has a pole on this orbit.
    pub fn value(&self, fraction: &PlaneFraction) -> Option<Function> {
        let num = self.reduce(&fraction.num);
        let den = self.reduce(&fraction.den);
        self.functions.div(&num, &den)
    }

    /// start·V^k for each k below the degree of ν. They span its products with functions of V.
    pub fn times_functions_of_v(&self, start: Function) -> Vec<Function> {
        self.functions
            .shifts(start, univariate::degree(&self.right))
    }

    /// The equations for a combination of these functions to depend on U alone: its coordinates
    /// on U^i·V^j vanish for j ≥ 1.
    pub fn equations_without_v(&self, functions: &[Function]) -> Echelon {
        let coordinates = |function: &Function| {
            let rows = univariate::padded(function, self.functions.degree());
            let full = |row: &Univariate| univariate::padded(row, self.functions.base.degree());
            rows[1..].iter().flat_map(full).collect()
        };
        let columns: Vec<Vec<Residue>> = functions.iter().map(coordinates).collect();
        Echelon::of_columns(self.functions.prime_field(), &columns)
    }

    /// The V⁰ part of Σ weights[k]·functions[k].
    pub fn left_part(&self, functions: &[Function], weights: &[Residue]) -> Univariate {
        let field = self.functions.prime_field();
        let mut sum = vec![ZERO; self.functions.base.degree()];
        for (function, weight) in functions.iter().zip(weights) {
            if let Some(row) = function.first() {
                field.subtract_multiple(&mut sum, field.neg(weight), row);
            }
        }
        univariate::trimmed(sum)
    }
}
