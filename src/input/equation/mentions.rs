//! The places where an equation names its unknown: `a(n - 1)`, `a_{n+1}`, `f''(t)`, `diff(f(t), t$2)` or `D(f)(t)`.

use crate::input::tokens::characters::PlainText;
use crate::input::tokens::cursor::Cursor;
use crate::input::tokens::token::{Source, Span};

/// Maple nests one call of `diff` for each order. The scanner recurses at each.
const DEEPEST_DIFF: usize = 100;

#[derive(Clone, Copy, PartialEq)]
pub enum Argument {
    /// A letter, plus a whole number.
    Shifted(char, i64),
    Number(i64),
    Missing,
}

/// A name with a derivative or an argument. It may still be a product, as n(n + 1) is.
pub struct Mention {
    pub name: String,
    /// The order of the derivative.
    pub order: i64,
    pub argument: Argument,
    pub span: Span,
}

impl Mention {
    /// The variable in its argument.
    pub fn letter(&self) -> Option<char> {
        match self.argument {
            Argument::Shifted(letter, _) => Some(letter),
            _ => None,
        }
    }

    /// A derivative has no shift, and a term of a recurrence is no derivative.
    pub fn order_or_shift(&self) -> i64 {
        match self.argument {
            Argument::Shifted(_, shift) => self.order + shift,
            _ => self.order,
        }
    }
}

pub fn in_clause(source: Source, clause: Span, is_latex: bool) -> Vec<Mention> {
    let cursor = Cursor::new(PlainText::new(source.0, clause));
    let mut scanner = Scanner { cursor, is_latex };
    let mut mentions = Vec::new();
    while !scanner.cursor.is_done() {
        if let Some(mention) = scanner.attempt(Scanner::mention) {
            mentions.push(mention);
        } else if scanner.cursor.take('\\') {
            scanner.cursor.run(|c| c.is_ascii_alphabetic());
        } else if scanner.name().is_none() {
            scanner.cursor.next();
        }
    }
    mentions
}

/// Each method returns `None` where the text is something else.
struct Scanner {
    cursor: Cursor,
    is_latex: bool,
}

impl Scanner {
    /// Reads nothing unless it succeeds.
    fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.cursor.at;
        let found = read(self);
        if found.is_none() {
            self.cursor.at = start;
        }
        found
    }

    /// Takes these characters, with any spaces before each, and with any size of bracket.
    fn expect(&mut self, text: &str) -> Option<()> {
        self.attempt(|scanner| {
            for wanted in text.chars() {
                scanner.cursor.run(char::is_whitespace);
                let rest = &scanner.cursor.plain.text[scanner.cursor.at..];
                let size = ["\\left", "\\right"]
                    .into_iter()
                    .find(|size| rest.starts_with(size));
                scanner.cursor.at += size.map_or(0, str::len);
                (scanner.cursor.next() == wanted).then_some(())?;
            }
            Some(())
        })
    }

    fn name(&mut self) -> Option<String> {
        self.cursor.peek(0).is_ascii_alphabetic().then_some(())?;
        if self.is_latex {
            return Some(self.cursor.next().into());
        }
        Some(self.cursor.run(|c| c.is_ascii_alphanumeric()))
    }

    fn letter(&mut self) -> Option<char> {
        self.attempt(|scanner| {
            scanner.cursor.run(char::is_whitespace);
            scanner.name()?.parse().ok()
        })
    }

    fn number(&mut self) -> Option<i64> {
        self.attempt(|scanner| {
            scanner.cursor.run(char::is_whitespace);
            scanner
                .cursor
                .run(|c| c.is_ascii_digit())
                .parse::<i32>()
                .ok()
                .map(i64::from)
        })
    }

    fn signed_number(&mut self) -> Option<i64> {
        self.attempt(|scanner| match scanner.expect("-") {
            Some(()) => Some(-scanner.number()?),
            None => scanner.expect("+").and_then(|()| scanner.number()),
        })
    }

    /// `n`, `n - 1`, `3`, or Mathematica's `-1 + n`.
    fn index(&mut self) -> Option<Argument> {
        if let Some(letter) = self.letter() {
            return Some(Argument::Shifted(letter, self.signed_number().unwrap_or(0)));
        }
        let number = self.signed_number().or_else(|| self.number())?;
        match self.expect("+") {
            Some(()) => Some(Argument::Shifted(self.letter()?, number)),
            None => Some(Argument::Number(number)),
        }
    }

    fn argument(&mut self) -> Argument {
        for (open, close) in [("(", ")"), ("[", "]"), ("_{", "}"), ("_(", ")")] {
            let read = |scanner: &mut Self| {
                scanner.expect(open)?;
                let index = scanner.index()?;
                scanner.expect(close).map(|()| index)
            };
            if let Some(index) = self.attempt(read) {
                return index;
            }
        }
        let subscript = self.attempt(|scanner| {
            scanner.cursor.take('_').then_some(())?;
            let letter = scanner.letter().map(|letter| Argument::Shifted(letter, 0));
            letter.or_else(|| scanner.number().map(Argument::Number))
        });
        subscript.unwrap_or(Argument::Missing)
    }

    fn mention(&mut self) -> Option<Mention> {
        if self.cursor.peek(0).is_whitespace() {
            return None;
        }
        let start = self.cursor.at;
        let (name, order, argument) = self.derivative(0)?;
        let plain = &self.cursor.plain;
        (order > 0 || argument != Argument::Missing).then(|| Mention {
            name,
            order,
            argument,
            span: plain.source_offset(start)..plain.source_offset(self.cursor.at),
        })
    }

    /// A name, the order of its derivative, and its argument, within so many calls of `diff`.
    fn derivative(&mut self, depth: usize) -> Option<(String, i64, Argument)> {
        if depth < DEEPEST_DIFF && self.expect("diff(").is_some() {
            let (name, order, argument) = self.derivative(depth + 1)?;
            return Some((name, order + self.variables_of_diff(argument)?, argument));
        }
        self.cursor.run(char::is_whitespace);
        for operator in [Self::maple_operator, Self::bracketed_operator] {
            let applied =
                |scanner: &mut Self| operator(scanner).filter(|_| scanner.cursor.peek(0) == '(');
            if let Some((name, order)) = self.attempt(applied) {
                return Some((name, order, self.argument()));
            }
        }
        let name = self.name()?;
        let primes = self.cursor.run(|c| c == '\'' || c == '′').chars().count() as i64;
        let order = self.attempt(Self::upper_index).unwrap_or(primes);
        Some((name, order, self.argument()))
    }

    /// The order in `, t, t)`, in Maple's `, t$2)` or in Sage's `, t, 2)`.
    fn variables_of_diff(&mut self, argument: Argument) -> Option<i64> {
        let mut order = 0;
        while self.expect(",").is_some() {
            if let Some(times) = self.number().filter(|_| order > 0) {
                order += times - 1;
                continue;
            }
            let variable = Argument::Shifted(self.letter()?, 0);
            [variable, Argument::Missing]
                .contains(&argument)
                .then_some(())?;
            order += self.expect("$").map_or(Some(1), |()| self.number())?;
        }
        self.expect(")").filter(|()| order > 0).map(|()| order)
    }

    /// An operator in the brackets that Maple prints round it, as in `(D(f))(t)`.
    fn bracketed_operator(&mut self) -> Option<(String, i64)> {
        self.expect("(")?;
        self.maple_operator().filter(|_| self.expect(")").is_some())
    }

    /// `D(f)` or `(D@@2)(f)`.
    fn maple_operator(&mut self) -> Option<(String, i64)> {
        let order = match self.expect("(D@@") {
            Some(()) => self.number().filter(|_| self.expect(")").is_some())?,
            None => self.expect("D").map(|()| 1)?,
        };
        self.expect("(")?;
        let name = self.name()?;
        self.expect(")")?;
        Some((name, order))
    }

    /// `^{(4)}`, or `^(4)` before an argument. Without one, that is a power.
    fn upper_index(&mut self) -> Option<i64> {
        if self.expect("^{(").is_some() {
            return self.number().filter(|_| self.expect(")}").is_some());
        }
        self.expect("^(")?;
        let order = self.number()?;
        self.expect(")")?;
        let end = self.cursor.at;
        let has_argument = matches!(self.argument(), Argument::Shifted(_, 0));
        self.cursor.at = end;
        has_argument.then_some(order)
    }
}
