//! The algebraic numbers that an input can name.

use crate::algebra::Polynomial;
use crate::algebra::compositum::{GENERATOR, Root};
use crate::algebra::integer_factors::with_integral_roots;
use crate::algebra::modular::p_adic::Dense;
use malachite::Integer;
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::rounding_modes::RoundingMode::Nearest;
use num_complex::Complex64 as Complex;
use std::f64::consts::TAU;
use std::fmt;

/// A radicand above this would make a name that nobody can read.
const LARGEST_IN_A_NAME: u32 = 999_999;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Constant {
    /// The principal root of an integer that is not zero.
    Radical { radicand: Integer, index: u32 },
    /// exp(2πi/n).
    RootOfUnity(u32),
    /// Any root of an irreducible polynomial.
    Declared { name: String, polynomial: Dense },
}

impl Constant {
    /// A number whose product with the constant is an algebraic integer.
    pub fn denominator(&self) -> Integer {
        match self {
            Self::Declared { polynomial, .. } => polynomial[polynomial.len() - 1].clone(),
            Self::Radical { .. } | Self::RootOfUnity(_) => Integer::from(1),
        }
    }

    /// The algebraic integer that is the constant times its denominator.
    pub fn root(&self) -> Root {
        let power_less = |index: u32, value: &Integer| {
            Polynomial::power(GENERATOR, index as i32) - Polynomial::constant(value.clone())
        };
        match self {
            Self::Radical { radicand, index } => {
                let (radicand_value, _) = f64::rounding_from(radicand, Nearest);
                Root {
                    polynomial: power_less(*index, radicand),
                    value: Some(Complex::from(radicand_value).powf(1.0 / f64::from(*index))),
                }
            }
            Self::RootOfUnity(order) => Root {
                polynomial: power_less(*order, &Integer::from(1)),
                value: Some(Complex::cis(TAU / f64::from(*order))),
            },
            Self::Declared { polynomial, .. } => Root {
                polynomial: Polynomial::from_dense(GENERATOR, &with_integral_roots(polynomial)),
                value: None,
            },
        }
    }

    pub fn declared_name(&self) -> Option<&str> {
        match self {
            Self::Declared { name, .. } => Some(name),
            Self::Radical { .. } | Self::RootOfUnity(_) => None,
        }
    }

    /// The name for a parameter that stands for the constant.
    pub fn name(&self) -> Option<String> {
        match self {
            Self::Radical { radicand, index } => {
                let size = radicand.unsigned_abs_ref();
                match (*index, *radicand < 0) {
                    _ if *size > LARGEST_IN_A_NAME => None,
                    (2, true) if *size == 1 => Some("i".into()),
                    (2, true) => Some(format!("sqrtm{size}")),
                    (2, false) => Some(format!("sqrt{size}")),
                    (3, false) => Some(format!("cbrt{size}")),
                    _ => None,
                }
            }
            Self::RootOfUnity(order) => Some(format!("zeta{order}")),
            Self::Declared { name, .. } => Some(name.clone()),
        }
    }
}

impl fmt::Display for Constant {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Radical { radicand, index: 2 } => write!(out, "sqrt({radicand})"),
            Self::Radical { radicand, index } => write!(out, "{radicand}^(1/{index})"),
            Self::RootOfUnity(order) => write!(out, "root_of_unity({order})"),
            Self::Declared { name, .. } => out.write_str(name),
        }
    }
}
