//! The sweep against the plain grid.

use crate::algebra::Residue;
use crate::job::{Context, Limits};
use crate::model::{End, Model};
use crate::series::count::grid::Walks;
use fastrand::Rng;
use itertools::Itertools;

fn assert_agrees(text: &str, start: [usize; 2], end: End, terms: usize) {
    let limits = Limits {
        exponent: 5_000,
        ..Limits::default()
    };
    let model = &Model::parse(text, &limits).unwrap();
    let walks = Walks::new(model, start, end, terms);
    let context = &Context::default();
    let case = format!("{text} from {start:?} to {end}");
    let swept = walks.in_limbs(context).unwrap().expect(&case);
    assert!(swept == walks.on_grid(context).unwrap(), "{case}");

    let point = model.random_point(30, &mut Rng::with_seed(0));
    let total = |grid: &[Vec<Residue>]| {
        let values = walks.endings(grid).map(|count| point.field.value(*count));
        point.field.unsigned(values.sum())
    };
    let plain = walks.observed(&point, total, context).ok().unwrap();
    assert!(
        walks.modular(&point, context).ok().unwrap() == plain,
        "{case}"
    );
}

fn random_end(rng: &mut Rng) -> End {
    let point @ [x, y] = [rng.u32(..4), rng.u32(..4)];
    let ends = [
        End::At(point),
        End::WithX(x),
        End::WithY(y),
        End::Diagonal,
        End::Anywhere,
    ];
    ends[rng.usize(..ends.len())]
}

#[test]
fn random_models_get_the_counts_of_the_grid() {
    let rng = &mut Rng::with_seed(0);
    let weights = ["1", "1", "1", "1", "-1", "2", "-3/2", "100000", "a"];
    let mut tried = 0;
    while tried < 400 {
        let reach = rng.i32(1..4);
        let term = |_| {
            let [i, j] = [(); 2].map(|()| rng.i32(-reach..=reach));
            format!("({})*X^({i})*Y^({j})", weights[rng.usize(..weights.len())])
        };
        let text = (0..1 + tried % 9).map(term).join(" + ");
        let Ok(model) = Model::parse(&text, &Limits::default()) else {
            continue;
        };
        if model.sweep_lattice().is_some() {
            let start = [rng.usize(..3), rng.usize(..3)];
            assert_agrees(&text, start, random_end(rng), rng.usize(..18));
        }
        tried += 1;
    }
}

#[test]
fn strips_and_deep_passes_change_nothing() {
    let threads = rayon::ThreadPoolBuilder::new()
        .num_threads(3)
        .build()
        .unwrap();
    threads.install(|| {
        assert_agrees("gessel", [0, 0], End::Anywhere, 190);
        assert_agrees("X - 3/X + Y + 1/Y - 1/(X*Y)", [2, 1], End::WithY(1), 170);
        assert_agrees("g1", [0, 0], End::At([0, 0]), 240);
        assert_agrees("g-lambda", [0, 0], End::At([1, 0]), 70);
    });
}

#[test]
fn weights_may_be_symbolic_or_fill_the_spare_bits() {
    assert_agrees("a*X + b/X + c*Y + d/Y", [0, 0], End::Diagonal, 14);
    assert_agrees("(a + 1/a)*X + Y + 1/(X*Y)", [1, 0], End::Anywhere, 14);
    assert_agrees("268435454*X*Y - 1/X + 1/Y", [0, 0], End::Anywhere, 40);
    assert_agrees("-268435456*X*Y", [0, 0], End::Diagonal, 200);
    assert_agrees("X^5000*Y + 1/X + 1/Y", [0, 0], End::At([4999, 0]), 5);
}
