//! A model on the hypersurface where one irreducible polynomial in its parameters vanishes.

use crate::algebra::modular::factor::roots;
use crate::algebra::{Fraction, Point, Polynomial, Variable, ZERO};
use crate::job::{Context, Result};
use crate::model::constant::Constant;
use crate::model::ground::{Ground, Symbol};
use crate::model::{Model, X, Y};
use fastrand::Rng;

/// The condition, solved for one parameter.
pub struct Locus {
    ground: Ground,
    symbols: Vec<Symbol>,
    /// The parameter with its value, if that involves the other parameters.
    replacement: Option<(Variable, Fraction)>,
}

impl Locus {
    /// There is one if the condition has a single parameter, or is linear in one of several.
    pub fn of(model: &Model, condition: &Polynomial, context: &Context) -> Result<Option<Self>> {
        let mut symbols = model.symbols();
        let mut remaining = symbols.clone();
        let mut replacement = None;
        let variables = condition.variables();
        if let [only] = variables[..] {
            symbols[only] = Symbol::Constant(Constant::Declared {
                name: model.names[only].clone(),
                polynomial: condition.dense(only),
            });
            remaining.clone_from(&symbols);
        } else {
            let linear = variables
                .into_iter()
                .rev()
                .filter(|parameter| condition.degree(*parameter) == 1);
            let Some(solved) =
                linear.min_by_key(|parameter| condition.coefficient(*parameter, 1).terms().len())
            else {
                return Ok(None);
            };
            let [constant, slope] = [0, 1].map(|exponent| condition.coefficient(solved, exponent));
            replacement = Some((solved, Fraction::new(-constant, slope)));
            remaining.remove(solved);
        }
        Ok(Some(Self {
            ground: model.ground_for(&remaining, context)?,
            symbols,
            replacement,
        }))
    }

    /// A fraction of the model, unless it has a pole all along the locus.
    pub fn take(&self, fraction: &Fraction, context: &Context) -> Result<Option<Fraction>> {
        let Some((parameter, value)) = &self.replacement else {
            return self.ground.take(fraction, &self.symbols, context);
        };
        let degree = fraction.degrees().exponent(*parameter);
        let num = value.put_into(&fraction.num, *parameter, degree, context)?;
        let den = value.put_into(&fraction.den, *parameter, degree, context)?;
        if den.is_zero() {
            return Ok(None);
        }
        self.ground
            .take(&Fraction::new(num, den), &self.symbols, context)
    }

    /// The model on this locus, or `None` where S has a pole, or loses X or Y.
    pub fn into_model(self, model: &Model, context: &Context) -> Result<Option<Model>> {
        let step = self.take(&model.step_fraction(), context)?;
        let proper = step.filter(|step| step.involves(X) && step.involves(Y));
        proper.map(|step| self.ground.into_model(&step)).transpose()
    }
}

/// A random point of the hypersurface modulo a prime. One try in a few succeeds.
pub fn point_on(
    model: &Model,
    condition: &Polynomial,
    context: &Context,
    rng: &mut Rng,
) -> Result<Point> {
    let parameter = condition.width() - 1;
    loop {
        context.checkpoint()?;
        let mut point = model.random_point(context.prime_bits, rng);
        let found = roots(&point.field, &point.univariate(condition, parameter), rng);
        if let Some(root) = found.into_iter().find(|root| *root != ZERO) {
            point.values[parameter] = root;
            return Ok(point);
        }
    }
}
