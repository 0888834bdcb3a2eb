//! The weight that a cell of a table holds, unless a program has spoiled it.

use super::cells::Separator;
use super::numbers::{Decimal, Rounding, may_group_thousands};
use crate::input::steps::rows::{Weight, refuse_missing_mark};
use crate::input::tokens::characters::is_digits;
use crate::input::tokens::token::{Source, Span};
use crate::input::tokens::{names, tidy};
use crate::job::{Limit, Limits, Result};

/// The months as spreadsheets shorten them, in English and in German.
const MONTHS: [&str; 17] = [
    "jan", "feb", "mar", "mär", "mrz", "apr", "may", "mai", "jun", "jul", "aug", "sep", "oct",
    "okt", "nov", "dec", "dez",
];

pub struct WeightReader<'a> {
    source: Source<'a>,
    limits: &'a Limits,
    is_latex: bool,
    /// Whether some cell between semicolons has one, so that a full stop may separate thousands.
    has_decimal_commas: bool,
}

impl<'a> WeightReader<'a> {
    pub fn new(source: Source<'a>, limits: &'a Limits) -> Self {
        let mut cells = source.0.split([';', '\n']);
        let has_decimal_comma =
            |cell: &str| cell.contains(',') && Decimal::of(cell.trim()).is_some();
        Self {
            source,
            limits,
            is_latex: source.is_latex(),
            has_decimal_commas: source.0.contains(';') && cells.any(has_decimal_comma),
        }
    }

    pub fn read(&self, cell: &Span, separator: Separator) -> Result<Weight> {
        let source = self.source;
        let text = &source.0[cell.clone()];
        if text.is_empty() {
            return Ok(Weight::Absent);
        }
        refuse_missing_mark(source, cell)?;
        if let Some(number) = Decimal::of(text) {
            self.limits.allow(Limit::Digits, number.length())?;
            self.refuse_doubtful_number(&number, cell, separator)?;
            return Ok(Weight::Number(number.value()));
        }
        if is_date(text) {
            let cause = "this is a date, which a spreadsheet makes of a fraction such as 1/2; \
                format the column as text, and type the weight again";
            return Err(source.error(cell, cause));
        }
        if is_sentence(text) {
            let cause = "these words stand where a weight should; if they are a remark, \
                name the columns in a header, such as `i,j,remark`";
            return Err(source.error(cell, cause));
        }
        let tokens = tidy::part_of_input(source, cell.clone(), self.is_latex, self.limits)?;
        Ok(Weight::Formula {
            tokens,
            end: cell.end,
        })
    }

    fn refuse_doubtful_number(
        &self,
        number: &Decimal,
        cell: &Span,
        separator: Separator,
    ) -> Result<()> {
        let text = &self.source.0[cell.clone()];
        let comma_is_doubtful = separator != Separator::Sign(';') && may_group_thousands(text, ',');
        let point_is_doubtful = self.has_decimal_commas && may_group_thousands(text, '.');
        let cause = match number.rounding() {
            _ if comma_is_doubtful || point_is_doubtful => {
                format!("`{text}` is ambiguous: its mark can be a decimal one or separate thousands; write a whole number or a fraction")
            }
            Rounding::OfFraction(fraction) => {
                format!("this looks like {fraction}, rounded; weights are exact, so write it as a fraction")
            }
            Rounding::OfUnknown => {
                "this looks like a rounded number; weights are exact, so write all its digits, a fraction or a parameter".into()
            }
            Rounding::None => return Ok(()),
        };
        Err(self.source.error(cell, cause))
    }
}

/// Whether a cell is a date, such as `01-Feb`, `2. Jan`, `1/2/2026` or `2026-01-02`.
fn is_date(text: &str) -> bool {
    let day = text.split([' ', 'T']).next().unwrap_or(text);
    let parts: Vec<&str> = day.split(['-', '/', '.']).collect();
    if parts.len() == 3 && parts.iter().all(|part| is_digits(part)) {
        return true;
    }
    let is_month = |part: &str| MONTHS.contains(&part.to_lowercase().as_str());
    let mut parts = text
        .split(['-', '/', '.', ' '])
        .filter(|part| !part.is_empty());
    parts.clone().any(is_month) && parts.any(is_digits)
}

fn long_words(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_alphabetic());
    words.filter(|word| word.chars().count() > 2 && !names::is_greek(word))
}

/// Whether it has a word that is too long for a symbol.
pub fn is_prose(text: &str) -> bool {
    long_words(text).next().is_some()
}

/// Several words with nothing but spaces between them, which a formula would take for a product.
fn is_sentence(text: &str) -> bool {
    let is_word = |word: &&str| word.len() > 1 && word.chars().all(char::is_alphabetic);
    let words: Vec<&str> = text.split_whitespace().collect();
    is_prose(text) && words.windows(2).any(|pair| pair.iter().all(is_word))
}
