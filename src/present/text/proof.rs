//! A proof of algebraicity, step by step, in text or in LaTeX.

use super::formula::Alphabet;
use super::readable;
use super::style::Style;
use crate::algebra::{Fraction, Polynomial};
use crate::model::{Model, X, Y, notation};
use crate::series::algebraicity::combination::PAIR_NAMES;
use crate::series::algebraicity::proof::Proof;
use crate::series::algebraicity::sections::kernel_without;
use crate::series::algebraicity::start_term;

/// One step of a proof, for people to read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ProofStep {
    /// What it says.
    pub sentence: String,
    /// The formulas that are displayed after it.
    pub formulas: Vec<String>,
}

/// `Q(X,0)` or `Q(0,Y)`.
pub fn section(proof: &Proof) -> &'static str {
    ["Q(X,0)", "Q(0,Y)"][proof.equation.side]
}

/// The proof's equation in the notation of certificates, for programs to read.
pub fn equation(proof: &Proof) -> String {
    let names = proof.derivative_names();
    write_equation(proof, Style::Plain, |part| {
        notation::polynomial(part, &names)
    })
}

/// `linear = constant + t*(rest)`.
fn write_equation(proof: &Proof, style: Style, write: impl Fn(&Polynomial) -> String) -> String {
    let parts = proof.equation.parts(proof.sections.model);
    let linear = write(&parts.linear);
    let rest = format!("t{}({})", style.times(), write(&parts.rest));
    if parts.constant.is_zero() {
        return format!("{linear} = {rest}");
    }
    format!("{linear} = {} + {rest}", write(&parts.constant))
}

pub fn steps(proof: &Proof, style: Style) -> Vec<ProofStep> {
    let writer = Writer {
        proof,
        model: proof.sections.model,
        names: proof.taylor_names(),
        style,
    };
    vec![
        writer.functional_equation(),
        writer.first_pair(),
        writer.second_pair(),
        writer.combination(),
        writer.invariant_lemma(),
        writer.conclusion(),
    ]
}

struct Writer<'a> {
    proof: &'a Proof<'a>,
    model: &'a Model,
    names: Vec<String>,
    style: Style,
}

impl Writer<'_> {
    fn alphabet(&self) -> Alphabet<'_> {
        Alphabet::with_series(&self.names, self.model.width())
    }

    fn definition(&self, name: &str, value: &Fraction) -> String {
        self.style.definition(name, value, self.alphabet())
    }

    fn start_term(&self) -> String {
        let monomial = start_term(self.model, self.proof.start).num;
        self.style.polynomial(&monomial, self.alphabet())
    }

    fn functional_equation(&self) -> ProofStep {
        let style = self.style;
        let times = style.times();
        let monomial = self.start_term();
        let equation = style.inline(format!("K{times}Q = {monomial} + A(X) + B(Y)"));
        let a = style.inline(format!("A = K(X,0){times}Q(X,0) - K(0,0){times}Q(0,0)"));
        let b = style.inline(format!("B = K(0,Y){times}Q(0,Y)"));
        ProofStep {
            sentence: format!("The generating function satisfies {equation}, where {a} and {b}."),
            formulas: vec![
                self.definition("K(X,0)", &kernel_without(self.model, &[Y])),
                self.definition("K(0,Y)", &kernel_without(self.model, &[X])),
            ],
        }
    }

    fn first_pair(&self) -> ProofStep {
        let style = self.style;
        let t = style.inline("t");
        let monomial = self.start_term();
        let identity = style.inline(format!("{monomial} = F + G + K{}R", style.times()));
        let pair = style.inline(format!("{} = (F + A, -G - B)", style.name(PAIR_NAMES[0])));
        let [f, g] = &self.proof.sections.decoupling;
        ProofStep {
            sentence: format!(
                "There is a {t}-decoupling {identity}, so {pair} is a pair of {t}-invariants."
            ),
            formulas: vec![self.definition("F", f), self.definition("G", g)],
        }
    }

    fn second_pair(&self) -> ProofStep {
        let style = self.style;
        let pair = style.inline(format!("{} = (I, J)", style.name(PAIR_NAMES[1])));
        let [i, j] = &self.proof.sections.invariants;
        ProofStep {
            sentence: format!("So is {pair}."),
            formulas: vec![self.definition("I", i), self.definition("J", j)],
        }
    }

    fn combination(&self) -> ProofStep {
        let style = self.style;
        let mut names = self.names.clone();
        names[..PAIR_NAMES.len()].clone_from_slice(&PAIR_NAMES.map(String::from));
        let combination = Fraction::from(self.proof.combination.0.clone());
        let combination = readable::laurent_sum(&combination, Alphabet::new(&names));
        let series = style.inline(style.name(&format!("{}_i_j", self.model.fresh_stem("q"))));
        let end = style.inline("(i,j)");
        let x_axis = style.inline("X = 0");
        let y_axis = style.inline("Y = 0");
        ProofStep {
            sentence: format!(
                "With {series} for the series of walks that end at {end}, \
                 this pair has no pole at {x_axis} or {y_axis}:"
            ),
            formulas: vec![style.displayed(style.formula(&combination, &names))],
        }
    }

    fn invariant_lemma(&self) -> ProofStep {
        let style = self.style;
        let stem = self.model.fresh_stem("D");
        let derivative = |index: &str| style.name(&format!("{stem}_{index}"));
        let first = style.inline(format!("{} = {}", derivative("0"), section(self.proof)));
        let current = derivative("k");
        let variable = &self.model.names[self.proof.equation.side];
        let next = format!(
            "{} = ({current} - {current}(0))/{variable}",
            derivative("n")
        );
        let next = style.inline(next);
        let indices = style.inline("n = k + 1");
        let names = self.proof.derivative_names();
        let alphabet = Alphabet::with_series(&names, self.model.width());
        let equation = write_equation(self.proof, style, |part| style.polynomial(part, alphabet));
        ProofStep {
            sentence: format!(
                "By the Invariant Lemma it is constant. With {first}, and {next} for {indices}, that reads"
            ),
            formulas: vec![style.displayed(equation)],
        }
    }

    fn conclusion(&self) -> ProofStep {
        let style = self.style;
        let section = style.inline(section(self.proof));
        let whole = style.inline("Q(X,Y)");
        ProofStep {
            sentence: format!(
                "This equation is well founded, so it has only one solution, and {section} is algebraic. Then so is {whole}."
            ),
            formulas: Vec::new(),
        }
    }
}
