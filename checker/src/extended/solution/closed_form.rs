//! On some classes of lengths, the counts are C(n)·B^n times a quotient of rising factorials.
//!
//! Such a term satisfies a recurrence of order 1. If the counts do too, and it can be solved for its last
//! term from some n on, then the two are equal if they agree up to that n.

use crate::core::algebra::{Fraction, Polynomial};
use crate::core::statement::show_fraction;
use crate::core::{
    Condition, FractionText, Meter, Model, Object, Result, at, conclusion, conditions, require,
};
use crate::extended::common::numbers;
use crate::extended::common::wording::note_on;
use crate::extended::solution::proof::induction::{self, Equation, InductionText, Lengths};
use crate::extended::solution::proof::operator::{
    N, Operator, at_index, at_linear, linear, read_fraction, require_safe,
};
use crate::extended::solution::proof::source::{Source, SourceText};
use crate::extended::solution::proof::walks::WalksText;
use malachite::Rational;
use serde::Deserialize;
use std::num::NonZeroU16;

conditions! { Invalid:
    WrongClosedForm = "one of the first values of the closed form is undefined, or not the number of walks",
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Body {
    walks: Object<WalksText>,
    period: NonZeroU16,
    classes: Vec<Object<ClassText>>,
    source: Object<SourceText>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ClassText {
    offset: u16,
    #[serde(rename = "C")]
    c: FractionText,
    #[serde(rename = "B")]
    b: FractionText,
    above: Vec<Object<RisingText>>,
    below: Vec<Object<RisingText>>,
    agrees_to: u16,
    induction: Object<InductionText>,
}

/// The product of the slope·n numbers start, start + 1, and so on.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct RisingText {
    start: String,
    slope: NonZeroU16,
}

/// The term C(n)·G(n), where G(0) = 1 and G(n + 1) = ratio(n)·G(n).
struct Term {
    c: Fraction,
    ratio: Fraction,
    shown: String,
}

pub fn verify(model: &Model, claim: &Body) -> Result<String> {
    let source = Source::check(model, &claim.walks, &claim.source)?;
    require(!claim.classes.is_empty(), Condition::WrongLength).map_err(at("classes"))?;
    let sentence = format!(
        "Let a(n) count those of {} whose length is n, and let rising(x, k) be x*(x + 1)*...*(x + k - 1). \
         Then the following holds for every n >= 0.",
        source.walks.description()
    );
    let mut lines = note_on(model, &["a", "rising"]) + &conclusion(model, &sentence, &[])?;
    for class in &claim.classes {
        let period = claim.period.get().into();
        let offset = class.offset.into();
        let term = check(&source, Lengths { period, offset }, class).map_err(at("classes"))?;
        lines += &format!("a({period}*n + {offset}) = {}\n", term.shown);
    }
    Ok(lines)
}

fn check(source: &Source, lengths: Lengths, text: &ClassText) -> Result<Term> {
    let meter = source.in_n.meter;
    let term = Term::read(&source.in_n, text)?;
    let operator = term.annihilator(meter)?;
    let equation = Equation {
        operator: &operator,
        lengths,
        from: 0,
        right_side: &Polynomial::default(),
    };
    induction::require_holds(source, &equation, &text.induction)?;
    let last = text.agrees_to.into();
    require_safe(operator.leading()?, last, meter).map_err(at("agrees_to"))?;
    term.require_first_values(source, lengths, last)?;
    Ok(term)
}

impl Term {
    fn read(model: &Model, text: &ClassText) -> Result<Self> {
        let meter = model.meter;
        let c = read_fraction(model, &text.c).map_err(at("C"))?;
        let b = read_fraction(model, &text.b).map_err(at("B"))?;
        require(!b.involves(N), Condition::ForbiddenVariable).map_err(at("B"))?;
        let [shown_c, shown_b] = [show_fraction(model, &c)?, show_fraction(model, &b)?];
        let mut shown = format!("({shown_c})*({shown_b})^n");
        let mut ratio = b;
        let sides = [
            ('*', &mut ratio.num, &text.above),
            ('/', &mut ratio.den, &text.below),
        ];
        for (sign, product, factors) in sides {
            for factor in factors {
                let start = numbers::rational(&factor.start, meter)?;
                let slope = factor.slope.get();
                for k in 0..slope {
                    let next = linear(slope.into(), &start + Rational::from(k), meter)?;
                    *product = product.times(&next, meter)?;
                }
                shown += &format!("{sign}rising({start}, {slope}*n)");
            }
        }
        if c.num.is_zero() {
            return Ok(Self::zero());
        }
        Ok(Self { c, ratio, shown })
    }

    fn zero() -> Self {
        Self {
            c: Fraction::whole(Polynomial::default()),
            ratio: Fraction::whole(Polynomial::one()),
            shown: "0".into(),
        }
    }

    /// An operator that annihilates the term. Where its leading coefficient is not zero, the term
    /// is defined at n + 1 if it is at n.
    fn annihilator(&self, meter: &Meter) -> Result<Operator> {
        let Self { c, ratio, .. } = self;
        if c.num.is_zero() {
            return Ok(Operator(vec![Polynomial::one()]));
        }
        let next = |part: &Polynomial| at_linear(part, 1, 1, meter);
        let above = next(&c.num)?
            .times(&c.den, meter)?
            .times(&ratio.num, meter)?;
        let below = c
            .num
            .times(&next(&c.den)?, meter)?
            .times(&ratio.den, meter)?;
        Ok(Operator(vec![
            Polynomial::default().minus(&above, meter)?,
            below,
        ]))
    }

    fn require_first_values(&self, source: &Source, lengths: Lengths, last: i64) -> Result<()> {
        let (model, meter) = (&source.in_n, source.in_n.meter);
        let counts = source.walks.count(model, lengths.at(last))?;
        let mut product = Fraction::whole(Polynomial::one());
        for n in 0..=last {
            let at_n = |Fraction { num, den }: &Fraction| -> Result<Fraction> {
                Ok(Fraction {
                    num: at_index(num, n, meter)?,
                    den: at_index(den, n, meter)?,
                })
            };
            let value = at_n(&self.c)?.times(&product, meter)?;
            require(!value.den.is_zero(), Condition::WrongClosedForm)?;
            model.require_equal(
                &counts.at(lengths.at(n))?,
                &value,
                Condition::WrongClosedForm,
            )?;
            product = product.times(&at_n(&self.ratio)?, meter)?;
        }
        Ok(())
    }
}
