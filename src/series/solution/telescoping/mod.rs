//! A system of recurrences from the formula. Write Res for the coefficient of 1/(XY), so that a(n) = Res W·S^n.
//!
//! All fractions here have the denominator D of W, so each is known by its numerator. Some of them are
//! `relations`: their product with S^n is a sum of derivatives, and has no residue. Modulo those, few monomials ω
//! are left in a `region` around D. Once each ω·S has its `reduction` to these, the sequences Res ω·S^n form a system.

mod reduction;
mod region;
mod relations;

use super::formula::Formula;
use super::recover::recover;
use super::system::{Row, System};
use crate::algebra::{Division, Field, Fraction, Monomial, Point, Polynomial, Residue, ZERO};
use crate::certificate::format::{RowText, TelescopingText};
use crate::job::{Attempt, Context, Error, Result, Search, Task, Unlucky, Work, retrying};
use crate::model::{End, Model, X, Y, notation};
use crate::series::count::recurrence::INDEX;
use fastrand::Rng;
use reduction::{Reducer, Sparse};
use region::{Gauge, Region};
use relations::{Relation, VectorFields, at_point};
use std::collections::BTreeSet;

/// The region grows at most this many steps past W. No model that was tried needed more than five.
const MOST_LEVELS: usize = 12;

struct Problem<'a> {
    model: &'a Model,
    d: Polynomial,
    /// The numerator of W.
    w: Polynomial,
    fields: VectorFields,
}

/// What a first point showed to be needed.
struct Plan {
    region: Region,
    relations: Vec<Relation>,
    /// The monomials ω, by their places in the region.
    basis: Vec<usize>,
    cost: Work,
}

pub fn system(
    model: &Model,
    formula: &Formula,
    end: End,
    context: &Context,
) -> Result<(System, TelescopingText)> {
    let divisor = Fraction::new(Polynomial::constant(1), polynomial_of_end(end));
    let Fraction { num, den } = formula.r.times(&divisor, context)?.reduced(context)?;
    let lowest = den.lowest();
    let shift = Monomial::from_iter([X, Y].map(|side| -lowest.exponent(side)));
    let d = den.shifted(&shift);
    let problem = Problem {
        model,
        fields: VectorFields::tangent_to(&d, model, context)?,
        w: num.shifted(&shift),
        d,
    };
    retrying("the telescoping", context, |rng| {
        let plan = problem.plan(context, rng)?;
        let probe = |point: &Point| problem.probe(&plan, point);
        let vectors = recover(model, &[INDEX], plan.cost, probe, context, rng)?;
        Ok(problem.assemble(&plan, &vectors, formula, context)?)
    })
}

/// The residue of a series over this polynomial is the sum of its coefficients at the end.
fn polynomial_of_end(end: End) -> Polynomial {
    let one = || Polynomial::constant(1);
    let factor = |side| match end.coordinate(side) {
        Some(coordinate) => Polynomial::power(side, coordinate as i32 + 1),
        None => Polynomial::power(side, 1) - one(),
    };
    match end {
        End::Diagonal => Polynomial::term(Monomial::from_iter([1, 1]), 1) - one(),
        _ => &factor(X) * &factor(Y),
    }
}

impl Problem<'_> {
    fn plan(&self, context: &Context, rng: &mut Rng) -> Attempt<Plan> {
        let point = self.model.random_point(context.prime_bits, rng);
        let gauge = Gauge::new(self.model, &self.d);
        let first = gauge.level_of(&self.w);
        for level in first..=first + MOST_LEVELS {
            if let Search::Found(plan) =
                self.plan_in(gauge.region(level, context)?, &point, context)?
            {
                return Ok(plan);
            }
        }
        let reason =
            format!("no system of recurrences closes within {MOST_LEVELS} steps of the formula");
        Err(Error::Undecided(reason).into())
    }

    /// It is exhausted if some product with S leaves the region.
    fn plan_in(&self, region: Region, point: &Point, context: &Context) -> Attempt<Search<Plan>> {
        let relations = self.fields.relations_in(&region);
        let fields = self.fields.at(point);
        let mut reducer = Reducer::new(point.field, region.len());
        for relation in &relations {
            context.spend(reducer.insert(&relation.at(&fields, &point.field)))?;
        }
        let step = at_point(&self.model.step, point);
        let mut pending = vec![region.placed(&at_point(&self.w, point), [0, 0])];
        let mut basis = BTreeSet::new();
        let mut used = BTreeSet::new();
        while let Some(target) = pending.pop() {
            let Some(target) = target else {
                return Ok(Search::Exhausted);
            };
            context.spend(reducer.cost_of_reducing())?;
            let reduced = reducer.reduce(&target);
            used.extend(non_zero_places(&reduced.multipliers));
            for place in non_zero_places(&reduced.remainder).filter(|place| basis.insert(*place)) {
                pending.push(region.placed(&step, region.monomial(place)));
            }
        }
        let relations = Vec::from_iter(used.into_iter().map(|index| relations[index].clone()));
        let for_rows = reducer.cost_of_reducing().times(basis.len() + 2);
        Ok(Search::Found(Plan {
            cost: for_rows + Task::NodePair.times([64, relations.len()]),
            region,
            relations,
            basis: Vec::from_iter(basis),
        }))
    }

    /// For each row of the system: the multipliers of the relations, the coefficients of the basis, and 1.
    fn probe(&self, plan: &Plan, point: &Point) -> Attempt<Vec<Vec<Residue>>> {
        let Plan { region, basis, .. } = plan;
        let fields = self.fields.at(point);
        let mut reducer = Reducer::new(point.field, region.len());
        for relation in &plan.relations {
            reducer.insert(&relation.at(&fields, &point.field));
        }
        let row = |target: Option<Sparse>| {
            let mut reduced = reducer.reduce(&target.ok_or(Unlucky)?);
            let mut vector = reduced.multipliers;
            vector.extend(
                basis
                    .iter()
                    .map(|place| std::mem::take(&mut reduced.remainder[*place])),
            );
            vector.push(point.field.one());
            let is_in_basis = non_zero_places(&reduced.remainder).next().is_none();
            is_in_basis.then_some(vector).ok_or(Unlucky)
        };
        let step = at_point(&self.model.step, point);
        let successors = basis
            .iter()
            .map(|place| region.placed(&step, region.monomial(*place)));
        let counts = region.placed(&at_point(&self.w, point), [0, 0]);
        successors.chain([counts]).map(row).collect()
    }

    fn assemble(
        &self,
        plan: &Plan,
        vectors: &[Vec<Polynomial>],
        formula: &Formula,
        context: &Context,
    ) -> Result<(System, TelescopingText)> {
        // The probes had the numerator of S in its place.
        let scale = self.model.step_denominator();
        let mut rows = Vec::new();
        for (index, vector) in vectors.iter().enumerate() {
            let (last, coefficients) = vector[plan.relations.len()..]
                .split_last()
                .expect("it ends in its scale");
            let is_successor = index < plan.basis.len();
            rows.push(Row {
                leading: if is_successor {
                    last * &scale
                } else {
                    last.clone()
                },
                coefficients: coefficients.to_vec(),
            });
        }
        let system = System::new(rows, context)?;

        let mut names = self.model.names.clone();
        names[INDEX] = "n".into();
        let write = |polynomial: &Polynomial| notation::polynomial(polynomial, &names);
        let factors = system.denominator.iter();
        let denominator =
            factors.fold(Polynomial::constant(1), |product, factor| &product * factor);
        let mut texts = Vec::new();
        for (row, vector) in system.rows.iter().zip(vectors) {
            let [u, v] = self.fields.combination(&plan.relations, vector, context)?;
            let Division::Exact(cofactor) = denominator.over(&row.leading, context)? else {
                return Err(Error::Bug("a common multiple is not a multiple".into()));
            };
            texts.push(RowText {
                leading: write(&row.leading),
                cofactor: write(&cofactor),
                coefficients: row.coefficients.iter().map(write).collect(),
                u: write(&(&u * &scale)),
                v: write(&(&v * &scale)),
            });
        }
        let form =
            |place: &usize| Polynomial::term(Monomial::from_iter(plan.region.monomial(*place)), 1);
        let text = TelescopingText {
            formula: formula.text.clone(),
            poles: write(&self.d),
            w: write(&self.w),
            forms: plan.basis.iter().map(|place| write(&form(place))).collect(),
            factors: system.denominator.iter().map(write).collect(),
            counts: texts.pop().expect("the counts have a row"),
            successors: texts,
        };
        Ok((system, text))
    }
}

fn non_zero_places(values: &[Residue]) -> impl Iterator<Item = usize> {
    (0..values.len()).filter(|place| values[*place] != ZERO)
}
