//! A model: its step polynomial S, and its kernel K = X^mx · Y^my · D · (1 − t·S).
//!
//! D is the denominator of S without its term factor, which is 1 for most models.
//!
//! This wing also holds the field of the weights, the kernel curve, and the places where walks
//! start and end. It may use `job` and `algebra`.

mod arithmetic;
pub mod constant;
pub mod curve;
pub mod end;
pub mod ground;
pub mod notation;
mod points;
pub mod reflection;
pub mod series;
pub mod t_relation;
mod typed_kernel;

pub use curve::Curve;
pub use end::{End, Position};
pub use series::{NatureVerdict, Series};

use crate::algebra::{Fraction, Monomial, NumberField, Polynomial, Variable};
use crate::job::{Error, Result};
use constant::Constant;
use malachite::Integer;
use serde::{Serialize, Serializer};
use std::collections::BTreeMap;
use std::fmt;

pub const X: Variable = 0;
pub const Y: Variable = 1;
pub const T: Variable = 2;
pub const FIRST_PARAMETER: Variable = 3;

/// Y for X, and X for Y.
pub fn other(side: Variable) -> Variable {
    1 - side
}

pub type Step = [i32; 2];

/// A set of weighted steps in the quarter plane, or more generally any fraction S in X and Y.
///
/// It displays as its step polynomial, and serialises as that `model`, its `parameters` and its
/// `kernel`. An algebraic parameter adds a clause `where` to the first, and the field
/// `algebraic_parameter`.
#[derive(Clone, Debug, Eq)]
pub struct Model {
    /// X, Y, t, then the parameters in alphabetical order.
    pub(crate) names: Vec<String>,
    /// S is the Laurent polynomial `step`, over `step_scale` and `divisor`.
    pub(crate) step: Polynomial,
    pub(crate) step_scale: Integer,
    /// The denominator D of S.
    pub(crate) divisor: Polynomial,
    /// K is `kernel` over `kernel_scale`, which is one term in the parameters.
    pub(crate) kernel: Polynomial,
    pub(crate) kernel_scale: Polynomial,
    /// There is one if a parameter is algebraic.
    pub(crate) number_field: Option<NumberField>,
    /// The numbers that the input named, each with its value.
    pub(crate) constants: Vec<(Constant, Fraction)>,
    /// How often each of those occurs in the sum that the algebraic parameter stands for.
    multiples: Vec<u32>,
    /// The input, if it was a kernel. It is no part of what the model is.
    pub(crate) typed_kernel: Option<TypedKernel>,
    /// What the reader warns of. It is no part of the model either.
    pub(crate) doubt: Option<String>,
}

/// What is kept of an input that was a kernel, since other formulas may refer to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypedKernel {
    /// The name that it has for t.
    pub length: String,
    /// The kernel is 1 − t·S times this one term in X, Y and t.
    pub factor: Fraction,
}

/// A parameter that stands for any root of an irreducible polynomial.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct AlgebraicParameter {
    /// The name, which is one of the model's parameters.
    pub name: String,
    /// The polynomial that it is a root of, written in that name. It is monic, with integer coefficients.
    pub polynomial: String,
    /// The root that the input meant, such as `sqrt(2) + 2*sqrt(3)`. There is none if that involves
    /// a declared parameter. What is proved holds for the other roots too.
    #[serde(skip)]
    pub value: Option<String>,
}

/// X, Y and t, then these.
pub fn variable_names(parameters: impl IntoIterator<Item = String>) -> Vec<String> {
    let variables = ["X", "Y", "t"].map(String::from);
    variables.into_iter().chain(parameters).collect()
}

impl Model {
    /// The step polynomial comes in lowest terms. Parameters that it lacks are kept.
    pub(crate) fn new(names: Vec<String>, fraction: &Fraction) -> Result<Self> {
        let refuse = |cause: &str| Err(Error::Input(format!("the step polynomial {cause}")));
        if fraction.involves(T) {
            return refuse(
                "contains t, which marks the length; if t is a weight, rename t, and if this is a kernel, put `K =` before it",
            );
        }
        for side in [X, Y] {
            if !fraction.involves(side) {
                let name = &names[side];
                return refuse(&format!("has no {name}: a model must move along both axes"));
            }
        }
        let kernel = fraction.den.clone() - fraction.num.clone().shifted(&Monomial::power(T, 1));
        let (shift, step_scale) = fraction.den.term_factor();
        Ok(Self {
            names,
            step: fraction.num.clone().shifted(&shift.inverse()),
            divisor: fraction.den.stripped(),
            kernel,
            kernel_scale: Polynomial::term(shift.with(X, 0).with(Y, 0), step_scale.clone()),
            step_scale,
            number_field: None,
            constants: Vec::new(),
            multiples: Vec::new(),
            typed_kernel: None,
            doubt: None,
        })
    }

    /// Another S over the same field.
    pub(crate) fn with_step(&self, fraction: &Fraction) -> Result<Self> {
        Ok(Self {
            number_field: self.number_field.clone(),
            constants: self.constants.clone(),
            multiples: self.multiples.clone(),
            ..Self::new(self.names.clone(), fraction)?
        })
    }

    pub(crate) fn unweighted(steps: impl IntoIterator<Item = Step>) -> Result<Self> {
        let term = |step: Step| (Monomial::from_iter(step), Integer::from(1));
        let sum: Polynomial = steps.into_iter().map(term).collect();
        Self::new(variable_names([]), &sum.into())
    }

    /// The names of the symbolic weights, in alphabetical order. One of them may be algebraic.
    pub fn parameters(&self) -> &[String] {
        &self.names[FIRST_PARAMETER..]
    }

    /// The kernel in terms of S, for people: `X*Y*(1 - t*S)` for small steps.
    pub fn kernel_formula(&self) -> String {
        let mut factors = Vec::new();
        for factor in [&self.kernel_shift(), &self.divisor] {
            if !factor.is_one() {
                let text = notation::polynomial(factor, &self.names);
                factors.push(notation::bracketed_unless(factor.is_term(), text));
            }
        }
        if factors.is_empty() {
            return "1 - t*S".into();
        }
        format!("{}*(1 - t*S)", factors.join("*"))
    }

    /// The one parameter that is not an indeterminate, if there is such a parameter.
    pub fn algebraic_parameter(&self) -> Option<AlgebraicParameter> {
        let field = self.number_field.as_ref()?;
        Some(AlgebraicParameter {
            name: self.names[field.z].clone(),
            polynomial: notation::polynomial(&field.f, &self.names),
            value: self.algebraic_value(),
        })
    }

    fn algebraic_value(&self) -> Option<String> {
        let mut summands = Vec::new();
        for ((constant, _), multiple) in self.constants.iter().zip(&self.multiples) {
            match multiple {
                0 => {}
                _ if constant.declared_name().is_some() => return None,
                1 => summands.push(constant.to_string()),
                _ => summands.push(format!("{multiple}*{constant}")),
            }
        }
        Some(summands.join(" + "))
    }

    /// Equations such as `sqrt(2) = sqrt2`, for the numbers that the input named in another way.
    pub fn named_numbers(&self) -> Vec<String> {
        let sides = |(constant, value): &(Constant, Fraction)| {
            [constant.to_string(), notation::fraction(value, &self.names)]
        };
        let renamed = self
            .constants
            .iter()
            .map(sides)
            .filter(|[name, value]| name != value);
        renamed.map(|sides| sides.join(" = ")).collect()
    }

    /// Whether S is a Laurent polynomial in X and Y, so that there are walks.
    pub fn has_steps(&self) -> bool {
        !self.divisor.involves(X) && !self.divisor.involves(Y)
    }

    /// `subject` is what needs them, such as `counting`.
    pub(crate) fn require_steps(&self, subject: &str) -> Result<()> {
        if self.has_steps() {
            return Ok(());
        }
        let divisor = notation::polynomial(&self.divisor, &self.names);
        Err(Error::Input(format!(
            "{subject} needs steps, but S has the denominator {divisor}; \
             such an S has only an orbit, invariants and decouplings"
        )))
    }

    /// The declared parameters that have left their names for values.
    pub(crate) fn declared_apart(&self) -> impl Iterator<Item = &Constant> {
        let is_apart = |name: &str| !self.names.iter().any(|known| known == name);
        let constants = self.constants.iter().map(|(constant, _)| constant);
        constants.filter(move |constant| constant.declared_name().is_some_and(is_apart))
    }

    pub(crate) fn width(&self) -> usize {
        self.names.len()
    }

    /// The stem, repeated until no parameter is it or extends it by a subscript.
    pub(crate) fn fresh_stem(&self, stem: &str) -> String {
        let has_stem = |name: &String, stem: &str| match name.strip_prefix(stem) {
            Some(rest) => !rest.starts_with(char::is_alphabetic),
            None => false,
        };
        let mut fresh = stem.to_string();
        while self.names.iter().any(|name| has_stem(name, &fresh)) {
            fresh += stem;
        }
        fresh
    }

    pub(crate) fn step_fraction(&self) -> Fraction {
        Fraction::new(self.step.clone(), self.step_denominator())
    }

    /// S is `step` over this.
    pub(crate) fn step_denominator(&self) -> Polynomial {
        &self.divisor * &Polynomial::constant(self.step_scale.clone())
    }

    pub(crate) fn kernel_fraction(&self) -> Fraction {
        Fraction::new(self.kernel.clone(), self.kernel_scale.clone())
    }

    /// Each step's weight, times the `step_denominator`.
    pub(crate) fn weights(&self) -> BTreeMap<Step, Polynomial> {
        let mut weights = BTreeMap::new();
        for (i, column) in self.step.coefficients(X) {
            for (j, weight) in column.coefficients(Y) {
                weights.insert([i, j], weight);
            }
        }
        weights
    }

    /// The steps, each once and in decreasing order. X and Y come first in a monomial, so a step's terms are adjacent.
    pub(crate) fn steps(&self) -> Vec<Step> {
        let step = |monomial: &Monomial| [monomial.exponent(X), monomial.exponent(Y)];
        let mut steps: Vec<Step> = self.step.monomials().map(step).collect();
        steps.dedup();
        steps
    }

    /// X^mx·Y^my.
    pub(crate) fn kernel_shift(&self) -> Polynomial {
        Fraction::monomial([X, Y].map(|side| self.backward_reach(side))).num
    }

    /// mx or my.
    pub(crate) fn backward_reach(&self, side: Variable) -> i32 {
        (-self.step.lowest().exponent(side)).max(0)
    }

    /// Whether the least exponents of X and of Y are both −1.
    pub(crate) fn has_small_backward_steps(&self) -> bool {
        [X, Y].map(|side| self.backward_reach(side)) == [1, 1]
    }

    /// The degrees of K in X and in Y.
    pub(crate) fn bidegree(&self) -> [usize; 2] {
        let highest = self.kernel.highest();
        [X, Y].map(|side| highest.exponent(side) as usize)
    }
}

/// How the input spelt its numbers does not matter.
impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        let has_same_field = self.names == other.names && self.number_field == other.number_field;
        has_same_field && self.kernel == other.kernel
    }
}

impl fmt::Display for Model {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = notation::scaled(&self.step, &self.step_scale, &self.names);
        if !self.divisor.is_one() {
            let divisor = notation::polynomial(&self.divisor, &self.names);
            text = format!("({text})/({divisor})");
        }
        if let Some(algebraic) = self.algebraic_parameter() {
            text = format!("{text} where {} = 0", algebraic.polynomial);
        }
        out.write_str(&text)
    }
}

#[derive(Serialize)]
struct Fields<'a> {
    model: String,
    parameters: &'a [String],
    kernel: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    algebraic_parameter: Option<AlgebraicParameter>,
}

impl Serialize for Model {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let fields = Fields {
            model: self.to_string(),
            parameters: self.parameters(),
            kernel: notation::fraction(&self.kernel_fraction(), &self.names),
            algebraic_parameter: self.algebraic_parameter(),
        };
        fields.serialize(serializer)
    }
}
