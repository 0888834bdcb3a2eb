//! Evaluates tokens to a fraction, by recursive descent. The brackets are known to match.

use super::scope::Scope;
use super::sum::Sum;
use super::{asides, calls, radicals};
use crate::algebra::Fraction;
use crate::input::tokens::token::{Function, Kind, Span, Token};
use crate::job::{Error, Result};
use std::fmt::Display;

pub struct Parser<'a> {
    scope: &'a Scope<'a>,
    tokens: &'a [Token],
    /// The offset at which the formula ends.
    end: usize,
    at: usize,
}

impl<'a> Parser<'a> {
    pub fn new(scope: &'a Scope, tokens: &'a [Token], end: usize) -> Self {
        Self {
            scope,
            tokens,
            end,
            at: 0,
        }
    }

    fn rest(&self) -> &'a [Token] {
        &self.tokens[self.at..]
    }

    fn peek(&self) -> Option<&'a Kind> {
        self.rest().first().map(|token| &token.kind)
    }

    fn skip(&mut self) {
        self.at += 1;
    }

    fn take(&mut self, symbol: char) -> bool {
        let found = self.peek() == Some(&Kind::Symbol(symbol));
        if found {
            self.skip();
        }
        found
    }

    /// The span of the tokens read since `start`, or of the next one if there are none.
    fn span_since(&self, start: usize) -> Span {
        let Some(first) = self.tokens.get(start) else {
            return self.end..self.end;
        };
        let last = self.tokens[start..self.at.max(start)]
            .last()
            .unwrap_or(first);
        first.span.start..last.span.end
    }

    fn error(&self, start: usize, cause: impl Display) -> Error {
        self.scope.source.error(&self.span_since(start), cause)
    }

    fn unexpected(&self) -> Error {
        let cause = match self.peek() {
            None if self.tokens.is_empty() => "the input is empty",
            None => "the input ends where a number, a name or a bracket should follow",
            Some(Kind::Symbol(',')) => {
                "unexpected comma; terms are joined by +, and a decimal is written 0.25"
            }
            Some(Kind::Symbol('=')) => "unexpected `=`; give one side of the identity",
            Some(_) => "this symbol is out of place",
        };
        self.error(self.at, cause)
    }

    /// One expression, with nothing after it.
    pub fn whole(&mut self) -> Result<Fraction> {
        let value = self.sum()?;
        if self.peek().is_some() {
            return Err(self.unexpected());
        }
        Ok(value)
    }

    fn sum(&mut self) -> Result<Fraction> {
        let mut sum = Sum::new(&self.scope.context);
        sum.add(self.product()?)?;
        while matches!(self.peek(), Some(Kind::Symbol('+' | '-'))) {
            sum.add(self.product()?)?;
        }
        sum.total()
    }

    fn product(&mut self) -> Result<Fraction> {
        let mut value = self.signed(Self::power)?;
        // The last `/`, while no `*` has come after it.
        let mut slash: Option<usize> = None;
        loop {
            let start = self.at;
            let factor = if self.take('*') {
                slash = None;
                self.signed(Self::power)?
            } else if self.take('/') {
                slash = Some(start);
                let divisor = self.signed(Self::power)?;
                self.inverse(&divisor, start + 1)?
            } else if matches!(self.peek(), None | Some(Kind::Symbol(_) | Kind::Close(_))) {
                return Ok(value);
            } else {
                self.refuse_doubtful_product(slash)?;
                self.power()?
            };
            value = value.times(&factor, &self.scope.context)?;
            self.scope.allow_power(&value, 1)?;
        }
    }

    /// Two factors stand side by side.
    fn refuse_doubtful_product(&self, slash: Option<usize>) -> Result<()> {
        let source = self.scope.source;
        let last = &self.tokens[self.at - 1];
        let next = &self.tokens[self.at];
        let refuse = |first: &Token, cause: &str| {
            Err(source.error(&(first.span.start..next.span.end), cause))
        };
        let gap = source.0.get(last.span.end..next.span.start).unwrap_or("");
        if gap.contains('\n') && !self.scope.is_latex {
            let cause =
                "a new line begins without an operator: write + or * to continue the formula";
            return refuse(next, cause);
        }
        if let Some(name) = last.name()
            && calls::follows(name, gap, self.rest(), self.scope.is_latex)
        {
            let cause = "ambiguous: this reads as a function or an index; \
                write out a function, or write * for a product, or w_1 for a name";
            return refuse(last, cause);
        }
        if let Some(cause) = asides::between(source, self.tokens, self.at) {
            return refuse(next, cause);
        }
        if let Some(slash) = slash {
            let cause = "ambiguous: a/b c can mean a/(b*c) or (a/b)*c; add brackets or *";
            return refuse(&self.tokens[slash], cause);
        }
        if let Kind::Number(_) = next.kind {
            return refuse(next, "ambiguous: write * or ^ before this number");
        }
        Ok(())
    }

    fn signed(&mut self, read: fn(&mut Self) -> Result<Fraction>) -> Result<Fraction> {
        let mut negative = false;
        while let Some(Kind::Symbol(sign @ ('+' | '-'))) = self.peek() {
            negative ^= *sign == '-';
            self.skip();
        }
        let value = read(self)?;
        Ok(if negative { value.negated() } else { value })
    }

    fn power(&mut self) -> Result<Fraction> {
        let start = self.at;
        let mut base = self.atom()?;
        if !self.take('^') {
            return Ok(base);
        }
        if calls::is_upper_index(&self.tokens[self.at - 2], self.rest()) {
            let cause = "ambiguous: this reads as an upper index or a derivative; \
                write a^2 for a power, or a_2 for a name";
            return Err(self.error(start, cause));
        }
        let exponent = self.signed(Self::atom)?;
        if self.take('^') {
            return Err(self.error(start, "ambiguous: a^b^c needs brackets"));
        }
        let Some(exponent) = exponent.as_rational() else {
            return Err(self.error(start, "an exponent must be a number"));
        };
        let Fraction { num, den } = (&exponent).into();
        if !den.is_one() {
            base = radicals::root(self.scope, &base, &den.into(), &self.span_since(start))?;
        }
        let exponent = num.as_constant().expect("it is a number");
        let exponent = self.scope.exponent(&exponent)?;
        self.scope.allow_power(&base, exponent.unsigned_abs())?;
        if exponent < 0 {
            base = self.inverse(&base, start)?;
        }
        base.pow(exponent.unsigned_abs(), &self.scope.context)
    }

    fn inverse(&self, value: &Fraction, start: usize) -> Result<Fraction> {
        self.scope.note_divisor(&value.num, self.span_since(start));
        value
            .inverse()
            .ok_or_else(|| self.error(start, "division by zero"))
    }

    fn atom(&mut self) -> Result<Fraction> {
        let start = self.at;
        match self.peek() {
            Some(Kind::Frac) => {
                self.skip();
                let num = self.argument()?;
                let den_start = self.at;
                let den = self.argument()?;
                num.times(&self.inverse(&den, den_start)?, &self.scope.context)
            }
            Some(Kind::Bar) => {
                self.skip();
                let value = self.argument()?;
                if value.as_rational().is_some() {
                    let cause = "ambiguous: a bar on a number can mean its negative or its inverse";
                    return Err(self.error(start, cause));
                }
                self.inverse(&value, start)
            }
            Some(Kind::Function(function)) => self.call(*function),
            _ => self.argument(),
        }
    }

    fn call(&mut self, function: Function) -> Result<Fraction> {
        let start = self.at;
        self.skip();
        let mut index = Fraction::constant(if function == Function::CubeRoot { 3 } else { 2 });
        // Mathematica has `Sqrt[2]`, and LaTeX has `\sqrt[3]{2}`.
        if self.scope.is_latex && self.peek() == Some(&Kind::Open('[')) {
            index = self.argument()?;
        }
        let argument = self.argument()?;
        let span = self.span_since(start);
        match function {
            Function::RootOfUnity => radicals::root_of_unity(self.scope, &argument, &span),
            _ => radicals::root(self.scope, &argument, &index, &span),
        }
    }

    fn argument(&mut self) -> Result<Fraction> {
        let value = match self.peek() {
            Some(Kind::Number(value)) => value.into(),
            Some(Kind::Name(name)) => {
                let variable = self.scope.variable(name);
                variable.map_err(|cause| self.error(self.at, cause))?
            }
            Some(Kind::Open(_)) => {
                self.skip();
                let value = self.sum()?;
                if !matches!(self.peek(), Some(Kind::Close(_))) {
                    return Err(self.unexpected());
                }
                value
            }
            _ => return Err(self.unexpected()),
        };
        self.skip();
        Ok(value)
    }
}
