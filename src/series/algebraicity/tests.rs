use super::*;
use crate::algebra::Polynomial;
use crate::job::Limits;
use crate::model::T;

#[test]
fn the_test_against_counts_notices_a_change_at_its_last_order() {
    let model = Model::parse("g-lambda", &Limits::default()).unwrap();
    let context = Context::default();
    let finiteness = Finiteness::of(&model, &context).unwrap();
    let (proof, _) = prove(&model, &finiteness, [0, 0], &context).unwrap();
    let agrees = |start, order| {
        let changed = Equation {
            side: Y,
            polynomial: proof.equation.polynomial.clone() + Polynomial::power(T, order),
        };
        changed.agrees_with_counts(&model, start, &context).unwrap()
    };
    assert!(agrees([0, 0], 31));
    assert!(!agrees([0, 0], 30));
    assert!(!agrees([1, 0], 31));
}
