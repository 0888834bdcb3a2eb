//! Each fast routine against a naive one, or against the property that defines it.

use super::elimination::Echelon;
use super::fraction::Fraction;
use super::gcd;
use super::modular::congruence::Congruence;
use super::modular::euclid;
use super::modular::extension::Extension;
use super::modular::factor::{irreducible_factors, roots};
use super::modular::field::Field;
use super::modular::interpolate::{Nodes, from_consecutive};
use super::modular::prime_field::rows::{NarrowRows, Rows};
use super::modular::prime_field::{OverPrimeField, PrimeField, Residue, ZERO};
use super::modular::univariate::{self, Univariate};
use super::modular::univariate_fraction::UnivariateFraction;
use super::polynomial::Polynomial;
use super::polynomial::division::Division;
use super::polynomial::monomial::Monomial;
use super::polynomial::specialise::Point;
use super::reconstruct::{Problem, reconstruct};
use crate::job::{Context, Unlucky, Work, retrying, unlucky_unless};
use fastrand::Rng;
use itertools::Itertools;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::Mod;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

fn setup(seed: u64, bits: u32) -> (PrimeField, Rng) {
    let mut rng = Rng::with_seed(seed);
    (PrimeField::random(bits, &mut rng), rng)
}

fn units(field: &PrimeField, length: usize, rng: &mut Rng) -> Vec<Residue> {
    (0..length).map(|_| field.random_unit(rng)).collect()
}

fn naive_product(field: &PrimeField, a: &[Residue], b: &[Residue]) -> Univariate {
    let mut product = vec![ZERO; a.len() + b.len()];
    for (i, x) in a.iter().enumerate() {
        for (j, y) in b.iter().enumerate() {
            product[i + j] = field.add(&product[i + j], &field.mul(x, y));
        }
    }
    univariate::trimmed(product)
}

fn sparse(exponents: std::ops::Range<i32>) -> impl Strategy<Value = Polynomial> {
    let monomial = prop::collection::vec(exponents, 4).prop_map(Monomial::from_iter);
    let coefficient = prop_oneof![-9i128..10, any::<i128>()].prop_map(Integer::from);
    prop::collection::vec((monomial, coefficient), 1..6)
        .prop_map(Polynomial::from_iter)
        .prop_filter("non-zero", |polynomial| !polynomial.is_zero())
}

fn divide(a: &Polynomial, b: &Polynomial) -> Division<Polynomial> {
    a.over(b, &Context::default()).unwrap()
}

fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 96,
        rng_seed: RngSeed::Fixed(2),
        failure_persistence: None,
        ..Default::default()
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn monomials_behave_as_lists_of_exponents(
        a in prop::collection::vec(-1i32..2, 7), variable in 0usize..7, exponent in -1i32..2,
    ) {
        // Lists that differ in one place meet in all the others.
        let mut b = a.clone();
        b[variable] = exponent;
        let [first, second] = [&a, &b].map(|list| Monomial::from_iter(list.iter().copied()));
        prop_assert_eq!(&first.with(variable, exponent), &second);
        prop_assert_eq!(first.cmp(&second), a.cmp(&b));
        prop_assert_eq!(first.over(&second), Monomial::power(variable, a[variable] - exponent));
        let occurring = b.iter().copied().enumerate().filter(|(_, exponent)| *exponent != 0).collect_vec();
        prop_assert_eq!(second.width(), occurring.last().map_or(0, |(last, _)| last + 1));
        prop_assert_eq!(second.powers().collect_vec(), occurring);
    }

    #[test]
    fn montgomery_arithmetic_agrees_with_wide_integers(
        seed: u64, bits in 3u32..=62, a: u64, b: u64,
    ) {
        let (field, _) = setup(seed, bits);
        prop_assert_eq!(field.bits(), bits);
        let p = u128::from(field.modulus());
        let x = field.unsigned(a);
        let y = field.unsigned(b);
        let a = u128::from(a) % p;
        let b = u128::from(b) % p;
        let plain = |residue| u128::from(field.value(residue));
        prop_assert_eq!(plain(field.mul(&x, &y)), a * b % p);
        prop_assert_eq!(plain(field.add(&x, &y)), (a + b) % p);
        prop_assert_eq!(plain(field.sub(&x, &y)), (a + p - b) % p);
        match field.inverse(&x) {
            Some(inverse) => prop_assert_eq!(plain(inverse) * a % p, 1),
            None => prop_assert_eq!(a, 0),
        }
    }

    #[test]
    fn products_and_divisions_agree_with_schoolbook(
        seed: u64, m in 0usize..150, n in 1usize..150,
    ) {
        let (field, mut rng) = setup(seed, 62);
        let a = units(&field, m, &mut rng);
        let b = units(&field, n, &mut rng);
        let remainder = units(&field, n - 1, &mut rng);
        let product = naive_product(&field, &a, &b);
        prop_assert_eq!(&univariate::mul(&field, &a, &b), &product);
        let dividend = univariate::add(&field, &product, &remainder);
        prop_assert_eq!(univariate::div_rem(&field, dividend, &b), Some((a, remainder)));
    }

    #[test]
    fn long_products_and_rows_agree_modulo_a_narrow_prime(seed: u64, m in 380usize..440, n in 440usize..500) {
        let (field, mut rng) = setup(seed, 30);
        let a = units(&field, m, &mut rng);
        let b = units(&field, n, &mut rng);
        let product = naive_product(&field, &a, &b);
        prop_assert_eq!(&univariate::mul(&field, &a, &b), &product);
        prop_assert_eq!(&univariate::mul_truncated(&field, &a, &b, 410), &product[..410]);
        let [mut row, other] = [&b, &a].map(|side| side.iter().copied().map(NarrowRows::entry).collect::<Vec<_>>());
        NarrowRows::of(&field).unwrap().subtract_multiple(&mut row, a[0], &other);
        let row: Vec<_> = row.into_iter().map(NarrowRows::residue).collect();
        prop_assert_eq!(row, univariate::sub_scaled(&field, &b, &a[0], &a));
    }

    #[test]
    fn a_long_integer_is_reduced_as_malachite_does(seed: u64, a: i128, b: i128, bits in 5u32..63) {
        let (field, _) = setup(seed, bits);
        let value = Integer::from(a) * Integer::from(b);
        let expected = (&value).mod_op(Integer::from(field.modulus()));
        prop_assert_eq!(Integer::from(field.value(field.integer(&value))), expected);
    }

    #[test]
    fn a_power_of_the_generator_agrees_with_repeated_shifts(seed: u64, n in 2usize..6, k in 0usize..70) {
        let (field, mut rng) = setup(seed, 62);
        let ring = Extension::new(field, &units(&field, n, &mut rng)).unwrap();
        prop_assert_eq!(&ring.power_of_generator(k), &ring.shifts(ring.one(), k + 1)[k]);
    }

    #[test]
    fn a_planted_gcd_is_found_in_one_variable(seed: u64, sizes: [u8; 3]) {
        let (field, mut rng) = setup(seed, 62);
        let [a, b, common] = sizes.map(|size| units(&field, 1 + usize::from(size) / 4, &mut rng));
        let a = naive_product(&field, &a, &common);
        let b = naive_product(&field, &b, &common);
        prop_assert_eq!(euclid::gcd(&field, &a, &b), univariate::monic(&field, &common));
    }

    #[test]
    fn norms_and_power_sums_agree_with_the_roots(seed: u64, n in 1usize..40, m in 0usize..40) {
        let (field, mut rng) = setup(seed, 7);
        let zeros = units(&field, n, &mut rng);
        let a = univariate::with_roots(&field, &zeros);
        let b = units(&field, m, &mut rng);
        let mut product = field.one();
        let mut sums = vec![ZERO; n];
        for zero in &zeros {
            product = field.mul(&product, &univariate::evaluate(&field, &b, zero));
            for (sum, power) in sums.iter_mut().zip(field.powers(*zero)) {
                *sum = field.add(sum, &power);
            }
        }
        let norm = euclid::norm(&field, &a, &b);
        prop_assert_eq!(field.div(&norm.num, &norm.den), Some(product));
        prop_assert_eq!(univariate::power_sums(&field, &a), Some(sums));
    }

    #[test]
    fn roots_agree_with_exhaustive_search(seed: u64, n in 2usize..12) {
        let (field, mut rng) = setup(seed, 6);
        let a = units(&field, n, &mut rng);
        let found = roots(&field, &a, &mut rng);
        let mut found: Vec<u64> = found.iter().map(|root| field.value(*root)).collect();
        found.sort();
        let is_root = |z: &u64| univariate::evaluate(&field, &a, &field.unsigned(*z)) == ZERO;
        prop_assert_eq!(found, (0..field.modulus()).filter(is_root).collect::<Vec<_>>());
    }

    #[test]
    fn irreducible_factors_multiply_back_and_split_in_their_own_field(seed: u64, n in 2usize..9) {
        let (field, mut rng) = setup(seed, 12);
        let a = units(&field, n, &mut rng);
        let mut product = vec![field.one()];
        for factor in irreducible_factors(&field, &a, &mut rng).unwrap() {
            product = naive_product(&field, &product, &factor);
            let extension = Extension::new(field, &factor).unwrap();
            let lifted: Vec<Univariate> = factor.iter().map(|c| extension.embed(*c)).collect();
            prop_assert_eq!(roots(&extension, &lifted, &mut rng).len(), extension.degree());
        }
        prop_assert_eq!(Some(product), euclid::squarefree(&field, &a));
    }

    #[test]
    fn interpolation_undoes_evaluation(seed: u64, n in 1usize..200, m in 1usize..9) {
        let (field, mut rng) = setup(seed, 62);
        let a = units(&field, n, &mut rng);
        let value = |k| univariate::evaluate(&field, &a, &field.unsigned(k));
        let consecutive = (0..n as u64 + 2).map(value).collect();
        prop_assert_eq!(from_consecutive(&field, consecutive), Some(a.clone()));

        let fraction = UnivariateFraction::new(&field, &a, &units(&field, m, &mut rng)).unwrap();
        let mut fit = |count: usize| {
            let nodes = Nodes::new(&field, units(&field, count, &mut rng)).unwrap();
            let value = |node: &Residue| fraction.evaluate(&field, *node).unwrap();
            let values: Vec<Residue> = nodes.nodes().iter().map(value).collect();
            Congruence::of_values(&nodes, &values).fraction()
        };
        prop_assert_eq!(fit(n + m - 1), None);
        prop_assert_eq!(fit(n + m), Some(fraction.clone()));
    }

    #[test]
    fn elimination_finds_a_planted_dependency(seed: u64, n in 1usize..12) {
        let (field, mut rng) = setup(seed, 62);
        let mut columns: Vec<_> = (0..n).map(|_| units(&field, n + 2, &mut rng)).collect();
        let mut weights = units(&field, n, &mut rng);
        let mut last = vec![ZERO; n + 2];
        for (column, weight) in columns.iter().zip(&weights) {
            Field::subtract_multiple(&field, &mut last, *weight, column);
        }
        columns.push(last);
        weights.push(field.one());
        prop_assert_eq!(Echelon::of_columns(&field, &columns).first_solution(), Some(weights));
    }

    #[test]
    fn sparse_products_agree_with_all_pairs_and_divide_back(
        a in sparse(-3..4), b in sparse(-3..4),
    ) {
        let mut terms = Vec::new();
        for (monomial, value) in a.terms() {
            for (other, other_value) in b.terms() {
                terms.push((monomial.times(other), value * other_value));
            }
        }
        let product = Polynomial::from_iter(terms);
        prop_assert_eq!(&(&a * &b), &product);
        let by_columns = |dividend: &Polynomial| dividend.over_by_columns(&b, &Context::default());
        prop_assert_eq!(by_columns(&product), Ok(Division::Exact(a.clone())));
        prop_assert_eq!(divide(&product, &b), Division::Exact(a));
        if !b.is_term() {
            prop_assert_eq!(by_columns(&(product.clone() + Polynomial::constant(1))), Ok(Division::Inexact));
            prop_assert_eq!(divide(&(product + Polynomial::constant(1)), &b), Division::Inexact);
        }
    }

    #[test]
    fn a_planted_factor_cancels(a in sparse(0..3), b in sparse(0..3), common in sparse(0..3)) {
        let context = Context::default();
        let reduced = Fraction::new(&a * &common, &b * &common).reduced(&context).unwrap();
        prop_assert_eq!(&reduced.num * &b, &reduced.den * &a);
        prop_assert_ne!(divide(&b, &reduced.den), Division::Inexact);
        prop_assert_eq!(context.retries(), 0);
    }

    #[test]
    fn squarefree_factors_multiply_back(a in sparse(0..2), b in sparse(0..2)) {
        let context = Context::default();
        let whole = &(&a * &b) * &b;
        let factors = gcd::squarefree_factors(&whole, &context).unwrap();
        let mut product = Polynomial::constant(1);
        for (factor, exponent) in &factors {
            product = &product * &factor.pow(*exponent, &context).unwrap();
        }
        prop_assert_eq!(product, whole.stripped());
        prop_assert!(b.is_term() || factors.iter().any(|(_, exponent)| *exponent > 1));
    }

    #[test]
    fn a_hidden_fraction_is_reconstructed(num in sparse(0..4), den in sparse(0..4), small: bool) {
        let context = Context::default();
        let hidden = Fraction::new(num, den).reduced(&context).unwrap();
        let probe = |point: &Point, _: &mut Rng| {
            let value = point.field.div(&point.value(&hidden.num), &point.value(&hidden.den));
            Ok(vec![vec![value.ok_or(Unlucky)?, point.field.one()]])
        };
        let accept = |vectors: Vec<Vec<Polynomial>>| {
            let found = Fraction::new(vectors[0][0].clone(), vectors[0][1].clone());
            unlucky_unless(found == hidden)
        };
        let outcome = retrying("the test", &context, |rng| {
            let problem = Problem {
                field: PrimeField::random(if small { 14 } else { 62 }, rng),
                number_field: None,
                width: 4,
                variables: vec![0, 1, 2, 3],
                cost: Work::default(),
            };
            reconstruct(&problem, probe, accept, &context, rng)
        });
        prop_assert_eq!(outcome, Ok(()));
        prop_assert!(small || context.retries() == 0);
    }
}

/// A polynomial in two variables below the degree 40, with the monomials that are kept.
fn with_monomials(keep: impl Fn(i32, i32) -> bool) -> Polynomial {
    let kept = (0..40)
        .cartesian_product(0..40)
        .filter(|(a, b)| keep(*a, *b));
    let term = |(a, b)| (Monomial::from_iter([a, b]), Integer::from(1 + a + 50 * b));
    kept.map(term).collect()
}

fn probes_to_reconstruct(hidden: &[Polynomial]) -> usize {
    let probes = AtomicUsize::new(0);
    let probe = |point: &Point, _: &mut Rng| {
        probes.fetch_add(1, Relaxed);
        let values: Vec<Residue> = hidden.iter().map(|entry| point.value(entry)).collect();
        Ok(vec![
            univariate::monic(&point.field, &values).ok_or(Unlucky)?,
        ])
    };
    let (field, mut rng) = setup(0, 62);
    let problem = Problem {
        field,
        number_field: None,
        width: 2,
        variables: vec![0, 1],
        cost: Work::default(),
    };
    let context = Context::default();
    let found = reconstruct(&problem, probe, Ok, &context, &mut rng);
    assert!(found.is_ok_and(|vectors| vectors == [hidden]));
    assert_eq!(context.retries(), 0);
    probes.into_inner()
}

#[test]
fn monomials_in_one_class_of_a_polygon_take_few_probes() {
    let thin = with_monomials(|a, b| b <= a && (a - b) % 4 == 1);
    let dense = with_monomials(|_, _| true);
    let constant = Polynomial::constant(1);
    let term = Polynomial::term(Monomial::from_iter([7, 3]), 1);
    let sum = term.clone() + Polynomial::power(1, 5);
    let with_gap = [
        thin.clone(),
        Polynomial::default(),
        constant.clone(),
        term.clone(),
    ];
    assert!(probes_to_reconstruct(&with_gap) < 600);
    assert!(probes_to_reconstruct(&[dense, term]) > 1_600);
    assert!(probes_to_reconstruct(&[thin, constant, sum]) > 1_500);
}

#[test]
fn a_long_polynomial_has_the_value_of_its_terms() {
    let long = with_monomials(|_, _| true).shifted(&Monomial::from_iter([-3, 230]));
    let (field, mut rng) = setup(0, 62);
    let point = Point::random(field, 2, &mut rng);
    let add_term = |sum, (monomial, value): &(Monomial, Integer)| {
        field.add(
            &sum,
            &field.mul(&field.integer(value), &point.monomial(monomial, &[])),
        )
    };
    assert_eq!(point.value(&long), long.terms().iter().fold(ZERO, add_term));
}
