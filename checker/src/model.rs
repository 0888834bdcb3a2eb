//! The fraction S = N/D, and the kernel K = X^mx·Y^my·(D − t·N) that is rebuilt from it.
//!
//! A fraction is regular if its denominator stays non-zero at t = 1/S. If R is regular, then K·R
//! is zero at every pair of the orbit.

use crate::algebra::fraction::Fraction;
use crate::algebra::monomial::{T, Variable, X, Y};
use crate::algebra::point::Point;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::residues::Residues;
use crate::algebra::ring::Ring;
use crate::algebraic::{Algebraic, AlgebraicText};
use crate::assumption::Assumption;
use crate::basis::Basis;
use crate::json::{self, Object};
use crate::limits::{Meter, within};
use crate::parse;
use crate::rejection::{Condition, Result, at, require};
use malachite::Natural;
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ModelText {
    parameters: Vec<String>,
    step_polynomial: String,
    #[serde(default, deserialize_with = "json::present")]
    denominator: Option<String>,
    #[serde(default, deserialize_with = "json::present")]
    pub algebraic: Option<Object<AlgebraicText>>,
}

impl ModelText {
    pub fn first_version(&self) -> u64 {
        match (&self.denominator, &self.algebraic) {
            (None, None) => 1,
            _ => 2,
        }
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FractionParts {
    pub num: String,
    pub den: String,
}

pub type FractionText = Object<FractionParts>;

pub struct Model<'a> {
    /// X, Y, t, then the parameters in alphabetical order, so that statements are canonical.
    pub names: Vec<String>,
    /// The parameters' variables, in the order of their declaration.
    pub parameters: Vec<Variable>,
    pub algebraic: Option<Algebraic>,
    /// N and D.
    pub s: Fraction,
    pub kernel: Polynomial,
    pub meter: &'a Meter<'a>,
    pub basis: &'a Basis,
}

impl<'a> Model<'a> {
    pub fn read(text: &ModelText, meter: &'a Meter<'a>, basis: &'a Basis) -> Result<Self> {
        let mut names: Vec<String> = ["X", "Y", "t"].map(String::from).into();
        let mut sorted = text.parameters.clone();
        sorted.sort();
        declare(&mut names, &sorted, meter).map_err(at("parameters"))?;
        let variable = |name: &String| names.iter().position(|known| known == name);
        let parameters = text.parameters.iter().filter_map(variable).collect();

        let read_root = |text| Algebraic::read(text, &names, meter).map_err(at("algebraic"));
        let algebraic = text.algebraic.as_deref().map(read_root).transpose()?;
        let mut model = Self {
            names,
            parameters,
            algebraic,
            s: Fraction::whole(Polynomial::default()),
            kernel: Polynomial::default(),
            meter,
            basis,
        };
        if model.algebraic.is_some() {
            basis.assume(&[
                Assumption::algebraic_weights,
                Assumption::mignotte,
                Assumption::hensel,
            ]);
        }
        if let Some(text) = &text.denominator {
            basis.assume(&[Assumption::fraction_models]);
            model.s.den = model.polynomial(text).map_err(at("denominator"))?;
            let is_sum = model.s.den.terms().nth(1).is_some();
            require(
                is_sum && !model.s.den.involves(T),
                Condition::DegenerateModel,
            )
            .map_err(at("denominator"))?;
        }
        let in_step = at("step_polynomial");
        model.s.num = model.polynomial(&text.step_polynomial).map_err(&in_step)?;
        model.require_proper().map_err(&in_step)?;
        model.kernel = kernel(&model.s, meter)?;
        Ok(model)
    }

    fn require_proper(&self) -> Result<()> {
        for axis in [X, Y] {
            let slope = self.s.derivative_numerator(axis, self.meter)?;
            require(!self.is_zero(&slope)?, Condition::DegenerateModel)?;
        }
        require(!self.s.num.involves(T), Condition::DegenerateModel)
    }

    /// A model with another N. Its S must involve X and Y, and not t.
    #[cfg(feature = "all-claims")]
    pub fn with_step(&self, num: Polynomial) -> Result<Self> {
        let den = self.s.den.clone();
        let s = Fraction { num, den };
        Ok(Self {
            names: self.names.clone(),
            parameters: self.parameters.clone(),
            algebraic: self.algebraic.clone(),
            kernel: kernel(&s, self.meter)?,
            s,
            meter: self.meter,
            basis: self.basis,
        })
    }

    /// For a statement in which X stands for something else. No parameter can have the new name.
    #[cfg(feature = "all-claims")]
    pub fn renaming_x(&self, name: &str) -> Result<Self> {
        let mut renamed = self.with_step(self.s.num.clone())?;
        renamed.names.splice(X..=X, [name.into()]);
        Ok(renamed)
    }

    pub fn polynomial(&self, text: &str) -> Result<Polynomial> {
        let polynomial = parse::polynomial(text, &self.names, self.meter)?;
        if let Some(root) = &self.algebraic {
            root.require_reduced(&polynomial)?;
        }
        Ok(polynomial)
    }

    /// A product may be zero through the equation of an algebraic parameter.
    pub fn is_zero(&self, polynomial: &Polynomial) -> Result<bool> {
        match &self.algebraic {
            Some(root) => root.annuls(polynomial, self.meter),
            None => Ok(polynomial.is_zero()),
        }
    }

    pub fn are_equal(&self, left: Polynomial, right: &Polynomial) -> Result<bool> {
        match &self.algebraic {
            Some(_) => self.is_zero(&left.minus(right, self.meter)?),
            None => Ok(left == *right),
        }
    }

    pub fn require_equal(
        &self,
        left: &Fraction,
        right: &Fraction,
        otherwise: Condition,
    ) -> Result<()> {
        let [left, right] = left.cross_products(right, self.meter)?;
        require(self.are_equal(left, &right)?, otherwise)
    }

    /// Reads a regular fraction.
    pub fn regular(&self, field: &str, text: &FractionText) -> Result<Fraction> {
        let read = || {
            let num = self.polynomial(&text.num).map_err(at("num"))?;
            let den = self.polynomial(&text.den).map_err(at("den"))?;
            require(!den.is_zero(), Condition::ZeroDenominator)?;
            require(!self.vanishes_on_curve(&den)?, Condition::NotRegular)?;
            Ok(Fraction { num, den })
        };
        read().map_err(at(field))
    }

    /// Reads a regular fraction that is written without the given variable.
    pub fn free_of(&self, absent: Variable, field: &str, text: &FractionText) -> Result<Fraction> {
        let fraction = self.regular(field, text)?;
        require(!fraction.involves(absent), Condition::ForbiddenVariable).map_err(at(field))?;
        Ok(fraction)
    }

    /// Requires that difference = K·R.
    pub fn require_cofactor(&self, difference: &Fraction, r: &Fraction) -> Result<()> {
        let multiple = Fraction {
            num: self.kernel.times(&r.num, self.meter)?,
            den: r.den.clone(),
        };
        self.require_equal(difference, &multiple, Condition::IdentityFails)
    }

    /// Whether the polynomial becomes zero at t = 1/S.
    fn vanishes_on_curve(&self, polynomial: &Polynomial) -> Result<bool> {
        // Any two of x, y and t are independent.
        if [X, Y, T]
            .iter()
            .any(|variable| !polynomial.involves(*variable))
        {
            return Ok(polynomial.is_zero());
        }
        // One non-zero value on the curve saves the expansion. Any other outcome proves nothing.
        if self.algebraic.is_none()
            && let Ok(value) = self.value_at_fixed_point(polynomial)
            && value != 0
        {
            return Ok(false);
        }
        self.is_zero(&self.on_curve(polynomial)?)
    }

    /// Its value at t = D/N, times powers of those two, by Horner's rule.
    pub fn on_curve(&self, polynomial: &Polynomial) -> Result<Polynomial> {
        let mut sum = Polynomial::default();
        let mut scale = Polynomial::one();
        for exponent in polynomial.lowest(T)..=polynomial.highest(T) {
            let coefficient = polynomial.coefficient(T, exponent, self.meter)?;
            sum = sum.times(&self.s.num, self.meter)?;
            sum = sum.plus(coefficient.times(&scale, self.meter)?, self.meter)?;
            scale = scale.times(&self.s.den, self.meter)?;
        }
        Ok(sum)
    }

    /// Any point of the curve would be sound. This one is unlikely to be a root by accident.
    fn value_at_fixed_point(&self, polynomial: &Polynomial) -> Result<Natural> {
        const PRIME: u64 = (1 << 61) - 1;
        let ring = Residues::new(Natural::from(PRIME), self.meter)?;
        let mut point = Point::new(&ring);
        let mut value = ring.integer(1_234_567)?;
        for variable in 0..self.names.len() {
            point.set(variable, &value)?;
            let square = ring.times(&value, &value)?;
            value = ring.plus(&square, &ring.integer(1)?)?;
        }
        let inverse = ring.inverse(&point.evaluate(&self.s.num)?)?;
        point.set(T, &ring.times(&point.evaluate(&self.s.den)?, &inverse)?)?;
        point.evaluate(polynomial)
    }
}

fn kernel(s: &Fraction, meter: &Meter) -> Result<Polynomial> {
    let multiple = s.num.times(&Polynomial::power(T, 1), meter)?;
    let mut kernel = s.den.clone().minus(&multiple, meter)?;
    for axis in [X, Y] {
        let backward_reach = (-kernel.lowest(axis)).max(0);
        kernel = kernel.times(&Polynomial::power(axis, backward_reach), meter)?;
    }
    Ok(kernel)
}

/// Appends names that are well formed and not yet in use.
pub fn declare(names: &mut Vec<String>, new: &[String], meter: &Meter) -> Result<()> {
    within(new.len(), meter.limits.parameters, "parameters")?;
    for name in new {
        if !parse::is_name(name) || names.contains(name) {
            return Err(Condition::BadName.because(name));
        }
        names.push(name.clone());
    }
    Ok(())
}
