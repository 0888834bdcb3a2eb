//! Splits text into tokens: plain notation, LaTeX and Unicode alike.

use super::characters::{BAR_ABOVE, PlainText};
use super::cursor::Cursor;
use super::latex::{self, Meaning};
use super::token::{Function, Kind, Source, Span, Token};
use super::{directions, names, spelling};
use crate::job::{Error, Limit, Limits, Result};
use malachite::base::num::arithmetic::traits::Pow;
use malachite::{Natural, Rational};

/// The tokens of one part of the source.
pub fn tokens(source: Source, part: Span, is_latex: bool, limits: &Limits) -> Result<Vec<Token>> {
    let mut lexer = Lexer {
        source,
        limits,
        is_latex,
        cursor: Cursor::new(PlainText::new(source.0, part)),
        open_quote: None,
        tokens: Vec::new(),
    };
    while !lexer.cursor.is_done() {
        lexer.advance()?;
    }
    if let Some(start) = lexer.open_quote {
        return Err(source.error(&lexer.span(start, start + 1), "this quote is never closed"));
    }
    Ok(lexer.tokens)
}

struct Lexer<'a> {
    source: Source<'a>,
    limits: &'a Limits,
    is_latex: bool,
    /// Every `start` below is an offset in its plain text.
    cursor: Cursor,
    open_quote: Option<usize>,
    tokens: Vec<Token>,
}

impl Lexer<'_> {
    fn span(&self, start: usize, end: usize) -> Span {
        self.cursor.plain.source_offset(start)..self.cursor.plain.source_offset(end)
    }

    fn push(&mut self, kind: Kind, start: usize) {
        let span = self.span(start, self.cursor.at);
        self.tokens.push(Token { kind, span });
    }

    fn error(&self, start: usize, cause: impl std::fmt::Display) -> Error {
        self.source.error(&self.span(start, self.cursor.at), cause)
    }

    /// The kind of the token so many places before the next.
    fn behind(&self, distance: usize) -> Option<&Kind> {
        let index = self.tokens.len().checked_sub(distance)?;
        Some(&self.tokens[index].kind)
    }

    fn advance(&mut self) -> Result<()> {
        let start = self.cursor.at;
        let first = self.cursor.peek(0);
        if first.is_ascii_digit() || first == '.' && self.cursor.peek(1).is_ascii_digit() {
            return self.number();
        }
        if first.is_ascii_alphabetic() {
            return self.word();
        }
        let kind = match self.cursor.next() {
            '\\' => return self.command(start),
            // An arrow joins a step to its weight in Mathematica, and variables to a formula in Maple.
            '-' if self.cursor.take('>') => Kind::Symbol(':'),
            '|' if "-->".chars().all(|c| self.cursor.take(c)) => Kind::Symbol(':'),
            '*' if self.cursor.take('*') => Kind::Symbol('^'),
            '+' | '-' | '*' | '/' | '^' | ',' | ';' | ':' | '=' => Kind::Symbol(first),
            '(' | '[' | '{' => Kind::Open(first),
            ')' | ']' | '}' => Kind::Close(first),
            // A full stop may end the sentence that the formula was copied from.
            '.' => Kind::Symbol(';'),
            BAR_ABOVE if matches!(self.behind(1), Some(Kind::Name(_))) => {
                self.put_bar_before_last_name();
                return Ok(());
            }
            '$' => return Ok(()),
            '"' | '\'' => return self.quote(start),
            '&' | '~' if self.is_latex => return Ok(()),
            space if space.is_whitespace() => return Ok(()),
            '√' => Kind::Function(Function::SquareRoot),
            '∛' => Kind::Function(Function::CubeRoot),
            other => self.other_character(other, start)?,
        };
        self.push(kind, start);
        Ok(())
    }

    fn other_character(&mut self, c: char, start: usize) -> Result<Kind> {
        if let Some(direction) = directions::of_arrow(c) {
            return Ok(Kind::Arrow(direction));
        }
        if let Some(name) = names::greek_name(c) {
            return Ok(Kind::Name(name + &spelling::subscript(&mut self.cursor)));
        }
        let advice = match c {
            '±' | '∓' => "; write out the steps for both signs",
            '~' => "; write 1/x for an inverse",
            '#' => "; a spreadsheet writes this for an error, and a comment needs a space after it",
            _ => "",
        };
        let code = u32::from(c);
        Err(self.error(start, format!("unexpected character U+{code:04X}{advice}")))
    }

    /// Quotes may stand around a whole formula or entry. A prime, as in a', must not vanish.
    fn quote(&mut self, start: usize) -> Result<()> {
        let is_in_place = match self.open_quote {
            None => matches!(
                self.behind(1),
                None | Some(Kind::Open(_) | Kind::Symbol(',' | ';' | ':' | '='))
            ),
            Some(_) => {
                let next = self.cursor.plain.text[self.cursor.at..]
                    .trim_start()
                    .chars()
                    .next();
                next.is_none_or(|next| ",;:.)]}".contains(next))
            }
        };
        // In `'N' 'S'`, a space is all that stands between a closing quote and an opening one.
        let is_between_words = match self.open_quote {
            None => {
                self.cursor.plain.text[..start]
                    .trim_end()
                    .ends_with(['"', '\''])
                    && self.cursor.peek(0).is_alphabetic()
            }
            Some(_) => {
                self.cursor.peek(0).is_whitespace() && matches!(self.cursor.peek(1), '"' | '\'')
            }
        };
        if !is_in_place && !is_between_words {
            return Err(self.error(
                start,
                "unexpected quote; a name cannot have a prime, so write a_1 for a'",
            ));
        }
        self.open_quote = self.open_quote.xor(Some(start));
        Ok(())
    }

    /// A combining bar follows its letter, but `\bar` comes first.
    fn put_bar_before_last_name(&mut self) {
        let last = self.tokens.len() - 1;
        let bar = Token {
            kind: Kind::Bar,
            span: self.tokens[last].span.clone(),
        };
        self.tokens.insert(last, bar);
    }

    fn awaits_argument(&self) -> bool {
        match self.behind(1) {
            Some(Kind::Frac) => true,
            Some(Kind::Function(_)) => self.is_latex,
            Some(Kind::Number(_) | Kind::Name(_)) => self.behind(2) == Some(&Kind::Frac),
            _ => false,
        }
    }

    fn number(&mut self) -> Result<()> {
        let start = self.cursor.at;
        // In `\frac12` each digit is an argument.
        if self.awaits_argument()
            && let Some(digit) = self.cursor.peek(0).to_digit(10)
        {
            self.cursor.at += 1;
            self.push(Kind::Number(digit.into()), start);
            return Ok(());
        }
        let whole = self.cursor.run(|c| c.is_ascii_digit());
        let mut decimals = String::new();
        if self.cursor.peek(1) != '.' && self.cursor.take('.') {
            decimals = self.cursor.run(|c| c.is_ascii_digit());
        }
        self.limits
            .allow(Limit::Digits, whole.len() + decimals.len())?;
        if self.is_at_power_of_ten() {
            self.cursor.at += 1;
            let cause = "ambiguous: write a power of ten as 10^n, or a product with e as a product";
            return Err(self.error(start, cause));
        }
        let digits: Natural = (whole + &decimals).parse().expect("these are digits");
        let scale = Natural::from(10u32).pow(decimals.len() as u64);
        self.push(Kind::Number(Rational::from_naturals(digits, scale)), start);
        Ok(())
    }

    /// Whether a power of ten follows, as in `e5` or `E-3`.
    fn is_at_power_of_ten(&self) -> bool {
        let first_digit = match self.cursor.peek(1) {
            '+' | '-' => self.cursor.peek(2),
            unsigned => unsigned,
        };
        matches!(self.cursor.peek(0), 'e' | 'E') && first_digit.is_ascii_digit()
    }

    fn word(&mut self) -> Result<()> {
        let start = self.cursor.at;
        let mut word = if self.is_latex {
            self.cursor.run(|c| c.is_ascii_alphabetic())
        } else {
            self.cursor.run(|c| c.is_ascii_alphanumeric() || c == '_')
        };
        if let Some(function) = Function::named(&word) {
            self.push(Kind::Function(function), start);
            return Ok(());
        }
        // That underscore begins a subscript.
        if word.ends_with('_')
            && (self.cursor.peek(0) == '{' || names::greek_name(self.cursor.peek(0)).is_some())
        {
            word.pop();
            self.cursor.at -= 1;
        }
        // In Mathematica's `S[x_, y_] :=`, it marks an argument.
        if matches!(word.as_str(), "x_" | "y_" | "X_" | "Y_" | "t_")
            && ",]".contains(self.cursor.peek(0))
        {
            word.pop();
        }
        let is_indexed_variable =
            self.cursor.peek(0) == '[' && word.ends_with(names::is_variable_letter);
        if !is_indexed_variable {
            word += &spelling::subscript(&mut self.cursor);
        }
        self.limits.allow(Limit::Digits, word.len())?;
        let spelled =
            names::read_word(&word, self.is_latex).map_err(|cause| self.error(start, cause))?;
        let count = spelled.len();
        for (name, index) in spelled.into_iter().zip(0..) {
            // Each name but the last is one letter.
            let end = if index + 1 == count {
                self.cursor.at
            } else {
                start + index + 1
            };
            self.tokens.push(Token {
                kind: Kind::Name(name),
                span: self.span(start + index, end),
            });
        }
        Ok(())
    }

    /// Reads the name after a command for a typeface: `{S}_1` or ` S`. Anything but a word is left to be read as usual.
    fn name_in_typeface(&mut self, start: usize) -> Result<()> {
        let before = self.cursor.at;
        self.cursor.run(char::is_whitespace);
        let mut word = if self.cursor.take('{') {
            self.cursor.run(|c| c.is_ascii_alphabetic())
        } else {
            self.cursor.next().to_string()
        };
        let is_braced = self.cursor.plain.text[before..]
            .trim_start()
            .starts_with('{');
        if !word.starts_with(|c: char| c.is_ascii_alphabetic())
            || is_braced && !self.cursor.take('}')
        {
            self.cursor.at = before;
            return Ok(());
        }
        if self.cursor.peek(0) == '_' {
            word += &spelling::subscript(&mut self.cursor);
        }
        for name in names::read_word(&word, false).map_err(|cause| self.error(start, cause))? {
            self.push(Kind::Name(name), start);
        }
        Ok(())
    }

    /// Reads what follows `\text`: points of the compass, commas and `and`, in braces.
    fn words_of_a_list(&mut self, start: usize) -> Result<()> {
        let refusal =
            |lexer: &Self| lexer.error(start, "words cannot stand in a formula; leave them out");
        if !self.cursor.take('{') {
            return Err(refusal(self));
        }
        loop {
            self.cursor.run(char::is_whitespace);
            let at = self.cursor.at;
            let word = self.cursor.run(|c| c.is_ascii_alphabetic());
            if word == "and" || directions::of_compass(&word).is_some() {
                self.push(Kind::Name(word), at);
            } else if word.is_empty() && self.cursor.take(',') {
                self.push(Kind::Symbol(','), at);
            } else if word.is_empty() && self.cursor.take('}') {
                return Ok(());
            } else {
                return Err(refusal(self));
            }
        }
    }

    fn command(&mut self, start: usize) -> Result<()> {
        let command = spelling::command_name(&mut self.cursor);
        match latex::meaning(&command).map_err(|cause| self.error(start, cause))? {
            Meaning::Token(Kind::Name(mut name)) => {
                if self.cursor.peek(0) == '_' {
                    name += &spelling::subscript(&mut self.cursor);
                }
                self.push(Kind::Name(name), start);
            }
            Meaning::Token(kind) => self.push(kind, start),
            Meaning::Nothing => {}
            Meaning::Font => self.name_in_typeface(start)?,
            Meaning::Words => {
                let before = self.cursor.at;
                self.name_in_typeface(start)?;
                if self.cursor.at == before {
                    self.words_of_a_list(start)?;
                }
            }
            Meaning::Delimiter => {
                self.cursor.take('.');
            }
            Meaning::NothingWithArgument => {
                if self.cursor.take('{') {
                    self.cursor.run(|c| c != '}');
                    self.cursor.take('}');
                }
            }
        }
        Ok(())
    }
}
