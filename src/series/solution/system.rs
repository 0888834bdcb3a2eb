//! First-order recurrences for sequences v_0, v_1, ..., of which the counts a(n) are a combination.
//!
//! They rewrite any operator on a as a combination of the v_j(n). So one linear dependence among such
//! combinations gives a multiplier M for which M·L·a = 0, whatever the operator L is.

use super::equation::{Equation, safe_from};
use super::recover::recover;
use crate::algebra::integer_factors::all_factors;
use crate::algebra::{
    Echelon, Field, Fraction, Point, Polynomial, PrimeField, Residue, Univariate,
};
use crate::algebra::{ZERO, univariate};
use crate::job::{Attempt, Context, Result, Task, Unlucky, retrying};
use crate::model::Model;
use crate::series::count::recurrence::INDEX;

/// Some sequence at n, times `leading`, is Σ coefficients[j]·v_j(n).
pub struct Row {
    pub leading: Polynomial,
    pub coefficients: Vec<Polynomial>,
}

/// Its rows hold for every n ≥ 0.
pub struct System {
    /// The row of each v_j(n + 1), and last the row of a(n).
    pub rows: Vec<Row>,
    /// The factors of the least common multiple of their leading coefficients.
    pub denominator: Vec<Polynomial>,
}

impl System {
    pub fn new(rows: Vec<Row>, context: &Context) -> Result<Self> {
        let mut denominator = Polynomial::constant(1);
        for row in &rows {
            let missing = Fraction::new(row.leading.clone(), denominator.clone());
            denominator = denominator.times(&missing.reduced(context)?.num, context)?;
        }
        let denominator = all_factors(&denominator, context)?;
        Ok(Self { rows, denominator })
    }

    /// The system of v_j(n) = a(n + j), for an operator that annihilates a at every n ≥ 0.
    pub fn companion(operator: &[Polynomial]) -> Self {
        let (leading, lower) = operator.split_last().expect("an operator is not zero");
        let row_of_shift = |shift: usize| match shift == lower.len() {
            true => Row {
                leading: -leading.clone(),
                coefficients: lower.to_vec(),
            },
            false => Row {
                leading: Polynomial::constant(1),
                coefficients: (0..lower.len())
                    .map(|j| Polynomial::constant(u8::from(j == shift)))
                    .collect(),
            },
        };
        Self {
            rows: (1..=lower.len()).chain([0]).map(row_of_shift).collect(),
            denominator: vec![leading.clone()],
        }
    }

    /// The least length from which the checker sees that every row can be solved.
    pub fn solvable_from(&self, context: &Context) -> Result<i64> {
        let mut factors = self.denominator.iter();
        factors.try_fold(0, |least, factor| safe_from(factor, least, context))
    }

    pub fn dimension(&self) -> usize {
        self.rows.len() - 1
    }

    /// The multiplier of least order that the system rewrites to zero, once the equation's operator follows it.
    pub fn multiplier(
        &self,
        model: &Model,
        equation: &Equation,
        context: &Context,
    ) -> Result<Vec<Polynomial>> {
        let entries = self.rows.iter().flat_map(|row| &row.coefficients);
        let terms: usize = entries.map(|entry| entry.terms().len() + 1).sum();
        let probe = |point: &Point| Ok(vec![Image::new(self, equation, point).dependence()?]);
        retrying("the multiplier of a recurrence", context, |rng| {
            let longest = equation.order() + self.dimension();
            let steps = 1 + equation.period as usize * longest;
            let cost = Task::TermValue.times([terms, model.width()])
                + Task::ModularProduct.times([4, steps, terms]);
            context.spend(cost)?;
            Ok(recover(model, &[INDEX], cost, probe, context, rng)?.remove(0))
        })
    }
}

/// A system and an operator modulo a prime, at one value of n and of each parameter.
struct Image {
    field: PrimeField,
    n: Residue,
    /// The length that the operator's first term counts at n.
    shortest: Residue,
    period: usize,
    operator: Vec<Univariate>,
    /// Each row's coefficients, and then its leading one.
    rows: Vec<Vec<Univariate>>,
    /// The rows at `shortest` and at the following lengths, each over its leading coefficient.
    matrices: Vec<Vec<Vec<Residue>>>,
}

impl Image {
    fn new(system: &System, equation: &Equation, point: &Point) -> Self {
        let field = point.field;
        let n = point.values[INDEX];
        let in_n = |p: &Polynomial| point.univariate(p, INDEX);
        let row = |row: &Row| {
            row.coefficients
                .iter()
                .chain([&row.leading])
                .map(in_n)
                .collect()
        };
        let multiple = field.mul(&n, &field.signed(equation.period));
        Self {
            field,
            n,
            shortest: field.add(&multiple, &field.signed(equation.offset)),
            period: equation.period as usize,
            operator: equation.operator.iter().map(in_n).collect(),
            rows: system.rows.iter().map(row).collect(),
            matrices: Vec::new(),
        }
    }

    /// The first linear dependence among L·a at n, n + 1, and so on.
    fn dependence(mut self) -> Attempt<Vec<Residue>> {
        let mut columns = Vec::new();
        let mut independent = Echelon::new(&self.field, self.rows.len() - 1);
        loop {
            let column = self.rewritten(columns.len())?;
            columns.push(column.clone());
            if independent.insert(column).is_none() {
                let equations = Echelon::of_columns(&self.field, &columns);
                return equations.first_solution().ok_or(Unlucky);
            }
        }
    }

    /// L·a at n + shift, as a combination of the v_j at the shortest length.
    fn rewritten(&mut self, shift: usize) -> Attempt<Vec<Residue>> {
        let longest = self.period * (shift + self.operator.len() - 1);
        while self.matrices.len() <= longest {
            self.matrices.push(self.matrix_at(self.matrices.len())?);
        }
        let field = &self.field;
        let n = field.add(&self.n, &field.unsigned(shift as u64));
        let mut coefficients = self.operator.iter().rev();
        let mut rest = vec![ZERO; self.rows.len() - 1];
        for (above, matrix) in self.matrices[..=longest].iter().enumerate().rev() {
            let mut sum = vec![ZERO; rest.len()];
            if above % self.period == 0
                && let Some(coefficient) = coefficients.next()
            {
                rest.push(univariate::evaluate(field, coefficient, &n));
            }
            for (factor, row) in rest
                .iter()
                .zip(matrix)
                .filter(|(factor, _)| **factor != ZERO)
            {
                field.subtract_multiple(&mut sum, field.neg(factor), row);
            }
            rest = sum;
        }
        Ok(rest)
    }

    fn matrix_at(&self, above: usize) -> Attempt<Vec<Vec<Residue>>> {
        let field = &self.field;
        let length = field.add(&self.shortest, &field.unsigned(above as u64));
        let value = |entry: &Univariate| univariate::evaluate(field, entry, &length);
        let mut rows: Vec<Vec<Residue>> = self
            .rows
            .iter()
            .map(|row| row.iter().map(value).collect())
            .collect();
        let leading: Vec<Residue> = rows.iter_mut().filter_map(Vec::pop).collect();
        for (row, inverse) in rows
            .iter_mut()
            .zip(field.inverses(&leading).ok_or(Unlucky)?)
        {
            row.iter_mut()
                .for_each(|entry| *entry = field.mul(entry, &inverse));
        }
        Ok(rows)
    }
}
