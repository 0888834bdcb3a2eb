//! A system from the formula. Write Res for the coefficient of 1/(XY), so that a(n) = Res W·S^n.
//!
//! Its sequences are v_j(n) = Res ω_j·S^n, for some fractions ω_j. Each row is an identity among these
//! fractions, up to the derivatives of U·S^(n+1) in X and of V·S^(n+1) in Y, which have no residue.

use crate::assumption::Assumption;
use crate::core::algebra::{Fraction, Polynomial, X, Y};
use crate::core::{Condition, Model, Object, Result, at, conditions, require};
use crate::extended::common::end::End;
use crate::extended::common::reading::read_polynomial;
use crate::extended::solution::formula;
use crate::extended::solution::proof::operator::{N, linear};
use crate::extended::solution::proof::system::{Row, System, combination, product};
use crate::extended::solution::proof::walks::Walks;
use serde::Deserialize;

conditions! { Invalid:
    WrongIntegrand = "W is not R over the polynomial of the end",
    WrongCofactor = "the row's leading coefficient and cofactor do not multiply to the denominator of the system",
}

/// W, the ω_j, and each U and V are written as their numerators over the polynomial D of `poles`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TelescopingText {
    formula: Object<formula::Body>,
    poles: String,
    #[serde(rename = "W")]
    w: String,
    forms: Vec<String>,
    factors: Vec<String>,
    counts: Object<RowText>,
    successors: Vec<Object<RowText>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct RowText {
    leading: String,
    cofactor: String,
    coefficients: Vec<String>,
    #[serde(rename = "U")]
    u: String,
    #[serde(rename = "V")]
    v: String,
}

/// What all rows are checked against.
struct Identities<'a> {
    model: &'a Model<'a>,
    d: Polynomial,
    forms: Vec<Polynomial>,
    denominator: Polynomial,
}

/// `in_n` is the model with the name n in the place of t.
pub fn check(model: &Model, in_n: &Model, walks: Walks, text: &TelescopingText) -> Result<System> {
    let meter = model.meter;
    require(text.formula.start == walks.start, Condition::WrongStart)
        .map_err(at("formula.start"))?;
    let r = formula::check(model, &text.formula).map_err(at("formula"))?;
    let d = free_of_n(in_n, &text.poles).map_err(at("poles"))?;
    require(!d.is_zero(), Condition::ZeroDenominator).map_err(at("poles"))?;
    let w = free_of_n(in_n, &text.w).map_err(at("W"))?;
    let times_end = Fraction {
        num: w.times(&polynomial_of_end(walks.end, model)?, meter)?,
        den: d.clone(),
    };
    model
        .require_equal(&times_end, &r, Condition::WrongIntegrand)
        .map_err(at("W"))?;

    let forms = text.forms.iter().map(|form| free_of_n(in_n, form));
    let factors = text.factors.iter().map(|factor| in_n_alone(in_n, factor));
    let denominator: Vec<_> = factors.collect::<Result<_>>().map_err(at("factors"))?;
    let identities = Identities {
        model: in_n,
        d,
        forms: forms.collect::<Result<_>>().map_err(at("forms"))?,
        denominator: product(&denominator, meter)?,
    };
    let counts = identities
        .row(&Fraction::whole(w), &text.counts)
        .map_err(at("counts"))?;
    let one_each = text.successors.len() == text.forms.len();
    require(one_each, Condition::WrongLength).map_err(at("successors"))?;
    let mut successors = Vec::new();
    for (form, row) in identities.forms.iter().zip(&text.successors) {
        let target = Fraction::whole(form.clone()).times(&model.s, meter)?;
        successors.push(identities.row(&target, row).map_err(at("successors"))?);
    }
    model.basis.assume(&[Assumption::telescoping]);
    Ok(System {
        denominator,
        counts,
        successors,
    })
}

/// The residue of a series over this polynomial is the sum of its coefficients at the end.
fn polynomial_of_end(end: End, model: &Model) -> Result<Polynomial> {
    let meter = model.meter;
    let fixed = |axis, coordinate: u16| Polynomial::power(axis, i32::from(coordinate) + 1);
    let less_one = |monomial: Polynomial| monomial.minus(&Polynomial::one(), meter);
    let free = |axis| less_one(Polynomial::power(axis, 1));
    match end {
        End::At([c, d]) => fixed(X, c).times(&fixed(Y, d), meter),
        End::WithX(c) => fixed(X, c).times(&free(Y)?, meter),
        End::WithY(d) => free(X)?.times(&fixed(Y, d), meter),
        End::Anywhere => free(X)?.times(&free(Y)?, meter),
        End::Diagonal => less_one(fixed(X, 0).times(&fixed(Y, 0), meter)?),
    }
}

fn free_of_n(in_n: &Model, text: &str) -> Result<Polynomial> {
    let polynomial = in_n.polynomial(text)?;
    require(!polynomial.involves(N), Condition::ForbiddenVariable)?;
    Ok(polynomial)
}

fn in_n_alone(in_n: &Model, text: &str) -> Result<Polynomial> {
    read_polynomial(text, &in_n.names, &[X, Y], in_n)
}

impl Identities<'_> {
    /// Checks leading·target − Σ c_j·ω_j = S·(U_X + V_Y) + (n + 1)·(U·S_X + V·S_Y).
    /// The target, too, is given times D.
    fn row(&self, target: &Fraction, text: &RowText) -> Result<Row> {
        let (model, meter) = (self.model, self.model.meter);
        let leading = in_n_alone(model, &text.leading).map_err(at("leading"))?;
        let cofactor = in_n_alone(model, &text.cofactor).map_err(at("cofactor"))?;
        let is_common = leading.times(&cofactor, meter)? == self.denominator;
        require(is_common, Condition::WrongCofactor).map_err(at("cofactor"))?;

        let one_each = text.coefficients.len() == self.forms.len();
        require(one_each, Condition::WrongLength).map_err(at("coefficients"))?;
        let mut coefficients = Vec::new();
        let mut sum = Polynomial::default();
        for (text, form) in text.coefficients.iter().zip(&self.forms) {
            let coefficient = in_n_alone(model, text).map_err(at("coefficients"))?;
            sum = sum.plus(coefficient.times(form, meter)?, meter)?;
            coefficients.push(coefficient);
        }
        let left = Fraction::whole(leading).times(target, meter)?;
        let left = left.minus(&Fraction::whole(sum), meter)?;
        model.require_equal(&self.derivatives(text)?, &left, Condition::IdentityFails)?;
        Ok(Row {
            cofactor,
            combination: combination(&coefficients, meter)?,
        })
    }

    /// The right side of a row's identity, times D.
    fn derivatives(&self, text: &RowText) -> Result<Fraction> {
        let (s, meter) = (&self.model.s, self.model.meter);
        let mut divergence = Polynomial::default();
        let mut along_s = Polynomial::default();
        for (axis, field, text) in [(X, "U", &text.u), (Y, "V", &text.v)] {
            let num = self.model.polynomial(text).map_err(at(field))?;
            require(num.lowest(N) >= 0, Condition::NegativeExponent).map_err(at(field))?;
            along_s = along_s.plus(num.times(&s.num.derivative(axis, meter)?, meter)?, meter)?;
            let den = self.d.clone();
            let slope = Fraction { num, den }.derivative_numerator(axis, meter)?;
            divergence = divergence.plus(slope, meter)?;
        }
        let along_s = along_s
            .times(&linear(1, 1, meter)?, meter)?
            .times(&self.d, meter)?;
        Ok(Fraction {
            num: divergence.times(&s.num, meter)?.plus(along_s, meter)?,
            den: self.d.times(&s.den, meter)?,
        })
    }
}
