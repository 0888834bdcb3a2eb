//! Reads the certificate's notation, in one pass and without recursion.
//!
//! ```text
//! polynomial = ["-"] term { ("+" | "-") term }
//! term       = (number | power) { "*" power }
//! number     = digits ["/" digits]
//! power      = name ["^" ["-"] digits]
//! ```

use crate::core::algebra::{Monomial, Polynomial};
use crate::core::limits::{Meter, within};
use crate::core::rejection::{Condition, Rejection, Result, require};
use malachite::{Natural, Rational};

pub fn polynomial(text: &str, names: &[String], meter: &Meter) -> Result<Polynomial> {
    let mut reader = Reader { rest: text, meter };
    let mut sum = Polynomial::default();
    let mut negative = reader.take('-');
    loop {
        let (monomial, size) = reader.term(names)?;
        let coefficient = if negative { -size } else { size };
        sum.add_term(monomial, coefficient, meter)?;
        negative = reader.take('-');
        if !negative && !reader.take('+') {
            reader.require_end()?;
            return Ok(sum);
        }
    }
}

pub fn natural(text: &str, meter: &Meter) -> Result<Natural> {
    require(text.chars().all(is_digit), Condition::BadSyntax)?;
    Reader { rest: text, meter }.digits()
}

pub fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_alphabetic()) && text.chars().all(continues_name)
}

fn continues_name(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

pub struct Reader<'a> {
    pub rest: &'a str,
    pub meter: &'a Meter<'a>,
}

impl<'a> Reader<'a> {
    fn term(&mut self, names: &[String]) -> Result<(Monomial, Rational)> {
        let mut monomial = Monomial::default();
        let mut coefficient = Rational::from(1);
        if self.rest.trim_ascii_start().starts_with(is_digit) {
            coefficient = self.number()?;
        } else {
            monomial = monomial.times(&self.power(names)?)?;
        }
        while self.take('*') {
            monomial = monomial.times(&self.power(names)?)?;
        }
        Ok((monomial, coefficient))
    }

    pub fn number(&mut self) -> Result<Rational> {
        let numerator = self.digits()?;
        if !self.take('/') {
            return Ok(Rational::from(numerator));
        }
        let denominator = self.digits()?;
        require(denominator != 0, Condition::ZeroDenominator)?;
        Ok(Rational::from_naturals(numerator, denominator))
    }

    fn power(&mut self, names: &[String]) -> Result<Monomial> {
        let name = self.run(continues_name, "a name")?;
        if !is_name(name) {
            return Err(Condition::BadSyntax.because(name));
        }
        let Some(variable) = names.iter().position(|declared| declared == name) else {
            return Err(Condition::UndeclaredName.because(name));
        };
        if !self.take('^') {
            return Ok(Monomial::power(variable, 1));
        }
        let sign = if self.take('-') { -1 } else { 1 };
        let size = self.digits()?;
        within(&size, self.meter.limits.exponent, "exponent")?;
        // Anything larger is refused by the product that this power goes into.
        let size = i32::try_from(&size).unwrap_or(i32::MAX).min(1 << 30);
        Ok(Monomial::power(variable, sign * size))
    }

    fn digits(&mut self) -> Result<Natural> {
        let digits = self.run(is_digit, "digits")?;
        within(digits.len(), self.meter.limits.digits, "digits")?;
        // The general routine is slow on the short numbers that most are.
        if let Ok(word) = digits.parse::<u64>() {
            return Ok(word.into());
        }
        digits.parse().map_err(|()| self.expected("digits"))
    }

    /// The longest run of wanted characters, which are ASCII. It must not be empty.
    fn run(&mut self, wanted: impl Fn(char) -> bool, what: &str) -> Result<&'a str> {
        let start = self.rest.trim_ascii_start();
        let end = start.bytes().position(|byte| !wanted(byte.into()));
        let (run, rest) = start.split_at(end.unwrap_or(start.len()));
        if run.is_empty() {
            return Err(self.expected(what));
        }
        self.rest = rest;
        Ok(run)
    }

    #[inline(always)]
    pub fn take(&mut self, symbol: char) -> bool {
        let Some(rest) = self.rest.trim_ascii_start().strip_prefix(symbol) else {
            return false;
        };
        self.rest = rest;
        true
    }

    pub fn require_end(&self) -> Result<()> {
        if !self.rest.trim_ascii().is_empty() {
            return Err(self.expected("the end"));
        }
        Ok(())
    }

    fn expected(&self, what: &str) -> Rejection {
        let found: String = self.rest.chars().take(20).collect();
        Condition::BadSyntax.because(format!("expected {what} at `{found}`"))
    }
}
