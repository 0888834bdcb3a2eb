//! Recurrences, differential equations and closed forms, as a paper would print them.

use super::formula::{Alphabet, Factor, Formula, Summand};
use super::style::Style;
use super::{latex, readable};
use crate::algebra::{Fraction, Monomial, Polynomial, Variable};
use crate::job::{Context, Result};
use crate::series::solution::closed_form::term::{Rising, Term};
use itertools::Itertools;
use malachite::base::num::arithmetic::traits::{Factorial, Gcd};
use malachite::{Integer, Natural};

/// The first of these letters that names no variable, or else the first with a prime.
pub fn free_letter(letters: &str, names: &[String]) -> String {
    let mut free = letters
        .chars()
        .map(String::from)
        .filter(|letter| !names.contains(letter));
    free.next().unwrap_or_else(|| format!("{}'", &letters[..1]))
}

/// The letter of the counts.
pub fn sequence_letter(names: &[String]) -> String {
    free_letter("auvw", names)
}

/// The letter of their series.
pub fn series_letter(names: &[String]) -> String {
    free_letter("fgh", names)
}

/// slope·n + constant.
pub fn linear(slope: i64, constant: i64, style: Style) -> String {
    let multiple = match slope {
        1 => "n".to_string(),
        _ => format!("{slope}{}n", style.choose("*", "")),
    };
    match constant {
        0 => multiple,
        1.. => format!("{multiple} + {constant}"),
        _ => format!("{multiple} - {}", -constant),
    }
}

/// The k-th derivative of a series in t.
pub fn derivative(letter: &str, k: usize, style: Style) -> String {
    match (k, style) {
        (0..=3, _) => format!("{letter}{}(t)", "'".repeat(k)),
        (_, Style::Plain) => format!("{letter}^({k})(t)"),
        (_, Style::Latex) => format!("{{{letter}}}^{{({k})}}(t)"),
    }
}

/// Σ coefficients[k]·unknown(k), from the last term down, with each coefficient factored.
pub fn linear_sum(
    coefficients: &[Fraction],
    unknown: impl Fn(usize) -> String,
    alphabet: Alphabet,
) -> Formula {
    let terms = coefficients
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, p)| !p.is_zero());
    let summand = |(k, coefficient)| {
        let mut summand = readable::in_irreducible_factors(coefficient, alphabet);
        summand.above.push(Factor::Written(unknown(k), 1));
        summand
    };
    Formula(terms.map(summand).collect())
}

/// A recurrence for the counts of the lengths period·n + offset, which are the only ones that are not zero.
pub struct Reindexed {
    pub period: usize,
    pub offset: usize,
    pub coefficients: Vec<Polynomial>,
}

impl Reindexed {
    /// `is_counted` says which of the recurrence's initial terms are not zero.
    pub fn of(coefficients: &[Polynomial], index: Variable, is_counted: &[bool]) -> Result<Self> {
        let lengths = is_counted
            .iter()
            .positions(|counted| *counted)
            .collect_vec();
        let first = lengths.first().copied().unwrap_or(0);
        let shifts = coefficients.iter().positions(|p| !p.is_zero());
        let gaps = lengths.iter().map(|length| length - first);
        let period = shifts.chain(gaps).fold(0, Gcd::gcd).max(1);
        let offset = first % period;
        let length =
            Polynomial::term(Monomial::power(index, 1), period) + Polynomial::constant(offset);
        let substituted = |p: &Polynomial| p.substitute(index, &length, &Context::default());
        let kept: Vec<Polynomial> = coefficients
            .iter()
            .step_by(period)
            .map(substituted)
            .try_collect()?;
        let content = Integer::from(
            kept.iter()
                .fold(Natural::from(0u32), |gcd, p| p.content(gcd)),
        );
        let primitive = |p: Polynomial| p.over_term(&Monomial::default(), &content);
        Ok(Self {
            period,
            offset,
            coefficients: kept.into_iter().map(primitive).collect(),
        })
    }
}

/// The factorial of slope·n + constant, as those two numbers.
type LinearFactorial = (i64, i64);

/// A closed form, with binomials if they take up all its factorials. The names have n in the place of t.
pub fn closed_form(term: &Term, names: &[String], style: Style) -> Formula {
    if term.fraction.is_zero() {
        return Formula::default();
    }
    let [above, below] = [&term.above, &term.below].map(|risings| Side::of(risings, style));
    let constants = [&below, &above].map(|side| Polynomial::constant(side.constant.clone()));
    let Fraction { num, den } = &term.fraction;
    let fraction = Fraction::new(num * &constants[0], den * &constants[1]);
    let mut summand = readable::in_irreducible_factors(&fraction, Alphabet::new(names));
    summand.above.extend(power(&term.base, names, style));
    match binomials(&above.factorials, &below.factorials, style) {
        Some(binomials) => summand.above.extend(with_exponents(binomials)),
        None => {
            summand.above.extend(above.shown_factorials(style));
            summand.below.extend(below.shown_factorials(style));
        }
    }
    summand.above.extend(with_exponents(above.others));
    summand.below.extend(with_exponents(below.others));
    Formula(vec![summand])
}

/// A product of rising factorials, as `factorials` times the `others`, over a constant.
struct Side {
    factorials: Vec<LinearFactorial>,
    others: Vec<String>,
    constant: Natural,
}

impl Side {
    fn of(risings: &[Rising], style: Style) -> Self {
        let mut side = Self {
            factorials: Vec::new(),
            others: Vec::new(),
            constant: Natural::from(1u32),
        };
        for Rising { slope, start } in risings.iter().sorted() {
            let slope = i64::from(*slope);
            if let Ok(first @ 1..) = u16::try_from(start) {
                side.factorials.push((slope, i64::from(first) - 1));
                side.constant *= Natural::factorial(u64::from(first) - 1);
                continue;
            }
            let count = linear(slope, 0, style);
            side.others.push(match style {
                Style::Plain => format!("pochhammer({start}, {count})"),
                Style::Latex => format!("({})_{{{count}}}", latex::rational(start)),
            });
        }
        side
    }

    fn shown_factorials(&self, style: Style) -> Vec<Factor> {
        let shown = |factorial: &LinearFactorial| match *factorial {
            (1, 0) => "n!".to_string(),
            (slope, constant) => format!("({})!", linear(slope, constant, style)),
        };
        with_exponents(self.factorials.iter().map(shown).collect())
    }
}

/// Gives each factorial above two from below, whose arguments add up to its own.
fn binomials(
    above: &[LinearFactorial],
    below: &[LinearFactorial],
    style: Style,
) -> Option<Vec<String>> {
    let mut left = below.to_vec();
    let mut binomials = Vec::new();
    for &(slope, constant) in above {
        let adds_up = |&(i, j): &(usize, usize)| {
            (left[i].0 + left[j].0, left[i].1 + left[j].1) == (slope, constant)
        };
        let (first, second) = (0..left.len()).tuple_combinations().find(adds_up)?;
        left.remove(second);
        let chosen = left.remove(first);
        let [top, bottom] = [(slope, constant), chosen].map(|(a, b)| linear(a, b, style));
        binomials.push(style.choose(
            format!("binomial({top}, {bottom})"),
            format!(r"\binom{{{top}}}{{{bottom}}}"),
        ));
    }
    left.is_empty().then_some(binomials)
}

fn with_exponents(factors: Vec<String>) -> Vec<Factor> {
    let counted = factors.into_iter().dedup_with_count();
    counted
        .map(|(count, text)| Factor::Written(text, count as u32))
        .collect()
}

/// base^n, unless the base is 1.
fn power(base: &Fraction, names: &[String], style: Style) -> Option<Factor> {
    let formula = readable::formula(base, Alphabet::new(names));
    let text = style.formula(&formula, names);
    let stands_alone = match formula.0.as_slice() {
        [
            Summand {
                negative: false,
                above,
                below,
            },
        ] if below.is_empty() => match above.as_slice() {
            [] => return None,
            alone => matches!(alone, [Factor::Number(_) | Factor::Power(_, 1)]),
        },
        _ => false,
    };
    let base = match stands_alone {
        true => text,
        false => style.choose(format!("({text})"), format!(r"\left({text}\right)")),
    };
    Some(Factor::Written(format!("{base}^n"), 1))
}
