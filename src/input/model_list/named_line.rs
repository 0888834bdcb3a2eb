//! A line that gives a model its name, in a list without a header.

use crate::input::steps::known::Known;
use crate::input::table::cells::{self, Separator};
use crate::input::tokens::characters::is_digits;
use crate::input::tokens::directions;
use crate::input::tokens::names::{is_symbol, is_variable_letter};
use crate::input::tokens::token::Function;
use itertools::Itertools;

/// These words say what a formula is, and not which model it is.
const NOT_NAMES: [&str; 4] = ["S", "K", "steps", "model"];

pub struct Named<'a> {
    pub name: Option<String>,
    pub model: &'a str,
}

impl<'a> Named<'a> {
    /// Splits a line into a name and a model, unless it is only a model.
    pub fn of(line: &'a str) -> Option<Self> {
        [after_name, after_label, assignment]
            .iter()
            .find_map(|read| read(line))
    }
}

/// `name,model`, where the name is neither a step nor a formula.
pub fn after_name(line: &str) -> Option<Named<'_>> {
    let separator @ Separator::Sign(_) = Separator::candidates(line)[0] else {
        return None;
    };
    let cells = cells::split(line, 0..line.len(), separator);
    let [first, second, rest @ ..] = cells.filled() else {
        return None;
    };
    let name = &line[first.clone()];
    let is_quoted =
        rest.is_empty() && line[..second.start].ends_with('"') && !line.starts_with('"');
    let is_formula = line[second.start..].contains(['x', 'X']) && !line.contains("arrow");
    let is_row_number = is_digits(name) && (is_formula || separator != Separator::Sign(','));
    if !is_name(name) && !is_row_number && !is_quoted {
        return None;
    }
    let model = if rest.is_empty() {
        &line[second.clone()]
    } else {
        &line[second.start..]
    };
    Some(Named {
        name: Some(name.to_string()),
        model,
    })
}

fn is_name(text: &str) -> bool {
    let is_in_name = |c: char| c.is_alphanumeric() || " _-.'’#".contains(c);
    let is_step = |word: &str| {
        directions::of_text(word.trim_matches('\'')).is_some()
            || directions::advice_on(word).is_some()
    };
    let is_steps = text.split_whitespace().all(is_step);
    let is_numbered = text.strip_prefix('#').is_some_and(is_digits);
    is_numbered
        || text.starts_with(char::is_alphabetic) && text.chars().all(is_in_name) && !is_steps
}

/// `Gessel: ...`, a row `Gessel & ...` of LaTeX, a number as in `2. ...` or `(2) ...`, or one of the OEIS.
fn after_label(line: &str) -> Option<Named<'_>> {
    if let Some((label, model)) = line.split_once([':', '&'])
        && (is_name(label.trim()) || is_digits(label.trim()) && line.contains('&'))
        && !model.trim_start().starts_with('=')
    {
        return Some(Named {
            name: Some(label.trim().into()),
            model,
        });
    }
    let (word, model) = line.trim_start().split_once(' ')?;
    let number = word
        .strip_suffix(['.', ')'])
        .map(|number| number.trim_start_matches('('));
    let is_in_oeis = word.len() == 7 && word.strip_prefix('A').is_some_and(is_digits);
    let name = number
        .filter(|number| is_digits(number))
        .or(is_in_oeis.then_some(word))?;
    let is_continued = model
        .trim_start()
        .starts_with(['=', ':', '*', '/', '+', '-', '^']);
    (!is_continued).then(|| Named {
        name: Some(name.into()),
        model,
    })
}

/// `M2 := ...`. The label stays with the model, since `K` says how to read it.
fn assignment(line: &str) -> Option<Named<'_>> {
    let (label, value) = line.split_once('=')?;
    let label = label
        .trim_end_matches([':', '&', ' '])
        .trim_start_matches(['$', ' ', '\t']);
    let name = label.split(['(', '[']).next()?.trim();
    let is_name = !name.is_empty() && !NOT_NAMES.contains(&name) && !name.starts_with('{');
    let is_well_known = Known::of_name(value).is_some();
    Some(Named {
        name: is_name.then(|| name.to_string()),
        model: if is_well_known { value } else { line },
    })
}

/// Whether the first word may be the model's name, with only a space after it. It could also be the
/// first weight, or the first of the steps could be the end of a name.
pub fn may_begin_with_a_name(line: &str) -> bool {
    let Some((word, rest)) = line.trim_start().split_once(' ') else {
        return false;
    };
    let is_plain_weight = is_symbol(word) && word.chars().all(char::is_lowercase);
    let is_capitalised = word.starts_with(char::is_uppercase);
    let is_numbered = is_capitalised
        && word
            .split_once('-')
            .is_some_and(|(stem, number)| is_parameter(stem) && is_digits(number));
    if !is_name(word) || is_plain_weight || !(is_parameter(word) || is_numbered) {
        return false;
    }
    let is_step = |cell: &str| directions::of_text(cell.trim()).is_some();
    if rest.split([',', ';']).all(is_step) {
        return true;
    }
    let is_formula = rest.contains(['+', '*', '/']) && !rest.contains([',', '=', ':']);
    let formula = rest.trim_start();
    if !is_formula || !begins_a_factor(formula.strip_prefix('-').unwrap_or(formula)) {
        return false;
    }
    // It is a weight if the line has others like it before a space.
    let is_alike = |factor: &str| match is_capitalised {
        true => is_parameter(factor) && factor.starts_with(char::is_uppercase),
        false => is_parameter(factor) || is_symbol(word),
    };
    !factors_before_a_space(rest).any(is_alike)
}

/// The names that only a space multiplies by what follows.
fn factors_before_a_space(formula: &str) -> impl Iterator<Item = &str> {
    let pairs = formula.split_whitespace().tuple_windows();
    let products = pairs.filter(|(_, right)| begins_a_factor(right));
    let last_names = products.filter_map(|(left, _)| {
        left.rsplit(|c: char| !c.is_alphanumeric() && c != '_')
            .next()
    });
    last_names.filter(|name| name.starts_with(char::is_alphabetic))
}

fn is_parameter(word: &str) -> bool {
    word.starts_with(char::is_alphabetic)
        && word.chars().all(|c| c.is_alphanumeric() || c == '_')
        && !word.chars().all(is_variable_letter)
        && Function::named(word).is_none()
}

fn begins_a_factor(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphanumeric() || "(\\$".contains(c))
}
