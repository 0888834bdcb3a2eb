//! Finds a polynomial in P1 and P2 with no pole at X = 0 or Y = 0, for the paper's Lemma 2.9.
//!
//! The products P1^i·P2^j of weight up to n number about n², and their poles only about n, so some
//! combination has none. Gaussian elimination by increasing weight finds the lightest. Its
//! denominators are then cleared, so the result divides by no Taylor coefficient.

use super::combination::{Combination, Product};
use super::laurent::pole_order;
use super::sections::Sections;
use super::taylor::highest_order;
use crate::algebra::{Fraction, Variable};
use crate::job::{Context, Error, Result};
use crate::model::{Model, X, Y};
use std::collections::BTreeMap;

/// The greatest total pole order tried. Each order brings in a Taylor coefficient as a further
/// variable, so the work limit is usually reached well before.
pub const HEAVIEST: usize = 30;
/// Once a row involves both sections, the combination seldom gives an equation for one alone. The
/// rest of the search then gets only this fraction of the work limit.
const MIXED_SHARE: u64 = 50;

/// How the search for a combination without a pole ends.
pub enum Cancellation {
    Found(Combination),
    /// Every combination up to the heaviest weight has a pole.
    Exhausted,
    /// The combinations involve both sections, and grow too fast to be worth finishing.
    Mixed,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Column {
    /// How often this product occurs.
    Product(Product),
    /// The coefficient of one pole.
    Pole { order: usize, side: Variable },
}

/// A combination of products, with its poles. No entry is zero.
struct Row(BTreeMap<Column, Fraction>);

impl Row {
    fn of_product(sections: &Sections, product: Product, context: &Context) -> Result<Self> {
        let mut row = Self(BTreeMap::new());
        row.set(Column::Product(product), Fraction::constant(1));
        for side in [X, Y] {
            let series = sections.expand(product, side, context)?;
            for order in 1..=series.pole {
                row.set(Column::Pole { order, side }, series.polar(order));
            }
        }
        Ok(row)
    }

    fn set(&mut self, column: Column, value: Fraction) {
        if value.is_zero() {
            self.0.remove(&column);
        } else {
            self.0.insert(column, value);
        }
    }

    /// The pole whose coefficient has the fewest variables, which keeps the fractions small.
    fn pivot(&self) -> Option<Column> {
        let entries = self.0.iter().rev();
        let poles = entries.filter(|(column, _)| matches!(column, Column::Pole { .. }));
        let (column, _) = poles.min_by_key(|(_, value)| value.num.width())?;
        Some(*column)
    }

    fn eliminate(&mut self, column: Column, pivot: &Self, context: &Context) -> Result<()> {
        let Some(entry) = self.0.get(&column) else {
            return Ok(());
        };
        let inverse = pivot.0[&column].inverse().expect("no entry is zero");
        let factor = entry.times(&inverse, context)?.reduced(context)?;
        for (column, value) in &pivot.0 {
            let entry = self.0.remove(column).unwrap_or(Fraction::constant(0));
            let rest = entry.minus(&factor.times(value, context)?, context)?;
            self.set(*column, rest.reduced(context)?);
        }
        Ok(())
    }

    fn involves_both_sections(&self, model: &Model) -> bool {
        let involves = |side: Variable| {
            self.0.iter().any(|(column, value)| {
                matches!(column, Column::Product(_)) && highest_order(model, side, &value.num) > 0
            })
        };
        involves(X) && involves(Y)
    }

    fn combination(&self, context: &Context) -> Result<Combination> {
        let mut sum = Fraction::constant(0);
        for (column, value) in &self.0 {
            if let Column::Product(product) = column {
                let term = value.times(&product.polynomial().into(), context)?;
                sum = sum.plus(&term, context)?.reduced(context)?;
            }
        }
        Ok(Combination(sum.num))
    }
}

/// The weight of a product is the total order of its poles.
fn products_by_weight(sections: &Sections) -> Vec<Product> {
    let pair_weight =
        |pair: &[Fraction; 2]| (pole_order(&pair[X], X) + pole_order(&pair[Y], Y)).max(1);
    let of_first = pair_weight(&sections.decoupling);
    let of_second = pair_weight(&sections.invariants);
    let weight = |product: &Product| product.first * of_first + product.second * of_second;
    let mut products = Vec::new();
    for first in 0..=HEAVIEST {
        products.extend((0..=HEAVIEST).map(|second| Product { first, second }));
    }
    products.retain(|product| (1..=HEAVIEST).contains(&weight(product)));
    products.sort_by_key(weight);
    products
}

/// The lightest combination without a pole.
pub fn cancel(sections: &Sections, context: &Context) -> Result<Cancellation> {
    let mut pivots: Vec<(Column, Row)> = Vec::new();
    let mut share: Option<Context> = None;
    for product in products_by_weight(sections) {
        let budget = share.as_ref().unwrap_or(context);
        let row = match reduced_row(sections, product, &pivots, budget) {
            Err(Error::Limit(_)) if share.is_some() => return Ok(Cancellation::Mixed),
            outcome => outcome?,
        };
        if share.is_none() && row.involves_both_sections(sections.model) {
            share = Some(context.with_share(MIXED_SHARE));
        }
        match row.pivot() {
            Some(column) => pivots.push((column, row)),
            None => return Ok(Cancellation::Found(row.combination(context)?)),
        }
    }
    Ok(Cancellation::Exhausted)
}

fn reduced_row(
    sections: &Sections,
    product: Product,
    pivots: &[(Column, Row)],
    context: &Context,
) -> Result<Row> {
    let mut row = Row::of_product(sections, product, context)?;
    for (column, pivot) in pivots {
        row.eliminate(*column, pivot, context)?;
    }
    Ok(row)
}
