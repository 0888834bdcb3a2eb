//! Arithmetic modulo W, a polynomial in Z over the tower: exactly, and on the first terms in t.

use crate::core::algebra::{Fraction, Polynomial, T, Variable};
use crate::core::{Condition, Meter, Result, conditions, require};
use crate::extended::algebra::remainder::Modulus;
use crate::extended::minimal_polynomial::tower::Tower;

conditions! { Invalid:
    WrongDivisor = "the first terms do not show W to be a multiple of kappa at t = 0",
    NotAPowerSeries = "the first terms do not show the fraction to be a power series in t",
}

/// Over its leading coefficient, W is a power series in t that starts as a multiple of κ.
pub struct Divisor<'a> {
    exact: Polynomial,
    /// The first terms of W over their lowest power of t, so that they lead in Z with a unit.
    first_terms: Modulus,
    /// The first terms are right below this power of t.
    precision: i32,
    z: Variable,
    tower: &'a Tower<'a>,
}

impl<'a> Divisor<'a> {
    pub fn new(
        exact: Polynomial,
        kappa: &Polynomial,
        z: Variable,
        tower: &'a Tower,
    ) -> Result<Self> {
        let meter = tower.meter;
        let terms = tower.first_terms(&exact)?;
        let order = terms.lowest(T);
        let start = terms.coefficient(T, order, meter)?;
        let start_leading = start.coefficient(z, exact.highest(z), meter)?;
        let kappa_leading = kappa.coefficient(z, exact.highest(z), meter)?;
        let has_full_degree = !start_leading.is_zero() && !kappa_leading.is_zero();
        let is_proportional =
            start.times(&kappa_leading, meter)? == kappa.times(&start_leading, meter)?;
        require(has_full_degree && is_proportional, Condition::WrongDivisor)?;
        let lowered = terms.times(&Polynomial::power(T, -order), meter)?;
        Ok(Self {
            exact,
            first_terms: Modulus::new(&lowered, z, meter)?,
            precision: tower.precision - order,
            z,
            tower,
        })
    }

    /// Requires that the fraction is, modulo W, a polynomial in Z whose coefficients are power series.
    pub fn require_power_series(&self, fraction: &Fraction, multiplier: &Polynomial) -> Result<()> {
        let meter = self.tower.meter;
        let truncate = |value: Polynomial| Ok(value.truncated(T, self.precision - 1));
        let reduced = |part: &Polynomial| {
            let product = self.tower.first_terms(part)?.times(multiplier, meter)?;
            self.first_terms
                .remainder(truncate(product)?, &truncate, meter)
        };
        require_no_pole(
            reduced(&fraction.num)?,
            &reduced(&fraction.den)?,
            self.z,
            meter,
        )
    }

    /// Whether W to this power divides a polynomial in Z and the generators.
    pub fn divides(&self, dividend: Polynomial, exponent: u32) -> Result<bool> {
        let meter = self.tower.meter;
        let reduce = |value: Polynomial| self.tower.reduce(value);
        let mut power = Polynomial::one();
        for _ in 0..exponent {
            power = reduce(power.times(&self.exact, meter)?)?;
        }
        let modulus = Modulus::new(&power, self.z, meter)?;
        let rest = modulus.remainder(reduce(dividend)?, &reduce, meter)?;
        Ok(rest.is_zero())
    }
}

/// Requires of the first terms of a fraction that the denominator starts with a unit times a power of t, which
/// divides the numerator.
pub fn require_no_pole(
    num: Polynomial,
    den: &Polynomial,
    z: Variable,
    meter: &Meter,
) -> Result<()> {
    let order = den.lowest(T);
    let start = den.coefficient(T, order, meter)?;
    let is_unit = !start.is_zero() && !start.involves(z);
    let is_divisible = num.truncated(T, order - 1).is_zero();
    require(is_unit && is_divisible, Condition::NotAPowerSeries)
}
