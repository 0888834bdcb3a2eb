//! Whatever `solve` proves, on random weights, starts and ends, must agree with walks that are counted plainly.

use super::choices::{Choices, tight_limits};
use super::plain_walks::agrees_with_walks;
use crate::algebra::{Fraction, Polynomial};
use crate::api::analysis::Analysis;
use crate::api::analysis::series::solve::SolveOptions;
use crate::certificate::Opened;
use crate::job::{Error, Limits, Result};
use crate::model::reflection::{FLIP_BOTH, flipped};
use crate::model::{End, FIRST_PARAMETER, Model, X, Y, variable_names};

/// Their orbits stay finite when each step (i,j) gets the weight α^i·β^j.
const FAMILIES: [&str; 7] = [
    "tandem",
    "N,S,E,W,NW,SE",
    "W,E,NW,SE",
    "kreweras",
    "gessel",
    "X + Y",
    "X*Y + X^-2*Y + Y^-2",
];

/// Limits may stop a run, and nothing else may. It returns the names of the parts that were proved.
pub fn solutions(bytes: &[u8]) -> Vec<&'static str> {
    match run(&mut Choices::new(bytes)) {
        Ok(proved) => proved,
        // The weights may cancel every step along an axis.
        Err(Error::Limit(_) | Error::Input(_)) => Vec::new(),
        Err(fault) => panic!("{fault}"),
    }
}

fn run(choose: &mut Choices) -> Result<Vec<&'static str>> {
    let model = draw_model(choose)?;
    let mut point = || {
        let farthest = if choose.one_in(2) { 2 } else { 0 };
        [0, 1].map(|_| choose.number(0..=farthest) as u32)
    };
    let [start, [x, y]] = [point(), point()];
    let ends = [
        End::At([x, y]),
        End::At([x, y]),
        End::WithX(x),
        End::WithY(y),
        End::Diagonal,
        End::Anywhere,
    ];
    let end = *choose.pick(&ends);
    let limits = Limits {
        work: 2 * tight_limits().work,
        ..Limits::default()
    };
    let solution = Analysis::new(model.clone(), limits).solve(&SolveOptions {
        start,
        end,
        terms: 100,
    });
    let subject = format!("{model} from {start:?} to {end}");
    let solution = solution.map_err(|error| match error {
        Error::Bug(fault) => Error::Bug(format!("{subject}: {fault}")),
        other => other,
    })?;
    let mut proved = Vec::new();
    for (name, certificate) in solution.parts() {
        let Ok(certificate) = certificate else {
            continue;
        };
        let opened = Opened::new(certificate)?;
        if let Some(agrees) = agrees_with_walks(&opened)? {
            assert!(agrees, "{subject}: the walks contradict the {name}");
            proved.push(name);
        }
    }
    Ok(proved)
}

fn draw_model(choose: &mut Choices) -> Result<Model> {
    let has_parameter = choose.one_in(5);
    let mut step: Fraction = match choose.one_in(2) {
        true => {
            Model::parse(FAMILIES[choose.index(FAMILIES.len())], &tight_limits())?.step_fraction()
        }
        false => {
            let mut on_line =
                |side| choose.polynomial(&[side], -1..=1, 3) + Polynomial::power(side, 1);
            (on_line(X) + &on_line(X) * &on_line(Y)).into()
        }
    };
    let context = &Default::default();
    for side in [X, Y] {
        let scale = Fraction::new(
            Polynomial::constant(*choose.pick(&[1, 1, 2, -1])),
            Polynomial::constant(*choose.pick(&[1, 1, 3])),
        );
        step = step.substitute(
            side,
            &scale.times(&Fraction::power(side, 1), context)?,
            context,
        )?;
    }
    if has_parameter {
        let weight = Fraction::from(choose.polynomial(&[FIRST_PARAMETER], 0..=1, 2));
        step = match choose.one_in(2) {
            true => step.plus(&weight, context)?,
            false => step.times(&weight.inverse().expect("it is not zero"), context)?,
        };
    }
    if choose.one_in(4) {
        step = flipped(&step, FLIP_BOTH);
    }
    let parameters = has_parameter.then(|| "w".to_string());
    Model::new(variable_names(parameters), &step.reduced(context)?)
}
