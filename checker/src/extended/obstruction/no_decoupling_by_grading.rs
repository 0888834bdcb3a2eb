//! H does not decouple, for steps that lie on one line through the origin.
//!
//! Give X and Y degrees for which S has degree 0. If H decouples, then its part of degree d is a
//! combination of the power of X and the power of Y that have this degree. But at some points of the
//! curve, these functions are linearly independent.

use crate::assumption::Assumption;
use crate::core::algebra::{Monomial, Polynomial, Residues, Ring, X, Y};
use crate::core::claims::lifting::{Curve, PointText};
use crate::core::claims::no_decoupling;
use crate::core::claims::values::residue;
use crate::core::{Condition, FractionText, Model, Object, Result, at, conditions, require};
use crate::extended::common::model_kinds::require_steps;
use malachite::Natural;
use serde::Deserialize;

conditions! { Invalid:
    NotAGrading = "X and Y must have degrees other than 0, and every step the degree 0",
    NotHomogeneous = "the terms of the denominator differ in degree",
    ValuesDependent = "the determinant of the values is not a unit",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    #[serde(rename = "H")]
    h: FractionText,
    grading: [i32; 2],
    degree: i32,
    point: Object<PointText>,
    pairs: Vec<[String; 2]>,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    require_steps(model)?;
    let h = model.regular("H", &claim.h)?;
    let grading = Grading(claim.grading);
    let is_flat = grading.degrees(&model.s.num).all(|degree| degree == 0);
    require(
        is_flat && !claim.grading.contains(&0),
        Condition::NotAGrading,
    )
    .map_err(at("grading"))?;
    let below = grading.degrees(&h.den).next().unwrap_or(0);
    let is_homogeneous = grading.degrees(&h.den).all(|degree| degree == below);
    require(is_homogeneous, Condition::NotHomogeneous).map_err(at("H.den"))?;

    // Every column is multiplied by the denominator of H.
    let degree = i64::from(claim.degree);
    let mut columns = vec![grading.part(model, &h.num, below + degree)?];
    for power in grading.powers(degree)? {
        columns.push(power.times(&h.den, model.meter)?);
    }
    require(claim.pairs.len() == columns.len(), Condition::WrongLength).map_err(at("pairs"))?;

    let ring = claim.point.ring(model)?;
    let mut curve = Curve::new(model, &ring, &claim.point)?;
    let mut row_at = |[u, v]: &[String; 2]| -> Result<Vec<Natural>> {
        let point = curve.visit(&residue(model, &ring, u)?, &residue(model, &ring, v)?)?;
        columns
            .iter()
            .map(|column| point.evaluate(column))
            .collect()
    };
    let rows: Vec<Vec<Natural>> = claim
        .pairs
        .iter()
        .map(&mut row_at)
        .collect::<Result<_>>()
        .map_err(at("pairs"))?;
    ring.require_unit(&determinant(&ring, &rows)?, Condition::ValuesDependent)
        .map_err(at("pairs"))?;
    model.basis.assume(&[Assumption::grading]);
    no_decoupling::statement(model, &h)
}

/// The degrees of X and of Y.
struct Grading([i32; 2]);

impl Grading {
    fn degree(&self, monomial: &Monomial) -> i64 {
        let [of_x, of_y] = self.0.map(i64::from);
        of_x * i64::from(monomial.exponent(X)) + of_y * i64::from(monomial.exponent(Y))
    }

    fn degrees(&self, polynomial: &Polynomial) -> impl Iterator<Item = i64> {
        polynomial
            .terms()
            .map(|(monomial, _)| self.degree(monomial))
    }

    fn part(&self, model: &Model, polynomial: &Polynomial, degree: i64) -> Result<Polynomial> {
        let mut part = Polynomial::default();
        for (monomial, coefficient) in polynomial.terms() {
            if self.degree(monomial) == degree {
                part.add_term(monomial.clone(), coefficient.clone(), model.meter)?;
            }
        }
        Ok(part)
    }

    /// The distinct powers of X and of Y that have this degree.
    fn powers(&self, degree: i64) -> Result<Vec<Polynomial>> {
        let mut powers = Vec::new();
        for (variable, weight) in [X, Y].into_iter().zip(self.0.map(i64::from)) {
            if degree % weight == 0 {
                powers.push(Polynomial::power(
                    variable,
                    small_exponent(degree / weight)?,
                ));
            }
        }
        powers.dedup();
        Ok(powers)
    }
}

/// As every exponent must be, so that no sum of two can overflow.
fn small_exponent(exponent: i64) -> Result<i32> {
    let small = i32::try_from(exponent)
        .ok()
        .filter(|exponent| exponent.unsigned_abs() < 1 << 29);
    small.ok_or_else(|| Condition::PastLimit.because("an exponent reaches 2^29"))
}

/// By expansion along the last column, for a square matrix of at most three rows.
fn determinant(ring: &Residues, rows: &[Vec<Natural>]) -> Result<Natural> {
    let Some(last) = rows.len().checked_sub(1) else {
        return ring.integer(1);
    };
    let mut sum = Natural::default();
    for (index, entry) in rows.iter().filter_map(|row| row.get(last)).enumerate() {
        let mut others = rows.to_vec();
        others.remove(index);
        let term = ring.times(entry, &determinant(ring, &others)?)?;
        // Each subtraction turns the signs of all earlier terms, so that they alternate.
        sum = ring.minus(&term, &sum)?;
    }
    Ok(sum)
}
