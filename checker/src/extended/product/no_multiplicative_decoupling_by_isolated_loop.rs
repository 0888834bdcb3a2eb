//! No power of H is F(X)·G(Y) + K·R. Otherwise the product Π of H around an isolated loop, and the
//! loop's multiplier λ, would satisfy one relation Π^n·λ^k = 1 for all nearby values of t. But at two
//! such values, their p-adic logarithms are not in proportion.

use crate::core::algebra::{Fraction, Residues, Ring, T};
use crate::core::claims::lifting::{Curve, PointText};
use crate::core::claims::loops::{self, LoopText};
use crate::core::claims::values::residue;
use crate::core::{Condition, FractionText, Model, Object, Result, at, conditions, parse, require};
use crate::extended::algebra::torsion::require_prime_to_six;
use crate::extended::obstruction::isolated_loop;
use crate::extended::product::{loop_product, no_multiplicative_decoupling};
use malachite::Natural;
use malachite::base::num::arithmetic::traits::CheckedSqrt;
use serde::Deserialize;

conditions! { Invalid:
    ModulusNotASquare = "the modulus must be a square",
    NotNearby = "the two values differ modulo the square root of the modulus",
    PowerNotOne = "the power is not 1 modulo the square root of the modulus",
    LogarithmsInProportion = "the determinant of the logarithms is not a unit",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    #[serde(rename = "H")]
    h: FractionText,
    point: Object<PointText>,
    r#loop: Vec<[String; 2]>,
    nearby: Object<Nearby>,
    exponent: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Nearby {
    t: String,
    r#loop: Vec<[String; 2]>,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let h = model.regular("H", &claim.h)?;
    let ring = claim.point.ring(model)?;
    require_prime_to_six(&ring).map_err(at("point.modulus"))?;
    let root = (&ring.modulus).checked_sqrt();
    let base = root.ok_or_else(|| Condition::ModulusNotASquare.fails());
    let pair = LoopPair {
        model,
        ring: &ring,
        base: base.map_err(at("point.modulus"))?,
        exponent: parse::natural(&claim.exponent, model.meter).map_err(at("exponent"))?,
    };
    let mut curve = Curve::new(model, &ring, &claim.point)?;
    let [a, b] = pair.logarithms(&mut curve, &claim.r#loop, &h)?;
    pair.move_nearby(&mut curve, claim).map_err(at("nearby"))?;
    let [c, d] = pair
        .logarithms(&mut curve, &claim.nearby.r#loop, &h)
        .map_err(at("nearby"))?;
    let determinant = ring.minus(&ring.times(&a, &d)?, &ring.times(&b, &c)?)?;
    ring.require_unit(&determinant, Condition::LogarithmsInProportion)?;
    no_multiplicative_decoupling::conclude(model, &h)
}

/// What the two loops share. The modulus is the square of `base`.
struct LoopPair<'a> {
    model: &'a Model<'a>,
    ring: &'a Residues<'a>,
    base: Natural,
    exponent: Natural,
}

impl LoopPair<'_> {
    /// The logarithms of Π and of λ.
    fn logarithms(
        &self,
        curve: &mut Curve<Residues>,
        pairs: &LoopText,
        h: &Fraction,
    ) -> Result<[Natural; 2]> {
        let edges = loops::follow(self.model, curve, pairs, h)?;
        let product = loop_product::product(self.ring, &edges)?;
        let multiplier = isolated_loop::multiplier(self.model, curve, pairs)?;
        Ok([self.logarithm(&product)?, self.logarithm(&multiplier)?])
    }

    /// The l with value^exponent = 1 + base·l.
    fn logarithm(&self, value: &Natural) -> Result<Natural> {
        let power = self.ring.power(value, &self.exponent)?;
        require(&power % &self.base == 1, Condition::PowerNotOne).map_err(at("exponent"))?;
        Ok(power / &self.base)
    }

    /// Requires that the second t and loop are the first ones modulo the base.
    fn move_nearby(&self, curve: &mut Curve<Residues>, claim: &Body) -> Result<()> {
        let nearby = &claim.nearby;
        self.require_congruent(&claim.point.t, &nearby.t)
            .map_err(at("t"))?;
        let same_length = nearby.r#loop.len() == claim.r#loop.len();
        require(same_length, Condition::WrongLength).map_err(at("loop"))?;
        let first_loop = claim.r#loop.iter().flatten();
        for (first, second) in first_loop.zip(nearby.r#loop.iter().flatten()) {
            self.require_congruent(first, second).map_err(at("loop"))?;
        }
        curve
            .point
            .set(T, &residue(self.model, self.ring, &nearby.t)?)
    }

    fn require_congruent(&self, first: &str, second: &str) -> Result<()> {
        let first = residue(self.model, self.ring, first)?;
        let second = residue(self.model, self.ring, second)?;
        require(
            first % &self.base == second % &self.base,
            Condition::NotNearby,
        )
    }
}
