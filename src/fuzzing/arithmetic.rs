//! The two crates' polynomial arithmetic against each other.

use super::choices::Choices;
use crate::algebra::{Division, Fraction, Variable};
use crate::certificate::format::Claim;
use crate::certificate::{DecouplingText, FractionText, certify, parse};
use crate::job::{Context, Result};
use crate::model::{FIRST_PARAMETER, Model, T, X, Y, variable_names};

const PARAMETER: Variable = FIRST_PARAMETER;

/// The producer expands H = F + G + K·R. The checker must accept that, and no other H.
pub fn arithmetic(bytes: &[u8]) {
    let mut choose = Choices::new(bytes);
    let num = choose.polynomial(&[X, Y, PARAMETER], -2..=2, 5);
    let den = choose.polynomial(&[PARAMETER], 0..=1, 1);
    let names = variable_names(["a".to_string()]);
    if let Ok(model) = Model::new(names, &Fraction::new(num, den)) {
        compare(&model, &mut choose).expect("these are far below the limits");
    }
}

fn compare(model: &Model, choose: &mut Choices) -> Result<()> {
    let context = &Context::default();
    let mut fraction = |variables: &[Variable]| choose.fraction(variables, variables);
    let f = fraction(&[X, T, PARAMETER]);
    let g = fraction(&[Y, T, PARAMETER]);
    let r = fraction(&[X, Y, T, PARAMETER]);
    let error = fraction(&[X, Y, T, PARAMETER]);
    let sum = f.plus(&g, context)?;
    let h = model
        .kernel_fraction()
        .times(&r, context)?
        .plus(&sum, context)?;
    let reduced = h.clone().reduced(context)?;

    let check = |h: &Fraction| {
        let text = DecouplingText {
            h: FractionText::new(h, model),
            f: FractionText::new(&f, model),
            g: FractionText::new(&g, model),
            r: FractionText::new(&r, model),
        };
        certify(model, Claim::Decoupling(text), context)
    };
    let is_regular = model.is_regular(&r, context)?;
    assert_eq!(check(&h).is_ok(), is_regular);
    assert_eq!(check(&reduced).is_ok(), is_regular);
    assert!(check(&h.plus(&error, context)?).is_err());

    if let Ok(certificate) = check(&reduced) {
        let statement = certificate.statement();
        let kernel = statement
            .lines()
            .find_map(|line| line.strip_prefix("Kernel: K = "));
        let kernel = parse::polynomial(kernel.expect("it states K"), &model.names)?;
        assert_eq!(kernel, model.kernel_fraction());
        let cofactor = model.cofactor(reduced.minus(&sum, context)?, context)?;
        assert_eq!(cofactor, Division::Exact(r.clone().reduced(context)?));
    }
    assert_eq!(context.retries(), 0);
    Ok(())
}
