use crate::core::limits::Limits;
use crate::extended::orbit::finite::word_quotient::*;

/// The moduli lie on both sides of the largest that words can take, and the entries reach m − 1.
#[test]
fn the_product_is_that_of_the_plain_ring() -> Result<()> {
    let limits = Limits::default();
    let meter = Meter::new(&limits, 0);
    let mut in_words = 0;
    for modulus in [
        2u64,
        12,
        16_777_213,
        1_753_413_056,
        1_753_413_057,
        (1 << 32) - 1,
        u64::MAX,
    ] {
        let base = Residues::new(modulus.into(), &meter)?;
        let spread = |seed: u64| Natural::from(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15) % modulus);
        for degree in [1, 2, 3, 13] {
            let largest = vec![Natural::from(modulus - 1); degree];
            let mixed: Vec<Natural> = (1..).take(degree).map(spread).collect();
            for lower in [&largest, &mixed] {
                let ring = WordQuotient::new(&base, lower.clone(), &meter)?;
                in_words += usize::from(ring.words.is_some());
                let mut elements = vec![Vec::new(), ring.integer(-1)?];
                elements.push(ring.plain.reduce(largest.clone())?);
                elements.push(ring.plain.reduce(mixed.clone())?);
                for left in &elements {
                    for right in &elements {
                        assert_eq!(ring.times(left, right)?, ring.plain.times(left, right)?);
                    }
                }
            }
        }
    }
    assert_eq!(in_words, 34);
    Ok(())
}

#[test]
fn a_product_in_words_is_paid_for_by_its_shorter_factor_and_the_degree() -> Result<()> {
    let fits = |work: u64| -> Result<bool> {
        let default = Limits::default();
        let free = Meter::new(&default, 0);
        let limits = Limits {
            work,
            ..default.clone()
        };
        let meter = Meter::new(&limits, 0);
        let base = Residues::new(101u32.into(), &free)?;
        let ones = |length: usize| vec![Natural::from(1u32); length];
        let ring = WordQuotient::new(&base, ones(64), &meter)?;
        Ok(ring.times(&ones(11), &ones(64)).is_ok())
    };
    // One operation, and one for each 256 of the 2·12·64 products.
    assert_eq!([fits(6)?, fits(7)?], [false, true]);
    Ok(())
}
