//! Fractions whose numerator and denominator can be read as terms.

use super::number::Number;
use super::polynomial::LaurentPolynomial;
use crate::algebra::Fraction;
use crate::certificate::parse;
use crate::job::{Context, Error, Limits, Result, printable};
use crate::model::notation;
use crate::present::Alphabet;
use crate::present::text::{latex, readable};
use serde::{Serialize, Serializer};
use std::fmt;
use std::sync::Arc;

/// A quotient of polynomials with integer coefficients, in lowest terms.
///
/// Neither part has a negative exponent, and the first term of the denominator is positive. It
/// displays and serialises expanded, in a notation that computer algebra systems read.
#[derive(Clone, PartialEq, Eq)]
pub struct RationalFunction {
    pub(crate) fraction: Fraction,
    names: Arc<[String]>,
}

impl RationalFunction {
    /// The fraction is in lowest terms.
    pub(crate) fn new(fraction: Fraction, names: &Arc<[String]>) -> Self {
        let names = names.clone();
        Self { fraction, names }
    }

    /// Reads back a fraction or a polynomial as it displays, and as JSON gives it.
    ///
    /// Unlike [`Analysis::fraction`](crate::Analysis::fraction), it takes no other notation, and
    /// gives no name a meaning of its own.
    pub fn from_expanded(text: &str, variables: &[String], limits: &Limits) -> Result<Self> {
        let quotient = || {
            let (num, den) = text.rsplit_once('/')?;
            Some([
                side(num, variables)?,
                side(den, variables).filter(|den| !den.is_zero())?,
            ])
        };
        let whole = parse::laurent(text, variables).map(|whole| [whole, Fraction::constant(1)]);
        let parts = whole.or_else(quotient).filter(|_| !text.trim().is_empty());
        let Some([num, den]) = parts else {
            let names = variables.join(", ");
            let cause = format!("`{text:.80}` is not an expanded fraction in {names}");
            return Err(Error::Input(printable(&cause)));
        };
        let context = &Context::new(limits);
        let inverse = Fraction::new(den.den, den.num);
        let fraction = num.times(&inverse, context)?.reduced(context)?;
        Ok(Self::new(fraction, &variables.into()))
    }

    /// The names of the variables. A fraction of a model has X, Y, t, and then the parameters.
    pub fn variables(&self) -> &[String] {
        &self.names
    }

    /// The polynomial above the line.
    pub fn numerator(&self) -> LaurentPolynomial {
        LaurentPolynomial::new(self.fraction.num.clone(), &self.names)
    }

    /// The polynomial below the line.
    pub fn denominator(&self) -> LaurentPolynomial {
        LaurentPolynomial::new(self.fraction.den.clone(), &self.names)
    }

    /// Its terms, if its denominator is a single one.
    pub fn as_laurent(&self) -> Option<LaurentPolynomial> {
        let is_laurent = self.fraction.den.is_term();
        is_laurent.then(|| LaurentPolynomial::of_fraction(&self.fraction, &self.names))
    }

    /// Its value, if it is constant.
    pub fn as_number(&self) -> Option<Number> {
        self.fraction.as_rational().map(Number)
    }

    /// How many terms its numerator and denominator have together.
    pub fn term_count(&self) -> usize {
        self.fraction.num.terms().len() + self.fraction.den.terms().len()
    }

    /// The fraction for people, as a paper would print it: a sum of Laurent terms, partial fractions or square-free
    /// factors. It reads back as the same fraction, but the choice of form may change.
    pub fn readable(&self) -> String {
        readable::text(&self.fraction, &self.names)
    }

    /// The form of [`readable`](Self::readable), for the math mode of LaTeX.
    pub fn latex(&self) -> String {
        let formula = readable::formula(&self.fraction, Alphabet::of_result(&self.names));
        // MathJax 3 does not know this command.
        latex::text(&formula, &self.names).replace(r"\allowbreak ", "")
    }
}

/// What stands above or below the line: one term, or a polynomial in brackets.
fn side(text: &str, variables: &[String]) -> Option<Fraction> {
    match text.trim().strip_prefix('(') {
        Some(rest) => parse::laurent(rest.strip_suffix(')')?, variables),
        None => parse::laurent(text, variables).filter(|side| side.num.is_term()),
    }
}

impl fmt::Display for RationalFunction {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&notation::fraction(&self.fraction, &self.names))
    }
}

impl fmt::Debug for RationalFunction {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "RationalFunction({self})")
    }
}

impl Serialize for RationalFunction {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
