//! A formula that is the kernel K = m·(1 − t·S), for a monomial m, and not S itself.

use super::scope::Scope;
use crate::algebra::{Fraction, Monomial, Polynomial, Variable};
use crate::input::tokens::token::Token;
use crate::job::Result;
use crate::model::{FIRST_PARAMETER, T, TypedKernel, X, Y};

/// What a label such as `K =` says that a formula is.
#[derive(PartialEq)]
enum Called {
    Kernel,
    Steps,
    Neither,
}

impl Called {
    fn by(label: Option<&str>) -> Self {
        // `K1` may be the name of a model as well as of its kernel.
        match label.unwrap_or("").to_lowercase().as_str() {
            "k" | "ker" | "kernel" | "noyau" => Self::Kernel,
            "s" => Self::Steps,
            _ => Self::Neither,
        }
    }
}

/// A formula, taken apart as a kernel in one of its variables.
struct Reading {
    length_variable: Variable,
    m: Monomial,
    step: Fraction,
    /// The formula is 1 − t·S times this.
    factor: Fraction,
}

/// S, and the kernel if that is what was typed.
pub type Steps = (Fraction, Option<TypedKernel>);

impl Reading {
    /// There is one if the formula has two consecutive powers of the variable, and the coefficient
    /// of the lower is one term in X and Y.
    fn of(formula: &Fraction, length_variable: Variable) -> Option<Self> {
        let (laurent, scale) = formula.as_laurent()?;
        let coefficients: Vec<(i32, Polynomial)> =
            laurent.coefficients(length_variable).into_iter().collect();
        let [(low, constant), (high, linear)] = coefficients.as_slice() else {
            return None;
        };
        let [(m, _)] = constant.terms() else {
            return None;
        };
        if low + 1 != *high || m.width() > Y + 1 {
            return None;
        }
        Some(Self {
            length_variable,
            m: m.clone(),
            step: Fraction::new(-linear.clone(), constant.clone()),
            factor: Fraction::new(
                constant.clone().shifted(&Monomial::power(T, *low)),
                Polynomial::constant(scale),
            ),
        })
    }

    fn into_steps(self, scope: &Scope) -> Steps {
        let typed = TypedKernel {
            length: scope.names[self.length_variable].clone(),
            factor: self.factor,
        };
        (self.step, Some(typed))
    }

    /// Whether it is one as authors write it: with positive weights on two steps or more, and with
    /// no monomial but the one that clears the denominators of S.
    fn is_usual(&self) -> bool {
        let Fraction { num, den } = &self.step;
        let is_positive = num.terms().iter().all(|(_, coefficient)| *coefficient > 0);
        let clearing = Monomial::from_iter([X, Y].map(|side| den.highest().exponent(side)));
        is_positive && num.terms().len() >= 2 && (self.m.is_one() || self.m == clearing)
    }
}

/// The steps of a formula in lowest terms that is either S or a kernel.
pub fn step_polynomial(
    formula: Fraction,
    label: Option<&str>,
    tokens: &[Token],
    scope: &Scope,
) -> Result<Steps> {
    let called = Called::by(label);
    if called == Called::Steps {
        return Ok((formula, None));
    }
    if formula.involves(T) {
        return match Reading::of(&formula, T) {
            Some(reading) if called == Called::Kernel || reading.is_usual() => {
                Ok(reading.into_steps(scope))
            }
            _ if called == Called::Kernel => Err(not_a_kernel(scope)),
            _ => Ok((formula, None)),
        };
    }
    let parameters = FIRST_PARAMETER..scope.names.len();
    let mut readings: Vec<Reading> = parameters
        .filter_map(|variable| Reading::of(&formula, variable))
        .collect();
    if called == Called::Kernel {
        return match readings.pop() {
            Some(reading) if readings.is_empty() => Ok(reading.into_steps(scope)),
            _ => Err(not_a_kernel(scope)),
        };
    }
    for reading in readings.iter().filter(|reading| reading.is_usual()) {
        let name = &scope.names[reading.length_variable];
        if let Some(first_use) = tokens.iter().find(|token| token.name() == Some(name)) {
            let cause = format!(
                "ambiguous: this has the form of a kernel, with `{name}` for t; \
                 put `K =` before it if it is one, and `S =` if it is the step polynomial"
            );
            return Err(scope.source.error(&first_use.span, cause));
        }
    }
    Ok((formula, None))
}

fn not_a_kernel(scope: &Scope) -> crate::job::Error {
    let cause = "this is called K, but it does not have the form of a kernel, X^a*Y^b*(1 - t*S); \
        write its length variable as t, or give S instead";
    scope.source.error(&scope.source.everything(), cause)
}
