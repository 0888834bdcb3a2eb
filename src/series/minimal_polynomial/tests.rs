use super::{attempt, derive, irreducibility};
use crate::algebra::Polynomial;
use crate::certificate::Opened;
use crate::job::{Context, Search};
use crate::model::{Model, X};
use crate::orbit::Finiteness;
use crate::series::algebraicity;
use fastrand::Rng;

#[test]
fn both_forms_of_the_double_root_prove_one_statement() {
    let context = &Context::default();
    for text in ["a*X*Y + 1/X + 1/Y", "gessel"] {
        let model = Model::parse(text, &context.limits).unwrap();
        let finiteness = Finiteness::of(&model, context).unwrap();
        let (_, proof) = algebraicity::prove(&model, &finiteness, [0, 0], context).unwrap();
        let short = derive(&proof, context).unwrap().certificate;
        let plain = attempt(
            Opened::new(&proof).unwrap(),
            0,
            context,
            &mut Rng::with_seed(0),
        );
        let plain = plain.unwrap().certificate;
        assert_eq!(short.digest(), plain.digest());
        assert!(plain.json().contains(r#""T": "1""#) && short.json() != plain.json());
    }
}

/// The minimal polynomial of √2 + √3 is irreducible, but splits into factors of degree 2 or less modulo every prime.
#[test]
fn a_polynomial_is_not_called_irreducible_unless_the_primes_show_it() {
    let context = &Context::default();
    let model = Model::parse("simple", &context.limits).unwrap();
    let is_proved = |coefficients: [i32; 5]| {
        let polynomial = Polynomial::from_coefficients(X, &coefficients.map(Polynomial::constant));
        let search = irreducibility::search(&model, &polynomial, context, &mut Rng::with_seed(0));
        matches!(search.unwrap(), Search::Found(_))
    };
    assert!(is_proved([-2, 0, 0, 0, 1]));
    assert!(!is_proved([1, 0, -10, 0, 1]));
    assert!(!is_proved([6, 0, -5, 0, 1]));
}
