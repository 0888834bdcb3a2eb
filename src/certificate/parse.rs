//! Reads the polynomials and numbers of a certificate that the checker has accepted.
//!
//! The reader for people's input would not do, since a certificate may call a parameter `x` or
//! `sqrt`. The grammar is that of `docs/specification/README.md`.

use super::format::FractionText;
use crate::algebra::{Fraction, Monomial, Polynomial};
use crate::job::{Error, Result};
use malachite::base::num::arithmetic::traits::{CheckedDiv, Lcm};
use malachite::{Integer, Natural, Rational};
use std::str::FromStr;

/// The checker accepts none above this, and the difference of two still fits.
const LARGEST_EXPONENT: u32 = 1 << 29;

/// A Laurent polynomial over Q in these names.
pub fn polynomial(text: &str, names: &[String]) -> Result<Fraction> {
    laurent(text, names).ok_or_else(|| unreadable(text))
}

/// Reads any text as a Laurent polynomial, or gives `None` if it leaves the grammar.
pub fn laurent(text: &str, names: &[String]) -> Option<Fraction> {
    let mut scanner = Scanner { rest: text, names };
    let terms = scanner.sum()?;
    let mut scale = Natural::from(1u32);
    for term in &terms {
        scale = scale.lcm(term.coefficient.denominator_ref());
    }
    let cleared = |term: Term| {
        let whole = Integer::try_from(term.coefficient * Rational::from(&scale));
        (term.monomial, whole.expect("the scale clears it"))
    };
    let num = terms.into_iter().map(cleared).collect();
    Some(Fraction::new(num, Polynomial::constant(scale)))
}

pub fn fraction(text: &FractionText, names: &[String]) -> Result<Fraction> {
    let above = polynomial(&text.num, names)?;
    let below = polynomial(&text.den, names)?;
    if below.is_zero() {
        return Err(unreadable(&text.den));
    }
    Ok(Fraction::new(
        &above.num * &below.den,
        &above.den * &below.num,
    ))
}

pub fn rational(text: &str) -> Result<Rational> {
    let constant = polynomial(text, &[])?;
    constant.as_rational().ok_or_else(|| unreadable(text))
}

fn unreadable(text: &str) -> Error {
    Error::Bug(format!(
        "the checker accepted {text:.80?}, which the producer cannot read"
    ))
}

struct Term {
    coefficient: Rational,
    monomial: Monomial,
}

/// Each method returns `None` where the text leaves the grammar.
struct Scanner<'a> {
    rest: &'a str,
    names: &'a [String],
}

impl<'a> Scanner<'a> {
    fn take(&mut self, symbol: char) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(symbol) else {
            return false;
        };
        self.rest = rest;
        true
    }

    /// The next name or number.
    fn word(&mut self) -> &'a str {
        let text = self.rest.trim_start();
        let ends_word = |c: char| !c.is_ascii_alphanumeric() && c != '_';
        let (word, rest) = text.split_at(text.find(ends_word).unwrap_or(text.len()));
        self.rest = rest;
        word
    }

    fn number<T: FromStr>(&mut self) -> Option<T> {
        self.word().parse().ok()
    }

    fn sum(&mut self) -> Option<Vec<Term>> {
        let mut terms = Vec::new();
        while !self.rest.trim_start().is_empty() {
            let negative = self.take('-');
            let has_sign = negative || self.take('+');
            if !has_sign && !terms.is_empty() {
                return None;
            }
            terms.push(self.term(negative)?);
        }
        Some(terms)
    }

    fn term(&mut self, negative: bool) -> Option<Term> {
        let mut term = Term {
            coefficient: Rational::from(if negative { -1 } else { 1 }),
            monomial: Monomial::default(),
        };
        loop {
            let word = self.word();
            if word.is_empty() {
                return None;
            }
            if let Some(variable) = self.names.iter().position(|name| name == word) {
                let so_far = term.monomial.exponent(variable);
                let exponent = so_far.checked_add(self.exponent()?)?;
                if exponent.unsigned_abs() > LARGEST_EXPONENT {
                    return None;
                }
                term.monomial = term.monomial.with(variable, exponent);
            } else {
                let num = Rational::from(word.parse::<Natural>().ok()?);
                term.coefficient *= num.checked_div(Rational::from(self.denominator()?))?;
            }
            if !self.take('*') {
                return Some(term);
            }
        }
    }

    fn exponent(&mut self) -> Option<i32> {
        if !self.take('^') {
            return Some(1);
        }
        if self.take('-') {
            return Some(-self.number::<i32>()?);
        }
        self.number()
    }

    fn denominator(&mut self) -> Option<Natural> {
        if !self.take('/') {
            return Some(Natural::from(1u32));
        }
        self.number()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{notation, variable_names};

    #[test]
    fn the_grammar_is_read_with_any_spacing_and_nothing_else_is() {
        let names = variable_names(["x".to_string(), "sqrt".to_string()]);
        let read = |text| polynomial(text, &names).map(|sum| notation::fraction(&sum, &names));
        let text = " - 3 / 4*X ^ - 2*x\n+sqrt*X*X-0";
        assert_eq!(read(text).unwrap(), "(4*X^4*sqrt - 3*x)/(4*X^2)");
        assert_eq!(rational("-6/4").unwrap(), Rational::from_signeds(-3, 2));
        for text in ["X Y", "X +", "1/0", "z", "X^", "(X)"] {
            assert!(matches!(read(text), Err(Error::Bug(_))), "{text}");
        }
    }
}
