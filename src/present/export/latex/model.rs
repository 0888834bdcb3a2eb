//! The opening of a theorem: what the parameters are, and then the model.

use super::theorem::parameters;
use crate::algebra::Fraction;
use crate::certificate::format::Claim;
use crate::certificate::{Opened, parse};
use crate::job::Result;
use crate::model::{FIRST_PARAMETER, Model};
use crate::present::text::{latex, readable};
use crate::present::{Alphabet, Style};

pub fn describe(opened: &Opened) -> Result<String> {
    let model = &opened.model;
    let alphabet = Alphabet::new(&model.names);
    let step = model.step_fraction();
    let step = if model.divisor.is_one() {
        latex::display("S", &readable::laurent_sum(&step, alphabet), &model.names)
    } else {
        latex::definition("S", &step, alphabet)
    };
    let subject = if model.has_steps() {
        "the walks in the quadrant with step polynomial"
    } else {
        "the fraction"
    };
    let hypotheses = root(model) + &indeterminates(opened)?;
    let kernel = kernel(opened);
    Ok(format!(
        "{hypotheses}Consider {subject}\n{step}and kernel {kernel}"
    ))
}

fn kernel(opened: &Opened) -> String {
    let alphabet = Alphabet::new(&opened.model.names);
    let at_zero = &opened.kernel_at_zero;
    if *at_zero == Fraction::constant(1) {
        return "$K = 1 - tS$.\n".into();
    }
    if at_zero.num.is_term() && at_zero.den.is_one() {
        let shift = Style::Latex.polynomial(&at_zero.num, alphabet);
        return format!("$K = {shift}\\,(1 - tS)$.\n");
    }
    let definition = latex::definition("K_0", at_zero, alphabet);
    format!("$K = K_0\\,(1 - tS)$, where\n{definition}")
}

fn root(model: &Model) -> String {
    let Some(field) = &model.number_field else {
        return String::new();
    };
    let z = &parameters(model)[field.z - FIRST_PARAMETER];
    let f = latex::definition("f", &field.f.clone().into(), Alphabet::new(&model.names));
    format!("Let {z} be any root of the irreducible polynomial\n{f}")
}

fn indeterminates(opened: &Opened) -> Result<String> {
    let model = &opened.model;
    let symbols = parameters(model);
    let free = model
        .indeterminates()
        .map(|parameter| symbols[parameter - FIRST_PARAMETER].as_str());
    let free: Vec<&str> = free.collect();
    let Some((last, others)) = free.split_last() else {
        return Ok(String::new());
    };
    let names = match others {
        [] => last.to_string(),
        _ => format!("{} and {last}", others.join(", ")),
    };
    let number = |singular, plural| if others.is_empty() { singular } else { plural };
    let Claim::Specialisation(text) = &opened.claim else {
        let indeterminates = number("an indeterminate", "independent indeterminates");
        let them = number("it", "them");
        return Ok(format!(
            "Let {names} be {indeterminates}; nothing is claimed for particular values of {them}.\n"
        ));
    };
    let numbers = number("any complex number", "any complex numbers");
    let c = parse::polynomial(&text.c, &model.names)?;
    if c.as_rational().is_some() {
        return Ok(format!("Let {names} be {numbers}.\n"));
    }
    let c = latex::definition("C", &c, Alphabet::new(&model.names));
    Ok(format!(
        "Let {names} be {numbers} for which $C \\neq 0$, where\n{c}"
    ))
}
