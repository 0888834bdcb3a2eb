//! The walks that a claim is about, and their numbers by the definition.

use crate::core::algebra::{Fraction, Monomial, Polynomial, X, Y};
use crate::core::{Condition, Model, Result, at};
use crate::extended::common::end::{End, Position};
use crate::extended::common::model_kinds::require_rational_steps;
use serde::Deserialize;
use std::num::NonZeroU16;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WalksText {
    start: Position,
    end: String,
}

#[derive(Clone, Copy)]
pub struct Walks {
    pub start: Position,
    pub end: End,
}

/// The first weighted numbers of walks, over one denominator in the parameters.
pub struct Counts {
    pub numerators: Vec<Polynomial>,
    pub denominator: Polynomial,
}

impl Counts {
    /// There is none at a negative length, where no walk is. Any other length must have been counted.
    pub fn numerator(&self, length: i64) -> Result<Option<&Polynomial>> {
        let Ok(length) = usize::try_from(length) else {
            return Ok(None);
        };
        let counted = self.numerators.get(length);
        counted
            .map(Some)
            .ok_or_else(|| Condition::WrongLength.fails())
    }

    pub fn at(&self, length: i64) -> Result<Fraction> {
        Ok(Fraction {
            num: self.numerator(length)?.cloned().unwrap_or_default(),
            den: self.denominator.clone(),
        })
    }
}

impl Walks {
    pub fn read(model: &Model, text: &WalksText) -> Result<Self> {
        require_rational_steps(model)?;
        Ok(Self {
            start: text.start,
            end: End::read(&text.end, model.meter).map_err(at("walks.end"))?,
        })
    }

    pub fn description(self) -> String {
        self.end.walks_from(self.start)
    }

    /// The words that follow "the series" in a statement.
    pub fn series(self, period: NonZeroU16) -> String {
        format!(
            "whose coefficient of t^n counts those of {} whose length is {period}*n",
            self.description()
        )
    }

    /// The same walks read backwards, which are walks of the reversed model.
    pub fn reversed(self) -> Result<Self> {
        match self.end {
            End::At(end) => Ok(Self {
                start: end,
                end: End::At(self.start),
            }),
            _ => Err(Condition::EndNotAPoint.fails()),
        }
    }

    /// Counts the walks of every length up to `longest`.
    pub fn count(self, model: &Model, longest: i64) -> Result<Counts> {
        let meter = model.meter;
        let [a, b] = self.start.map(i32::from);
        let backward_reach = [X, Y].map(|axis| i64::from(-model.s.num.lowest(axis)).max(0));
        // The exponents of X and Y are the position, and the weights lack the denominator of S.
        let mut walks = Polynomial::power(X, a).times(&Polynomial::power(Y, b), meter)?;
        let mut numerators = Vec::new();
        let mut stored_terms = 0;
        for steps_left in (0..=longest).rev() {
            let arrivals = self.arrivals(&walks, model)?;
            stored_terms += arrivals.terms().count();
            numerators.push(arrivals);
            meter.allow_polynomials(numerators.len(), stored_terms)?;
            meter.spend(1)?;
            let reach = backward_reach.map(|reach| reach.saturating_mul(steps_left));
            walks
                .0
                .retain(|position, _| self.is_within(reach, position));
            walks = walks.times(&model.s.num, meter)?;
            let is_inside =
                |position: &Monomial| position.exponent(X).min(position.exponent(Y)) >= 0;
            walks.0.retain(|position, _| is_inside(position));
        }
        let mut denominator = Polynomial::one();
        for numerator in numerators.iter_mut().rev().skip(1) {
            denominator = denominator.times(&model.s.den, meter)?;
            *numerator = numerator.times(&denominator, meter)?;
        }
        Ok(Counts {
            numerators,
            denominator,
        })
    }

    /// Whether each coordinate that the end fixes is at most this far above its value there.
    fn is_within(self, [across, down]: [i64; 2], position: &Monomial) -> bool {
        let above = |axis, end: u16| i64::from(position.exponent(axis)) - i64::from(end);
        match self.end {
            End::At([c, d]) => above(X, c) <= across && above(Y, d) <= down,
            End::WithX(c) => above(X, c) <= across,
            End::WithY(d) => above(Y, d) <= down,
            End::Diagonal | End::Anywhere => true,
        }
    }

    /// The total weight of those walks that stand at the end.
    fn arrivals(self, walks: &Polynomial, model: &Model) -> Result<Polynomial> {
        let mut total = Polynomial::default();
        for (monomial, weight) in walks.terms() {
            let [x, y] = [X, Y].map(|axis| monomial.exponent(axis));
            let has_arrived = match self.end {
                End::At(end) => end.map(i32::from) == [x, y],
                End::WithX(c) => x == i32::from(c),
                End::WithY(d) => y == i32::from(d),
                End::Diagonal => x == y,
                End::Anywhere => true,
            };
            if has_arrived {
                let home = Monomial::power(X, -x).times(&Monomial::power(Y, -y))?;
                total.add_term(monomial.times(&home)?, weight.clone(), model.meter)?;
            }
        }
        Ok(total)
    }
}
