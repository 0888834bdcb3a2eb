//! Polynomials in the notation of certificates, which computer algebra systems read.

use crate::algebra::polynomial::Term;
use crate::algebra::{Fraction, Monomial, Polynomial};
use malachite::{Integer, Natural, Rational};
use rayon::prelude::*;
use std::fmt::Write;

/// Writing so many terms takes a few milliseconds.
const TERMS_PER_THREAD: usize = 10_000;

pub fn polynomial(polynomial: &Polynomial, names: &[String]) -> String {
    scaled(polynomial, &Integer::from(1), names)
}

/// The polynomial over a positive integer.
pub fn scaled(polynomial: &Polynomial, scale: &Integer, names: &[String]) -> String {
    with_product_sign(polynomial, scale, names, "*")
}

/// Writes a polynomial over a scale, with this sign between the factors of a term.
pub fn with_product_sign(
    polynomial: &Polynomial,
    scale: &Integer,
    names: &[String],
    times: &str,
) -> String {
    if polynomial.is_zero() {
        return "0".into();
    }
    let write = |terms: &[Term], begins: bool| write_terms(terms, begins, scale, names, times);
    let terms = polynomial.terms();
    if terms.len() <= TERMS_PER_THREAD {
        return write(terms, true);
    }
    let parts = terms.par_chunks(TERMS_PER_THREAD).enumerate();
    let texts: Vec<String> = parts.map(|(index, part)| write(part, index == 0)).collect();
    texts.concat()
}

fn write_terms(
    terms: &[Term],
    begins: bool,
    scale: &Integer,
    names: &[String],
    times: &str,
) -> String {
    let mut text = String::new();
    for (monomial, coefficient) in terms {
        text += sign(begins && text.is_empty(), *coefficient < 0);
        let size = [coefficient.unsigned_abs_ref(), scale.unsigned_abs_ref()];
        write_unsigned_term(&mut text, size, monomial, names, times).expect("a string can grow");
    }
    text
}

fn write_unsigned_term(
    text: &mut String,
    [num, den]: [&Natural; 2],
    monomial: &Monomial,
    names: &[String],
    times: &str,
) -> std::fmt::Result {
    let mut separator = "";
    if num != den || monomial.is_one() {
        match *den == 1 {
            true => write_natural(text, num)?,
            false => write!(text, "{}", Rational::from_naturals_ref(num, den))?,
        }
        separator = times;
    }
    for (variable, exponent) in monomial.powers() {
        text.push_str(separator);
        text.push_str(&names[variable]);
        if exponent != 1 {
            text.push('^');
            text.push_str(itoa::Buffer::new().format(exponent));
        }
        separator = times;
    }
    Ok(())
}

/// The general routine is slow on the short numbers that most are.
fn write_natural(text: &mut String, value: &Natural) -> std::fmt::Result {
    match u128::try_from(value) {
        Ok(short) => text.write_str(itoa::Buffer::new().format(short)),
        Err(_) => write!(text, "{value}"),
    }
}

/// What stands before a term of a sum.
pub fn sign(first: bool, negative: bool) -> &'static str {
    match (first, negative) {
        (true, false) => "",
        (true, true) => "-",
        (false, false) => " + ",
        (false, true) => " - ",
    }
}

/// Whether it is one number, or one power of a variable, and so can divide without brackets.
pub fn is_one_factor(polynomial: &Polynomial) -> bool {
    let is_bare = |(monomial, coefficient): &Term| {
        monomial.is_one() || *coefficient == 1 && monomial.powers().count() == 1
    };
    matches!(polynomial.terms(), [term] if is_bare(term))
}

pub fn bracketed_unless(stands_alone: bool, text: String) -> String {
    if stands_alone {
        return text;
    }
    format!("({text})")
}

/// Expanded, with only the brackets that it needs.
pub fn fraction(fraction: &Fraction, names: &[String]) -> String {
    let num = polynomial(&fraction.num, names);
    if fraction.den.is_one() {
        return num;
    }
    let den = polynomial(&fraction.den, names);
    let num = bracketed_unless(fraction.num.is_term(), num);
    let den = bracketed_unless(is_one_factor(&fraction.den), den);
    format!("{num}/{den}")
}
