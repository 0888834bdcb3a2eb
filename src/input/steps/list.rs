//! Lists of steps, in brackets of any kind.
//!
//! A step is `(i, j)`, a point of the compass, an arrow, or `0`. A weighted one is `(i, j, weight)`,
//! `(step, weight)` or `step: weight`.

use super::prose::Bare;
use super::rows::{Row, Weight, number_of};
use super::triples::{self, Notation};
use crate::input::formula::expression::Parser;
use crate::input::formula::scope::Scope;
use crate::input::tokens::directions::{self, Direction};
use crate::input::tokens::nesting::{self, Group, Item};
use crate::input::tokens::token::{Kind, Source, Span, Token};
use crate::job::{Error, Limits, Result};
use crate::model::variable_names;
use malachite::Rational;

const FORMS: &str = "a step is (i, j), (i, j, weight) or ((i, j), weight), with whole i and j, \
    or a point of the compass such as NE; a grid of weights needs the word `diagram` before it";

/// A formula has no commas, and it has X and Y.
pub fn is_list(tokens: &[Token]) -> bool {
    let is_coordinate = |token: &Token| matches!(token.name(), Some("X" | "Y"));
    if tokens.iter().any(is_coordinate) {
        return begins_with_a_tuple(tokens);
    }
    let is_separator = |token: &Token| matches!(token.kind, Kind::Symbol(',' | ';' | ':'));
    let is_arithmetic = |token: &Token| {
        matches!(
            token.kind,
            Kind::Symbol(_) | Kind::Frac | Kind::Bar | Kind::Function(_)
        )
    };
    let is_direction = |token: &Token| {
        matches!(token.kind, Kind::Arrow(_))
            || token.name().and_then(directions::of_compass).is_some()
    };
    let is_words = tokens.iter().any(is_direction) && !tokens.iter().any(is_arithmetic);
    tokens.iter().any(is_separator) || is_words
}

fn begins_with_a_tuple(tokens: &[Token]) -> bool {
    let kinds = tokens.iter().map(|token| &token.kind);
    let is_open = |kind: &&Kind| matches!(kind, Kind::Open(_));
    if kinds.clone().next().filter(is_open).is_none() {
        return false;
    }
    let is_in_number = |kind: &&Kind| matches!(kind, Kind::Number(_) | Kind::Symbol('-' | '+'));
    let after_first_number = kinds.skip_while(is_open).find(|kind| !is_in_number(kind));
    after_first_number == Some(&Kind::Symbol(','))
}

/// `has_label` says that a label was taken from the front, which may have been that of the first step.
pub fn rows(
    source: Source,
    tokens: &[Token],
    has_label: bool,
    limits: &Limits,
) -> Result<Vec<Row>> {
    let Bare { tokens, labels } = Bare::of(tokens);
    let mut reader = Reader {
        source,
        constants: Scope::new(source, variable_names([]), limits),
        rows: Vec::new(),
        triples: 0,
    };
    reader.add_group(&nesting::outermost(source, &tokens)?, Depth::Outermost)?;
    if let Some(label) = labels.first()
        && labels.len() + usize::from(has_label) < reader.rows.len()
    {
        let cause = "ambiguous: only some entries have a label, so this one may not be a step; label all or none";
        return Err(source.error(label, cause));
    }
    if reader.triples > 0 && reader.triples == reader.rows.len() {
        triples::refuse_other_readings(source, &reader.rows, Notation::Tuples)?;
    }
    Ok(reader.rows)
}

/// `{N, E}` is two steps, but within a list `(N, e)` may be one step and its weight.
#[derive(Clone, Copy, PartialEq)]
enum Depth {
    Outermost,
    Inner,
}

struct Reader<'a> {
    source: Source<'a>,
    /// The scope in which coordinates that are written as sums are read.
    constants: Scope<'a>,
    rows: Vec<Row>,
    /// How many of the rows were written as `(i, j, weight)`.
    triples: usize,
}

impl Reader<'_> {
    fn malformed(&self, span: &Span) -> Error {
        self.source.error(span, FORMS)
    }

    fn push(&mut self, coordinates: [i64; 2], weight: Option<&Item>, span: &Span) -> Result<()> {
        let weight = match weight {
            None => Weight::Absent,
            Some(Item::Atom(tokens)) => Weight::of_tokens(self.source, tokens)?,
            Some(_) => return Err(self.malformed(span)),
        };
        let span = span.clone();
        self.rows.push(Row {
            coordinates,
            weight,
            span,
        });
        Ok(())
    }

    /// A group is one step, or else a list of steps.
    fn add_group(&mut self, group: &Group, depth: Depth) -> Result<()> {
        let span = &group.span;
        match group.items.as_slice() {
            [i, j, rest @ ..] if is_coordinate(i) && is_coordinate(j) => {
                if rest.len() > 1 {
                    return Err(self.malformed(span));
                }
                self.triples += rest.len();
                self.push(self.coordinates([i, j], span)?, rest.first(), span)
            }
            [step, weight] if self.is_weighted(step, weight, depth, span)? => {
                self.push(self.step(step, span)?, Some(weight), span)
            }
            items if depth == Depth::Inner && items.iter().any(is_coordinate) => {
                Err(self.malformed(span))
            }
            items => self.add_items(items, span),
        }
    }

    fn add_items(&mut self, items: &[Item], list: &Span) -> Result<()> {
        let mut has_inner_list = false;
        for item in items {
            let rows_before = self.rows.len();
            self.add_item(item, list)?;
            if let Item::Group(inner) = item
                && self.rows.len() > rows_before + 1
            {
                if has_inner_list {
                    let cause =
                        "a second list begins here; give one model at a time, or join the lists";
                    return Err(self.source.error(&inner.span, cause));
                }
                has_inner_list = true;
            }
        }
        Ok(())
    }

    fn add_item(&mut self, item: &Item, list: &Span) -> Result<()> {
        match item {
            Item::Group(group) => self.add_group(group, Depth::Inner),
            Item::Pair(pair) => {
                let [step, weight] = pair.items.as_slice() else {
                    return Err(self.malformed(&pair.span));
                };
                if is_capital_direction(step) && is_capital_direction(weight) {
                    let cause = "ambiguous: this can be a label and a step, or a step and its weight; \
                        write = after a label";
                    return Err(self.source.error(&pair.span, cause));
                }
                self.push(self.step(step, &pair.span)?, Some(weight), &pair.span)
            }
            Item::Atom(tokens) if is_zero(tokens) => self.push([0, 0], None, &tokens[0].span),
            Item::Atom(tokens) => {
                let Some(words) = words(tokens) else {
                    return Err(self.malformed(list));
                };
                for word in words {
                    self.push(word.direction(self.source)?, None, &word.span)?;
                }
                Ok(())
            }
        }
    }

    /// Whether two items are a step and its weight, and not two steps.
    fn is_weighted(&self, step: &Item, second: &Item, depth: Depth, span: &Span) -> Result<bool> {
        let Item::Atom(tokens) = second else {
            return Ok(false);
        };
        let name = words(tokens).filter(|words| words.iter().all(Word::is_direction));
        let could_be_a_step = name.is_some() || is_zero(tokens);
        match (step, depth) {
            (Item::Pair(_), _) => Ok(false),
            _ if !could_be_a_step => Ok(name_advice(tokens).is_none() || depth == Depth::Inner),
            (Item::Group(_), Depth::Outermost) => {
                let is_small_letter = |word: &Word| word.text.starts_with(char::is_lowercase);
                Ok(name.is_some_and(|words| words.iter().all(is_small_letter)))
            }
            (Item::Atom(_), Depth::Outermost) => Ok(false),
            (Item::Atom(_), Depth::Inner) if name.is_some() => {
                let cause = "ambiguous: this can be two steps, or a step and its weight; \
                    leave out these brackets, or write step: weight";
                Err(self.source.error(span, cause))
            }
            (_, Depth::Inner) => Ok(true),
        }
    }

    /// The one step that stands before a weight.
    fn step(&self, item: &Item, span: &Span) -> Result<[i64; 2]> {
        match item {
            Item::Atom(tokens) if is_zero(tokens) => Ok([0, 0]),
            Item::Atom(tokens) => match words(tokens).as_deref() {
                Some([word]) => word.direction(self.source),
                _ => Err(self.malformed(span)),
            },
            Item::Group(group) => match group.items.as_slice() {
                [i, j] => self.coordinates([i, j], span),
                _ => Err(self.malformed(span)),
            },
            Item::Pair(_) => Err(self.malformed(span)),
        }
    }

    fn coordinates(&self, [i, j]: [&Item; 2], span: &Span) -> Result<[i64; 2]> {
        Ok([self.coordinate(i, span)?, self.coordinate(j, span)?])
    }

    fn coordinate(&self, item: &Item, span: &Span) -> Result<i64> {
        let (Item::Atom(tokens), true) = (item, is_coordinate(item)) else {
            return Err(self.malformed(span));
        };
        let written = self.source.0[tokens[0].span.clone()].as_bytes();
        if matches!(written, [b'0', b'0'..=b'9', ..]) {
            // `01` is how some papers write the step (0, 1).
            return Err(self.malformed(span));
        }
        let value = match number_of(tokens).or_else(|| barred_number(tokens)) {
            Some(number) => (&number).into(),
            None => Parser::new(&self.constants, tokens, span.end).whole()?,
        };
        let whole = value.as_integer().ok_or_else(|| self.malformed(span))?;
        Ok(self.constants.exponent(&whole)?.into())
    }
}

/// Whether it is arithmetic on numbers alone.
fn is_coordinate(item: &Item) -> bool {
    let is_named = |token: &Token| matches!(token.kind, Kind::Name(_) | Kind::Arrow(_));
    matches!(item, Item::Atom(tokens) if !tokens.iter().any(is_named))
}

/// Reads a number with a bar, which in a step makes it negative.
fn barred_number(tokens: &[Token]) -> Option<Rational> {
    let (bar, rest) = tokens.split_first()?;
    let number = match rest {
        [open, number @ .., _] if open.kind == Kind::Open('{') => number,
        number => number,
    };
    number_of(number)
        .filter(|_| bar.kind == Kind::Bar)
        .map(|size| -size)
}

fn is_zero(tokens: &[Token]) -> bool {
    number_of(tokens).is_some_and(|number| number == 0)
}

fn is_capital_direction(item: &Item) -> bool {
    let is_one = |word: &Word| word.is_direction() && !word.text.starts_with(char::is_lowercase);
    matches!(item, Item::Atom(tokens) if words(tokens).is_some_and(|words| words.iter().all(is_one)))
}

/// For an atom such as `SS`, which is meant as a step and not as a weight.
fn name_advice(tokens: &[Token]) -> Option<String> {
    match words(tokens)?.as_slice() {
        [word] => directions::advice_on(&word.text),
        _ => None,
    }
}

/// An arrow, or a run of letters. In LaTeX each letter is a token of its own.
struct Word {
    text: String,
    arrow: Option<Direction>,
    span: Span,
}

impl Word {
    fn is_direction(&self) -> bool {
        self.arrow.is_some() || directions::of_compass(&self.text).is_some()
    }

    fn direction(&self, source: Source) -> Result<Direction> {
        if let Some(direction) = self.arrow.or_else(|| directions::of_compass(&self.text)) {
            return Ok(direction);
        }
        let cause = directions::advice_on(&self.text).unwrap_or_else(|| {
            format!(
                "`{}` is not a step; the points of the compass are N, NE, E, SE, S, SW, W and NW",
                self.text
            )
        });
        Err(source.error(&self.span, cause))
    }
}

/// The words of an atom that has nothing else.
fn words(tokens: &[Token]) -> Option<Vec<Word>> {
    let mut words: Vec<Word> = Vec::new();
    for token in tokens {
        let span = token.span.clone();
        match (&token.kind, words.last_mut()) {
            (Kind::Name(name), Some(word))
                if word.arrow.is_none() && word.span.end == span.start =>
            {
                word.text += name;
                word.span.end = span.end;
            }
            (Kind::Name(name), _) => words.push(Word {
                text: name.clone(),
                arrow: None,
                span,
            }),
            (Kind::Arrow(direction), _) => words.push(Word {
                text: String::new(),
                arrow: Some(*direction),
                span,
            }),
            _ => return None,
        }
    }
    Some(words)
}
