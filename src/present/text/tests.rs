use super::{readable, symbols};
use crate::input;
use crate::job::Limits;
use crate::model::{Model, variable_names};
use proptest::prelude::*;

fn model() -> Model {
    Model::parse("a*X + lambda*Y + 1/(X*Y)", &Limits::default()).unwrap()
}

/// It must also read back as the same fraction.
fn shown(text: &str) -> String {
    let model = model();
    let read = |text: &str| input::fraction("H", text, &model, &Limits::default()).unwrap();
    let shown = readable::text(&read(text), &model.names);
    assert_eq!(read(&shown), read(text), "{shown}");
    shown
}

#[test]
fn each_fraction_takes_the_form_that_a_paper_would_print() {
    for form in [
        "0",
        "-3/4",
        "-Y^2 + Y/t + lambda/Y + 1/Y^2",
        "(a + lambda)*X^2 - 2*a*X/(3*t)",
        "X/(t + a) + 1/X",
        "(X + 1)^9/X^4",
        "X^3 + 1/(t*(X^2 + 1))",
        "1/X^3 + a/(X + t)^2 - lambda/(X + t)",
        "-(X - t)^2/(4*t*X*(X^2 + 1)^3)",
        "-1/(t*Y*(X^2 + 1))",
        "(X + Y)/(X*Y - 1)",
    ] {
        assert_eq!(shown(form), form);
    }
}

proptest! {
    #[test]
    fn a_sum_of_poles_reads_back(
        parts in prop::collection::vec((-3..4, 0..4usize, 0..5usize, 1..3), 1..4)
    ) {
        let above = ["1", "X", "t", "a*X^2"];
        let below = ["X", "X + 1", "t*X^2 + a", "X - t", "t + 1"];
        let part = |&(n, i, j, order): &(i32, usize, usize, i32)| format!("({n})*{}/({})^{order}", above[i], below[j]);
        shown(&parts.iter().map(part).collect::<Vec<_>>().join(" + "));
    }
}

#[test]
fn no_parameter_takes_the_symbol_of_another_or_one_of_ours() {
    let expected = [
        ("a1", r"\mathtt{a1}"),
        ("a_1", "a_{1}"),
        ("b2", "b_{2}"),
        ("K", r"\mathtt{K}"),
        ("S", r"\mathtt{S}"),
        ("S_1", "S_{1}"),
        ("X_0", r"\mathtt{X\_0}"),
        ("gamma_x", r"\mathtt{gamma\_x}"),
        ("gamma", r"\gamma"),
        ("input", r"\mathrm{input}"),
    ];
    let names = variable_names(expected.map(|(name, _)| name.to_string()));
    assert_eq!(
        symbols::of_all(&names)[3..],
        expected.map(|(_, symbol)| symbol)
    );
}
