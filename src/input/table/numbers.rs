//! Numbers as programs write them into tables: `-1.0`, `5.000e-01`, `0,5` or `50%`.

use crate::input::tokens::characters::is_digits;
use malachite::base::num::arithmetic::traits::{Abs, Pow};
use malachite::rational::rational::arithmetic::traits::Approximate;
use malachite::{Integer, Natural, Rational};

/// A float is determined by this many digits. NumPy prints two more, which are noise.
const DIGITS_OF_A_FLOAT: usize = 17;
/// R and spreadsheets print this many digits of a number that does not end. Nobody types them.
const DIGITS_OF_A_ROUNDED_NUMBER: usize = 15;
/// From this many digits on, a decimal is seldom near a simple fraction by accident.
const DIGITS_THAT_SHOW_A_FRACTION: usize = 6;
const LARGEST_SIMPLE_DENOMINATOR: u32 = 100;
/// From this power of ten on, a spreadsheet shows only the first digits of a number.
const POWER_THAT_A_SPREADSHEET_CUTS: i64 = 11;
/// The last digits of 1/16, 1/32 and every further power of 1/2.
const ENDS_OF_HALVINGS: [&str; 4] = ["0625", "3125", "5625", "8125"];
/// No float has a larger power of ten.
const LARGEST_EXPONENT: u64 = 330;

pub struct Decimal {
    is_negative: bool,
    /// The digits, without the zeros before and after them.
    digits: String,
    /// The power of ten by which the digits are multiplied.
    exponent: i64,
    /// Whether a program seems to have dropped its last digits, in giving it a power of ten.
    is_cut: bool,
}

/// What a decimal that has been cut short probably stands for.
pub enum Rounding {
    None,
    OfFraction(Rational),
    OfUnknown,
}

impl Decimal {
    /// Takes a decimal point or a decimal comma.
    pub fn of(cell: &str) -> Option<Self> {
        let (cell, percent_shift) = match cell.strip_suffix('%') {
            Some(number) => (number.trim_end(), -2),
            None => (cell, 0),
        };
        let unsigned = cell.strip_prefix(['-', '−', '–']);
        let is_negative = unsigned.is_some();
        let unsigned = unsigned.or(cell.strip_prefix('+')).unwrap_or(cell);
        let (mantissa, power) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
        let is_by_program = power.starts_with(['+', '-']) && power.len() > 2;
        let power: i64 = power.parse().ok()?;
        let (whole, decimals) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
        let all_digits = format!("{whole}{decimals}");
        if !is_digits(&all_digits) || power.unsigned_abs() > LARGEST_EXPONENT {
            return None;
        }
        let digits = all_digits.trim_end_matches('0');
        let zeros = all_digits.len() - digits.len();
        let is_scientific = mantissa.len() < unsigned.len();
        let is_long = digits.len() >= DIGITS_THAT_SHOW_A_FRACTION;
        let is_large_in_spreadsheet =
            unsigned.contains('E') && power >= POWER_THAT_A_SPREADSHEET_CUTS;
        let ends_like_a_halving = ENDS_OF_HALVINGS.iter().any(|end| digits.ends_with(end));
        // Zeros show that the decimals have ended.
        let has_ended = decimals.is_empty() || zeros > 0 || ends_like_a_halving;
        let number = Self {
            is_cut: is_by_program && !has_ended && (is_long || is_large_in_spreadsheet),
            is_negative,
            digits: digits.trim_start_matches('0').to_string(),
            exponent: power + percent_shift + zeros as i64 - decimals.len() as i64,
        };
        if is_scientific && number.digits.len() > DIGITS_OF_A_FLOAT {
            return number.as_shortest_float();
        }
        Some(number)
    }

    /// `1.000000000000000056e-01` is how NumPy prints the float that was typed as 0.1.
    fn as_shortest_float(&self) -> Option<Self> {
        let size: f64 = format!("{}e{}", self.digits, self.exponent).parse().ok()?;
        let shortest = Self::of(&format!("{size:e}"))?;
        Some(Self {
            is_negative: self.is_negative,
            is_cut: false,
            ..shortest
        })
    }

    /// How many digits its numerator or its denominator can have.
    pub fn length(&self) -> u64 {
        self.digits.len() as u64 + self.exponent.unsigned_abs()
    }

    pub fn value(&self) -> Rational {
        let digits: Natural = self.digits.parse().unwrap_or_default();
        let signed = Integer::from_sign_and_abs(!self.is_negative, digits);
        Rational::from(signed) * Rational::from(10).pow(self.exponent)
    }

    pub fn whole(&self) -> Option<i64> {
        if self.digits.is_empty() {
            return Some(0);
        }
        let scale = 10i64.checked_pow(u32::try_from(self.exponent).ok()?)?;
        let size = self.digits.parse::<i64>().ok()?.checked_mul(scale)?;
        Some(if self.is_negative { -size } else { size })
    }

    pub fn rounding(&self) -> Rounding {
        if self.exponent > 0 && self.is_cut {
            return Rounding::OfUnknown;
        }
        if self.exponent >= 0 || self.digits.len() < DIGITS_THAT_SHOW_A_FRACTION {
            return Rounding::None;
        }
        let value = self.value();
        let simple = (&value).approximate(&Natural::from(LARGEST_SIMPLE_DENOMINATOR));
        if simple == value {
            return Rounding::None;
        }
        let last_place = Rational::from(10).pow(self.exponent);
        if (&simple - value).abs() <= last_place * Rational::from(2) {
            return Rounding::OfFraction(simple);
        }
        if self.is_cut || self.digits.len() >= DIGITS_OF_A_ROUNDED_NUMBER {
            return Rounding::OfUnknown;
        }
        Rounding::None
    }
}

/// Whether the mark in a number such as `1,000` could as well separate thousands.
pub fn may_group_thousands(cell: &str, mark: char) -> bool {
    let Some((before, after)) = cell.trim_start_matches(['-', '−', '+']).split_once(mark) else {
        return false;
    };
    (1..=3).contains(&before.len()) && !before.starts_with('0') && after.len() == 3
}
