//! Critical points with S_xx·S_yy = S_xy² ≠ 0. The Jacobian of Θ there is a shear, whose order is
//! infinite. Such points do not lift from a prime, so they are found exactly.

use crate::algebra::{Monomial, Polynomial};
use crate::certificate::format::DegenerateText;
use crate::job::{Context, Result, Search, Setback, Unlucky};
use crate::model::curve::solutions::{self, System};
use crate::model::{Model, X, Y};
use fastrand::Rng;
use itertools::Itertools;
use malachite::Rational;

struct Trial {
    /// The k of the shear. It must give the points distinct w, so a second value is tried.
    shear: i32,
    /// A value of X at which to cut a whole curve of degenerate points down to a few.
    cut: Option<i32>,
}

const TRIALS: [Trial; 4] = [
    Trial {
        shear: 2,
        cut: None,
    },
    Trial {
        shear: 5,
        cut: None,
    },
    Trial {
        shear: 2,
        cut: Some(2),
    },
    Trial {
        shear: 5,
        cut: Some(3),
    },
];

pub fn search(model: &Model, context: &Context, rng: &mut Rng) -> Result<Search<DegenerateText>> {
    // The witness gives each parameter an integer.
    if model.number_field.is_some() {
        return Ok(Search::Exhausted);
    }
    let cost = solutions::cost(model);
    context.afford(cost)?;
    let degenerate = degenerate_points(model, context)?;
    for trial in &TRIALS {
        context.afford(cost)?;
        let mut system = degenerate.clone();
        if let Some(value) = trial.cut {
            let cut = Polynomial::power(X, 1) - Polynomial::constant(value);
            system.equations.push(cut);
        }
        let found = match system.solve(trial.shear, |_, _| true, cost, context, rng) {
            Ok(found) => found,
            Err(Setback::Stop(error)) => return Err(error),
            Err(Unlucky | Setback::Rejected(_)) => continue,
        };
        let write = |numbers: &Vec<Rational>| numbers.iter().map(Rational::to_string).collect_vec();
        return Ok(Search::Found(DegenerateText {
            extension: write(&found.extension),
            parameters: system.parameters.iter().map(i64::to_string).collect(),
            point: found.coordinates.each_ref().map(write),
        }));
    }
    Ok(Search::Exhausted)
}

fn degenerate_points(model: &Model, context: &Context) -> Result<System> {
    let [s_x, s_y] = [X, Y].map(|side| model.slope(side));
    let s_xx = s_x.derivative(X);
    let s_xy = s_x.derivative(Y);
    let s_yy = s_y.derivative(Y);
    let hessian = s_xx.times(&s_yy, context)? - s_xy.times(&s_xy, context)?;
    let xy = Monomial::from_iter([1, 1]);
    Ok(System {
        equations: vec![s_x.stripped(), s_y.stripped(), hessian.stripped()],
        avoided: (&s_xy.stripped() * &model.divisor).shifted(&xy),
        // An infinite orbit at any one choice of the parameters proves the generic one infinite.
        parameters: (2..).take(model.parameters().len()).collect(),
    })
}
