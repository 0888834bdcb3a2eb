//! Exact polynomials, seen in one of their variables: coefficients, remainders and Euclid's algorithm.

use super::Polynomial;
use super::monomial::{Monomial, Variable};
use crate::job::{Context, Result};
use malachite::{Integer, Natural};

/// `value` is a combination of two polynomials, with these multipliers.
#[derive(Clone)]
pub struct Combination {
    pub value: Polynomial,
    pub multipliers: [Polynomial; 2],
}

impl Polynomial {
    /// The coefficients of a polynomial that has no other variable and no negative exponent.
    pub fn dense(&self, variable: Variable) -> Vec<Integer> {
        let mut dense = vec![Integer::from(0); 1 + self.degree(variable) as usize];
        for (monomial, value) in self.terms() {
            dense[monomial.exponent(variable) as usize] += value;
        }
        dense
    }

    pub fn from_dense(variable: Variable, dense: &[Integer]) -> Self {
        let term = |(value, exponent): (&Integer, i32)| {
            (Monomial::power(variable, exponent), value.clone())
        };
        dense.iter().zip(0..).map(term).collect()
    }

    /// The degree in one variable, which is 0 for the zero polynomial.
    pub fn degree(&self, variable: Variable) -> i32 {
        self.highest().exponent(variable)
    }

    pub fn leading_coefficient(&self, variable: Variable) -> Self {
        self.coefficient(variable, self.degree(variable))
    }

    /// The leading term, over the divisor's highest power of the variable. Times the divisor, it cancels
    /// the leading term of this polynomial times the divisor's leading coefficient.
    pub fn division_step(&self, divisor: &Self, variable: Variable) -> Self {
        let gap = self.degree(variable) - divisor.degree(variable);
        self.leading_coefficient(variable)
            .shifted(&Monomial::power(variable, gap))
    }

    /// The quotient and the remainder, for a divisor that is monic in this variable.
    pub fn divided_by_monic(&self, divisor: &Self, variable: Variable) -> [Self; 2] {
        let degree = divisor.degree(variable);
        let mut quotient = Self::default();
        let mut rest = self.clone();
        while !rest.is_zero() && rest.degree(variable) >= degree {
            let part = rest.division_step(divisor, variable);
            rest = rest - &part * divisor;
            quotient = quotient + part;
        }
        [quotient, rest]
    }
}

impl Combination {
    /// Cancels the leading term of this one by a multiple of the other, whose degree is no higher.
    fn lowered(&self, by: &Self, variable: Variable, context: &Context) -> Result<Self> {
        let scale = by.value.leading_coefficient(variable);
        let top = self.value.division_step(&by.value, variable);
        let combine = |part: &Polynomial, other: &Polynomial| -> Result<Polynomial> {
            Ok(part.times(&scale, context)? - other.times(&top, context)?)
        };
        Ok(Self {
            value: combine(&self.value, &by.value)?,
            multipliers: [
                combine(&self.multipliers[0], &by.multipliers[0])?,
                combine(&self.multipliers[1], &by.multipliers[1])?,
            ],
        })
    }

    fn map(self, change: impl Fn(Polynomial) -> Polynomial) -> Self {
        Self {
            value: change(self.value),
            multipliers: self.multipliers.map(change),
        }
    }

    fn without_content(self) -> Self {
        let mut content = self.value.content(Natural::from(0u32));
        for multiplier in &self.multipliers {
            content = multiplier.content(content);
        }
        let content = Integer::from(content);
        self.map(|part| part.over_term(&Monomial::default(), &content))
    }
}

/// The last remainder of Euclid's algorithm that is not zero. Neither input is zero, or has a
/// negative exponent of the variable. `simplify` keeps the coefficients short.
pub fn bezout(
    [first, second]: [&Polynomial; 2],
    variable: Variable,
    simplify: impl Fn(Polynomial) -> Polynomial,
    context: &Context,
) -> Result<Combination> {
    let start = |value: &Polynomial, multipliers: [i32; 2]| Combination {
        value: value.clone(),
        multipliers: multipliers.map(Polynomial::constant),
    };
    let mut above = start(first, [1, 0]);
    let mut below = start(second, [0, 1]);
    while !below.value.is_zero() {
        let degree = below.value.degree(variable);
        while !above.value.is_zero() && above.value.degree(variable) >= degree {
            let lowered = above.lowered(&below, variable, context)?;
            above = lowered.map(&simplify).without_content();
        }
        std::mem::swap(&mut above, &mut below);
    }
    Ok(above)
}
