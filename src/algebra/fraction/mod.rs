//! Quotients of integer polynomials.

mod field;
pub mod from_images;
mod over_number_field;
pub mod partial_fractions;

pub use field::Fractions;

use super::gcd;
use super::modular::field::Field;
use super::modular::prime_field::Residue;
use super::modular::univariate_fraction::UnivariateFraction;
use super::polynomial::Polynomial;
use super::polynomial::monomial::{Monomial, Variable};
use super::polynomial::specialise::Point;
use crate::job::{Context, Result};
use malachite::{Integer, Natural, Rational};

/// No exponent is negative, the parts share no term factor, and the denominator leads with a
/// positive coefficient. After `reduced` the form is unique.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fraction {
    pub num: Polynomial,
    pub den: Polynomial,
}

impl Default for Fraction {
    fn default() -> Self {
        Self::constant(0)
    }
}

impl From<Polynomial> for Fraction {
    fn from(num: Polynomial) -> Self {
        Self::new(num, Polynomial::constant(1))
    }
}

impl From<&Rational> for Fraction {
    fn from(value: &Rational) -> Self {
        let num = Integer::from_sign_and_abs_ref(*value >= 0, value.numerator_ref());
        Self::new(
            Polynomial::constant(num),
            Polynomial::constant(value.to_denominator()),
        )
    }
}

impl Fraction {
    /// The denominator must not be zero.
    pub fn new(num: Polynomial, den: Polynomial) -> Self {
        assert!(!den.is_zero(), "a fraction's denominator is not zero");
        if num.is_zero() {
            return Self {
                num,
                den: Polynomial::constant(1),
            };
        }
        let monomial = num.lowest().zip(&den.lowest(), i32::min);
        let content = num.content(den.content(Natural::from(0u32)));
        let divisor = Integer::from_sign_and_abs(!den.leads_negative(), content);
        Self {
            num: num.over_term(&monomial, &divisor),
            den: den.over_term(&monomial, &divisor),
        }
    }

    pub fn constant(value: impl Into<Integer>) -> Self {
        Polynomial::constant(value).into()
    }

    pub fn power(variable: Variable, exponent: i32) -> Self {
        Polynomial::power(variable, exponent).into()
    }

    /// The monomial with these exponents for the first variables.
    pub fn monomial(exponents: impl IntoIterator<Item = i32>) -> Self {
        Polynomial::term(exponents.into_iter().collect(), 1).into()
    }

    pub fn is_zero(&self) -> bool {
        self.num.is_zero()
    }

    pub fn as_rational(&self) -> Option<Rational> {
        let num = self.num.as_constant()?;
        let den = self.den.as_constant()?;
        Some(Rational::from_integers(num, den))
    }

    pub fn as_integer(&self) -> Option<Integer> {
        Integer::try_from(self.as_rational()?).ok()
    }

    /// As a Laurent polynomial over a positive integer, if it is one.
    pub fn as_laurent(&self) -> Option<(Polynomial, Integer)> {
        let [(monomial, scale)] = self.den.terms() else {
            return None;
        };
        Some((self.num.clone().shifted(&monomial.inverse()), scale.clone()))
    }

    pub fn involves(&self, variable: Variable) -> bool {
        self.num.involves(variable) || self.den.involves(variable)
    }

    pub fn map_monomials(&self, change: impl Fn(&Monomial) -> Monomial) -> Self {
        Self::new(
            self.num.map_monomials(&change),
            self.den.map_monomials(&change),
        )
    }

    pub fn negated(&self) -> Self {
        Self {
            num: -self.num.clone(),
            den: self.den.clone(),
        }
    }

    pub fn inverse(&self) -> Option<Self> {
        if self.is_zero() {
            return None;
        }
        Some(Self::new(self.den.clone(), self.num.clone()))
    }

    /// The greatest exponent of each variable, above or below.
    pub fn degrees(&self) -> Monomial {
        self.num.highest().zip(&self.den.highest(), i32::max)
    }

    /// The image of a fraction in lowest terms in one variable, at a point for the others.
    pub fn specialised(&self, point: &Point, kept: Variable) -> Option<UnivariateFraction> {
        let num = point.univariate(&self.num, kept);
        let den = point.univariate(&self.den, kept);
        UnivariateFraction::of_coprime(&point.field, &num, &den)
    }

    /// The value at a point, unless the fraction has a pole there.
    pub fn at(&self, point: &Point) -> Option<Residue> {
        point
            .field
            .div(&point.value(&self.num), &point.value(&self.den))
    }

    /// Puts another fraction for a variable. That must not make the denominator vanish.
    pub fn substitute(&self, variable: Variable, value: &Self, context: &Context) -> Result<Self> {
        let degree = self.degrees().exponent(variable);
        let num = value.put_into(&self.num, variable, degree, context)?;
        Ok(Self::new(
            num,
            value.put_into(&self.den, variable, degree, context)?,
        ))
    }

    /// A polynomial at this value of a variable, times the denominator to a degree that is at least
    /// the polynomial's own.
    pub fn put_into(
        &self,
        polynomial: &Polynomial,
        variable: Variable,
        degree: i32,
        context: &Context,
    ) -> Result<Polynomial> {
        let mut sum = polynomial.coefficient(variable, degree);
        let mut scale = Polynomial::constant(1);
        for exponent in (0..degree).rev() {
            scale = scale.times(&self.den, context)?;
            let coefficient = polynomial.coefficient(variable, exponent);
            sum = sum.times(&self.num, context)? + coefficient.times(&scale, context)?;
        }
        Ok(sum)
    }

    pub fn plus(&self, other: &Self, context: &Context) -> Result<Self> {
        if self.den == other.den {
            let num = self.num.clone() + other.num.clone();
            return Ok(Self::new(num, self.den.clone()));
        }
        let num = self.num.times(&other.den, context)? + other.num.times(&self.den, context)?;
        let den = self.den.times(&other.den, context)?;
        Ok(Self::new(num, den))
    }

    pub fn minus(&self, other: &Self, context: &Context) -> Result<Self> {
        self.plus(&other.negated(), context)
    }

    pub fn times(&self, other: &Self, context: &Context) -> Result<Self> {
        let num = self.num.times(&other.num, context)?;
        let den = self.den.times(&other.den, context)?;
        Ok(Self::new(num, den))
    }

    pub fn pow(&self, exponent: u32, context: &Context) -> Result<Self> {
        Ok(Self {
            num: self.num.pow(exponent, context)?,
            den: self.den.pow(exponent, context)?,
        })
    }

    /// The fraction in lowest terms.
    pub fn reduced(self, context: &Context) -> Result<Self> {
        let [num, den] = gcd::common_factor(self.num, self.den, context)?.cofactors;
        Ok(Self::new(num, den))
    }
}
