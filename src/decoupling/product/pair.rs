//! An identity H^m = F(X)·G(Y) + K·R that the checker has accepted.

use crate::algebra::{Division, Fraction, Polynomial, Variable};
use crate::certificate::format::{Claim, LoopText};
use crate::certificate::{Certificate, FractionText, ProductText, certify};
use crate::decoupling::Disproof;
use crate::job::{Attempt, Context, Result, Search, Unlucky};
use crate::model::{Model, X, Y};

pub struct ProductPair {
    pub power: u32,
    /// Whether it is proved that no smaller power is a product.
    pub is_least: bool,
    pub f: Fraction,
    pub g: Fraction,
    pub r: Fraction,
    pub certificate: Certificate,
}

pub enum ProductVerdict {
    Decouples(Box<ProductPair>),
    DoesNot(Disproof),
}

impl ProductPair {
    /// `minimality` is asked for its witness once the identity is known to hold, if the power is not 1.
    pub fn of_candidate(
        model: &Model,
        h: &Fraction,
        power: u32,
        [f, g]: [Fraction; 2],
        minimality: impl FnOnce() -> Attempt<Option<LoopText>>,
        context: &Context,
    ) -> Attempt<Self> {
        let raised = h.pow(power, context)?;
        let difference = raised.minus(&f.times(&g, context)?, context)?;
        let Division::Exact(r) = model.cofactor(difference, context)? else {
            return Err(Unlucky);
        };
        let text = ProductText {
            h: FractionText::new(h, model),
            power,
            f: FractionText::new(&f, model),
            g: FractionText::new(&g, model),
            r: FractionText::new(&r, model),
            minimality: if power > 1 { minimality()? } else { None },
        };
        let is_least = power == 1 || text.minimality.is_some();
        let certificate = certify(model, Claim::MultiplicativeDecoupling(text), context)?;
        Ok(Self {
            power,
            is_least,
            f,
            g,
            r,
            certificate,
        })
    }

    /// H = F·G with R = 0, if H is such a product as it is written.
    pub fn as_written(model: &Model, h: &Fraction, context: &Context) -> Result<Search<Box<Self>>> {
        let [above, below] = [&h.num, &h.den].map(leading_factors);
        let part = |side: Variable| {
            let quotient = Fraction::new(
                above[side].num.times(&below[side].den, context)?,
                above[side].den.times(&below[side].num, context)?,
            );
            model.lowest_terms(quotient, context)
        };
        match Self::of_candidate(model, h, 1, [part(X)?, part(Y)?], || Ok(None), context) {
            Ok(pair) => Ok(Search::Found(Box::new(pair))),
            Err(Unlucky) => Ok(Search::Exhausted),
            Err(setback) => Err(setback.into_error("the multiplicative decoupling")),
        }
    }

    /// H = 0·1, if H is zero on the curve.
    pub fn of_zero(model: &Model, h: &Fraction, context: &Context) -> Result<Search<Box<Self>>> {
        if let Some(inverse) = h.inverse()
            && model.is_regular(&inverse, context)?
        {
            return Ok(Search::Exhausted);
        }
        let parts = [0, 1].map(Fraction::constant);
        match Self::of_candidate(model, h, 1, parts, || Ok(None), context) {
            Ok(pair) => Ok(Search::Found(Box::new(pair))),
            Err(setback) => Err(setback.into_error("the multiplicative decoupling")),
        }
    }
}

/// A factor in X and a factor in Y. If the polynomial is such a product at all, it is theirs.
fn leading_factors(polynomial: &Polynomial) -> [Fraction; 2] {
    let leading = |part: &Polynomial, side: Variable| part.coefficient(side, part.degree(side));
    let in_x = leading(polynomial, Y);
    let corner = leading(&in_x, X);
    [in_x.into(), Fraction::new(leading(polynomial, X), corner)]
}
