//! Euclid's algorithm in one variable, and what follows from it: gcds, inverses, square-free parts
//! and resultants.

use super::field::Field;
use super::univariate::{self, Univariate, degree};
use std::ops::ControlFlow;

/// Below this length, scaling a whole polynomial is cheaper than one inversion.
const INVERSION_FREE_LENGTH: usize = 48;
/// A resultant scales its dividend once for each degree lost, so it inverts for a drop above this.
const INVERSION_FREE_DROP: usize = 12;

/// Replaces a by c^k·a modulo b, where c leads b, so that no inverse is needed. Returns k.
fn pseudo_rem<F: Field>(field: &F, a: &mut Univariate<F>, b: &[F::Element]) -> u64 {
    let (leading, lower) = b.split_last().expect("the divisor is not zero");
    let mut scalings = 0;
    while a.len() >= b.len() {
        let top = a.pop().expect("a is not shorter than b");
        let multipliers = [field.neg(&top), leading.clone()];
        let start = a.len() - lower.len();
        for entry in &mut a[..start] {
            *entry = field.mul(entry, leading);
        }
        for (entry, other) in a[start..].iter_mut().zip(lower) {
            *entry = field.convolve(&multipliers, &[entry.clone(), other.clone()]);
        }
        scalings += 1;
    }
    *a = univariate::trimmed(std::mem::take(a));
    scalings
}

/// The greatest common divisor, which is monic unless both inputs are zero.
pub fn gcd<F: Field>(field: &F, a: &[F::Element], b: &[F::Element]) -> Option<Univariate<F>> {
    let mut a = a.to_vec();
    let mut b = b.to_vec();
    while !b.is_empty() {
        if a.len() <= b.len() + 1 && b.len() < INVERSION_FREE_LENGTH {
            pseudo_rem(field, &mut a, &b);
        } else {
            a = univariate::rem(field, a, &b)?;
        }
        std::mem::swap(&mut a, &mut b);
    }
    if a.is_empty() {
        return Some(a);
    }
    univariate::monic(field, &a)
}

/// a without the factors that it shares with b, each removed once.
pub fn without_common<F: Field>(
    field: &F,
    a: &[F::Element],
    b: &[F::Element],
) -> Option<Univariate<F>> {
    univariate::quotient(field, a, &gcd(field, a, b)?)
}

/// The monic polynomial with the same roots, each once. Needs a degree below the characteristic.
pub fn squarefree<F: Field>(field: &F, a: &[F::Element]) -> Option<Univariate<F>> {
    let distinct = without_common(field, a, &univariate::derivative(field, a))?;
    univariate::monic(field, &distinct)
}

/// A row of the extended algorithm on (modulus, a): remainder = cofactor·a, modulo the modulus.
pub struct Row<F: Field> {
    pub remainder: Univariate<F>,
    pub cofactor: Univariate<F>,
}

/// Visits the rows from (a, 1) down to that with remainder 0, or until `visit` breaks.
pub fn visit_rows<F: Field>(
    field: &F,
    modulus: &[F::Element],
    a: &[F::Element],
    mut visit: impl FnMut(&Row<F>) -> ControlFlow<()>,
) -> Option<()> {
    let mut above = Row::<F> {
        remainder: modulus.to_vec(),
        cofactor: Vec::new(),
    };
    let mut row = Row {
        remainder: a.to_vec(),
        cofactor: vec![field.one()],
    };
    while visit(&row).is_continue() && !row.remainder.is_empty() {
        let (quotient, remainder) = univariate::div_rem(field, above.remainder, &row.remainder)?;
        let multiple = univariate::mul(field, &quotient, &row.cofactor);
        let cofactor = univariate::sub(field, &above.cofactor, &multiple);
        above = row;
        row = Row {
            remainder,
            cofactor,
        };
    }
    Some(())
}

pub fn inverse_mod<F: Field>(
    field: &F,
    a: &[F::Element],
    modulus: &[F::Element],
) -> Option<Univariate<F>> {
    let mut inverse = None;
    visit_rows(field, modulus, a, |row| {
        let [constant] = row.remainder.as_slice() else {
            return ControlFlow::Continue(());
        };
        if let Some(factor) = field.inverse(constant) {
            inverse = Some(univariate::scale(field, &row.cofactor, &factor));
        }
        ControlFlow::Break(())
    })?;
    inverse
}

/// A quotient that has not been taken, so that the caller can batch the inversions.
pub struct Undivided<E> {
    pub num: E,
    pub den: E,
}

/// The product of b over the roots of monic a.
pub fn norm<F: Field>(field: &F, a: &[F::Element], b: &[F::Element]) -> Undivided<F::Element> {
    let mut a = a.to_vec();
    let mut b = b.to_vec();
    let mut num = field.one();
    let mut den = field.one();
    while b.len() > 1 {
        // Res(a, b) = ± lc(b)^(deg a − deg r) · Res(b, r) / c^(deg b), where r = c·a mod b.
        let before = degree(&a);
        let leading = b[degree(&b)].clone();
        let scalings = if a.len() > b.len() + INVERSION_FREE_DROP {
            a = univariate::rem(field, a, &b).expect("a field inverts a leading coefficient");
            0
        } else {
            pseudo_rem(field, &mut a, &b)
        };
        num = field.mul(&num, &field.pow(&leading, (before - degree(&a)) as u64));
        den = field.mul(&den, &field.pow(&leading, scalings * degree(&b) as u64));
        if before * degree(&b) % 2 == 1 {
            num = field.neg(&num);
        }
        std::mem::swap(&mut a, &mut b);
    }
    let constant = b.first().cloned().unwrap_or_default();
    num = field.mul(&num, &field.pow(&constant, degree(&a) as u64));
    Undivided { num, den }
}
