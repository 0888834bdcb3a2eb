//! Invariants and decouplings.

use crate::page::Page;
use galwalk::{
    Decoupling, FunctionOfInvariant, InfiniteOrbit, Invariants, LaurentPolynomial,
    MultiplicativeDecoupling, RationalFunction,
};
use itertools::Itertools;

pub fn invariants(page: &mut Page, invariants: &Invariants) {
    match invariants {
        Invariants::Found {
            i,
            j,
            r,
            t_relation,
            nonzero,
            certificate,
            ..
        } => {
            page.heading("Invariants: I - J = K*R");
            page.fraction("I", i);
            page.fraction("J", j);
            cofactor(page, r, *t_relation);
            values(page, nonzero.as_deref());
            page.certificate(certificate);
        }
        Invariants::None(orbit) => {
            page.verdict_heading(
                "Invariants: none, because the orbit is infinite",
                &orbit.certificate,
            );
            witness(page, orbit);
        }
    }
}

pub fn function_of_invariant(page: &mut Page, function: &FunctionOfInvariant) {
    page.heading("Function of the generating invariant: H = Phi + K*R");
    page.fraction("H", &function.h);
    page.fraction("Phi", &function.phi);
    page.fraction(&function.phi.variables()[0], &function.i);
    page.fraction("R", &function.r);
    values(page, function.nonzero.as_deref());
    page.certificate(&function.certificate);
}

pub fn witness(page: &mut Page, orbit: &InfiniteOrbit) {
    reason(page, orbit.witness, orbit.explanation);
    page.certificate(&orbit.certificate);
}

fn reason(page: &mut Page, witness: &str, explanation: &str) {
    page.line(format!("witness: {witness}"));
    page.line(explanation);
}

pub fn decoupling(page: &mut Page, decoupling: &Decoupling) {
    match decoupling {
        Decoupling::Decouples {
            h,
            f,
            g,
            r,
            t_relation,
            t_relation_certified,
            nonzero,
            ..
        } => {
            page.heading("Decoupling: H = F + G + K*R");
            parts(page, [h, f, g]);
            if *t_relation_certified {
                page.fraction("R", r);
                page.line("t-relation: yes (part of the certified statement)");
            } else {
                cofactor(page, r, *t_relation);
            }
            values(page, nonzero.as_deref());
        }
        Decoupling::DoesNotDecouple {
            h,
            witness,
            explanation,
            ..
        } => {
            page.verdict_heading("Decoupling: H does not decouple", decoupling.certificate());
            page.fraction("H", h);
            reason(page, witness, explanation);
        }
    }
    page.certificate(decoupling.certificate());
}

pub fn product(page: &mut Page, product: &MultiplicativeDecoupling) {
    match product {
        MultiplicativeDecoupling::Decouples {
            power,
            least,
            h,
            f,
            g,
            r,
            t_relation,
            nonzero,
            ..
        } => {
            page.heading(format!("Multiplicative decoupling: H^{power} = F*G + K*R"));
            if *least {
                page.line(format!(
                    "the least power is {power}{}",
                    page.conditions(&[])
                ));
            } else {
                page.line("the search found no smaller power, but that is not certified");
            }
            parts(page, [h, f, g]);
            cofactor(page, r, *t_relation);
            values(page, nonzero.as_deref());
        }
        MultiplicativeDecoupling::DoesNotDecouple {
            h,
            witness,
            explanation,
            ..
        } => {
            let heading = "Multiplicative decoupling: no power of H decouples";
            page.verdict_heading(heading, product.certificate());
            page.fraction("H", h);
            reason(page, witness, explanation);
        }
    }
    page.certificate(product.certificate());
}

fn parts(page: &mut Page, [h, f, g]: [&RationalFunction; 3]) {
    page.fraction("H", h);
    page.fraction("F", f);
    page.fraction("G", g);
}

pub fn cofactor(page: &mut Page, r: &RationalFunction, t_relation: bool) {
    page.fraction("R", r);
    let answer = if t_relation { "yes" } else { "no" };
    page.line(format!("t-relation: {answer} (computed)"));
}

fn values(page: &mut Page, nonzero: Option<&[LaurentPolynomial]>) {
    let (false, Some(nonzero)) = (page.indeterminates.is_empty(), nonzero) else {
        return;
    };
    let mut line = "holds for all values of the parameters".to_string();
    if !nonzero.is_empty() {
        let mut conditions = nonzero.iter().map(|own| format!("{own} != 0"));
        line = format!("{line} with {}", conditions.join(", "));
    }
    page.line(page.shortened(&format!("{line} (computed)")));
}
