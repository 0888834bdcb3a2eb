//! What the formulas of one input share: its names, its limits, and the numbers that they name.
//!
//! While an input is read, an algebraic number is one more variable after the named ones. It gets
//! its value once all such numbers are known.

use crate::algebra::{Fraction, Polynomial};
use crate::input::tokens::token::{Source, Span};
use crate::job::{Context, Limit, Limits, Result};
use crate::model::FIRST_PARAMETER;
use crate::model::constant::Constant;
use crate::model::ground::{Ground, Symbol};
use malachite::Integer;
use std::cell::RefCell;

/// Keeps every later sum of exponents far from overflow, whatever the limit is set to.
pub const LARGEST_EXPONENT: u64 = 1 << 20;

pub struct Scope<'a> {
    pub source: Source<'a>,
    pub names: Vec<String>,
    pub context: Context,
    pub is_latex: bool,
    constants: RefCell<Vec<Constant>>,
    /// The divisors that may turn out to be zero, when their variables get values.
    divisors: RefCell<Vec<(Polynomial, Span)>>,
}

impl<'a> Scope<'a> {
    pub fn new(source: Source<'a>, names: Vec<String>, limits: &Limits) -> Self {
        Self {
            source,
            names,
            context: Context::for_reading(limits, source.0.len()),
            is_latex: source.is_latex(),
            constants: RefCell::default(),
            divisors: RefCell::default(),
        }
    }

    fn allow_exponent(&self, size: impl TryInto<u64>) -> Result<()> {
        self.context
            .limits
            .allow_up_to(Limit::Exponent, size, LARGEST_EXPONENT)
    }

    pub fn exponent(&self, value: &Integer) -> Result<i32> {
        self.allow_exponent(value.unsigned_abs_ref())?;
        Ok(i32::try_from(value).expect("it is within the limit"))
    }

    /// Refuses a power of the value whose exponents would pass the limit.
    pub fn allow_power(&self, value: &Fraction, power: u32) -> Result<()> {
        let degrees = value.degrees();
        let largest = degrees.powers().map(|(_, degree)| degree as u64).max();
        let size = largest.unwrap_or(0) * u64::from(power);
        if value.num.is_term() && value.den.is_term() {
            return self.allow_exponent(size);
        }
        // Clearing denominators can double an exponent, as in X^n + X^-n.
        self.allow_exponent(size.div_ceil(2))
    }

    pub fn variable(&self, name: &str) -> std::result::Result<Fraction, String> {
        if let Some(variable) = self.names.iter().position(|known| known == name) {
            return Ok(Fraction::power(variable, 1));
        }
        let parameters = &self.names[FIRST_PARAMETER..];
        if parameters.is_empty() {
            return Err(format!(
                "`{name}` is not X, Y or t, and the model has no parameters"
            ));
        }
        let list = parameters.join(", ");
        Err(format!(
            "`{name}` is not X, Y, t or a parameter of the model ({list})"
        ))
    }

    /// The variable that stands for it.
    pub fn constant(&self, constant: Constant) -> Result<Fraction> {
        let mut constants = self.constants.borrow_mut();
        let index = constants.iter().position(|known| *known == constant);
        let index = index.unwrap_or(constants.len());
        if index == constants.len() {
            constants.push(constant);
            self.context.allow(Limit::Parameters, constants.len())?;
        }
        Ok(Fraction::power(self.names.len() + index, 1))
    }

    pub fn note_divisor(&self, divisor: &Polynomial, span: Span) {
        if divisor.width() > FIRST_PARAMETER {
            self.divisors.borrow_mut().push((divisor.clone(), span));
        }
    }

    /// What each variable so far stands for, if these names are declared.
    pub fn symbols(&self, declared: &[Constant]) -> Vec<Symbol> {
        let named = |name: &String| {
            let mut declared = declared.iter();
            match declared.find(|constant| constant.declared_name() == Some(name)) {
                Some(constant) => Symbol::Constant(constant.clone()),
                None => Symbol::Named(name.clone()),
            }
        };
        let constants = self
            .constants
            .borrow()
            .clone()
            .into_iter()
            .map(Symbol::Constant);
        self.names.iter().map(named).chain(constants).collect()
    }

    /// A formula that was read here, in lowest terms over a ground that has its symbols.
    pub fn evaluate(
        &self,
        formula: &Fraction,
        symbols: &[Symbol],
        ground: &Ground,
    ) -> Result<Fraction> {
        if ground.constants.is_empty() && ground.names == self.names {
            return formula.clone().reduced(&self.context);
        }
        // A number field takes more work than a slip in the input should be allowed to.
        let context = &Context::new(&self.context.limits);
        let by_zero = |span: &Span| self.source.error(span, "division by zero");
        for (divisor, span) in self.divisors.borrow().iter() {
            let value = ground.take(&divisor.clone().into(), symbols, context)?;
            if value.is_none_or(|value| value.is_zero()) {
                return Err(by_zero(span));
            }
        }
        let value = ground.take(formula, symbols, context)?;
        value.ok_or_else(|| by_zero(&self.source.everything()))
    }
}
