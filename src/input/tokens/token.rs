//! Tokens, and messages that point into the text they came from.

use crate::job::{Error, printable};
use malachite::Rational;
use std::fmt::Display;
use std::ops::Range;

/// Characters shown on either side of a fault, so that the line fits a terminal.
const CONTEXT: usize = 36;
/// A cause may quote a name, and a name may be of any length.
const LONGEST_CAUSE: usize = 400;

/// Offsets in bytes.
pub type Span = Range<usize>;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number(Rational),
    Name(String),
    /// One of the signs `+ - * / ^ , ; : =`.
    Symbol(char),
    Open(char),
    Close(char),
    /// LaTeX's `\frac`.
    Frac,
    Function(Function),
    /// An overline, which inverts what follows.
    Bar,
    /// An arrow, as the step that it points to.
    Arrow([i64; 2]),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    SquareRoot,
    CubeRoot,
    RootOfUnity,
}

impl Function {
    pub fn named(word: &str) -> Option<Self> {
        match word.to_lowercase().as_str() {
            "sqrt" => Some(Self::SquareRoot),
            "cbrt" => Some(Self::CubeRoot),
            "root_of_unity" | "rootofunity" => Some(Self::RootOfUnity),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

impl Token {
    pub fn name(&self) -> Option<&str> {
        match &self.kind {
            Kind::Name(name) => Some(name),
            _ => None,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Source<'a>(pub &'a str);

impl Source<'_> {
    /// Whether letters stand for themselves, as they do in LaTeX.
    pub fn is_latex(&self) -> bool {
        self.0.contains(['\\', '$']) || self.0.contains("^{")
    }

    pub fn everything(&self) -> Span {
        0..self.0.len()
    }

    /// The cause, then the line with the place underlined.
    pub fn error(&self, span: &Span, cause: impl Display) -> Error {
        let text = self.0;
        let mut from_fault = &text[span.start..];
        if !span.is_empty() {
            from_fault = from_fault.trim_start();
        }
        let before_fault = &text[..text.len() - from_fault.len()];
        let rest_of_line = from_fault.lines().next().unwrap_or("");
        let is_in_span = |(index, _): &(usize, char)| before_fault.len() + index < span.end;
        let marked = rest_of_line.char_indices().take_while(is_in_span).count();
        let marked = marked.clamp(1, 2 * CONTEXT);

        let before = last_chars(before_fault.rsplit('\n').next().unwrap_or(""), CONTEXT);
        let after = first_chars(rest_of_line, marked + CONTEXT);
        let line = printable(&format!("{before}{after}"));
        let underline = " ".repeat(before.chars().count()) + &"^".repeat(marked);

        let mut message = String::new();
        if text.contains('\n') {
            message = format!("line {}: ", 1 + before_fault.matches('\n').count());
        }
        message.extend(printable(&cause.to_string()).chars().take(LONGEST_CAUSE));
        Error::Input(format!("{message}\n  {line}\n  {underline}"))
    }
}

fn first_chars(text: &str, count: usize) -> String {
    match text.char_indices().nth(count) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_string(),
    }
}

fn last_chars(text: &str, count: usize) -> String {
    match text.char_indices().nth_back(count) {
        Some((index, cut)) => format!("...{}", &text[index + cut.len_utf8()..]),
        None => text.to_string(),
    }
}
