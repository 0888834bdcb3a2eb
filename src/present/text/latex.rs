//! Formulas in LaTeX, set so that they fit the line of an article.

use super::formula::{Alphabet, Factor, Formula, Summand};
use super::{readable, symbols};
use crate::algebra::Fraction;
use crate::model::notation::sign;
use malachite::Rational;

/// The width of a displayed formula, in points. The line of an article has 345, and running text is indented by 70.
const DISPLAY_WIDTH: usize = 330;
const INDENTED_WIDTH: usize = 250;
/// No character is much wider than this, and a sign has room on both sides.
const CHARACTER_WIDTH: usize = 6;
const SIGN_WIDTH: usize = 13;
/// TeX cannot break a number, so one that could overrun a third of a line is given places to.
const DIGITS_BETWEEN_BREAKS: usize = 24;
/// TeX reads a line at a time into a buffer of fixed size, so the source is wrapped after this.
const SOURCE_COLUMNS: usize = 55;

pub fn rational(value: &Rational) -> String {
    let (num, den) = value.numerator_and_denominator_ref();
    if *den == 1 {
        return value.to_string();
    }
    let sign = sign(true, *value < 0);
    format!(r"{sign}\tfrac{{{num}}}{{{den}}}")
}

pub fn text(formula: &Formula, names: &[String]) -> String {
    Writer::new(names, INDENTED_WIDTH).sum(formula)
}

/// `name = fraction` on its own, in the form that reads best.
pub fn definition(name: &str, fraction: &Fraction, alphabet: Alphabet) -> String {
    display(name, &readable::formula(fraction, alphabet), alphabet.names)
}

/// `name = formula` on its own.
pub fn display(name: &str, formula: &Formula, names: &[String]) -> String {
    let writer = Writer::new(names, DISPLAY_WIDTH);
    let widths = formula
        .0
        .iter()
        .map(|summand| SIGN_WIDTH + writer.width(summand));
    if width(name) + widths.sum::<usize>() <= DISPLAY_WIDTH {
        return format!("\\[ {name} = {} \\]\n", writer.sum(formula));
    }
    running_text(&format!(r"\displaystyle {name} = {}", text(formula, names)))
}

/// Any source on its own.
pub fn paragraph(source: &str) -> String {
    if width(source) <= DISPLAY_WIDTH {
        return format!("\\[ {source} \\]\n");
    }
    running_text(source)
}

/// Roughly, in points, and too much rather than too little.
fn width(source: &str) -> usize {
    let mut total = 0;
    let mut is_in_command = false;
    for c in source.chars() {
        is_in_command &= c.is_ascii_alphabetic();
        total += match c {
            _ if is_in_command => 0,
            ' ' | '{' | '}' | '^' | '_' => 0,
            '+' | '-' | '=' => SIGN_WIDTH,
            'A'..='Z' => CHARACTER_WIDTH + CHARACTER_WIDTH / 2,
            _ => CHARACTER_WIDTH,
        };
        is_in_command |= c == '\\';
    }
    total
}

/// There TeX breaks a formula at any sign.
fn running_text(formula: &str) -> String {
    let mut source = String::new();
    let mut digits = 0;
    let mut column = 0;
    for c in formula.chars() {
        digits = if c.is_ascii_digit() { digits + 1 } else { 0 };
        if digits > 0 && digits % DIGITS_BETWEEN_BREAKS == 0 {
            source += "\\allowbreak\n";
        }
        if c == ' ' && column > SOURCE_COLUMNS {
            source.push('\n');
            column = 0;
        } else {
            source.push(c);
            column += 1;
        }
    }
    let layout = r"\raggedright\relpenalty=10000\lineskiplimit=3pt\lineskip=4pt";
    format!("\\begin{{quote}}{layout}\n${source}$\n\\end{{quote}}\n")
}

struct Writer {
    symbols: Vec<String>,
    /// The width that one fraction may take.
    room: usize,
}

impl Writer {
    fn new(names: &[String], room: usize) -> Self {
        Self {
            symbols: symbols::of_all(names),
            room,
        }
    }

    fn sum(&self, formula: &Formula) -> String {
        if formula.0.is_empty() {
            return "0".into();
        }
        let mut text = String::new();
        for summand in &formula.0 {
            text += sign(text.is_empty(), summand.negative);
            text += &self.quotient(summand);
        }
        text
    }

    /// The width of a summand as a built-up fraction.
    fn width(&self, summand: &Summand) -> usize {
        width(&self.bare(&summand.above)).max(width(&self.bare(&summand.below)))
    }

    /// TeX cannot break a built-up fraction, so a long one gets a slash.
    fn quotient(&self, summand: &Summand) -> String {
        let Summand { above, below, .. } = summand;
        if below.is_empty() {
            return self.product(above);
        }
        if self.width(summand) <= self.room {
            return format!(r"\frac{{{}}}{{{}}}", self.bare(above), self.bare(below));
        }
        let num = self.product(above);
        let den = self.bare(below);
        format!(r"{num} \big/ \allowbreak \bigl({den}\bigr)")
    }

    /// A product that stands alone, and so needs no brackets around a single sum.
    fn bare(&self, factors: &[Factor]) -> String {
        match factors {
            [Factor::Bracket(sum, 1)] => self.sum(sum),
            _ => self.product(factors),
        }
    }

    fn product(&self, factors: &[Factor]) -> String {
        if factors.is_empty() {
            return "1".into();
        }
        let write = |factor: &Factor| match factor {
            Factor::Number(number) => number.to_string(),
            Factor::Written(text, exponent) => power(text.clone(), *exponent),
            Factor::Power(variable, exponent) => power(self.symbols[*variable].clone(), *exponent),
            Factor::Bracket(sum, exponent) => power(format!("({})", self.sum(sum)), *exponent),
        };
        let mut text = String::new();
        for factor in factors.iter().map(write) {
            if !text.is_empty() {
                // TeX would set 2 4^n as one number.
                let opens_with_digit = factor.starts_with(|c: char| c.is_ascii_digit());
                text += if opens_with_digit { r" \cdot " } else { " " };
            }
            text += &factor;
        }
        text
    }
}

fn power(base: String, exponent: u32) -> String {
    match exponent {
        1 => base,
        _ => format!("{base}^{{{exponent}}}"),
    }
}
