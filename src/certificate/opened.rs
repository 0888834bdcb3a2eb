//! A certificate's model and claim, read back from its text.

use super::format::{Claim, Document, FractionText, ModelText, OriginPolynomialText};
use super::{Certificate, parse};
use crate::algebra::{Fraction, NumberField};
use crate::job::{Context, Error, Result};
use crate::model::{Model, X, Y, variable_names};

pub struct Opened {
    pub model: Model,
    /// K is this times 1 − t·S. Another writer may have scaled it otherwise than the model does.
    pub kernel_at_zero: Fraction,
    pub claim: Claim,
    pub digest: String,
}

impl Opened {
    pub fn new(certificate: &Certificate) -> Result<Self> {
        Self::of_text(certificate.json(), certificate.digest())
    }

    /// Only a test may pass a text that the checker has not accepted.
    pub fn of_text(json: &str, digest: String) -> Result<Self> {
        let document: Document =
            serde_json::from_str(json).map_err(|error| Error::Input(error.to_string()))?;
        let (model, kernel_at_zero) = read_model(&document.model)?;
        Ok(Self {
            model,
            kernel_at_zero,
            claim: document.claim,
            digest,
        })
    }

    /// M, with X for the series.
    pub fn origin_polynomial(&self, text: &OriginPolynomialText) -> Result<Fraction> {
        let mut names = self.model.names.clone();
        names[X].clone_from(&text.algebraicity.taylor.origin);
        parse::polynomial(&text.m, &names)
    }

    pub fn fraction(&self, text: &FractionText) -> Result<Fraction> {
        parse::fraction(text, &self.model.names)
    }
}

fn read_model(text: &ModelText) -> Result<(Model, Fraction)> {
    let context = &Context::default();
    let names = variable_names(text.parameters.clone());
    let above = parse::polynomial(&text.step_polynomial, &names)?;
    let below = parse::polynomial(text.denominator.as_deref().unwrap_or("1"), &names)?;
    let reach = |side| above.den.degree(side).max(below.den.degree(side));
    let kernel_at_zero = below.times(&Fraction::monomial([X, Y].map(reach)), context)?;
    let step = Fraction::new(&above.num * &below.den, &above.den * &below.num);
    let mut model = Model::new(names, &step)?;
    if let Some(algebraic) = &text.algebraic {
        let f = parse::polynomial(&algebraic.polynomial, &model.names)?.num;
        let z = f.width() - 1;
        model.number_field = Some(NumberField::new(z, &f.dense(z), context)?);
    }
    Ok((model, kernel_at_zero))
}
