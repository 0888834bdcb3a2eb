//! The parts of a proof of algebraicity, and their form in a certificate.

use super::combination::Combination;
use super::equation::Equation;
use super::sections::Sections;
use super::taylor;
use crate::algebra::Variable;
use crate::certificate::format::{AlgebraicityText, TaylorText};
use crate::certificate::{DecouplingText, InvariantsText, Opened, SideText, parse};
use crate::job::{Context, Result};
use crate::model::{Position, X, Y, notation};

pub struct Proof<'a> {
    pub start: Position,
    pub sections: Sections<'a>,
    /// The combination of the two pairs of invariants that has no pole at 0.
    pub combination: Combination,
    pub equation: Equation,
}

impl<'a> Proof<'a> {
    /// Reads the proof from a certificate that the checker accepted.
    pub fn read(opened: &'a Opened, text: &AlgebraicityText, context: &Context) -> Result<Self> {
        let model = &opened.model;
        let TaylorText { origin, x, y } = &text.taylor;
        // One list may be the shorter. Its missing names are empty, and so match nothing.
        let name = |end: [usize; 2]| match end {
            [0, 0] => origin.clone(),
            [i, 0] => x.get(i - 1).cloned().unwrap_or_default(),
            [_, j] => y.get(j - 1).cloned().unwrap_or_default(),
        };
        let names = taylor::names(model, x.len().max(y.len()), name);
        let combination = Combination(parse::polynomial(&text.combination, &names)?.num);
        let f = opened.fraction(&text.decoupling.f)?;
        let g = opened.fraction(&text.decoupling.g)?;
        let i = opened.fraction(&text.invariants.i)?;
        let j = opened.fraction(&text.invariants.j)?;
        let sections = Sections {
            model,
            decoupling: [f, g],
            invariants: [i, j],
        };
        let side = match text.section {
            SideText::X => X,
            SideText::Y => Y,
        };
        let equation = Equation::of(&sections, &combination, side, context)?;
        Ok(Self {
            start: text.start,
            sections,
            combination,
            equation,
        })
    }

    pub fn write(
        &self,
        decoupling: DecouplingText,
        invariants: InvariantsText,
    ) -> AlgebraicityText {
        let names = self.taylor_names();
        let name = |side: Variable, order: usize| {
            names[taylor::variable(self.sections.model, side, order)].clone()
        };
        let listed = |side: Variable| {
            let orders = 1..=self.order_needed(side);
            orders.map(|order| name(side, order)).collect()
        };
        AlgebraicityText {
            start: self.start,
            decoupling,
            invariants,
            taylor: TaylorText {
                origin: name(X, 0),
                x: listed(X),
                y: listed(Y),
            },
            combination: notation::polynomial(&self.combination.0, &names),
            section: SideText::of(self.equation.side),
        }
    }

    /// The Taylor coefficients that the poles, the constant term and the combination can involve.
    fn order_needed(&self, side: Variable) -> usize {
        let mut order = taylor::highest_order(self.sections.model, side, &self.combination.0);
        for (product, _) in self.combination.terms() {
            order = order.max(self.sections.pole_bound(product, side));
        }
        order
    }

    /// The model's names, then `q_0_0`, `q_1_0`, `q_0_1`, ....
    pub fn taylor_names(&self) -> Vec<String> {
        let model = self.sections.model;
        let highest = self.order_needed(X).max(self.order_needed(Y));
        let stem = model.fresh_stem("q");
        taylor::names(model, highest, |[i, j]| format!("{stem}_{i}_{j}"))
    }

    /// The model's names, then `D_0`, `D_1`, ... for the discrete derivatives.
    pub fn derivative_names(&self) -> Vec<String> {
        let model = self.sections.model;
        let highest = self.equation.polynomial.width();
        let stem = model.fresh_stem("D");
        taylor::names(model, highest, |[i, j]| format!("{stem}_{}", i + j))
    }
}
