//! Partial fractions in one variable, over the field of the others.
//!
//! The denominator is split into square-free factors, which need not be irreducible.

use super::Fraction;
use crate::algebra::gcd::squarefree_factors;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::polynomial::monomial::Variable;
use crate::job::{Context, Result};

/// `above` over a power of `factor`. In the variable, `above` is a polynomial of lower degree.
pub struct Pole {
    pub above: Fraction,
    pub factor: Polynomial,
    pub order: u32,
}

/// A fraction, as a Laurent polynomial in the variable plus its poles away from 0.
pub struct PartialFractions {
    pub laurent_part: Fraction,
    pub poles: Vec<Pole>,
}

/// For a fraction in lowest terms.
pub fn split(
    fraction: &Fraction,
    variable: Variable,
    context: &Context,
) -> Result<PartialFractions> {
    let ring = Polynomials { variable, context };
    let mut rest = fraction.clone();
    let mut poles = Vec::new();
    for (factor, multiplicity) in squarefree_factors(&fraction.den, context)? {
        if !factor.involves(variable) {
            continue;
        }
        let modulus = Fraction::from(factor.clone());
        for order in (1..=multiplicity).rev() {
            let power = modulus.pow(order, context)?;
            let above = ring.residue(&ring.product(&rest, &power)?, &modulus)?;
            if above.is_zero() {
                continue;
            }
            rest = ring.difference(&rest, &ring.quotient(&above, &power)?)?;
            let factor = factor.clone();
            poles.push(Pole {
                above,
                factor,
                order,
            });
        }
    }
    Ok(PartialFractions {
        laurent_part: rest,
        poles,
    })
}

/// Polynomials in one variable, each held as a fraction whose denominator lacks it.
struct Polynomials<'a> {
    variable: Variable,
    context: &'a Context,
}

impl Polynomials<'_> {
    fn product(&self, a: &Fraction, b: &Fraction) -> Result<Fraction> {
        a.times(b, self.context)?.reduced(self.context)
    }

    fn quotient(&self, a: &Fraction, b: &Fraction) -> Result<Fraction> {
        self.product(a, &b.inverse().expect("the divisor is not zero"))
    }

    fn difference(&self, a: &Fraction, b: &Fraction) -> Result<Fraction> {
        a.minus(b, self.context)?.reduced(self.context)
    }

    fn degree(&self, a: &Fraction) -> i32 {
        a.num.highest().exponent(self.variable)
    }

    fn leading_term(&self, a: &Fraction) -> Fraction {
        let degree = self.degree(a);
        let top = a
            .num
            .filter(|monomial| monomial.exponent(self.variable) == degree);
        Fraction::new(top, a.den.clone())
    }

    /// The quotient and the remainder.
    fn divide(&self, a: &Fraction, b: &Fraction) -> Result<[Fraction; 2]> {
        let mut quotient = Fraction::constant(0);
        let mut remainder = a.clone();
        while !remainder.is_zero() && self.degree(&remainder) >= self.degree(b) {
            let term = self.quotient(&self.leading_term(&remainder), &self.leading_term(b))?;
            remainder = self.difference(&remainder, &self.product(&term, b)?)?;
            quotient = self.difference(&quotient, &term.negated())?;
        }
        Ok([quotient, remainder])
    }

    fn remainder(&self, a: &Fraction, modulus: &Fraction) -> Result<Fraction> {
        let [_, remainder] = self.divide(a, modulus)?;
        Ok(remainder)
    }

    /// By Euclid's algorithm, for an `a` that is prime to the modulus.
    fn inverse(&self, a: &Fraction, modulus: &Fraction) -> Result<Fraction> {
        let mut remainders = [modulus.clone(), self.remainder(a, modulus)?];
        let mut cofactors = [Fraction::constant(0), Fraction::constant(1)];
        while self.degree(&remainders[1]) > 0 {
            let [above, last] = remainders;
            let [quotient, next] = self.divide(&above, &last)?;
            remainders = [last, next];
            let [above, last] = cofactors;
            let next = self.difference(&above, &self.product(&quotient, &last)?)?;
            cofactors = [last, next];
        }
        self.quotient(&cofactors[1], &remainders[1])
    }

    /// The polynomial of least degree that is congruent to a fraction with no pole on the modulus.
    fn residue(&self, fraction: &Fraction, modulus: &Fraction) -> Result<Fraction> {
        let above = self.remainder(&fraction.num.clone().into(), modulus)?;
        let inverse = self.inverse(&fraction.den.clone().into(), modulus)?;
        self.remainder(&self.product(&above, &inverse)?, modulus)
    }
}
