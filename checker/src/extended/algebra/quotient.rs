//! The ring `base[z]/(f)`, for a monic f of degree at least 1, which need not be irreducible.

use crate::core::algebra::Ring;
use crate::core::{Condition, Result, require};
use malachite::Rational;

/// Elements list their coefficients from z⁰ up, without trailing zeros.
pub struct Quotient<'a, R: Ring> {
    base: &'a R,
    modulus: Vec<R::Element>,
}

/// A row of Euclid's algorithm: modulo f, the remainder is the multiplier times the given element.
struct Row<Coefficient> {
    remainder: Vec<Coefficient>,
    multiplier: Vec<Coefficient>,
}

impl<'a, R: Ring> Quotient<'a, R> {
    /// `lower` is f without its leading 1.
    pub fn new(base: &'a R, lower: Vec<R::Element>) -> Result<Self> {
        require(!lower.is_empty(), Condition::ZeroRing)?;
        let mut modulus = lower;
        modulus.push(base.integer(1)?);
        Ok(Self { base, modulus })
    }

    /// The class of a polynomial in z.
    pub fn reduce(&self, mut value: Vec<R::Element>) -> Result<Vec<R::Element>> {
        while let Some(shift) = value.len().checked_sub(self.modulus.len()) {
            let top = Self::leading(&value);
            self.subtract_multiple(&mut value, &top, shift, &self.modulus)?;
        }
        self.trim(&mut value);
        Ok(value)
    }

    fn leading(value: &[R::Element]) -> R::Element {
        value.last().cloned().unwrap_or_default()
    }

    fn trim(&self, value: &mut Vec<R::Element>) {
        while value.last().is_some_and(|top| self.base.is_zero(top)) {
            value.pop();
        }
    }

    /// target −= factor · z^shift · source.
    fn subtract_multiple(
        &self,
        target: &mut Vec<R::Element>,
        factor: &R::Element,
        shift: usize,
        source: &[R::Element],
    ) -> Result<()> {
        while target.len() < shift + source.len() {
            target.push(self.base.integer(0)?);
        }
        for (entry, other) in target.iter_mut().skip(shift).zip(source) {
            *entry = self.base.minus(entry, &self.base.times(factor, other)?)?;
        }
        self.trim(target);
        Ok(())
    }
}

impl<R: Ring> Ring for Quotient<'_, R> {
    type Element = Vec<R::Element>;

    fn rational(&self, value: &Rational) -> Result<Self::Element> {
        self.reduce(vec![self.base.rational(value)?])
    }

    fn minus(&self, left: &Self::Element, right: &Self::Element) -> Result<Self::Element> {
        let zero = R::Element::default();
        let mut difference = Vec::new();
        for degree in 0..left.len().max(right.len()) {
            let left_entry = left.get(degree).unwrap_or(&zero);
            let right_entry = right.get(degree).unwrap_or(&zero);
            difference.push(self.base.minus(left_entry, right_entry)?);
        }
        self.reduce(difference)
    }

    fn times(&self, left: &Self::Element, right: &Self::Element) -> Result<Self::Element> {
        let mut product = Vec::new();
        for (shift, coefficient) in left.iter().enumerate() {
            let negated = self.base.negated(coefficient)?;
            self.subtract_multiple(&mut product, &negated, shift, right)?;
        }
        self.reduce(product)
    }

    /// Euclid's algorithm. It finds every unit if the base is a field.
    fn inverse_or(&self, value: &Self::Element, otherwise: Condition) -> Result<Self::Element> {
        if let [constant] = value.as_slice() {
            return Ok(vec![self.base.inverse_or(constant, otherwise)?]);
        }
        let mut above = Row {
            remainder: self.modulus.clone(),
            multiplier: Vec::new(),
        };
        let mut row = Row {
            remainder: value.clone(),
            multiplier: self.integer(1)?,
        };
        loop {
            // A zero remainder fails here too.
            let leading = Self::leading(&row.remainder);
            let scale = self.base.inverse_or(&leading, otherwise)?;
            if row.remainder.len() == 1 {
                return self.times(&vec![scale], &row.multiplier);
            }
            while let Some(shift) = above.remainder.len().checked_sub(row.remainder.len()) {
                let factor = self.base.times(&Self::leading(&above.remainder), &scale)?;
                self.subtract_multiple(&mut above.remainder, &factor, shift, &row.remainder)?;
                self.subtract_multiple(&mut above.multiplier, &factor, shift, &row.multiplier)?;
            }
            std::mem::swap(&mut above, &mut row);
        }
    }
}
