//! Dense polynomials in one variable Z over a finite field: coefficients from degree 0 up, without
//! trailing zeros. Divisions are quadratic, and so are products unless the field has a faster way.

use super::field::Field;
use super::prime_field::PrimeField;

pub type Univariate<F = PrimeField> = Vec<<F as Field>::Element>;

pub fn trimmed<E: Default + PartialEq>(mut a: Vec<E>) -> Vec<E> {
    while a.last() == Some(&E::default()) {
        a.pop();
    }
    a
}

/// The first `length` coefficients, with zeros as needed.
pub fn padded<E: Default + Clone>(a: &[E], length: usize) -> Vec<E> {
    let mut coefficients = Vec::with_capacity(length);
    coefficients.extend_from_slice(&a[..a.len().min(length)]);
    coefficients.resize(length, E::default());
    coefficients
}

/// The zero polynomial counts as a constant.
pub fn degree<E>(a: &[E]) -> usize {
    a.len().saturating_sub(1)
}

/// Z − root.
pub fn linear<F: Field>(field: &F, root: &F::Element) -> Univariate<F> {
    vec![field.neg(root), field.one()]
}

pub fn with_roots<F: Field>(field: &F, roots: &[F::Element]) -> Univariate<F> {
    let mut product = vec![field.one(); roots.len() + 1];
    for (done, root) in roots.iter().enumerate() {
        // The product so far fills the top entries, and grows downwards.
        let low = roots.len() - done - 1;
        product[low] = F::Element::default();
        for index in low..roots.len() {
            product[index] = field.sub(&product[index], &field.mul(root, &product[index + 1]));
        }
    }
    product
}

fn termwise<E: Default + PartialEq>(a: &[E], b: &[E], combine: impl Fn(&E, &E) -> E) -> Vec<E> {
    let zero = E::default();
    let entry = |index| combine(a.get(index).unwrap_or(&zero), b.get(index).unwrap_or(&zero));
    trimmed((0..a.len().max(b.len())).map(entry).collect())
}

pub fn add<F: Field>(field: &F, a: &[F::Element], b: &[F::Element]) -> Univariate<F> {
    termwise(a, b, |x, y| field.add(x, y))
}

pub fn sub<F: Field>(field: &F, a: &[F::Element], b: &[F::Element]) -> Univariate<F> {
    termwise(a, b, |x, y| field.sub(x, y))
}

/// a − factor · b.
pub fn sub_scaled<F: Field>(
    field: &F,
    a: &[F::Element],
    factor: &F::Element,
    b: &[F::Element],
) -> Univariate<F> {
    termwise(a, b, |x, y| field.sub(x, &field.mul(factor, y)))
}

pub fn scale<F: Field>(field: &F, a: &[F::Element], factor: &F::Element) -> Univariate<F> {
    trimmed(a.iter().map(|x| field.mul(x, factor)).collect())
}

/// The coefficient of Z^index in a·b.
#[inline]
pub fn product_coefficient<F: Field>(
    field: &F,
    a: &[F::Element],
    b: &[F::Element],
    index: usize,
) -> F::Element {
    let start = (index + 1).saturating_sub(b.len());
    let end = a.len().min(index + 1);
    if start >= end {
        return F::Element::default();
    }
    field.convolve(&a[start..end], &b[index + 1 - end..=index - start])
}

pub fn mul<F: Field>(field: &F, a: &[F::Element], b: &[F::Element]) -> Univariate<F> {
    mul_truncated(field, a, b, usize::MAX)
}

/// a·b modulo Z^length.
pub fn mul_truncated<F: Field>(
    field: &F,
    a: &[F::Element],
    b: &[F::Element],
    length: usize,
) -> Univariate<F> {
    let length = length.min((a.len() + b.len()).saturating_sub(1));
    if let Some(product) = field.fast_product(a, b, length) {
        return trimmed(product);
    }
    let coefficients = (0..length).map(|index| product_coefficient(field, a, b, index));
    trimmed(coefficients.collect())
}

pub fn pow<F: Field>(field: &F, a: &[F::Element], exponent: usize) -> Univariate<F> {
    (0..exponent).fold(vec![field.one()], |power, _| mul(field, &power, a))
}

/// Divides in place: the remainder is left below index deg b, and the quotient from there up.
fn divide_in_place<F: Field>(field: &F, a: &mut [F::Element], b: &[F::Element]) -> Option<()> {
    let (leading, lower) = b.split_last()?;
    if a.len() < b.len() {
        return Some(());
    }
    let is_monic = *leading == field.one();
    let inverse = if is_monic {
        field.one()
    } else {
        field.inverse(leading)?
    };
    for index in (lower.len()..a.len()).rev() {
        let known = lower.len().min(a.len() - 1 - index);
        let sum = field.convolve(&a[index + 1..=index + known], &lower[lower.len() - known..]);
        a[index] = field.sub(&a[index], &sum);
        if !is_monic {
            a[index] = field.mul(&a[index], &inverse);
        }
    }
    let (remainder, quotient) = a.split_at_mut(lower.len());
    for (index, entry) in remainder.iter_mut().enumerate() {
        *entry = field.sub(entry, &product_coefficient(field, quotient, lower, index));
    }
    Some(())
}

pub fn div_rem<F: Field>(
    field: &F,
    mut a: Univariate<F>,
    b: &[F::Element],
) -> Option<(Univariate<F>, Univariate<F>)> {
    divide_in_place(field, &mut a, b)?;
    let quotient = a.split_off(degree(b).min(a.len()));
    Some((trimmed(quotient), trimmed(a)))
}

pub fn quotient<F: Field>(field: &F, a: &[F::Element], b: &[F::Element]) -> Option<Univariate<F>> {
    let (quotient, _) = div_rem(field, a.to_vec(), b)?;
    Some(quotient)
}

pub fn rem<F: Field>(field: &F, mut a: Univariate<F>, b: &[F::Element]) -> Option<Univariate<F>> {
    divide_in_place(field, &mut a, b)?;
    a.truncate(degree(b));
    Some(trimmed(a))
}

pub fn monic<F: Field>(field: &F, a: &[F::Element]) -> Option<Univariate<F>> {
    let inverse = field.inverse(a.last()?)?;
    Some(scale(field, a, &inverse))
}

pub fn derivative<F: Field>(field: &F, a: &[F::Element]) -> Univariate<F> {
    let higher_terms = a.iter().zip(0..).skip(1);
    let lowered = higher_terms.map(|(x, exponent)| field.mul(x, &field.signed(exponent)));
    trimmed(lowered.collect())
}

pub fn evaluate<F: Field>(field: &F, a: &[F::Element], point: &F::Element) -> F::Element {
    horner(field, a.iter().rev().cloned(), point)
}

/// The value of a polynomial whose coefficients come from the highest down.
#[inline]
pub fn horner<F: Field>(
    field: &F,
    from_top: impl Iterator<Item = F::Element>,
    point: &F::Element,
) -> F::Element {
    let sum = from_top.reduce(|sum, next| field.add(&field.mul(&sum, point), &next));
    sum.unwrap_or_default()
}

/// Refines a simple root that is right modulo some ideal, until it is right modulo that ideal to
/// the given power.
pub fn newton<F: Field>(
    ring: &F,
    a: &[F::Element],
    mut root: F::Element,
    precision: usize,
) -> Option<F::Element> {
    let slope = derivative(ring, a);
    for _ in 0..precision.next_power_of_two().ilog2() {
        let step = ring.div(&evaluate(ring, a, &root), &evaluate(ring, &slope, &root))?;
        root = ring.sub(&root, &step);
    }
    Some(root)
}

/// a(Z + shift).
pub fn translate<F: Field>(field: &F, a: &[F::Element], shift: &F::Element) -> Univariate<F> {
    let mut result = a.to_vec();
    for done in 0..degree(a) {
        for index in (done..degree(a)).rev() {
            result[index] = field.add(&result[index], &field.mul(shift, &result[index + 1]));
        }
    }
    result
}

/// The sums of the k-th powers of the roots of monic a, for k below its degree.
pub fn power_sums<F: Field>(field: &F, a: &[F::Element]) -> Option<Vec<F::Element>> {
    // They are the coefficients of a′/a, expanded at infinity.
    let mut shifted = vec![F::Element::default(); degree(a)];
    shifted.extend(derivative(field, a));
    let mut sums = padded(&quotient(field, &shifted, a)?, degree(a));
    sums.reverse();
    Some(sums)
}
