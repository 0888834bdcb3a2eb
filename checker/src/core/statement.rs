//! What a certificate proves, written out from the checked data.
//!
//! Papers cite the digest of this text, so no release may change a character of it.

use crate::assumption::Assumption;
use crate::core::algebra::{Fraction, Monomial, Polynomial, T, X, Y};
use crate::core::model::Model;
use crate::core::rejection::Result;
use malachite::Rational;
use malachite::base::num::arithmetic::traits::{Abs, Reciprocal};
use sha2::{Digest, Sha256};
use std::fmt;

/// A parameter may bear one of these names too, and the statement then warns of it.
const NAMES_IN_CLAIMS: [&str; 10] = ["F", "G", "H", "I", "J", "K", "Q", "R", "S", "m"];
pub const NOTE: &str =
    "Note: inside a polynomial, a name is a parameter even if the claim uses it too.\n";

pub const INDETERMINATES: &str =
    "independent indeterminates; nothing is claimed for particular values";

/// The gloss on a statement that something does not exist.
pub const ONLY_RATIONAL: &str = "F, G and R stand for rational functions. Nothing is claimed of series or of algebraic functions.";

/// A proved statement. It displays as the text whose hash is its [`digest`](Self::digest).
///
/// Two statements are equal if their texts are, whatever their proofs rest on.
#[derive(Clone, Debug, Eq)]
pub struct Statement {
    text: String,
    assumptions: Vec<Assumption>,
    glosses: Vec<&'static str>,
}

impl PartialEq for Statement {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Statement {
    pub(crate) fn new(model: &Model, parameter_lines: &str, conclusion: &str) -> Result<Self> {
        let step = show_quotient(model, &model.s.num, &model.s.den)?;
        let kernel = show(model, &model.kernel)?;
        let mut text = format!("Model: S = {step}\nKernel: K = {kernel}\n");
        // K may then be reducible, so the usual definition by K would be wrong.
        if model.s.den.involves(X) || model.s.den.involves(Y) {
            text += "Regular: with a denominator that is not zero at t = 1/S\n";
        }
        text += parameter_lines;
        if has_clash(&model.names) {
            text += NOTE;
        }
        Ok(Self {
            text: text + conclusion,
            assumptions: model.basis.assumptions(),
            glosses: model.basis.glosses(),
        })
    }

    /// The assumptions that its proof rests on, beside exact arithmetic.
    pub fn assumptions(&self) -> &[Assumption] {
        &self.assumptions
    }

    /// Sentences that explain words of the text which could be misread. The digest does not cover them.
    pub fn glosses(&self) -> &[&'static str] {
        &self.glosses
    }

    /// The SHA-256 of the text, in lower-case hexadecimal.
    pub fn digest(&self) -> String {
        let hash = Sha256::digest(&self.text);
        hash.iter().map(|byte| format!("{byte:02x}")).collect()
    }
}

impl fmt::Display for Statement {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.text)
    }
}

/// A sentence, then one line for each fraction that it names.
pub fn conclusion(model: &Model, sentence: &str, named: &[(&str, &Fraction)]) -> Result<String> {
    let mut text = format!("Claim: {sentence}\n");
    for (name, fraction) in named {
        text += &named_line(model, name, fraction)?;
    }
    Ok(text)
}

pub fn named_line(model: &Model, name: &str, fraction: &Fraction) -> Result<String> {
    Ok(format!("{name} = {}\n", show_fraction(model, fraction)?))
}

/// The names are those of all variables, of which the parameters follow t.
pub fn parameters_line(names: &[String], meaning: &str) -> String {
    match names.get(T + 1..).unwrap_or_default() {
        [] => "Parameters: none\n".into(),
        parameters => format!("Parameters: {} ({meaning})\n", parameters.join(", ")),
    }
}

pub fn has_clash(names: &[String]) -> bool {
    let clashes = |name: &String| NAMES_IN_CLAIMS.contains(&name.as_str());
    names.iter().any(clashes)
}

/// The fraction is scaled so that its denominator is monic, and each variable's least exponent is zero.
pub fn show_fraction(model: &Model, Fraction { num, den }: &Fraction) -> Result<String> {
    let leading = match den.leading() {
        Some((_, coefficient)) if !num.is_zero() => coefficient,
        _ => return Ok("0".to_string()),
    };
    let mut shift = Monomial::default();
    for variable in 0..model.names.len() {
        let least = num.lowest(variable).min(den.lowest(variable));
        shift = shift.times(&Monomial::power(variable, -least))?;
    }
    let mut scale = Polynomial::default();
    scale.add_term(shift, leading.reciprocal(), model.meter)?;
    let scaled_num = num.times(&scale, model.meter)?;
    show_quotient(model, &scaled_num, &den.times(&scale, model.meter)?)
}

fn show_quotient(model: &Model, num: &Polynomial, den: &Polynomial) -> Result<String> {
    let above = show(model, num)?;
    if *den == Polynomial::one() {
        return Ok(above);
    }
    Ok(format!("({above})/({})", show(model, den)?))
}

pub fn show(model: &Model, polynomial: &Polynomial) -> Result<String> {
    let mut text = String::new();
    for (monomial, coefficient) in polynomial.terms() {
        text += match (text.is_empty(), *coefficient > 0) {
            (true, true) => "",
            (true, false) => "-",
            (false, true) => " + ",
            (false, false) => " - ",
        };
        let term = show_term(monomial, &coefficient.abs(), &model.names);
        // Scaling can put a long name into every term.
        model.meter.spend(4 * term.len() as u64)?;
        text += &term;
    }
    Ok(text)
}

fn show_term(monomial: &Monomial, size: &Rational, names: &[String]) -> String {
    let mut factors: Vec<String> = Vec::new();
    if *size != 1 || *monomial == Monomial::default() {
        factors.push(size.to_string());
    }
    for (variable, name) in names.iter().enumerate() {
        match monomial.exponent(variable) {
            0 => {}
            1 => factors.push(name.clone()),
            exponent => factors.push(format!("{name}^{exponent}")),
        }
    }
    factors.join("*")
}
