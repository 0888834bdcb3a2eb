//! No model is known whose equation sits on the edge of the degree condition, so this builds some.

use crate::core::algebra::X;
use crate::core::limits::Limits;
use crate::core::{Meter, Result, parse};
use crate::extended::algebraicity::section::Section;
use crate::extended::algebraicity::well_founded::require_well_founded;

fn check(equation: &str) -> Result<()> {
    let limits = Limits::default();
    let meter = Meter::new(&limits, 0);
    let names = ["X", "Y", "t", "q0", "q1", "Q"].map(String::from);
    let section = Section {
        axis: X,
        origin: 3,
        taylor: vec![3, 4],
        whole: 5,
    };
    let equation = parse::polynomial(equation, &names, &meter)?;
    require_well_founded(&section, &equation, &meter)
}

#[test]
fn the_section_must_dominate_strictly() {
    let verdict = |equation| check(equation).map_err(|rejection| rejection.condition());
    assert_eq!(verdict("X^2*Q - X*q0 - X^2*q1 + t*X^9*q0*Q"), Ok(()));
    // Any constant solves Q = Q(0).
    assert_eq!(verdict("X^2*Q - X^2*q0"), Err("SectionDoesNotDominate"));
    assert_eq!(verdict("X^2*Q - X^3*q1"), Err("SectionDoesNotDominate"));
}
