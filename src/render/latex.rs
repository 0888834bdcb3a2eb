//! Formulas in LaTeX. Names are letters, digits and `_`, and none of them becomes a command
//! unless it is a Greek letter.

use crate::algebra::polynomial::Polynomial;
use crate::input::names::greek_letter;
use crate::model::notation::sign;
use malachite::base::num::arithmetic::traits::Abs;
use malachite::{Integer, Rational};

/// The letters of a name, and what follows them.
pub fn stem_and_subscript(name: &str) -> (&str, &str) {
    name.split_at(name.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(name.len()))
}

pub fn name(name: &str) -> String {
    let (stem, subscript) = stem_and_subscript(name);
    // LaTeX has no command for a Greek letter that looks like a Latin one.
    let has_command = greek_letter(stem).is_some_and(|letter| !"οΑΒΕΖΗΙΚΜΝΟΡΤΧ".contains(letter));
    let stem = match stem.len() {
        _ if has_command => format!("\\{stem}"),
        1 => stem.to_string(),
        _ => format!("\\mathit{{{stem}}}"),
    };
    let subscript = subscript.strip_prefix('_').unwrap_or(subscript).replace('_', ",");
    if subscript.is_empty() { stem } else { format!("{stem}_{{{subscript}}}") }
}

pub fn rational(value: &Rational) -> String {
    match value.denominator_ref() {
        den if *den == 1 => value.to_string(),
        den => format!("{}\\tfrac{{{}}}{{{den}}}", sign(true, *value < 0), value.numerator_ref()),
    }
}

/// The polynomial over a positive integer.
pub fn scaled(polynomial: &Polynomial, scale: &Integer, names: &[String]) -> String {
    let mut text = String::new();
    for (monomial, coefficient) in polynomial.terms() {
        text += sign(text.is_empty(), *coefficient < 0);
        let size = Rational::from_integers_ref(coefficient, scale).abs();
        let number = (size != 1 || monomial.is_one()).then(|| rational(&size));
        let powers = monomial.powers().map(|(variable, exponent)| match exponent {
            1 => name(&names[variable]),
            _ => format!("{}^{{{exponent}}}", name(&names[variable])),
        });
        text += &number.into_iter().chain(powers).collect::<Vec<String>>().join(" ");
    }
    if text.is_empty() { "0".into() } else { text }
}
