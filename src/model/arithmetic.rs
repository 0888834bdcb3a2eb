//! Exact questions about fractions, whose answers depend on the kernel or on the number field.

use super::{Model, T};
use crate::algebra::{Division, Fraction, Polynomial, Variable};
use crate::job::{Context, Result};

impl Model {
    /// The polynomial with an algebraic parameter brought below its degree. It is then zero only if it looks so.
    pub(crate) fn remainder(&self, polynomial: &Polynomial) -> Polynomial {
        match &self.number_field {
            Some(field) => field.remainder(polynomial),
            None => polynomial.clone(),
        }
    }

    pub(crate) fn lowest_terms(&self, fraction: Fraction, context: &Context) -> Result<Fraction> {
        match &self.number_field {
            Some(field) => field.lowest_terms(&fraction, context),
            None => fraction.reduced(context),
        }
    }

    /// The derivative of S, times `step_scale` and the square of the `divisor`.
    pub(crate) fn slope(&self, side: Variable) -> Polynomial {
        &self.step.derivative(side) * &self.divisor - &self.step * &self.divisor.derivative(side)
    }

    fn vanishes_on_curve(&self, polynomial: &Polynomial, context: &Context) -> Result<bool> {
        let t = self.step_fraction().inverse().expect("S is not constant");
        let value = t.put_into(polynomial, T, polynomial.degree(T), context)?;
        Ok(self.remainder(&value).is_zero())
    }

    /// Whether K does not divide the denominator of a fraction in lowest terms.
    pub(crate) fn is_regular(&self, fraction: &Fraction, context: &Context) -> Result<bool> {
        if self.number_field.is_some() {
            return Ok(!self.vanishes_on_curve(&fraction.den, context)?);
        }
        Ok(fraction.den.over(&self.kernel, context)? == Division::Inexact)
    }

    /// The R in lowest terms with difference = K·R, if K divides the numerator.
    pub(crate) fn cofactor(
        &self,
        difference: Fraction,
        context: &Context,
    ) -> Result<Division<Fraction>> {
        let Fraction { num, den } = difference;
        let cofactor = if self.number_field.is_some() {
            if !self.vanishes_on_curve(&self.remainder(&num), context)? {
                return Ok(Division::Inexact);
            }
            Fraction::new(&num * &self.kernel_scale, den.times(&self.kernel, context)?)
        } else {
            let Division::Exact(quotient) = num.over(&self.kernel, context)? else {
                return Ok(Division::Inexact);
            };
            match self.kernel_scale.is_one() {
                true => Fraction::new(quotient, den),
                false => Fraction::new(&quotient * &self.kernel_scale, den),
            }
        };
        Ok(Division::Exact(self.lowest_terms(cofactor, context)?))
    }
}
