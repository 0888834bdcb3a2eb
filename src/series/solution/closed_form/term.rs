//! A hypergeometric term in n, in the form that a certificate states.

use crate::algebra::{Fraction, Polynomial};
use crate::certificate::format::{ClassText, InductionText, RisingText};
use crate::certificate::{FractionText, parse};
use crate::job::{Context, Result};
use crate::model::Model;
use crate::series::count::recurrence::INDEX;
use crate::series::guess::evidence;
use crate::series::solution::equation::shifted;
use malachite::Rational;

/// The product of the slope·n numbers start, start + 1, and so on.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rising {
    pub slope: u32,
    pub start: Rational,
}

impl Rising {
    /// The factor that it gains from n to n + 1.
    pub fn gain(&self, context: &Context) -> Result<Fraction> {
        let multiple =
            Fraction::from(&Polynomial::power(INDEX, 1) * &Polynomial::constant(self.slope));
        let mut product = Fraction::constant(1);
        for k in 0..self.slope {
            let factor =
                multiple.plus(&Fraction::from(&(&self.start + Rational::from(k))), context)?;
            product = product.times(&factor, context)?;
        }
        Ok(product)
    }
}

/// fraction(n)·base^n, times the rising factorials above, and over those below.
#[derive(Clone, Debug)]
pub struct Term {
    pub fraction: Fraction,
    pub base: Fraction,
    pub above: Vec<Rising>,
    pub below: Vec<Rising>,
}

impl Term {
    pub fn zero() -> Self {
        Self {
            fraction: Fraction::default(),
            base: Fraction::constant(1),
            above: Vec::new(),
            below: Vec::new(),
        }
    }

    /// The operator that the checker derives from the term, up to a number. It cancels no factor.
    pub fn annihilator(&self, context: &Context) -> Result<Vec<Polynomial>> {
        let Fraction { num, den } = &self.fraction;
        if num.is_zero() {
            return Ok(vec![Polynomial::constant(1)]);
        }
        let mut above = shifted(num, 1, context)?
            .times(den, context)?
            .times(&self.base.num, context)?;
        let mut below = shifted(den, 1, context)?
            .times(num, context)?
            .times(&self.base.den, context)?;
        for rising in &self.above {
            let gain = rising.gain(context)?;
            [above, below] = [
                above.times(&gain.num, context)?,
                below.times(&gain.den, context)?,
            ];
        }
        for rising in &self.below {
            let gain = rising.gain(context)?;
            [above, below] = [
                above.times(&gain.den, context)?,
                below.times(&gain.num, context)?,
            ];
        }
        Ok(vec![-above, below])
    }

    pub fn text(
        &self,
        offset: usize,
        agrees_to: i64,
        induction: InductionText,
        model: &Model,
    ) -> ClassText {
        let fraction = |Fraction { num, den }: &Fraction| FractionText {
            num: evidence::write(num, model),
            den: evidence::write(den, model),
        };
        let rising = |rising: &Rising| RisingText {
            start: rising.start.to_string(),
            slope: rising.slope,
        };
        ClassText {
            offset,
            c: fraction(&self.fraction),
            b: fraction(&self.base),
            above: self.above.iter().map(rising).collect(),
            below: self.below.iter().map(rising).collect(),
            agrees_to,
            induction,
        }
    }

    /// Reads the text of an accepted certificate, in which n is among these names.
    pub fn read(text: &ClassText, names: &[String]) -> Result<Self> {
        let rising = |text: &RisingText| {
            Ok(Rising {
                slope: text.slope,
                start: parse::rational(&text.start)?,
            })
        };
        Ok(Self {
            fraction: parse::fraction(&text.c, names)?,
            base: parse::fraction(&text.b, names)?,
            above: text.above.iter().map(rising).collect::<Result<_>>()?,
            below: text.below.iter().map(rising).collect::<Result<_>>()?,
        })
    }
}
