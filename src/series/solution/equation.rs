//! A linear equation for the counts, in the one form that recurrences and differential equations share.

use crate::algebra::{Field, Monomial, Polynomial, Univariate, ZERO, univariate};
use crate::job::{Context, Error, Result, Task};
use crate::series::count::recurrence::INDEX;
use crate::series::guess::evidence::{LENGTH, Sample};
use malachite::Integer;

/// No checker could count the walks up to a later index.
const LATEST_SAFE_INDEX: i64 = 10_000;

/// For every n ≥ `from`, Σ operator[k]·a(period·(n + k) + offset) is the right side at n.
/// The count a is zero at a negative length.
#[derive(Clone)]
pub struct Equation {
    pub operator: Vec<Polynomial>,
    pub period: i64,
    pub offset: i64,
    pub from: i64,
    /// The right side at n is the coefficient of t^n in this polynomial.
    pub right_side: Polynomial,
}

impl Equation {
    /// Σ operator[k]·a(n + k) = 0 for every n ≥ 0.
    pub fn recurrence(operator: Vec<Polynomial>) -> Self {
        Self {
            operator,
            period: 1,
            offset: 0,
            from: 0,
            right_side: Polynomial::default(),
        }
    }

    /// The coefficient of t^n in Σ coefficients[k]·f^(k) = right side, where f is the series of the counts.
    pub fn differential(
        coefficients: &[Polynomial],
        right_side: Polynomial,
        context: &Context,
    ) -> Result<Self> {
        let terms = || coefficients.iter().zip(0..).filter(|(q, _)| !q.is_zero());
        let lowest = terms().map(|(q, k)| k - q.degree(LENGTH)).min();
        let highest = terms().map(|(q, k)| k - q.lowest().exponent(LENGTH)).max();
        let (lowest, highest) = lowest.zip(highest).expect("an equation is not zero");
        let mut operator = Vec::new();
        for shift in lowest..=highest {
            // The term t^(k − shift) of the k-th coefficient brings a(n + shift), times k falling factors.
            let mut sum = Polynomial::default();
            for k in (0..coefficients.len() as i32).rev() {
                let term = coefficients[k as usize].coefficient(LENGTH, k - shift);
                sum = sum.times(&n_plus(shift - k), context)? + term;
            }
            operator.push(sum);
        }
        Ok(Self {
            offset: lowest.into(),
            right_side,
            ..Self::recurrence(operator)
        })
    }

    /// The same equation for the sequence of the lengths period·n + offset. Its own period is 1.
    pub fn on_lengths(self, period: i64, offset: i64) -> Self {
        Self {
            period,
            offset: period * self.offset + offset,
            ..self
        }
    }

    pub fn order(&self) -> usize {
        self.operator.len() - 1
    }

    pub fn leading(&self) -> &Polynomial {
        &self.operator[self.order()]
    }

    pub fn length(&self, index: i64) -> i64 {
        self.period * index + self.offset
    }

    /// The least index whose length is at least this.
    pub fn first_index_from(&self, length: i64) -> i64 {
        -(self.offset - length).div_euclid(self.period)
    }

    /// How many counts the equation reads at the indices below `end`.
    pub fn terms_below(&self, end: i64) -> usize {
        (self.length(end - 1 + self.order() as i64) + 1).max(0) as usize
    }

    /// The indices that these counts can test.
    pub fn tested_by(&self, sample: &Sample) -> std::ops::Range<i64> {
        self.from..self.first_index_from(sample.counts.len() as i64) - self.order() as i64
    }

    /// The indices at which the sample shows the equation to be false.
    pub fn failures(&self, sample: &Sample, context: &Context) -> Result<Vec<i64>> {
        let Sample { point, counts } = sample;
        let field = &point.field;
        let in_n = |p: &Polynomial| point.univariate(p, INDEX);
        let operator: Vec<Univariate> = self.operator.iter().map(in_n).collect();
        let size = operator.iter().map(|p| p.len() + 1).sum();
        context.spend(Task::ModularProduct.times([2, size, counts.len()]))?;
        let right_side = point.univariate(&self.right_side, LENGTH);
        let entry = |list: &[_], index: i64| {
            *usize::try_from(index)
                .ok()
                .and_then(|i| list.get(i))
                .unwrap_or(&ZERO)
        };
        let fails = |n: &i64| {
            let mut sum = ZERO;
            for (coefficient, k) in operator.iter().zip(0..) {
                let value = univariate::evaluate(field, coefficient, &field.signed(*n));
                sum = field.add(&sum, &field.mul(&value, &entry(counts, self.length(n + k))));
            }
            sum != entry(&right_side, *n)
        };
        Ok(self.tested_by(sample).filter(fails).collect())
    }
}

/// The polynomial n + constant.
pub fn n_plus(constant: impl Into<Integer>) -> Polynomial {
    Polynomial::power(INDEX, 1) + Polynomial::constant(constant)
}

/// Puts n + shift for n.
pub fn shifted(p: &Polynomial, shift: i64, context: &Context) -> Result<Polynomial> {
    p.substitute(INDEX, &n_plus(shift), context)
}

/// The least index, from `least` on, from which the checker sees by its signs that a polynomial in n is not zero.
///
/// The checker reads the coefficient of the greatest monomial in the parameters that is left at the index. So the
/// greatest of all serves from where it is left.
pub fn safe_from(p: &Polynomial, least: i64, context: &Context) -> Result<i64> {
    let of_parameters = |term: &Monomial| term.with(INDEX, 0);
    let greatest = p
        .monomials()
        .map(of_parameters)
        .max()
        .expect("it is not zero");
    let in_n = p.filter(|term| of_parameters(term) == greatest);
    let is_safe = |index: i64| -> Result<bool> {
        let moved = shifted(&in_n, index, context)?;
        let mut signs = moved.terms().iter().map(|(_, value)| *value < 0);
        let has_constant = moved.lowest().exponent(INDEX) == 0;
        Ok(has_constant && signs.all(|negative| negative == moved.leads_negative()))
    };
    // Every index from the answer on is safe, so doubling and then halving finds it.
    let mut known_unsafe = least - 1;
    let mut safe = least;
    while !is_safe(safe)? {
        if safe - least > LATEST_SAFE_INDEX {
            return Err(Error::Limit(format!(
                "past a fixed limit: the signs of a leading coefficient exclude its roots only beyond n = {LATEST_SAFE_INDEX}"
            )));
        }
        (known_unsafe, safe) = (safe, 2 * safe - least + 1);
    }
    while safe - known_unsafe > 1 {
        let middle = known_unsafe.midpoint(safe);
        match is_safe(middle)? {
            true => safe = middle,
            false => known_unsafe = middle,
        }
    }
    Ok(safe)
}
