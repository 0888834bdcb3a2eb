//! The first few terms of a Laurent series in X or Y, whose coefficients are fractions.

use crate::algebra::{Fraction, Polynomial, Variable};
use crate::job::{Context, Result};

/// Σ coefficients[k]·Z^(k − pole), where the first coefficient may be zero if `pole` is.
#[derive(Clone)]
pub struct Laurent {
    pub pole: usize,
    coefficients: Vec<Fraction>,
}

/// The order of a fraction's pole at 0, or 0 if it has none.
pub fn pole_order(fraction: &Fraction, side: Variable) -> usize {
    fraction.den.lowest().exponent(side) as usize
}

fn sum_of_products<'a>(
    pairs: impl Iterator<Item = (&'a Fraction, &'a Fraction)>,
    context: &Context,
) -> Result<Fraction> {
    let mut sum = Fraction::constant(0);
    for (a, b) in pairs {
        sum = sum.plus(&a.times(b, context)?, context)?.reduced(context)?;
    }
    Ok(sum)
}

impl Laurent {
    pub fn of(
        fraction: &Fraction,
        side: Variable,
        length: usize,
        context: &Context,
    ) -> Result<Self> {
        let pole = pole_order(fraction, side);
        let terms = |part: &Polynomial, from: usize| -> Vec<Fraction> {
            (from..from + length)
                .map(|exponent| part.coefficient(side, exponent as i32).into())
                .collect()
        };
        let num = terms(&fraction.num, 0);
        let den = terms(&fraction.den, pole);
        let scale = den[0]
            .inverse()
            .expect("this is the denominator's lowest term");
        let mut coefficients: Vec<Fraction> = Vec::new();
        for target in &num {
            let known = sum_of_products(coefficients.iter().rev().zip(&den[1..]), context)?;
            let missing = target.minus(&known, context)?;
            coefficients.push(missing.times(&scale, context)?.reduced(context)?);
        }
        Ok(Self { pole, coefficients })
    }

    pub fn times(&self, other: &Self, context: &Context) -> Result<Self> {
        let mut coefficients = Vec::new();
        for order in 0..self.coefficients.len() {
            let downwards = self.coefficients[..=order].iter().rev();
            coefficients.push(sum_of_products(
                downwards.zip(&other.coefficients),
                context,
            )?);
        }
        Ok(Self {
            pole: self.pole + other.pole,
            coefficients,
        })
    }

    /// The coefficient of Z^−order.
    pub fn polar(&self, order: usize) -> Fraction {
        if order > self.pole {
            return Fraction::constant(0);
        }
        self.coefficients[self.pole - order].clone()
    }
}
