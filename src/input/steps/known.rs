//! Models that the literature calls by name.

use crate::algebra::{Monomial, Polynomial};
use crate::input::formula::scope::LARGEST_EXPONENT;
use crate::job::{Error, Limit, Limits, Result};
use crate::model::{FIRST_PARAMETER, Model, variable_names};
use malachite::Integer;

const NAMED: [(&str, &str); 14] = [
    ("simple", "X + 1/X + Y + 1/Y"),
    ("king", "(X + 1 + 1/X)*(Y + 1 + 1/Y) - 1"),
    ("tandem", "1/X + Y + X/Y"),
    ("kreweras", "1/X + 1/Y + X*Y"),
    ("reverse-kreweras", "X + Y + 1/(X*Y)"),
    ("double-kreweras", "X + 1/X + Y + 1/Y + X*Y + 1/(X*Y)"),
    ("gessel", "X + 1/X + X*Y + 1/(X*Y)"),
    ("gouyou-beauchamps", "X + 1/X + Y/X + X/Y"),
    ("g-lambda", "1/(X*Y) + Y + X/Y + X^2*Y + lambda*X"),
    ("g0", "1/(X*Y) + Y + X/Y + X^2*Y"),
    ("g1", "1/(X*Y) + Y + X/Y + X^2*Y + X"),
    ("o18", "X + X/Y + Y/X^2 + 1/X^2"),
    ("o12-tilde", "X^2*Y + X*Y^2 + 1/X + 1/Y"),
    ("order-ten", "1/X + Y/X + 2*Y + X*Y + 2*X + X/Y + 1/Y"),
];

pub enum Known {
    Formula(&'static str),
    Family(Family),
}

pub enum Family {
    /// H_n, with S = (1 + 1/Y)/X + (1 + Y)·X^n.
    H(u64),
    /// The p-fan, with S = 1/(XY) + Σ z_i·(X^i + X^(i−1)·Y + ... + Y^i), for i from 1 to p.
    Fan(u64),
}

/// Case and separators do not matter: `G_λ` is `g-lambda`.
fn key(name: &str) -> String {
    let mut key = String::new();
    for c in name.trim().to_lowercase().chars() {
        match c {
            '-' | '_' | ' ' => {}
            'λ' => key += "lambda",
            '~' => key += "tilde",
            _ => key.push(c),
        }
    }
    key
}

/// The n of a name such as `h12`.
fn index_in(family: &str, key: &str) -> Option<u64> {
    let digits = key.strip_prefix(family)?;
    if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    digits.parse().ok().filter(|index| *index > 0)
}

impl Known {
    pub fn of_name(text: &str) -> Option<Self> {
        let wanted = key(text);
        if let Some((_, formula)) = NAMED.iter().find(|(name, _)| key(name) == wanted) {
            return Some(Self::Formula(formula));
        }
        if let Some(n) = index_in("h", &wanted) {
            return Some(Self::Family(Family::H(n)));
        }
        let blades = index_in("fan", &wanted)?;
        Some(Self::Family(Family::Fan(blades)))
    }
}

impl Family {
    pub fn model(&self, limits: &Limits) -> Result<Model> {
        let as_exponent = |index: u64| -> Result<i32> {
            limits.allow_up_to(Limit::Exponent, index, LARGEST_EXPONENT)?;
            Ok(index as i32)
        };
        match *self {
            Self::H(n) => {
                let n = as_exponent(n)?;
                Model::unweighted([[-1, 0], [-1, -1], [n, 0], [n, 1]])
            }
            Self::Fan(blades) => {
                limits.allow(Limit::Parameters, blades)?;
                let blades = as_exponent(blades)?;
                limits.allow(Limit::Terms, i64::from(blades).pow(2) / 2)?;
                fan(blades)
            }
        }
    }
}

fn fan(blades: i32) -> Result<Model> {
    let mut parameters: Vec<(String, i32)> = (1..=blades).map(|i| (format!("z{i}"), i)).collect();
    parameters.sort();
    let mut monomials = vec![Monomial::from_iter([-1, -1])];
    for ((_, i), variable) in parameters.iter().zip(FIRST_PARAMETER..) {
        monomials.extend((0..=*i).map(|j| Monomial::from_iter([j, i - j]).with(variable, 1)));
    }
    let terms = monomials
        .into_iter()
        .map(|monomial| (monomial, Integer::from(1)));
    let names = variable_names(parameters.into_iter().map(|(name, _)| name));
    Model::new(names, &Polynomial::from_iter(terms).into())
}

/// Fails on a word that can only have been meant as a name.
pub fn refuse_unknown_name(text: &str) -> Result<()> {
    let text = text.trim();
    let key = key(text);
    let is_word = key.starts_with(char::is_alphabetic)
        && key.chars().all(|c| c.is_ascii_alphanumeric() || c == '/')
        && !text.contains(' ');
    let may_be_a_formula = key.len() <= 2 || key.contains('x') && key.contains('y');
    if !is_word || may_be_a_formula {
        return Ok(());
    }
    let names = NAMED.map(|(name, _)| name).join(", ");
    Err(Error::Input(format!(
        "`{text}` is neither a file, nor a step polynomial in both X and Y, nor a known name\n\
         the names are {names}, h1, h2, ..., fan1, fan2, ..."
    )))
}
