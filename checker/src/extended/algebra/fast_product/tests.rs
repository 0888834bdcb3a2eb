use crate::core::algebra::Polynomial;
use crate::core::limits::Limits;
use crate::core::{Meter, Result, parse};

fn read(text: &str) -> Result<Polynomial> {
    let names = ["X", "Y", "t", "a", "b", "c"].map(String::from);
    parse::polynomial(text, &names, &Meter::new(&Limits::default(), 0))
}

/// Among their products, integers cancel integers, fractions cancel fractions, and each the other.
#[test]
fn the_fast_product_equals_the_plain_one() -> Result<()> {
    let limits = Limits::default();
    let meter = Meter::new(&limits, 0);
    let texts = [
        "0",
        "1",
        "-2/3*X^-1*c",
        "X + 1",
        "X - 1",
        "1/2*X + 1",
        "1/2*X - 1",
        "X - 2",
        "X^2 - 3*X + 1/5 + 7*X^-1",
        "b + c + b^-1*c^2 - a*t + Y*b",
        "b - c - b^-1 + 99999999999999999999999*Y^-1",
    ];
    for left in texts {
        for right in texts {
            let factors = [read(left)?, read(right)?];
            let expected = factors[0].plain_product(&factors[1], &meter)?;
            let product = factors[0].times(&factors[1], &meter)?;
            assert!(product == expected, "({left})*({right})");
        }
    }
    Ok(())
}

/// The least `work` and the least `terms` that let the product through.
fn needs(left: &str, right: &str) -> Result<[Option<u64>; 2]> {
    let factors = [read(left)?, read(right)?];
    let fits = |work: u64, terms: u64| {
        let limits = Limits {
            work,
            terms,
            ..Limits::default()
        };
        let meter = Meter::new(&limits, 0);
        factors[0].times(&factors[1], &meter).is_ok()
    };
    let work = (0..1_000).find(|work| fits(*work, u64::MAX));
    let terms = (0..1_000).find(|terms| fits(u64::MAX, *terms));
    Ok([work, terms])
}

#[test]
fn each_pair_and_each_addition_is_paid_for_by_its_size() -> Result<()> {
    // With a monomial in c, which takes 192 bits, one of these passes 512 bits and two pass 1,024.
    let long = "9".repeat(133);
    for (left, right, work, terms) in [
        ("0", "X + Y", 0, 0),
        ("2*X", "X + Y + 1", 3, 3),
        ("X + 1", "Y + 1", 4, 4),
        ("X + 1", "X + 1", 5, 3),
        ("X + 1", "X - 1", 4, 2),
        ("1/2*X + 1/2", "X + 1", 5, 3),
        ("c", &"9".repeat(90), 1, 1),
        ("c", &"9".repeat(100), 4, 1),
        ("c", "L*X + L", 8, 2),
        ("L*c", "L*X + L", 18, 4),
        ("L*c + 1", "L*X + L*Y", 20, 6),
        ("L*X + L", "L*X + L", 20, 3),
    ] {
        let found = needs(&left.replace('L', &long), &right.replace('L', &long))?;
        assert_eq!(found, [Some(work), Some(terms)], "({left})*({right})");
    }
    Ok(())
}
