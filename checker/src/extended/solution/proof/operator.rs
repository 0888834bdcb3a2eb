//! Polynomials in the index n, and operators Σ p_k(n)·E^k in the shift E, where E·n = (n + 1)·E.

use crate::core::algebra::{Fraction, Monomial, Polynomial, T, Variable, X, Y};
use crate::core::{Condition, FractionText, Meter, Model, Result, conditions, require};
use crate::extended::algebra::substitution::substitute;
use crate::extended::common::reading::read_polynomial;
use malachite::Rational;

conditions! { Invalid:
    NoLeadingCoefficient = "the list of coefficients must end in one that is not zero",
    NotSafe = "the signs of its coefficients do not show that a polynomial has no root from there on",
}

/// The index n takes the place of t among the variables.
pub const N: Variable = T;

/// It is −1 for an empty list.
pub fn last_index<Item>(list: &[Item]) -> i64 {
    i64::try_from(list.len()).unwrap_or(i64::MAX) - 1
}

/// The polynomial slope·n + constant.
pub fn linear(slope: i64, constant: impl Into<Rational>, meter: &Meter) -> Result<Polynomial> {
    let mut sum = Polynomial::constant(constant);
    sum.add_term(Monomial::power(N, 1), slope.into(), meter)?;
    Ok(sum)
}

/// Puts slope·n + constant for n.
pub fn at_linear(p: &Polynomial, slope: i64, constant: i64, meter: &Meter) -> Result<Polynomial> {
    if (slope, constant) == (1, 0) {
        return Ok(p.clone());
    }
    let value = Fraction::whole(linear(slope, constant, meter)?);
    Ok(substitute(&Fraction::whole(p.clone()), N, &value, meter)?.num)
}

pub fn at_index(p: &Polynomial, n: i64, meter: &Meter) -> Result<Polynomial> {
    at_linear(p, 0, n, meter)
}

/// Shows that a polynomial in n and the parameters is not zero at any n ≥ `first`.
pub fn require_safe(p: &Polynomial, first: i64, meter: &Meter) -> Result<()> {
    let shifted = at_linear(p, 1, first, meter)?;
    let at_first = shifted.coefficient(N, 0, meter)?;
    let Some((parameters, constant)) = at_first.leading() else {
        return Err(Condition::NotSafe.fails());
    };
    for (monomial, value) in shifted.terms() {
        let is_alike = *monomial == parameters.times(&Monomial::power(N, monomial.exponent(N)))?;
        let has_same_sign = (*value > 0) == (*constant > 0);
        require(!is_alike || has_same_sign, Condition::NotSafe)?;
    }
    Ok(())
}

/// Reads polynomials in the variable T and the parameters, of which the last is not zero.
pub fn read_coefficients(model: &Model, texts: &[String]) -> Result<Vec<Polynomial>> {
    let read = |text: &String| read_polynomial(text, &model.names, &[X, Y], model);
    let coefficients: Vec<Polynomial> = texts.iter().map(read).collect::<Result<_>>()?;
    let leads = coefficients.last().is_some_and(|last| !last.is_zero());
    require(leads, Condition::NoLeadingCoefficient)?;
    Ok(coefficients)
}

/// A fraction in n and the parameters.
pub fn read_fraction(model: &Model, text: &FractionText) -> Result<Fraction> {
    let num = read_polynomial(&text.num, &model.names, &[X, Y], model)?;
    let den = read_polynomial(&text.den, &model.names, &[X, Y], model)?;
    require(!den.is_zero(), Condition::ZeroDenominator)?;
    Ok(Fraction { num, den })
}

/// The coefficients p_0, ..., p_r, where r is the order.
pub struct Operator(pub Vec<Polynomial>);

impl Operator {
    pub fn order(&self) -> i64 {
        last_index(&self.0)
    }

    pub fn leading(&self) -> Result<&Polynomial> {
        self.0.last().ok_or(Condition::NoLeadingCoefficient.fails())
    }

    /// This operator, applied after the other.
    pub fn times(&self, other: &Self, meter: &Meter) -> Result<Self> {
        let mut product = vec![Polynomial::default(); self.0.len() + other.0.len() - 1];
        for ((place, left), k) in self.0.iter().enumerate().zip(0..) {
            for (sum, right) in product.iter_mut().skip(place).zip(&other.0) {
                meter.spend(1)?;
                let term = left.times(&at_linear(right, 1, k, meter)?, meter)?;
                *sum = std::mem::take(sum).plus(term, meter)?;
            }
        }
        Ok(Self(product))
    }

    /// The operator L and the offset e for which the coefficient of t^n in Σ q_k·f^(k) is
    /// Σ p_k(n)·a(n + e + k), where f is the series of a, and a is zero at negative indices.
    pub fn of_differential(equation: &[Polynomial], meter: &Meter) -> Result<(Self, i64)> {
        let terms = || equation.iter().zip(0..).filter(|(q, _)| !q.is_zero());
        let lowest = terms().map(|(q, k)| k - i64::from(q.highest(T))).min();
        let highest = terms().map(|(q, k)| k - i64::from(q.lowest(T))).max();
        let (lowest, highest) = lowest
            .zip(highest)
            .ok_or(Condition::NoLeadingCoefficient.fails())?;
        let mut coefficients = Vec::new();
        for shift in lowest..=highest {
            // The term t^(k − shift) of q_k brings a(n + shift), times k falling factors.
            let mut sum = Polynomial::default();
            for (q, k) in equation.iter().rev().zip((0..=last_index(equation)).rev()) {
                meter.spend(1)?;
                let exponent = i32::try_from(k - shift).unwrap_or(-1);
                sum = sum.times(&linear(1, shift - k, meter)?, meter)?;
                sum = sum.plus(q.coefficient(T, exponent, meter)?, meter)?;
            }
            coefficients.push(sum);
        }
        Ok((Self(coefficients), lowest))
    }
}
