//! The fraction S = N/D, and the kernel K = X^mx·Y^my·(D − t·N) that is rebuilt from it.
//!
//! A fraction is regular if its denominator stays non-zero at t = 1/S. If R is regular, then K·R
//! is zero at every pair of the orbit.

use crate::assumption::Assumption;
use crate::core::algebra::{Fraction, Point, Polynomial, Residues, Ring, T, Variable, X, Y};
use crate::core::basis::Basis;
use crate::core::json::{self, Object};
use crate::core::limits::{Meter, within};
use crate::core::parse;
use crate::core::rejection::{Condition, Result, at, require};
use crate::extended::{RelationText, Relations};
use malachite::Natural;
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ModelText {
    parameters: Vec<String>,
    step_polynomial: String,
    #[serde(default, deserialize_with = "json::present")]
    denominator: Option<String>,
    #[serde(default, deserialize_with = "json::present", rename = "algebraic")]
    relation: Option<Object<RelationText>>,
}

impl ModelText {
    pub fn first_version(&self) -> u64 {
        match (&self.denominator, &self.relation) {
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
    /// What ties the parameters to each other. In the core build, nothing does.
    pub relations: Relations,
    /// S, as N over D.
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

        let relations = Relations::read(text.relation.as_deref(), &names, meter, basis)?;
        let mut model = Self {
            names,
            parameters,
            relations,
            s: Fraction::whole(Polynomial::default()),
            kernel: Polynomial::default(),
            meter,
            basis,
        };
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

    pub fn polynomial(&self, text: &str) -> Result<Polynomial> {
        let polynomial = parse::polynomial(text, &self.names, self.meter)?;
        self.relations.require_reduced(&polynomial)?;
        Ok(polynomial)
    }

    pub fn is_zero(&self, polynomial: &Polynomial) -> Result<bool> {
        self.relations.is_zero(polynomial, self.meter)
    }

    pub fn are_equal(&self, left: Polynomial, right: &Polynomial) -> Result<bool> {
        self.relations.are_equal(left, right, self.meter)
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
        if [X, Y, T].iter().any(|name| !polynomial.involves(*name)) {
            return Ok(polynomial.is_zero());
        }
        // One non-zero value on the curve saves the expansion. Any other outcome proves nothing.
        if self
            .value_at_fixed_point(polynomial)
            .is_ok_and(|value| value != 0)
        {
            return Ok(false);
        }
        self.is_zero(&self.on_curve(polynomial)?)
    }

    /// The polynomial's value at t = D/N, times powers of D and N.
    pub fn on_curve(&self, polynomial: &Polynomial) -> Result<Polynomial> {
        // The lowest power of t is the highest of S = 1/t.
        let exponents = polynomial.lowest(T)..=polynomial.highest(T);
        let falling = exponents.map(|exponent| polynomial.coefficient(T, exponent, self.meter));
        Ok(self.s.horner(falling, &Ok, self.meter)?.num)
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
        self.relations.require_met(&point, self.meter)?;
        let inverse = ring.inverse(&point.evaluate(&self.s.num)?)?;
        point.set(T, &ring.times(&point.evaluate(&self.s.den)?, &inverse)?)?;
        point.evaluate(polynomial)
    }
}

pub fn kernel(s: &Fraction, meter: &Meter) -> Result<Polynomial> {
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
